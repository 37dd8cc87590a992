import { peakOpenStacks } from '../../model/figures.ts';
import { rankOf, type Merits } from '../../model/ranking.ts';
import { near, sum } from '../../model/size.ts';
import { leftoverSquaresOf, type Pattern, type Run } from './pattern.ts';
import { costOf, measureOf, runCharge, wasteOf, type Problem } from './problem.ts';

export interface Solution<Layout = unknown> {
  /** Under a stack limit, in cutting order. */
  readonly runs: readonly Run<Layout>[];
  /** The size of the parts that had to be cut and are not. */
  readonly shortfall: number;
  readonly objective: number;
  /** Shortfall, objective and tie-breaks in order of importance; less is better. */
  readonly rank: readonly number[];
}

/** Weights that miss their window by less than this many kg differ by rounding error alone. */
export const WEIGHT_ERROR = 1e-5;

type Wanted = Pick<Problem, 'demand' | 'overs'>;

/** The demand that remains once `runs` are cut. Cutting too much of an item makes its demand, or its overs, negative. */
export function stillWanted(wanted: Wanted, runs: readonly Run[]): Wanted {
  const demand = [...wanted.demand];
  for (const { pattern, count } of runs)
    pattern.items.forEach((item, k) => (demand[item] -= count * pattern.copies[k]));
  if (!wanted.overs) return { demand };
  const tidy = (left: number): number => (Math.abs(left) < WEIGHT_ERROR ? 0 : left);
  return {
    demand: demand.map((left) => Math.max(0, tidy(left))),
    overs: wanted.overs.map((spare, item) => tidy(spare + Math.min(0, demand[item]))),
  };
}

/** Per item, how much the runs cut. */
export function amountsOf({ demand }: Problem, runs: readonly Run[]): number[] {
  const amounts = demand.map(() => 0);
  for (const { pattern, count } of runs)
    pattern.items.forEach((item, k) => (amounts[item] += count * pattern.copies[k]));
  return amounts;
}

/** The problem that remains once `runs` are cut. Its objective still counts from the start, so bounds carry over. */
export function remainder(problem: Problem, runs: readonly Run[]): Problem {
  const supply = [...problem.supply];
  let { constant } = problem.objective;
  for (const { pattern, count } of runs) {
    supply[pattern.source] -= count;
    constant += count * costOf(problem, pattern) + runCharge(problem.objective, count);
  }
  const limits = problem.limits.map((limit) => ({
    ...limit,
    most: limit.most - sum(runs, ({ pattern, count }) => count * measureOf(limit, pattern)),
  }));
  return {
    ...problem,
    ...stillWanted(problem, runs),
    supply,
    limits,
    objective: { ...problem.objective, constant },
  };
}

function keepsStackLimit({ items, maxOpenStacks }: Problem, runs: readonly Run[]): boolean {
  if (maxOpenStacks === Infinity) return true;
  const feeds = runs.map(({ pattern }) => pattern.items.map((item) => items[item].stack));
  return peakOpenStacks(feeds) <= maxOpenStacks;
}

/** The tie-break figures, which order plans with an equal objective. */
function tiesOf(problem: Problem, runs: readonly Run[]): Omit<Merits, 'shortfall' | 'objective'> {
  const total = (of: (pattern: Pattern) => number): number => sum(runs, (run) => run.count * of(run.pattern));
  return {
    waste: total((pattern) => wasteOf(problem, pattern)),
    rackChange: total(
      ({ source, leftovers, share }) =>
        leftovers - (problem.sources[source].stock.leftover && !share ? 1 : 0),
    ),
    leftoverSquares: total(leftoverSquaresOf),
    patterns: runs.length,
    cuts: total((pattern) => pattern.cuts ?? 0),
  };
}

/** Scores runs that may leave parts uncut; undefined if they cut too many, overdraw the stock or break a limit. */
export function evaluate<Layout>(
  problem: Problem,
  runs: readonly Run<Layout>[],
): Solution<Layout> | undefined {
  const { demand, overs, supply, limits, objective: rest } = remainder(problem, runs);
  const overdrawn = (left: number): boolean => left < 0;
  if (demand.some(overdrawn) || overs?.some(overdrawn) || supply.some(overdrawn)) return undefined;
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
  const rank = rankOf(problem.job, { shortfall, objective, ...tiesOf(problem, runs) });
  return { runs, shortfall, objective, rank };
}
