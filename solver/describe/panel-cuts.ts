// The cuts of a panel pattern in working order: trim the sheet, rip all its strips, then make the other cuts grouped by
// size.
import { sum } from '../model/size.ts';
import { inFenceOrder } from './fence-order.ts';
import { plus, type Box, type LaidLeftover, type LaidPiece, type Layout } from './layout.ts';

/** A piece that goes back on the saw. The sheet's path is empty; [2, 1] is the first piece of the second strip. */
export interface Board {
  type: 'board';
  path: number[];
}

export type Outcome = LaidPiece | LaidLeftover | Board;

export interface PanelCut {
  number: number;
  type: 'trim' | 'waste' | 'cut';
  /** The path of the board that is on the saw, and what is left of that board before this cut. */
  path: number[];
  board: Box;
  along: 'length' | 'width';
  /** The near side of the blade, from the untrimmed corner of the sheet. */
  at: number;
  /** The size that comes off, which is the fence setting. For a trim or waste it includes the kerf. */
  size: number;
  /** The length of the cut. */
  length: number;
  /** The board is turned by a quarter since its last cut, or since the cut that freed it. */
  turn: boolean;
  /** The piece that comes off, unless it is waste. */
  takes?: Outcome;
  /** The rest of the board, if this is its last cut and the rest is not waste. */
  leaves?: Outcome;
}

export type Axis = 'x' | 'y';

export interface Band<T extends Box> {
  start: number;
  end: number;
  boxes: T[];
}

const EXTENT = { x: 'dx', y: 'dy' } as const;
export const across = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');
export const endOf = (box: Box, axis: Axis): number =>
  axis === 'x' ? plus(box.x, box.dx) : plus(box.y, box.dy);
export const slice = ({ x, y, dx, dy }: Box, axis: Axis, start: number, end: number): Box =>
  axis === 'x' ? { x: start, y, dx: plus(end, -start), dy } : { x, y: start, dx, dy: plus(end, -start) };

/** Cuts along the length separate pieces by `y`. */
export const firstAxis = (firstCut: Layout['firstCut']): Axis => (firstCut === 'width' ? 'x' : 'y');

/** The groups into which through-cuts divide `boxes` on `axis`. */
export function bandsOf<T extends Box>(boxes: readonly T[], axis: Axis, kerf: number): Band<T>[] {
  const bands: Band<T>[] = [];
  for (const box of boxes.toSorted((a, b) => a[axis] - b[axis])) {
    const last = bands.at(-1);
    if (last && box[axis] < plus(last.end, kerf)) {
      last.end = Math.max(last.end, endOf(box, axis));
      last.boxes.push(box);
    } else bands.push({ start: box[axis], end: endOf(box, axis), boxes: [box] });
  }
  return bands;
}

const fills = (a: Box, b: Box): boolean => a.dx === b.dx && a.dy === b.dy;

/** The positions of a strip's pieces, if each has the strip's full width and needs exactly one cut. */
function rowsToRip(
  { start, end, boxes }: Band<Box>,
  board: Box,
  axis: Axis,
  kerf: number,
): string | undefined {
  if (boxes.some((box) => box[axis] !== start || endOf(box, axis) !== end)) return undefined;
  const other = across(axis);
  const rows = bandsOf(boxes, other, kerf);
  const tight =
    rows.every((row, at) => row.start === (at === 0 ? board[other] : plus(rows[at - 1].end, kerf))) &&
    rows[rows.length - 1].end === endOf(board, other);
  return tight ? undefined : rows.map((row) => `${row.start} ${row.end}`).join();
}

/** Neighbours that need the same cuts across them stay in one block, which gets those cuts once. */
function joinAlike<T extends Box>(bands: Band<T>[], board: Box, axis: Axis, kerf: number): Band<T>[] {
  const joined: Band<T>[] = [];
  let before: string | undefined;
  let endsInRow = false;
  for (const band of bands) {
    const [last, rows] = [joined.at(-1), rowsToRip(band, board, axis, kerf)];
    const joins = last && rows !== undefined && rows === before && band.start === plus(last.end, kerf);
    endsInRow = joins === true && band.boxes.length === 1;
    if (joins) {
      last.end = band.end;
      last.boxes.push(...band.boxes);
    } else joined.push(band);
    before = rows;
  }
  // The last row is ripped with the waste behind it, which saves one setting of the fence.
  if (endsInRow) joined[joined.length - 1].end = endOf(board, axis);
  return joined;
}

function cutsOf({ whole, usable, kerf, firstCut, pieces, leftovers }: Layout): readonly PanelCut[] {
  type Wanted = LaidPiece | LaidLeftover;
  const cuts: PanelCut[] = [];
  /** By path: the direction of the last cut that touched each board. */
  const lastDirection = new Map<string, PanelCut['along']>();

  function saw(
    type: PanelCut['type'],
    path: number[],
    board: Box,
    axis: Axis,
    at: number,
    size: number,
  ): PanelCut {
    const along = axis === 'y' ? 'length' : 'width';
    const length = board[EXTENT[across(axis)]];
    const turn = (lastDirection.get(path.join()) ?? along) !== along;
    lastDirection.set(path.join(), along);
    cuts.push({ number: 0, type, path, board, along, at, size, length, turn });
    return cuts[cuts.length - 1];
  }

  /** Cuts off everything before `start`, and returns the rest. */
  function clear(type: 'trim' | 'waste', path: number[], board: Box, axis: Axis, start: number): Box {
    if (start <= board[axis]) return board;
    saw(type, path, board, axis, plus(start, -kerf), plus(start, -board[axis]));
    return slice(board, axis, start, endOf(board, axis));
  }

  function trim(board: Box, axis: Axis, wanted: Wanted[]): Box {
    const rest = clear('trim', [], board, axis, usable[axis]);
    const [edge, end] = [endOf(usable, axis), endOf(rest, axis)];
    // A far edge that nothing touches falls away with the waste.
    if (edge === end || !wanted.some((box) => endOf(box, axis) === edge)) return rest;
    saw('trim', [], rest, axis, edge, plus(end, -edge));
    return slice(rest, axis, rest[axis], edge);
  }

  function divide(path: number[], board: Box, axis: Axis, wanted: Wanted[], turned = false): void {
    const apart = bandsOf(wanted, axis, kerf);
    const bands = path.length > 0 || turned ? joinAlike(apart, board, axis, kerf) : apart;
    const end = endOf(board, axis);
    if (bands.length === 1 && bands[0].start === board[axis] && bands[0].end === end) {
      if (turned) throw new Error('The pattern has no guillotine cut.');
      return divide(path, board, across(axis), wanted, true);
    }
    const unfinished: [path: number[], board: Box, wanted: Wanted[]][] = [];
    let rest = board;
    for (const band of bands) {
      rest = clear('waste', path, rest, axis, band.start);
      const piece = slice(board, axis, band.start, band.end);
      let outcome: Outcome = band.boxes[0];
      if (band.boxes.length > 1 || !fills(outcome, piece)) {
        // A board that only loses waste keeps its name.
        const keepsName = bands.length === 1 && path.length > 0;
        outcome = { type: 'board', path: keepsName ? path : [...path, unfinished.length + 1] };
        if (!keepsName) lastDirection.set(outcome.path.join(), axis === 'y' ? 'length' : 'width');
        unfinished.push([outcome.path, piece, band.boxes]);
      }
      if (band.end === end) cuts[cuts.length - 1].leaves = outcome;
      else {
        saw('cut', path, rest, axis, band.end, plus(band.end, -band.start)).takes = outcome;
        rest = slice(rest, axis, plus(band.end, kerf), end);
      }
    }
    for (const [path, piece, boxes] of unfinished) divide(path, piece, across(axis), boxes);
  }

  const wanted = [...pieces, ...leftovers];
  const axis = firstAxis(firstCut);
  const sheet = trim(trim(whole, axis, wanted), across(axis), wanted);
  if (wanted.length > 1 || !fills(wanted[0], sheet)) divide([], sheet, axis, wanted);
  else if (cuts.length > 0) cuts[cuts.length - 1].leaves = wanted[0];
  const ordered = inFenceOrder(cuts);
  ordered.forEach((cut, at) => (cut.number = at + 1));
  return ordered;
}

const known = new WeakMap<Layout, readonly PanelCut[]>();

/** Figures, drawings, lists and labels all ask for the cuts of one layout, so they are cached. */
export function panelCuts(layout: Layout): readonly PanelCut[] {
  if (!known.has(layout)) known.set(layout, cutsOf(layout));
  return known.get(layout)!;
}

/** The pieces that a cut frees. The board that is being cut does not count as one. */
export const freedBy = ({ path, takes, leaves }: PanelCut): Pick<PanelCut, 'takes' | 'leaves'> => {
  const other = (outcome?: Outcome): Outcome | undefined =>
    outcome?.type === 'board' && outcome.path.length === path.length ? undefined : outcome;
  return { takes: other(takes), leaves: other(leaves) };
};

export const cutLength = (cuts: readonly PanelCut[]): number => sum(cuts, (cut) => cut.length);
