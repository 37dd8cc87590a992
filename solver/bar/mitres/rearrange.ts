// Finds another order and other orientations for the same pieces, by beam search. A leftover is put last.
import { ROUNDING, type Row, type Ways } from './ways.ts';

/** The width of the beam. A job of many items has many patterns, and all must be arranged in time. */
const WIDTH = { default: 24, manyItems: 4 };
const MANY_ITEMS = 150;
const MOST_STEPS = 40_000;

interface Beginning {
  readonly way: number;
  readonly before: Beginning | undefined;
  /** Per item of the row, the copies still to place. */
  readonly left: readonly number[];
  readonly code: number;
  readonly load: number;
  readonly effort: number;
}

/** The operator's work for one more piece: a swing counts most, then a new length at the stop, then a turned piece. */
function effortOf(ways: Ways, last: number | undefined, next: number): number {
  const [before, piece] = [ways.all[last ?? ways.leftover], ways.all[next]];
  const swing = before.end === piece.start ? 0 : last === undefined ? 2 : 64;
  const isTurned = piece.item >= 0 && ways.ofItem[piece.item][0] !== next;
  return swing + (before.item === piece.item ? 0 : 8) + (isTurned ? (last === undefined ? 1.5 : 1) : 0);
}

/** The final rows of the beam search, where one unit of the operator's work costs `price` units of load. */
function arrangements(ways: Ways, row: Row, price: number): Row[] {
  const pieces = row.filter((way) => way !== ways.leftover);
  const lots = [...Map.groupBy(pieces, (way) => ways.all[way].item)];
  const width = Math.min(
    ways.ofItem.length > MANY_ITEMS ? WIDTH.manyItems : WIDTH.default,
    Math.floor(MOST_STEPS / (4 * lots.length * pieces.length)),
  );
  if (width === 0) return [];
  const places = lots.reduce(
    (list, [, copies]) => [...list, list.at(-1)! * (copies.length + 1)],
    [ways.all.length],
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
        for (const way of ways.ofItem[item]) {
          // Only the losses count, or the beam would fill with short pieces.
          const loss =
            ways.step(before ? ways.all[before.way].end : -1, ways.all[way]) - ways.all[way].weight;
          const effort = (before?.effort ?? 0) + effortOf(ways, before?.way, way);
          const longer = { way, before, left: rest, code, load: (before?.load ?? 0) + loss, effort };
          const rival = next.get(code + way);
          if (!rival || score(longer) < score(rival)) next.set(code + way, longer);
        }
      });
    }
    beam = [...next.values()].sort((a, b) => score(a) - score(b)).slice(0, width);
  }
  return beam.map((last) => {
    const arranged = pieces.length < row.length ? [ways.leftover] : [];
    for (let piece = last; piece; piece = piece.before) arranged.push(piece.way);
    return arranged.reverse();
  });
}

function leastBy(rows: readonly Row[], figure: (row: Row) => number): Row {
  const figures = rows.map(figure);
  return rows[figures.reduce((best, value, at) => (value < figures[best] - ROUNDING ? at : best), 0)];
}

/** The row with the least load that is found. */
export const tightest = (ways: Ways, row: Row): Row =>
  leastBy([row, ...arrangements(ways, row, ROUNDING / 100)], (other) => ways.loadOf(other));

/** The row that is the least work to cut, of those found within `capacity`. `row` itself must be within it. */
export function easiestToCut(ways: Ways, row: Row, capacity: number): Row {
  const fitting = (price: number): Row[] =>
    arrangements(ways, row, price).filter((other) => ways.loadOf(other) <= capacity + ROUNDING);
  const easy = fitting(capacity);
  const effort = (other: Row): number =>
    other.reduce((total, way, at) => total + effortOf(ways, other[at - 1], way), 0) +
    (other.slice(0, -1).includes(ways.leftover) ? 1e6 : 0);
  return leastBy([...(easy.length > 0 ? easy : fitting(ROUNDING / 100)), row], effort);
}
