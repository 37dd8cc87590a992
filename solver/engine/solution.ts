import { peakOpenStacks } from '../model/figures.ts';
import { near, sum } from '../model/size.ts';
import type { Run } from './pattern.ts';
import { costOf, measureOf, wasteOf, type Problem } from './problem.ts';

export interface Solution<Layout = unknown> {
  /** Under a stack limit, in cutting order. */
  readonly runs: readonly Run<Layout>[];
  /** The size of the parts that had to be cut and are not. */
  readonly shortfall: number;
  readonly objective: number;
  /** Shortfall, objective and tie-breaks in order of importance; less is better. */
  readonly rank: readonly number[];
}

/** The problem that remains once `runs` are cut. Its objective still counts from the start, so bounds carry over. */
export function remainder(problem: Problem, runs: readonly Run[]): Problem {
  const demand = [...problem.demand];
  const supply = [...problem.supply];
  let { constant } = problem.objective;
  for (const { pattern, count } of runs) {
    pattern.items.forEach((item, k) => (demand[item] -= count * pattern.copies[k]));
    supply[pattern.source] -= count;
    constant += count * costOf(problem, pattern) + problem.objective.setup;
  }
  const limits = problem.limits.map((limit) => ({
    ...limit,
    most: limit.most - sum(runs, ({ pattern, count }) => count * measureOf(limit, pattern)),
  }));
  return { ...problem, demand, supply, limits, objective: { ...problem.objective, constant } };
}

function keepsStackLimit({ items, maxOpenStacks }: Problem, runs: readonly Run[]): boolean {
  if (maxOpenStacks === Infinity) return true;
  const feeds = runs.map(({ pattern }) => pattern.items.map((item) => items[item].stack));
  return peakOpenStacks(feeds) <= maxOpenStacks;
}

/** Scores runs that may leave parts uncut; undefined if they cut too many, overdraw the stock or break a limit. */
export function evaluate<Layout>(
  problem: Problem,
  runs: readonly Run<Layout>[],
): Solution<Layout> | undefined {
  const { demand, supply, limits, objective: rest } = remainder(problem, runs);
  const overdrawn = (left: number): boolean => left < 0;
  if (demand.some(overdrawn) || supply.some(overdrawn)) return undefined;
  if (
    limits.some(({ most }, at) => most < 0 && !near(problem.limits[at].most - most, problem.limits[at].most))
  ) {
    return undefined;
  }
  if (!keepsStackLimit(problem, runs)) return undefined;

  const uncut = (perItem: readonly number[]): number =>
    sum(demand.keys(), (item) => demand[item] * perItem[item]);
  const shortfall = rest.values ? 0 : uncut(problem.itemSizes);
  const objective = rest.constant + (rest.values ? uncut(rest.values) : 0);
  const waste = sum(runs, ({ pattern, count }) => count * wasteOf(problem, pattern));
  const rackChange = sum(
    runs,
    ({ pattern, count }) =>
      count * (pattern.leftovers - (problem.sources[pattern.source].stock.leftover ? 1 : 0)),
  );
  return { runs, shortfall, objective, rank: [shortfall, objective, waste, rackChange, runs.length] };
}
