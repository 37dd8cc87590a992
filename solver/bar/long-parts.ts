import type { Bulk } from '../engine/bounds/material-bound.ts';
import type { Problem } from '../engine/problem/problem.ts';
import type { AnyBars } from './any-bars.ts';

/**
 * Martello and Toth's second bound, as sizes: for a threshold up to half the longest bar, a part that leaves less
 * than that counts as the whole bar, and a part shorter than that as nothing. The threshold with the largest total is
 * taken.
 */
export function longPartBulk({ demand }: Problem, { sizes, capacities, byLength }: AnyBars): Bulk {
  const longest = capacities.reduce((a, b) => Math.max(a, b), 0);
  const items = byLength.filter((item) => demand[item] > 0);
  const isShort = (item: number): boolean => 2 * sizes[item] <= longest;
  const rising = items.filter(isShort).reverse();
  let [threshold, bestGain, gain, nextLong] = [0, 0, 0, 0];
  for (let at = 0; at <= rising.length; at++) {
    // Past the last short part, everything over half a bar is a whole one.
    const candidate = at < rising.length ? sizes[rising[at]] : longest / 2;
    for (; nextLong < items.length && sizes[items[nextLong]] > longest - candidate; nextLong++) {
      gain += demand[items[nextLong]] * (longest - sizes[items[nextLong]]);
    }
    if (gain > bestGain) [threshold, bestGain] = [candidate, gain];
    if (at < rising.length) gain -= demand[rising[at]] * sizes[rising[at]];
  }
  const stretched = (size: number): number => (size > longest - threshold ? longest : size);
  return {
    sizes: sizes.map((size) => (size < threshold ? 0 : stretched(size))),
    capacities: capacities.map(stretched),
  };
}
