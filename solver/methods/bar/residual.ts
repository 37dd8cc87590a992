// Poldi and Arenales (2006), section 4.2: solve the relaxation, round it without making too much of anything, and do
// the same with the demand that remains.
import type { BarLayout, BarPattern } from '../../bar/bars.ts';
import { leastSetupCost } from '../../engine/bounds/material-bound.ts';
import { mostRepeats, type Run } from '../../engine/problem/pattern.ts';
import { measureOf, wasteOf, type Problem } from '../../engine/problem/problem.ts';
import { relax } from '../../engine/master/relax.ts';
import type { Search } from '../../engine/search/search.ts';
import { remainder } from '../../engine/problem/solution.ts';

type Runs = Run<BarLayout>[];

/** Step 3: rounds the relaxation's counts to whole numbers. */
export type Rounding = (problem: Problem, fractional: Runs) => Runs;

const WHOLE = 1e-6;

/** Takes the runs in order, each count lowered until it fits the demand, stock and rack that are left. */
function lowerToFit(problem: Problem, runs: Runs): Runs {
  const kept: Runs = [];
  for (const { pattern, count: wanted } of runs) {
    let count = Math.min(wanted, mostRepeats(pattern, problem.demand), problem.supply[pattern.source]);
    for (const limit of problem.limits) {
      if (measureOf(limit, pattern) > 0)
        count = Math.min(count, Math.floor(limit.most / measureOf(limit, pattern)));
    }
    if (count < 1) continue;
    kept.push({ pattern, count });
    problem = remainder(problem, [{ pattern, count }]);
  }
  return kept;
}

export const roundDown: Rounding = (problem, runs) =>
  lowerToFit(
    problem,
    runs.map((run) => ({ ...run, count: Math.floor(run.count + WHOLE) })),
  );

/** Section 4.2.5: the runs are rounded up one by one, highest priority first. */
const roundUpBy =
  (priority: (run: Run, problem: Problem) => number): Rounding =>
  (problem, runs) => {
    const sorted = runs.toSorted((a, b) => priority(b, problem) - priority(a, problem));
    return lowerToFit(
      problem,
      sorted.map((run) => ({ ...run, count: Math.ceil(run.count - WHOLE) })),
    );
  };

export const roundUpMostUsed = roundUpBy(({ count }) => count);
export const roundUpLeastWaste = roundUpBy(({ pattern }, problem) => -wasteOf(problem, pattern));
export const roundUpLargestFraction = roundUpBy(({ count }) => count - Math.floor(count + WHOLE));

/** Section 4.2.1. `finish` plans the last residual problem, in which rounding gives no more runs. */
export function residual(search: Search<BarLayout>, round: Rounding, finish: (rest: Problem) => Runs): Runs {
  const { geometry, clock, statistics } = search;
  const runs: Runs = [];
  let rest = search.problem;
  let patterns: readonly BarPattern[] = [];
  statistics.relaxations = 0;
  while (rest.demand.some((wanted) => wanted > 0)) {
    const { demand } = rest;
    const usable = patterns.filter((pattern) => mostRepeats(pattern, demand) > 0);
    const relaxation = relax(rest, geometry, { clock: clock.slice(0.9) }, usable);
    if (!relaxation) break;
    if (statistics.relaxations++ === 0) search.raiseBound(relaxation.bound + leastSetupCost(rest));
    const rounded = round(rest, relaxation.runs);
    if (rounded.length === 0) break;
    runs.push(...rounded);
    rest = remainder(rest, rounded);
    patterns = relaxation.patterns;
  }
  return rest.demand.some((wanted) => wanted > 0) ? [...runs, ...finish(rest)] : runs;
}
