import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from '../../engine/search/clock.ts';
import { Random } from '../../engine/search/random.ts';
import { planJob, verifyPlan } from '../../index.ts';
import type { Job } from '../../model/job.ts';
import { bruteForce } from '../../testing/brute-force.ts';
import { smallJobs } from '../../testing/jobs.ts';
import { sequencePatterns } from '../index.ts';
import { leastCostWithinStacks } from '../testing/brute-force.ts';
import { exampleII, tinyBarJob } from '../testing/jobs.ts';

const seconds = 100;

test("Example II takes 130 bars, 140 with two stacks, and the thesis' six patterns need three stacks", async () => {
  expect(await planJob(exampleII(), { seconds })).toMatchObject({ status: 'optimal', objective: 130 });
  expect(await planJob(exampleII(2), { seconds })).toMatchObject({
    status: 'optimal',
    objective: 140,
    openStacks: 2,
  });
  const feeds = [[1, 2], [5], [3], [1, 4], [1, 2, 6], [1, 2, 3]];
  expect(sequencePatterns(feeds, new Clock(seconds))).toMatchObject({ openStacks: 3, status: 'optimal' });
});

test('proves what brute force finds', { timeout: 120_000 }, async () => {
  let bound = 0;
  for (let seed = 0; seed < 60; seed++) {
    const job = tinyBarJob(seed, { secondStock: seed % 2 === 1 });
    const objective = leastCostWithinStacks(job);
    expect(await planJob(job, { seconds })).toMatchObject({ status: 'optimal', objective });
    if (objective > leastCostWithinStacks({ ...job, machine: { maxOpenStacks: 9 } })) bound++;
  }
  expect(bound).toBeGreaterThan(15);
});

test('proves the same without a catalogue, where leftovers have a worth but none can be made', async () => {
  for (let seed = 0; seed < 20; seed++) {
    const job = tinyBarJob(seed, { secondStock: seed % 2 === 1 });
    const plan = await planJob({ ...job, leftovers: { min: 19, credit: 0.5 } }, { seconds });
    expect(plan).toMatchObject({ status: 'optimal', objective: leastCostWithinStacks(job) });
  }
}, 120_000);

test('with any other rules, no bound passes the best plan there is', { timeout: 120_000 }, async () => {
  const bounded = fc.asyncProperty(smallJobs({ kind: 'bar', pieces: 5 }), async (drawn) => {
    const job = { ...drawn, machine: { ...drawn.machine, maxOpenStacks: 1 } };
    const { bound } = await planJob(job, { seconds: 0.1 });
    fc.pre(bound !== undefined);
    const sign = job.objective?.type === 'value' ? -1 : 1;
    expect(sign * bound).toBeLessThanOrEqual(sign * bruteForce(job).objective + 1e-6);
  });
  await fc.assert(bounded, { seed: 1, numRuns: 40 });
});

function shopJob(kind: Job['kind'], parts: number, stacks: number): Job {
  const random = new Random(parts);
  const sized = (length: number, width: number) =>
    ({ bar: { length }, coil: { width: length }, panel: { length, width } })[kind];
  return {
    format: 'offcut-job/1',
    kind,
    stock: [
      { id: 'new', ...sized(3000, 1500), cost: 30 },
      { id: 'long', ...sized(4000, 1500), cost: 38, quantity: 3 },
      { id: 'old', ...sized(1700, 900), quantity: 1, leftover: true },
    ],
    parts: Array.from({ length: parts }, (_, at) => ({
      id: `p${at}`,
      ...sized(random.between(300, 1600), random.between(200, 800)),
      quantity: random.between(1, 6),
      stack: `order ${at % stacks}`,
    })),
    machine: { kerf: 3, trim: 10, maxOpenStacks: 3 },
  };
}

const RULES: Record<string, (job: Job) => Job> = {
  'the plain rules': (job) => job,
  'leftovers and a rack limit': (job) => ({ ...job, leftovers: { min: 300, credit: 0.7, rackLimit: 3 } }),
  'weighted waste': (job) => ({
    ...job,
    leftovers: { min: 300, maxNew: 2 },
    objective: { type: 'waste', makeWeight: 2, useWeight: 0.5 },
  }),
  'a set-up cost': (job) => ({ ...job, machine: { ...job.machine, setupCost: 8 } }),
  'the most value': (job) => ({ ...job, stock: job.stock.slice(1), objective: { type: 'value' } }),
  'short stock': (job) => ({ ...job, stock: job.stock.slice(1) }),
};

test.each(Object.keys(RULES))('keeps the limit on every kind with %s', { timeout: 60_000 }, async (rule) => {
  for (const job of [shopJob('bar', 70, 35), shopJob('panel', 16, 8), shopJob('coil', 14, 7)].map(
    RULES[rule],
  )) {
    const plan = await planJob(job, { seconds: 0.15 });
    expect(verifyPlan(job, plan)).toEqual([]);
    expect(plan.openStacks).toBeLessThanOrEqual(3);
    expect(plan.patterns.length).toBeGreaterThan(0);
    expect(plan.status === 'partial').toBe(rule === 'short stock');
    if (plan.bound !== undefined)
      expect(Math.sign(plan.objective - plan.bound)).not.toBe(rule === 'the most value' ? 1 : -1);
  }
});

test('a large job gets a whole plan with no time at all', async () => {
  const plan = await planJob(shopJob('bar', 200, 40), { seconds: 1e-6 });
  expect(plan).toMatchObject({ unplanned: [], openStacks: 3 });
});
