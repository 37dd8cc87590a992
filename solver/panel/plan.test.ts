import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { problemOf } from '../engine/problem/problem.ts';
import { planJob, verifyPlan } from '../index.ts';
import type { Goal, Job } from '../model/job.ts';
import { planFigures } from '../model/figures.ts';
import { scaledAreaBound } from './bounds.ts';
import { panelOf } from './panel.ts';
import { leastCost } from './testing/brute-force.ts';
import { anyLeftovers, fullStrips, panelJob, panelJobs } from './testing/jobs.ts';

const part = (id: string, length: number, width: number, quantity = 1) => ({ id, length, width, quantity });

describe('against brute force', () => {
  test('small jobs are planned at the least cost, and proven', async () => {
    await fc.assert(
      fc.asyncProperty(panelJobs(6, fullStrips), async (job) => {
        const plan = await planJob(job, { seconds: 20 });
        expect(plan.objective).toBeCloseTo(leastCost(job), 5);
        expect(plan.status).toBe('optimal');
      }),
      { seed: 4, numRuns: 30, endOnFailure: true },
    );
  });

  test('the bound from scaled areas is never above the least cost', () => {
    fc.assert(
      fc.property(panelJobs(5, fullStrips), (job) => {
        const problem = problemOf(job);
        expect(scaledAreaBound(problem, panelOf(problem))).toBeLessThanOrEqual(leastCost(job) + 1e-6);
      }),
      { seed: 5, numRuns: 80 },
    );
  });
});

test('plans obey every leftover rule under every objective, and no plan beats the bound of another', async () => {
  const goals = fc.constantFrom<Goal>(
    {},
    { type: 'waste' },
    { type: 'waste', makeWeight: 2, useWeight: 0.5 },
    { type: 'value' },
  );
  await fc.assert(
    fc.asyncProperty(
      panelJobs(14, anyLeftovers),
      goals,
      fc.constantFrom(1, 2, 50),
      async (drawn, objective, quantity) => {
        const job: Job = { ...drawn, objective, stock: drawn.stock.with(0, { ...drawn.stock[0], quantity }) };
        const [plan, other] = [
          await planJob(job, { seconds: 0.06 }),
          await planJob(job, { seconds: 0, seed: 1 }),
        ];
        expect(verifyPlan(job, plan)).toEqual([]);
        if (plan.status === 'partial' || other.status === 'partial') return;
        const sign = objective.type === 'value' ? -1 : 1;
        expect(sign * other.bound!).toBeLessThanOrEqual(sign * plan.objective + 1e-6);
        expect(sign * plan.bound!).toBeLessThanOrEqual(sign * other.objective + 1e-6);
      },
    ),
    { seed: 6, numRuns: 30, endOnFailure: true },
  );
});

test('scaled areas prove what plain area cannot: two parts over half the sheet each way never share it', () => {
  const problem = problemOf(
    panelJob({ stock: [{ id: 's', length: 100, width: 100, cost: 1 }], parts: [part('a', 51, 52, 3)] }),
  );
  expect(scaledAreaBound(problem, panelOf(problem))).toBe(3);
});

test.each([
  [{ stages: 3 }, 1],
  [{ stages: 3, exact: true }, 2],
  [{ stages: 2 }, 2],
] as const)(
  'a stack of two unequal parts beside a deep one, on a machine of %o, takes %i sheets',
  async (machine, sheets) => {
    const job = panelJob({
      stock: [{ id: 's', length: 10, width: 10, cost: 1 }],
      parts: [part('deep', 4, 10), part('long', 6, 5), part('short', 5, 5)],
      machine: { ...machine, firstCut: 'length' },
    });
    expect(await planJob(job)).toMatchObject({ status: 'optimal', objective: sheets });
  },
);

test('sheets that were cut into random three-stage pieces are put together again', async () => {
  const strips = [
    [
      [5, [7, 5]],
      [9, [12]],
      [6, [3, 4, 5]],
    ],
    [
      [13, [8]],
      [7, [2, 6]],
    ],
    [
      [11, [9]],
      [4, [9]],
      [5, [4, 5]],
    ],
    [
      [8, [5, 6]],
      [12, [11]],
    ],
  ] as const;
  const parts = strips
    .flat()
    .flatMap(([length, widths], stack) => widths.map((width, at) => part(`p${stack}-${at}`, length, width)));
  const job = panelJob({ stock: [{ id: 's', length: 20, width: 20, cost: 1 }], parts });
  expect(await planJob(job, { seconds: 60 })).toMatchObject({ status: 'optimal', objective: 2, waste: 0 });
});

test('a high demand repeats a few patterns', async () => {
  const job = panelJob({
    stock: [{ id: 's', length: 1000, width: 600, cost: 1 }],
    parts: [part('a', 600, 400, 9000), part('b', 400, 200, 18_000), part('c', 500, 200, 18_000)],
  });
  const plan = await planJob(job, { seconds: 60 });
  expect(plan).toMatchObject({ status: 'optimal', objective: 9000, waste: 0 });
  expect(plan.patterns.length).toBeLessThan(5);
});

test('a credit for leftovers gathers what is free into one strip', async () => {
  const job = panelJob({
    stock: [{ id: 's', length: 100, width: 100 }],
    parts: [part('a', 60, 30, 2), part('b', 40, 30, 2), part('c', 50, 25, 4)],
    leftovers: { fullStrip: true, min: 80, credit: 0.5 },
    machine: { firstCut: 'length' },
  });
  // The parts fill a depth of 110, and no strip is shallow enough to leave 80.
  expect(await planJob(job, { seconds: 60 })).toMatchObject({ status: 'optimal', objective: 20_000 });
  const looser = { ...job, leftovers: { ...job.leftovers, min: 70 } };
  const plan = await planJob(looser, { seconds: 60 });
  expect(planFigures(looser, plan.patterns).leftoverSize).toBe(7500);
});

test('when the sheets are too few, the most valuable parts are cut', async () => {
  const job = panelJob({
    stock: [{ id: 's', length: 10, width: 10, quantity: 1 }],
    parts: [
      { ...part('big', 8, 8), value: 10 },
      { ...part('small', 5, 5, 6), value: 3 },
    ],
    objective: { type: 'value' },
  });
  expect(await planJob(job, { seconds: 60 })).toMatchObject({ status: 'optimal', objective: 12 });
});
