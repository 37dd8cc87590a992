import { expect, test } from 'vitest';
import { totalOver, type Pattern } from '../../engine/problem/pattern.ts';
import type { Pricer, PricingRequest } from '../../engine/problem/pricing.ts';
import { problemOf } from '../../engine/problem/problem.ts';
import { Random } from '../../engine/search/random.ts';
import { geometryOf } from '../../geometries.ts';
import { peakOpenStacks } from '../../model/figures.ts';
import { Catalogue } from '../listing/catalogue.ts';
import { fewestOpenStacks } from '../testing/brute-force.ts';
import { tinyBarJob } from '../testing/jobs.ts';
import { drawnTogether, shifted } from './chain-moves.ts';
import { Chain } from './chain.ts';
import { setsPricer } from './sets-pricer.ts';
import { Sharing, sharingPricer } from './sharing.ts';
import { findConflict, toggle, unlinked, type Pair } from './small-graph.ts';
import { Stacks, type StackRule } from './stacks.ts';

function setUp(seed: number) {
  const job = tinyBarJob(seed, { parts: 9 });
  const problem = problemOf({
    ...job,
    stock: [{ id: 'bar', length: 30 }],
    machine: { maxOpenStacks: 2 + (seed % 2) },
  });
  const [geometry, stacks, random] = [geometryOf(problem), new Stacks(problem), new Random(seed)];
  const request: PricingRequest = {
    profit: Float64Array.from(problem.itemSizes, (size) => size * (0.5 + random.next())),
    limit: Int32Array.from(problem.demand, (wanted) => random.between(0, wanted)),
    surchargeFactor: 0,
    targets: [{ source: 0, floor: 0 }],
    wanted: 3,
    effort: 'thorough',
  };
  const times = () => new Float64Array(stacks.count).map(() => random.next());
  const chain = new Chain(stacks, { starts: times(), ends: times() });
  return {
    problem,
    geometry,
    stacks,
    random,
    request,
    chain,
    all: geometry.enumerate!({ ...request, wanted: 1e5 })!,
  };
}

test('each pricer finds the best pattern that its rule allows, with that as its upper bound', () => {
  for (let seed = 0; seed < 60; seed++) {
    const { problem, geometry, stacks, request, chain, all } = setUp(seed);
    const sharing = new Sharing(stacks, toggle(toggle(new Int32Array(stacks.count), [0, 1]), [1, 2]));
    const catalogue = Catalogue.of(problem, geometry, stacks)!;
    const gain = (pattern: Pattern) => totalOver(pattern, request.profit);
    const cases: [StackRule, Pricer<unknown>][] = [
      [chain, setsPricer(geometry, stacks, chain.sets)],
      [chain, catalogue.pricer(chain)],
      [sharing, sharingPricer(geometry, sharing, { patience: Infinity })],
      [sharing, catalogue.pricer(sharing)],
    ];
    for (const [rule, pricer] of cases) {
      const best = Math.max(0, ...all.filter((pattern) => rule.allows(pattern)).map(gain));
      const { patterns, upperBounds } = pricer.price(request);
      expect(patterns.filter((pattern) => !rule.allows(pattern))).toEqual([]);
      expect(Math.max(0, ...patterns.map(gain))).toBeCloseTo(best, 9);
      expect(upperBounds[0]).toBeCloseTo(best, 9);
    }
    const best = Math.max(0, ...all.filter((pattern) => sharing.allows(pattern)).map(gain));
    expect(sharingPricer(geometry, sharing, { patience: 1 }).price(request).upperBounds[0]).toBeGreaterThan(
      best - 1e-9,
    );
  }
});

test('all that a chain allows can be cut in its order, and the chain along that order allows it all again', () => {
  for (let seed = 0; seed < 60; seed++) {
    const { stacks, random, chain: first, all } = setUp(seed);
    for (const chain of [first, shifted(first, random), drawnTogether(first, [0, 1], random)]) {
      const runs = chain.order(
        all.filter((pattern) => chain.allows(pattern)).map((pattern) => ({ pattern, count: 1 })),
      );
      expect(peakOpenStacks(stacks.feeds(runs))).toBeLessThanOrEqual(stacks.most);
      const again = Chain.along(stacks, runs);
      expect(runs.filter(({ pattern }) => !again.allows(pattern))).toEqual([]);
    }
  }
});

test('a conflict needs too many stacks, and does not without any one of its pairs', () => {
  const everyPair = [...Array(8).keys()].flatMap((a) => [...Array(a).keys()].map((b): Pair => [a, b]));
  for (let seed = 0; seed < 60; seed++) {
    const most = 2 + (seed % 2);
    const pairs = new Random(seed).shuffle([...everyPair]).slice(0, 4 * most - 1);
    const conflict = findConflict(unlinked(8), pairs, most);
    expect(fewestOpenStacks(conflict ?? pairs) > most).toBe(conflict !== undefined);
    conflict?.forEach((_, at) =>
      expect(fewestOpenStacks(conflict.toSpliced(at, 1))).toBeLessThanOrEqual(most),
    );
  }
});
