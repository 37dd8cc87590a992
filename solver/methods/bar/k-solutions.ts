// Barreto et al. (2024): column generation that takes K columns from each knapsack, and their rounding.
import type { BarLayout, BarPattern, Bars } from '../../bar/bars.ts';
import { sacksOf } from '../../bar/sacks.ts';
import type { Clock } from '../../engine/search/clock.ts';
import { solveInteger } from '../../engine/branching/integer-master.ts';
import { Master, type MasterSolution } from '../../engine/master/master.ts';
import { leastSetupCost } from '../../engine/bounds/material-bound.ts';
import type { Run } from '../../engine/problem/pattern.ts';
import type { Pricer } from '../../engine/problem/pricing.ts';
import { priceAt } from '../../engine/master/pricing-targets.ts';
import type { Search } from '../../engine/search/search.ts';
import { remainder } from '../../engine/problem/solution.ts';
import { explorePackings } from '../../knapsack/branch-and-bound.ts';
import type { MethodSettings } from '../../model/options.ts';
import { firstFitDecreasing } from './constructive.ts';
import type { Explore, Strategy } from './k-strategies.ts';
import { roundDown } from './residual.ts';

/** The paper's `limit_aux`: about this many columns are dropped before the integer program. */
const COLUMNS_DROPPED = 50;

/** One knapsack for each stock without a leftover, and one for each size of leftover. */
function strategyPricer(
  bars: Bars,
  strategy: Strategy,
  settings: MethodSettings,
  clock: Clock,
): Pricer<BarLayout> {
  const everyItem = new Set(bars.sizes.keys());
  return {
    price({ targets, profit, limit }) {
      const goods = { sizes: bars.sizes, profits: profit, limits: limit };
      const upperBounds = targets.map(({ floor }) => floor);
      const patterns: BarPattern[] = [];
      for (const sack of targets.flatMap((target, at) => sacksOf(bars, target, at))) {
        const knives = { goods: everyItem, most: sack.pieces };
        const explore: Explore = (hooks, quotas = []) => {
          const explorer = { ...hooks, stopped: () => clock.expired };
          if (!explorePackings(goods, sack.capacity, [knives, ...quotas], explorer))
            upperBounds[sack.target] = Infinity;
        };
        for (const packing of strategy(explore, sack.floor, settings)) {
          upperBounds[sack.target] = Math.max(upperBounds[sack.target], packing.gain + sack.bonus);
          patterns.push(bars.packed(sack, packing.goods, packing.copies));
        }
      }
      return { patterns, upperBounds };
    },
  };
}

/** Algorithm 1: drops columns at regular intervals, except those that hold a single item or that the relaxation uses. */
export function thinColumns(columns: readonly BarPattern[], used: ReadonlySet<BarPattern>): BarPattern[] {
  const stride = Math.floor(columns.length / COLUMNS_DROPPED) + 1;
  return columns.filter(
    (pattern, at) => (at + 1) % stride !== 0 || pattern.items.length === 1 || used.has(pattern),
  );
}

/** Starts, as the paper does, from patterns of one piece, which also keep the integer program feasible. */
function generate(
  search: Search<BarLayout>,
  bars: Bars,
  master: Master<BarLayout>,
  pricer: Pricer<BarLayout>,
  clock: Clock,
): MasterSolution<BarLayout> | undefined {
  const { problem, statistics } = search;
  for (const [source, capacity] of bars.capacities.entries()) {
    const fitting = bars.byLength.filter((item) => bars.sizes[item] <= capacity);
    master.add(fitting.map((item) => bars.pattern(source, { items: [item], copies: [1] })));
  }
  Object.assign(statistics, { iterations: 0, columns: 0 });
  let latest: MasterSolution<BarLayout> | undefined;
  for (let solution = master.solve(clock); solution && !clock.expired; solution = master.solve(clock)) {
    latest = solution;
    const { patterns, bound } = priceAt(master, pricer, solution.prices, { wanted: 1, effort: 'thorough' });
    search.raiseBound(bound + leastSetupCost(problem));
    const added = master.add(patterns);
    statistics.iterations++;
    statistics.columns += added;
    if (added > 0) continue;
    if (solution.feasible && !clock.expired) statistics.relaxation = Number(solution.value.toFixed(6));
    break;
  }
  return latest;
}

export function kSolutions(
  search: Search<BarLayout>,
  bars: Bars,
  strategy: Strategy,
  settings: MethodSettings,
): readonly Run<BarLayout>[] {
  const { problem } = search;
  const master = new Master<BarLayout>(problem);
  try {
    const clock = search.clock.slice(0.7);
    const relaxation = generate(search, bars, master, strategyPricer(bars, strategy, settings, clock), clock);
    const fractional = relaxation?.runs ?? [];
    const columns = thinColumns(master.patterns, new Set(fractional.map(({ pattern }) => pattern)));
    solveInteger(search, master, columns, { clock: search.clock.slice(0.9) });
    if (search.best) return search.best.runs;
    // The integer program found nothing in time.
    const rounded = roundDown(problem, fractional);
    return [...rounded, ...firstFitDecreasing(remainder(problem, rounded), bars)];
  } finally {
    master.dispose();
  }
}
