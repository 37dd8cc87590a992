// Sequential plans: take the best pattern for what is left, cut it as often as the demand allows, and repeat.
import { sum } from '../../model/size.ts';
import type { Clock } from '../search/clock.ts';
import { keepLeftovers } from './keep-leftovers.ts';
import { mostRepeats, totalOver, type Pattern, type Run } from '../problem/pattern.ts';
import type { Pricer } from '../problem/pricing.ts';
import { cheapestFirst, measureOf, type Problem } from '../problem/problem.ts';
import type { Search } from '../search/search.ts';

export interface SequentialOptions {
  /** The value of each item when patterns are compared; by default its size or its `value`. */
  readonly worth?: Float64Array;
  /** Prefers a pattern that can be cut more often, if it yields at least this share of what the best one does. */
  readonly aspiration?: number;
  /** When it expires the plan is left unfinished. */
  readonly clock?: Clock;
}

/** With a large rack, each step prices only this many sources: the cheapest for their size, and then the largest. */
const MOST_PRICED = 32;

const startingWorth = (problem: Problem): Float64Array =>
  Float64Array.from(problem.objective.values ?? problem.itemSizes);

/** The runs make no leftovers, and fall short of the demand when the stock does. */
export function sequentialPlan<Layout>(
  problem: Problem,
  pricer: Pricer<Layout>,
  { worth = startingWorth(problem), aspiration, clock }: SequentialOptions = {},
): Run<Layout>[] {
  const { objective, sources } = problem;
  const demand = new Int32Array(problem.demand);
  const supply = [...problem.supply];
  const surchargeFactor = objective.values ? objective.perSurcharge : 0;
  // Stock that costs nothing goes first, the piece that is filled best before the others.
  const yieldOf = (pattern: Pattern): number =>
    (totalOver(pattern, worth) - surchargeFactor * pattern.surcharge) /
    (Math.max(0, objective.values ? 0 : measureOf(objective, pattern)) + 1e-9 * sources[pattern.source].size);
  let usable = sources.length > MOST_PRICED ? cheapestFirst(problem) : [...sources.keys()];
  const bestRepeated = (times: number): Pattern<Layout> | undefined => {
    const limit = times === 1 ? demand : demand.map((wanted) => wanted / times);
    if (limit.every((most) => most === 0)) return undefined;
    for (;;) {
      const priced = usable.filter((source) => supply[source] >= times).slice(0, MOST_PRICED);
      if (priced.length === 0) return undefined;
      const targets = priced.map((source) => ({ source, floor: 0 }));
      const request = { profit: worth, limit, surchargeFactor, targets, wanted: 1 };
      let { patterns } = pricer.price({ ...request, effort: 'quick' });
      if (patterns.length === 0 && times === 1)
        ({ patterns } = pricer.price({ ...request, effort: 'thorough' }));
      if (patterns.length > 0) return patterns.reduce((a, b) => (yieldOf(a) >= yieldOf(b) ? a : b));
      if (times > 1) return undefined;
      usable = usable.filter((source) => !priced.includes(source));
    }
  };
  const repeatsOf = (pattern: Pattern): number =>
    Math.min(mostRepeats(pattern, demand), supply[pattern.source]);

  const runs: Run<Layout>[] = [];
  for (let pattern = bestRepeated(1); pattern && !clock?.expired; pattern = bestRepeated(1)) {
    const enough = (aspiration ?? Infinity) * yieldOf(pattern);
    let tooMany = aspiration === undefined ? 0 : demand.reduce((a, b) => Math.max(a, b)) + 1;
    while (tooMany > repeatsOf(pattern) + 1) {
      const times = Math.ceil(Math.sqrt(repeatsOf(pattern) * (tooMany - 1)));
      const repeated = bestRepeated(times);
      if (repeated && yieldOf(repeated) >= enough) pattern = repeated;
      else tooMany = times;
    }
    const count = repeatsOf(pattern);
    for (const [k, item] of pattern.items.entries()) demand[item] -= count * pattern.copies[k];
    supply[pattern.source] -= count;
    runs.push({ pattern, count });
  }
  return runs;
}

/**
 * Sequential value correction (Mukhacheva and Zalgaller): after each plan, items in wasteful patterns gain worth, so
 * that the next plan places them sooner. Returns every pattern that it made.
 */
export function correctValues<Layout>(
  search: Search<Layout>,
  passes: number,
  pricer: Pricer<Layout> = search.geometry,
): Pattern<Layout>[] {
  const { problem, geometry, random } = search;
  const { itemSizes, sources, demand } = problem;
  const base = startingWorth(problem);
  const worth = base.slice();
  const patterns: Pattern<Layout>[] = [];
  for (let pass = 0; pass < passes && (!search.best || !search.done); pass++) {
    const runs = sequentialPlan(problem, pricer, { worth, clock: search.best && search.clock });
    search.offer(keepLeftovers(problem, geometry, runs));
    const charged = base.map((value, item) => 2 * value * demand[item]);
    for (const { pattern, count } of runs) {
      patterns.push(pattern);
      const stretch = sources[pattern.source].size / totalOver(pattern, itemSizes);
      pattern.items.forEach(
        (item, k) => (charged[item] += count * pattern.copies[k] * base[item] * (Math.min(3, stretch) - 2)),
      );
    }
    const meanSize = sum(itemSizes, (size) => size) / itemSizes.length;
    worth.forEach((old, item) => {
      const fresh = (charged[item] / Math.max(1, demand[item])) * (itemSizes[item] / meanSize) ** 0.02;
      const share = 0.2 + 0.4 * random.next();
      worth[item] = (1 - share) * old + share * fresh;
    });
  }
  return patterns;
}
