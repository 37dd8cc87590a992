import { keepLeftovers } from './keep-leftovers.ts';
import { totalOver, type Run } from '../problem/pattern.ts';
import type { Pricer } from '../problem/pricing.ts';
import type { Search } from '../search/search.ts';
import { sequentialPlan } from './sequential.ts';
import { amountsOf } from '../problem/solution.ts';

/** Gathering ends after this many attempts in a row without improvement. */
const PATIENCE = { perPattern: 25, most: 1000 };

/**
 * Gathering for any kind: cuts the parts of a few pieces of stock again from the same pieces, each as full as it can
 * be, so that the unused material ends up in the last piece.
 */
export function gatherBySequence<Layout>(search: Search<Layout>): void {
  const { problem, geometry, random, clock } = search;
  const { itemSizes, sources, objective } = problem;
  const patience = Math.min(PATIENCE.most, PATIENCE.perPattern * search.best!.runs.length);
  for (let failures = 0; failures < patience && !search.done; failures++) {
    const { runs } = search.best!;
    const emptiness = ({ pattern }: Run): number =>
      1 - totalOver(pattern, itemSizes) / sources[pattern.source].size;
    const drawn = runs
      .map((run) => ({ run, key: (emptiness(run) + 0.02) * random.next() ** 3 }))
      .sort((a, b) => b.key - a.key);
    const freed = drawn
      .slice(0, random.between(2, 5))
      .map(({ run }) => ({ ...run, count: random.between(1, Math.min(3, run.count)) }));
    const kept = drawn
      .map(({ run }, at) => ({ ...run, count: run.count - (freed[at]?.count ?? 0) }))
      .filter(({ count }) => count > 0);
    const supply = sources.map(() => 0);
    for (const { pattern, count } of freed) supply[pattern.source] += count;
    const noise = 0.3 * random.next() ** 2;
    const worth = Float64Array.from(itemSizes, (size) => size * (1 + noise * random.next()));
    // The cost must stay as it is, so compartments are charged for, at about their price in material.
    const { source } = freed[0].pattern;
    const surchargeFactor =
      (2 * random.next() * objective.perSurcharge * sources[source].size) /
      (objective.perSource[source] || Infinity);
    const pricer: Pricer<Layout> = { price: (request) => geometry.price({ ...request, surchargeFactor }) };
    const fresh = sequentialPlan({ ...problem, demand: amountsOf(problem, freed), supply }, pricer, {
      worth,
      clock,
    });
    if (search.offer(keepLeftovers(problem, geometry, [...kept, ...fresh]))) failures = 0;
  }
}
