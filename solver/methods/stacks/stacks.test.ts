import { describe, expect, test } from 'vitest';
import { planJob, whyUnsuited } from '../../index.ts';
import type { Job } from '../../model/job.ts';
import { leastCostWithinStacks } from '../../stacks/testing/brute-force.ts';
import { exampleII, tinyBarJob } from '../../stacks/testing/jobs.ts';
import { stackMethods } from './index.ts';

const names = stackMethods.map(({ name }) => name);
const patternModels = names.filter((name) => name !== 'kantorovich');
const seconds = 100;

/** Three bars are enough only if each pair of the three stacks shares one, which keeps all three open. */
const triangle = (maxOpenStacks: number): Job => ({
  format: 'offcut-job/1',
  kind: 'bar',
  stock: [{ id: 'bar', length: 20, cost: 1 }],
  parts: [
    { id: 'a', length: 7, quantity: 2, stack: 'x' },
    { id: 'b', length: 13, quantity: 1, stack: 'y' },
    { id: 'c', length: 13, quantity: 1, stack: 'z' },
    { id: 'd', length: 9, quantity: 1, stack: 'y' },
    { id: 'e', length: 11, quantity: 1, stack: 'z' },
  ],
  machine: { maxOpenStacks },
});

describe.each(names)('%s', (method) => {
  const settings = patternModels.includes(method) ? { roundings: 0 } : undefined;

  test('agrees with brute force by its model alone', { timeout: 120_000 }, async () => {
    const drawn = [1, 2, 3].map((seed) =>
      tinyBarJob(seed, { parts: 3, secondStock: seed === 3 && !!settings }),
    );
    for (const job of [triangle(2), triangle(3), ...drawn]) {
      const plan = await planJob(job, { method, settings, seconds });
      expect(plan).toMatchObject({ status: 'optimal', objective: leastCostWithinStacks(job) });
    }
  });

  test('refuses a job that is too large, and one whose objective it cannot count', () => {
    const parts = Array.from({ length: 25 }, (_, at) => ({
      id: `p${at}`,
      length: 0.5 + at / 50,
      quantity: 200,
    }));
    expect(whyUnsuited(method, { ...exampleII(4), parts })?.en).toMatch(/too large/);
    expect(whyUnsuited(method, { ...triangle(2), objective: { type: 'value' } })?.en).toMatch(/nothing else/);
  });

  test('lists what short stock leaves uncut', async () => {
    const job = { ...triangle(2), stock: [{ id: 'bar', length: 20, quantity: 2 }] };
    expect((await planJob(job, { method, seconds })).status).toBe('partial');
  });
});

test('the limit costs the triangle a bar', () => {
  expect([2, 3].map((limit) => leastCostWithinStacks(triangle(limit)))).toEqual([4, 3]);
});

test.each(patternModels)('%s cuts Example II from 130 bars, and from 140 with two stacks', async (method) => {
  expect(await planJob(exampleII(), { method, seconds })).toMatchObject({
    status: 'optimal',
    objective: 130,
  });
  expect(await planJob(exampleII(2), { method, seconds })).toMatchObject({
    status: 'optimal',
    objective: 140,
  });
});

test('yli-grouped and the default method agree on panels', async () => {
  const job: Job = {
    format: 'offcut-job/1',
    kind: 'panel',
    stock: [{ id: 'sheet', length: 1000, width: 500, cost: 1 }],
    parts: [
      { id: 'a', length: 620, width: 300, quantity: 11 },
      { id: 'b', length: 370, width: 300, quantity: 7 },
      { id: 'c', length: 510, width: 200, quantity: 13 },
    ],
    machine: { stages: 2, exact: true, firstCut: 'length', maxOpenStacks: 2 },
  };
  const { objective, status } = await planJob(job, { seconds });
  const plan = await planJob(job, { method: 'yli-grouped', settings: { roundings: 0 }, seconds });
  expect([status, plan.status, plan.objective]).toEqual(['optimal', 'optimal', objective]);
});
