import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from '../../engine/search/clock.ts';
import { Random } from '../../engine/search/random.ts';
import { peakOpenStacks } from '../../model/figures.ts';
import { fewestOpenStacks } from '../testing/brute-force.ts';
import { Budget } from './budget.ts';
import { componentsOf } from './components.ts';
import { contract } from './contraction.ts';
import { ExactSearch } from './exact.ts';
import { StackGraph } from './graph.ts';
import { RelaxedSearch } from './relaxation.ts';
import { sequencePatterns } from './sequence.ts';

const forever = new Clock(Infinity);

function draw(seed: number, patterns: number, stacks: number, most: number) {
  const random = new Random(seed);
  return Array.from({ length: patterns }, () =>
    Array.from({ length: random.between(2, most) }, () => random.below(stacks)),
  );
}

function sequenceChecked(feeds: number[][], effort?: number, clock = forever) {
  const result = sequencePatterns(feeds, clock, effort);
  expect(result.order.toSorted((a, b) => a - b)).toEqual([...feeds.keys()]);
  expect(result.openStacks).toBe(peakOpenStacks(result.order.map((at) => feeds[at])));
  expect(result.openStacks).toBeLessThanOrEqual(peakOpenStacks(feeds));
  expect(result.status).toBe(result.bound === result.openStacks ? 'optimal' : 'feasible');
  return result;
}

test('agrees with brute force, and with little effort its bound still holds', () => {
  const feedLists = fc.array(fc.array(fc.nat(13), { maxLength: 4 }), { maxLength: 10 });
  fc.assert(
    fc.property(feedLists, fc.nat(30), (feeds, effort) => {
      const fewest = fewestOpenStacks(feeds);
      expect(sequenceChecked(feeds)).toMatchObject({ openStacks: fewest, bound: fewest });
      expect(sequenceChecked(feeds, effort).bound).toBeLessThanOrEqual(fewest);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('each exact search alone finds the fewest and refutes one less; the contraction bound holds', () => {
  for (let seed = 0; seed < 150; seed++) {
    for (const { patterns, stacks } of componentsOf(draw(seed, 12, 8 + (seed % 40), 3 + (seed % 5)))) {
      const fewest = fewestOpenStacks(patterns);
      const graph = new StackGraph(patterns, stacks);
      const budget = new Budget(forever, Infinity);
      const search = new ExactSearch(graph, budget);
      expect(search.within(fewest - 1, Infinity)).toBe('impossible');
      const order = graph.patternOrder(search.within(fewest, Infinity) as number[]);
      expect(peakOpenStacks(order.map((at) => patterns[at]))).toBe(fewest);
      const { bound, merges } = contract(graph, budget);
      expect(bound).toBeLessThanOrEqual(fewest);
      expect(new RelaxedSearch(graph, merges, fewest - 1, budget).resume(Infinity)).toBe('impossible');
      const relaxed = new RelaxedSearch(graph, merges, fewest, budget).resume(Infinity) as number[];
      expect(peakOpenStacks(relaxed.map((at) => patterns[at]))).toBe(fewest);
    }
  }
});

test('an order that cannot be bettered is left as it is', () => {
  expect(sequenceChecked([[1, 2], [2, 3], [3, 1], [4]]).order).toEqual([0, 1, 2, 3]);
});

test('a shuffled chain of thousands of patterns is put in order with no time at all', () => {
  const feeds = new Random(1).shuffle(Array.from({ length: 4000 }, (_, at) => [at, at + 1]));
  expect(sequenceChecked(feeds, 0, new Clock(0))).toMatchObject({ openStacks: 2, status: 'optimal' });
});

test('the same effort gives the same order of a job too large to prove', () => {
  const feeds = draw(1, 600, 600, 5);
  const result = sequenceChecked(feeds, 30_000);
  expect(result.status).toBe('feasible');
  expect(sequenceChecked(feeds, 30_000)).toEqual(result);
});

test('a job too large for the graph still gets a better order', () => {
  const wide = Array.from({ length: 11_000 }, (_, at) => -at);
  const chain = new Random(1).shuffle(Array.from({ length: 300 }, (_, at) => [at, at + 1]));
  const feeds = [...chain.slice(0, 150), wide, ...chain.slice(150)];
  expect(sequenceChecked(feeds).openStacks).toBeLessThanOrEqual(wide.length + 2);
});
