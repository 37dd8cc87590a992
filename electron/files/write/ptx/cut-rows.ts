// A pattern as the rows of a beam saw's program. Each row cuts the latest piece of the previous phase.
import {
  plus,
  type Box,
  type LaidLeftover,
  type LaidPiece,
  type Layout,
} from '../../../../solver/describe/layout.ts';
import {
  across,
  bandsOf,
  endOf,
  firstAxis,
  slice,
  type Axis,
} from '../../../../solver/describe/panel-cuts.ts';

type Wanted = LaidPiece | LaidLeftover;

export interface CutRow {
  /** 1 for the first cuts. */
  phase: number;
  waste?: boolean;
  /** The size of the piece that comes off, without the kerf. It is negative for waste thinner than the blade. */
  size: number;
  /** How many such pieces follow each other. */
  pieces: number;
  /** 0 if the row needs no saw pass of its own: a leading trim, or the remainder. */
  repeat: number;
  /** Absent for waste, and for a piece that is cut further. */
  item?: Wanted;
}

const samePart = (a: Wanted | undefined, b: Wanted): boolean =>
  a?.type === 'part' && b.type === 'part' && a.part === b.part && a.rotated === b.rotated;

/** Every trim has its row, so that the saw's own settings change nothing. */
export function cutRows({ whole, usable, kerf, firstCut, pieces, leftovers }: Layout): CutRow[] {
  const rows: CutRow[] = [];

  function divide(board: Box, axis: Axis, wanted: Wanted[], phase: number): void {
    const end = endOf(board, axis);
    let free = board[axis];
    let before: CutRow | undefined;
    for (const band of bandsOf(wanted, axis, kerf)) {
      if (band.start > free) {
        const repeat = phase <= 2 && band.start === usable[axis] ? 0 : 1;
        rows.push((before = { phase, waste: true, size: plus(band.start, -free, -kerf), pieces: 1, repeat }));
      }
      const [piece, [first]] = [slice(board, axis, band.start, band.end), band.boxes];
      const item =
        band.boxes.length === 1 && first.dx === piece.dx && first.dy === piece.dy ? first : undefined;
      // Equal strips are listed one by one, as saws are known to read them.
      if (item && phase > 1 && before && samePart(before.item, item)) before.repeat = ++before.pieces;
      else {
        const size = plus(band.end, -band.start);
        rows.push((before = { phase, size, pieces: 1, repeat: band.end === end ? 0 : 1, item }));
      }
      if (!item) divide(piece, across(axis), band.boxes, phase + 1);
      free = plus(band.end, kerf);
    }
    if (plus(free, -kerf) < end)
      rows.push({ phase, waste: true, size: plus(end, -free), pieces: 1, repeat: phase <= 2 ? 1 : 0 });
  }

  divide(whole, firstAxis(firstCut), [...pieces, ...leftovers], 1);
  return rows;
}

/** The trims of the first cuts and then of the second, each at the near and the far edge. */
export function trimsByPhase({ whole, usable, firstCut }: Layout): number[] {
  const first = firstAxis(firstCut);
  return [first, across(first)].flatMap((axis) => [
    usable[axis],
    plus(endOf(whole, axis), -endOf(usable, axis)),
  ]);
}
