// The knapsack of given compartments and free strips: Leão's (4.15)–(4.19), which is also her master problem (5.9)–(5.12).
import type { Band } from '../../coil/coils.ts';
import { contentsOf } from '../../engine/problem/pattern.ts';
import type { Column } from '../../lp/linear-program.ts';
import { sum } from '../../model/size.ts';
import type { OneCoil } from './one-coil.ts';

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
    entries: [coils.sizeOf(band), 1, ...copies],
  };
}

export const freeStrips = ({ coils }: OneCoil): Band[] => coils.freeItems.map((item) => [item]);

/** The best coil that `candidates` can make, by implicit enumeration in order of value per width; exact unless time runs out. */
export function chooseBands(coil: OneCoil, candidates: readonly Band[]): Band[] {
  const choices = candidates
    .map((band) => ({ band, ...columnOf(coil, band) }))
    .map((choice) => ({ ...choice, rate: -choice.cost / choice.entries[ROWS.width] }))
    .filter(({ rate }) => rate > 0)
    .sort((a, b) => b.rate - a.rate);
  const left = rowLimits(coil);
  const path: { band: Band; count: number }[] = [];
  let best = { gain: 0, path: [...path] };
  let [nodes, isStopped] = [0, false];

  const branch = (from: number, gain: number): void => {
    if (gain > best.gain) best = { gain, path: [...path] };
    isStopped ||= ++nodes % 4096 === 0 && coil.clock.expired;
    for (let at = from; at < choices.length && !isStopped; at++) {
      const { band, cost, rows, entries, rate } = choices[at];
      if (gain + rate * left[ROWS.width] <= best.gain) return;
      if (entries[ROWS.width] > left[ROWS.width]) continue;
      const most = rows.reduce(
        (fewest, row, k) => Math.min(fewest, Math.floor(left[row] / entries[k])),
        Infinity,
      );
      for (let count = most; count > 0; count--) {
        rows.forEach((row, k) => (left[row] -= count * entries[k]));
        path.push({ band, count });
        branch(at + 1, gain - count * cost);
        path.pop();
        rows.forEach((row, k) => (left[row] += count * entries[k]));
      }
    }
  };
  branch(0, 0);
  return best.path.flatMap(({ band, count }) => Array<Band>(count).fill(band));
}
