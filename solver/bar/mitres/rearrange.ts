// Finds another order and other orientations for the same pieces, by beam search. A leftover is put last.
import { ROUNDING, type Row, type Orientations } from './orientations.ts';

/** The width of the beam. A job of many items has many patterns, and all must be arranged in time. */
const WIDTH = { default: 24, manyItems: 4 };
const MANY_ITEMS = 150;
const MOST_STEPS = 40_000;

interface Beginning {
  readonly orientation: number;
  readonly before: Beginning | undefined;
  /** Per item of the row, the copies still to place. */
  readonly left: readonly number[];
  readonly code: number;
  readonly load: number;
  readonly effort: number;
}

/** The operator's work for one more piece: a swing counts most, then a new length at the stop, then a turned piece. */
function effortOf(orientations: Orientations, last: number | undefined, next: number): number {
  const [before, piece] = [orientations.all[last ?? orientations.leftover], orientations.all[next]];
  const swing = before.end === piece.start ? 0 : last === undefined ? 2 : 64;
  const isTurned = piece.item >= 0 && orientations.ofItem[piece.item][0] !== next;
  return swing + (before.item === piece.item ? 0 : 8) + (isTurned ? (last === undefined ? 1.5 : 1) : 0);
}

/** The final rows of the beam search, where one unit of the operator's work costs `price` units of load. */
function arrangements(orientations: Orientations, row: Row, price: number): Row[] {
  const pieces = row.filter((orientation) => orientation !== orientations.leftover);
  const lots = [...Map.groupBy(pieces, (orientation) => orientations.all[orientation].item)];
  const width = Math.min(
    orientations.ofItem.length > MANY_ITEMS ? WIDTH.manyItems : WIDTH.default,
    Math.floor(MOST_STEPS / (4 * lots.length * pieces.length)),
  );
  if (width === 0) return [];
  const places = lots.reduce(
    (list, [, copies]) => [...list, list.at(-1)! * (copies.length + 1)],
    [orientations.all.length],
  );
  const score = ({ load, effort }: Beginning): number => load + price * effort;
  let beam: (Beginning | undefined)[] = [undefined];
  for (let placed = 0; placed < pieces.length; placed++) {
    const next = new Map<number, Beginning>();
    for (const before of beam) {
      const left = before?.left ?? lots.map(([, copies]) => copies.length);
      lots.forEach(([item], lot) => {
        if (left[lot] === 0) return;
        const [code, rest] = [(before?.code ?? 0) + places[lot], left.with(lot, left[lot] - 1)];
        for (const orientation of orientations.ofItem[item]) {
          // Only the losses count, or the beam would fill with short pieces.
          const loss =
            orientations.step(
              before ? orientations.all[before.orientation].end : -1,
              orientations.all[orientation],
            ) - orientations.all[orientation].size;
          const effort = (before?.effort ?? 0) + effortOf(orientations, before?.orientation, orientation);
          const longer = { orientation, before, left: rest, code, load: (before?.load ?? 0) + loss, effort };
          const rival = next.get(code + orientation);
          if (!rival || score(longer) < score(rival)) next.set(code + orientation, longer);
        }
      });
    }
    beam = [...next.values()].sort((a, b) => score(a) - score(b)).slice(0, width);
  }
  return beam.map((last) => {
    const arranged = pieces.length < row.length ? [orientations.leftover] : [];
    for (let piece = last; piece; piece = piece.before) arranged.push(piece.orientation);
    return arranged.reverse();
  });
}

function leastBy(rows: readonly Row[], figure: (row: Row) => number): Row {
  const figures = rows.map(figure);
  return rows[figures.reduce((best, value, at) => (value < figures[best] - ROUNDING ? at : best), 0)];
}

/** The row with the least load that is found. */
export const tightest = (orientations: Orientations, row: Row): Row =>
  leastBy([row, ...arrangements(orientations, row, ROUNDING / 100)], (other) => orientations.loadOf(other));

/** The row that is the least work to cut, of those found within `capacity`. `row` itself must be within it. */
export function easiestToCut(orientations: Orientations, row: Row, capacity: number): Row {
  const fitting = (price: number): Row[] =>
    arrangements(orientations, row, price).filter(
      (other) => orientations.loadOf(other) <= capacity + ROUNDING,
    );
  const easy = fitting(capacity);
  const effort = (other: Row): number =>
    other.reduce((total, orientation, at) => total + effortOf(orientations, other[at - 1], orientation), 0) +
    (other.slice(0, -1).includes(orientations.leftover) ? 1e6 : 0);
  return leastBy([...(easy.length > 0 ? easy : fitting(ROUNDING / 100)), row], effort);
}
