// Poldi and Arenales (2006), section 4.1: build a good pattern, cut it as often as the demand allows, repeat.
import type { BarLayout, Bars } from '../../bar/bars.ts';
import { BarPricer } from '../../bar/pricer.ts';
import type { Clock } from '../../engine/search/clock.ts';
import { contentsOf, type Run } from '../../engine/problem/pattern.ts';
import type { Pricer } from '../../engine/problem/pricing.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import { sequentialPlan } from '../../engine/heuristics/sequential.ts';
import { remainder } from '../../engine/problem/solution.ts';

/** Section 4.1.1: each pattern takes the longest item as often as it can, then the next longest. */
export function firstFitDecreasing(problem: Problem, bars: Bars): Run<BarLayout>[] {
  const price: Pricer<BarLayout>['price'] = ({ targets, limit }) => ({
    upperBounds: targets.map(() => Infinity),
    patterns: targets.flatMap(({ source }) => {
      const pieces: number[] = [];
      let room = bars.capacities[source];
      for (const item of bars.byLength) {
        const copies = Math.min(
          limit[item],
          Math.floor(room / bars.sizes[item]),
          bars.maxPieces - pieces.length,
        );
        for (let copy = 0; copy < copies; copy++) pieces.push(item);
        room -= copies * bars.sizes[item];
      }
      return pieces.length > 0 ? [bars.pattern(source, contentsOf(pieces))] : [];
    }),
  });
  return sequentialPlan(problem, { price });
}

/** Section 4.1.2: each pattern is the knapsack that wastes least. If time runs out, first fit does the rest. */
export function greedy(problem: Problem, bars: Bars, clock: Clock): Run<BarLayout>[] {
  const pricer = new BarPricer(bars);
  const exact: Pricer<BarLayout> = { price: (request) => pricer.price({ ...request, effort: 'thorough' }) };
  const runs = sequentialPlan(problem, exact, { clock });
  return [...runs, ...firstFitDecreasing(remainder(problem, runs), bars)];
}
