// The knapsack of given compartments and free strips: Leão's (4.15)–(4.19), which is also her master problem (5.9)–(5.12).
import type { Band } from '../../coil/coils.ts';
import { contentsOf } from '../../engine/pattern.ts';
import type { Column } from '../../lp/linear-program.ts';
import { sum } from '../../model/size.ts';
import { solveWhole, type OneCoil } from './one-coil.ts';

export const ROWS = { width: 0, knives: 1, firstItem: 2 };

export const rowLimits = ({ coils, capacity, demand }: OneCoil): number[] => [
  capacity,
  coils.maxPieces,
  ...demand,
];

export function columnOf({ coils, values }: OneCoil, band: Band): Column {
  const { items, copies } = contentsOf(band);
  return {
    cost: (coils.classOf[band[0]]?.cost ?? 0) - sum(band, (item) => values[item]),
    rows: [ROWS.width, ROWS.knives, ...items.map((item) => ROWS.firstItem + item)],
    entries: [coils.weightOf(band), 1, ...copies],
  };
}

export const freeStrips = ({ coils }: OneCoil): Band[] => coils.freeItems.map((item) => [item]);

/** The best coil that `candidates` can make, each as often as it pays. */
export function chooseBands(coil: OneCoil, candidates: readonly Band[]): Band[] {
  const { coils, capacity, clock } = coil;
  const columns = candidates.map((band) => columnOf(coil, band));
  const most = candidates.map((band) => Math.floor(capacity / coils.weightOf(band)));
  const { counts } = solveWhole(columns, most, rowLimits(coil), clock);
  const bands = candidates.flatMap((band, at) => Array<Band>(counts[at]).fill(band));
  // With very fine widths, the tolerances of the program can let in a hair too much.
  while (sum(bands, (band) => coils.weightOf(band)) > capacity) bands.pop();
  return bands;
}
