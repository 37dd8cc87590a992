import { describe, expect, test } from 'vitest';
import { Bars } from '../../bar/bars.ts';
import { problemOf } from '../../engine/problem/problem.ts';
import { Random } from '../../engine/search/random.ts';
import { listMethods, planJob, whyUnsuited } from '../../index.ts';
import { explorePackings } from '../../knapsack/branch-and-bound.ts';
import { barMethods } from './index.ts';
import { thinColumns } from './k-solutions.ts';
import { kBest, kDiversify, kIncumbents, kSolve } from './k-strategies.ts';
import { roundDown, roundUpMostUsed } from './residual.ts';

const barJob = (length, parts, rest = {}) => ({
  format: 'offcut-job/1',
  kind: 'bar',
  stock: [{ id: 'bar', length, cost: 1 }],
  parts: parts.map(([length, quantity]) => ({ id: `p${length}`, length, quantity })),
  ...rest,
});

describe("Poldi and Arenales' example of section 4.2.9", () => {
  const job = barJob(100, [
    [34, 6],
    [28, 9],
    [16, 3],
  ]);
  const problem = problemOf(job);
  const bars = new Bars(problem);
  const run = (count, items, copies) => ({ count, pattern: bars.pattern(0, { items, copies }) });
  const table2 = [run(18 / 7, [0, 1], [2, 1]), run(15 / 7, [1, 2], [3, 1]), run(3 / 7, [0, 2], [2, 2])];

  test('rounds her Table 2 to 3, 2 and 0', () => {
    expect(roundUpMostUsed(problem, table2)).toEqual([
      { ...table2[0], count: 3 },
      { ...table2[1], count: 2 },
    ]);
    expect(roundDown(problem, table2).map(({ count }) => count)).toEqual([2, 2]);
  });

  test('takes six bars, and the relaxation proves it', async () => {
    expect(await planJob(job, { method: 'nova-1' })).toMatchObject({
      status: 'optimal',
      objective: 6,
      method: 'nova-1',
    });
  });
});

test('first fit takes the longest parts even where that wastes a bar', async () => {
  const job = barJob(100, [
    [40, 2],
    [30, 4],
  ]);
  expect((await planJob(job, { method: 'ffd' })).objective).toBe(3);
  expect((await planJob(job, { method: 'greedy' })).objective).toBe(2);
});

describe('the K-solution strategies', () => {
  // The first knapsack of the paper's example: lengths 18, 27, 25, 19 and 50 in a bar of 100, each piece worth 100.
  const goods = {
    sizes: new Float64Array([18, 27, 25, 19, 50]),
    profits: new Float64Array(5).fill(100),
    limits: new Int32Array(5).fill(9),
  };
  const explore = (hooks, quotas = []) =>
    explorePackings(goods, 100, quotas, { ...hooks, stopped: () => false });
  const dense = (packing) => [0, 1, 2, 3, 4].map((good) => packing.copies[packing.goods.indexOf(good)] ?? 0);

  test('k-diversify lets a later pattern repeat at most p of an earlier one', () => {
    const [first, second] = kDiversify(explore, 100, { K: 2, p: 0.4 });
    expect(dense(first)).toEqual([5, 0, 0, 0, 0]);
    expect(second.gain).toBe(500);
    expect(dense(second)[0]).toBeLessThanOrEqual(2);
  });

  test('k-best and k-incumbents find K different best patterns, k-solve only those on its way', () => {
    for (const strategy of [kBest, kIncumbents]) {
      const packings = strategy(explore, 100, { K: 4 });
      expect(packings.map(({ gain }) => gain)).toEqual([500, 500, 500, 500]);
      expect(new Set(packings.map((packing) => dense(packing).join())).size).toBe(4);
    }
    expect(kSolve(explore, 100, { K: 4 })).toHaveLength(1);
  });

  test.each([1, 2, 3])(
    'all five reach the same relaxation, and more columns save iterations (draw %i)',
    async (seed) => {
      const random = new Random(seed);
      const parts = Array.from({ length: 14 }, (_, at) => [
        140 + 30 * at + random.below(30),
        random.between(1, 20),
      ]);
      const job = barJob(1000, parts, {
        leftovers: { sizes: [400, 500, 600], rackLimit: 3, fromLeftovers: false },
        objective: { type: 'waste', makeWeight: seed === 3 ? 0.5 : 1 },
      });
      const counts = {};
      for (const method of ['scg', 'k-solve', 'k-diversify', 'k-best', 'k-incumbents']) {
        counts[method] = (await planJob(job, { method, seconds: 60 })).statistics;
        expect(counts[method].relaxation).toBeCloseTo(counts.scg.relaxation, 3);
      }
      expect(counts.scg.relaxation).toBeGreaterThan(0);
      expect(counts['k-diversify'].iterations).toBeLessThan(counts.scg.iterations);
      expect(counts['k-best'].columns).toBeGreaterThan(counts.scg.columns);
    },
  );

  test('Algorithm 1 drops every third of 120 columns, but none of one item and none in use', () => {
    const columns = Array.from({ length: 120 }, (_, at) => ({ items: at < 30 ? [at] : [0, at] }));
    const kept = thinColumns(columns, new Set([columns[32]]));
    expect(kept).toHaveLength(120 - 29);
    expect([2, 32, 34, 35].map((at) => kept.includes(columns[at]))).toEqual([true, true, true, false]);
  });
});

describe.each(barMethods.map(({ name }) => name))('%s', (method) => {
  const shop = barJob(
    6000,
    [
      [2400, 5],
      [1700, 7],
      [900, 4],
      [7000, 1],
    ],
    {
      stock: [
        { id: 'new', length: 6000, cost: 62 },
        { id: 'long', length: 6500, cost: 60, quantity: 2 },
        { id: 'old', length: 2600, quantity: 1, leftover: true },
      ],
      machine: { kerf: 3, trim: 10, maxPieces: 4 },
      leftovers: { min: 300, rackLimit: 2 },
    },
  );

  test.each([0, 60])('plans all that fits of a shop job in %i s', async (seconds) => {
    const plan = await planJob(shop, { method, seconds });
    expect(plan.unplanned).toMatchObject([{ part: 'p7000', quantity: 1 }]);
  });

  test('says why it cannot keep a stack limit', async () => {
    const job = { ...shop, machine: { maxOpenStacks: 2 } };
    expect(whyUnsuited(method, job).en).toMatch(/open stacks/);
    await expect(planJob(job, { method })).rejects.toThrow(`The method ${method} does not suit this job`);
  });
});

test('a wrong method or option is refused by name', async () => {
  const job = barJob(100, [[40, 2]]);
  expect(listMethods().map(({ name }) => name)).toEqual(
    expect.arrayContaining(['default', 'nova-1', 'k-best']),
  );
  await expect(planJob(job, { method: 'nova-4' })).rejects.toThrow(/no method "nova-4".*nova-3/);
  await expect(planJob(job, { method: 'k-best', settings: { K: 0 } })).rejects.toThrow(
    /K of k-best.*from 1 to 100/,
  );
  await expect(planJob(job, { method: 'ffd', settings: { K: 2 } })).rejects.toThrow('has no option K');
});
