import type { Clock } from '../search/clock.ts';
import type { Relaxation } from '../master/column-generation.ts';
import { solveInteger } from './integer-master.ts';
import type { Master, Rows } from '../master/master.ts';
import { leastSetupCost } from '../bounds/material-bound.ts';
import type { Pattern } from '../problem/pattern.ts';
import type { Pricer } from '../problem/pricing.ts';
import { requestsAt } from '../master/pricing-targets.ts';
import type { Search } from '../search/search.ts';

/**
 * A plan that beats the best uses no pattern whose reduced cost exceeds the gap to the relaxation. If there are at most
 * `mostColumns` such patterns, an integer program over them solves `rows` exactly, and its bound is returned.
 * `relaxation` must be that of `rows`.
 */
export function closeGap<Layout>(
  search: Search<Layout>,
  master: Master<Layout>,
  pricer: Pricer<Layout>,
  {
    rows,
    relaxation,
    mostColumns,
    clock,
  }: { rows: Rows; relaxation: Relaxation<Layout>; mostColumns: number; clock: Clock },
): number {
  const error = 1e-5 * master.scale;
  // The argument needs the relaxation's optimum, with no reduced cost below zero.
  if (!pricer.enumerate || relaxation.value - relaxation.bound > error) return -Infinity;
  const gap = search.incumbent - search.step - leastSetupCost(search.problem) - relaxation.bound + 2 * error;
  // Requests are made for the master's present rows, and a dive leaves those at its last step.
  master.restrict(rows);
  const columns: Pattern<Layout>[] = [];
  for (const request of requestsAt(
    master,
    relaxation.prices,
    { wanted: mostColumns, effort: 'thorough' },
    gap,
  )) {
    const patterns = pricer.enumerate(request);
    if (!patterns) return -Infinity;
    columns.push(...patterns);
  }
  return solveInteger(search, master, columns, { rows, clock });
}
