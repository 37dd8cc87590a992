import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planJob } from '../index.ts';
import { planFigures } from '../model/figures.ts';
import { bruteForce } from '../testing/brute-force.ts';
import { smallJobs } from '../testing/jobs.ts';

const part = (id, length, period, more = {}) => ({ id, length, quantity: 1, period, ...more });
const bars = (parts, more = {}) => ({
  format: 'offcut-job/1' as const,
  kind: 'bar' as const,
  stock: [{ id: 's', length: 100, cost: 10 }],
  parts,
  ...more,
});
/** Generous, as these end as soon as they are proven or have nothing left to try. */
const plan = (job) => planJob(job, { seconds: 60 });

test('makes today the leftovers that a later order needs', async () => {
  // Planned alone, the first period would gather its remainders as 10 and 50.
  const parts = [part('a', 60, 1), part('b', 30, 1), part('c', 50, 1), part('d', 40, 2), part('e', 20, 2)];
  expect(await plan(bars(parts, { leftovers: { min: 15 } }))).toMatchObject({
    status: 'optimal',
    objective: 20,
  });
});

test('gives a place on a small rack to the leftover that will be used', async () => {
  const parts = [part('a', 60, 1), part('b', 70, 2), part('c', 30, 3), part('d', 100, 4)];
  const stock = [{ id: 's', length: 100, cost: 10 }];
  expect((await plan(bars(parts, { stock, leftovers: { rackLimit: 1 } }))).objective).toBe(30);
  expect(await plan(bars(parts, { leftovers: { rackLimit: 0 } }))).toMatchObject({
    status: 'optimal',
    objective: 40,
  });
});

test('cuts a listed size of leftover for a later part', async () => {
  const parts = [part('a', 35, 1, { quantity: 3 }), part('b', 25, 2), part('c', 55, 2)];
  expect((await plan(bars(parts, { leftovers: { sizes: [30, 60] } }))).objective).toBe(20);
});

test('cuts early only while holding costs less than a bar', async () => {
  const parts = [part('a', 50, 1), part('b', 50, 3)];
  expect(await plan(bars(parts, { horizon: { early: 2, holdingCost: 0.1 } }))).toMatchObject({
    status: 'optimal',
    objective: 11,
  });
  expect((await plan(bars(parts, { horizon: { early: 2, holdingCost: 1.5 } }))).objective).toBe(20);
  expect((await plan(bars(parts, { horizon: { early: 1 } }))).objective).toBe(20);
});

test.each(['bar', 'panel'])('saves scarce stock for the %s part that needs it', async (kind) => {
  const wide = kind === 'panel' ? { width: 10 } : {};
  const stock = [
    { id: 'long', length: 100, cost: 5, quantity: 1, ...wide },
    { id: 'short', length: 50, cost: 10, ...wide },
  ];
  const job = bars([part('a', 40, 1, wide), part('b', 90, 2, wide)], { kind, stock });
  expect(await plan(job)).toMatchObject({ objective: 15, unplanned: [] });
});

test('a panel keeps the remainder that is needed later, not the largest', async () => {
  const parts = [part('a', 70, 1, { width: 60 }), part('b', 30, 2, { width: 100 })];
  const stock = [{ id: 's', length: 100, width: 100, cost: 10 }];
  expect(await plan(bars(parts, { kind: 'panel', stock, leftovers: { rackLimit: 1 } }))).toMatchObject({
    status: 'optimal',
    objective: 10,
  });
});

test('names stock that comes too late, runs out or is too short', async () => {
  const stock = [{ id: 's', length: 100, quantity: 1, period: 2 }];
  const { unplanned } = await plan(
    bars([part('a', 50, 1), part('b', 90, 2, { quantity: 2 }), part('c', 120, 2)], { stock }),
  );
  expect(unplanned.map(({ reason }) => reason)).toEqual([
    'the stock that could hold it arrives after period 1',
    'the stock that could hold it runs out by period 2',
    '120 is longer than the longest bar, 100 after trim',
  ]);
});

test('a horizon of several blocks carries its leftovers across them', async () => {
  const parts = Array.from({ length: 40 }, (_, at) => part(`p${at}`, 25, at + 1));
  expect(await plan(bars(parts, { leftovers: { rackLimit: 1 } }))).toMatchObject({
    status: 'optimal',
    objective: 100,
  });
});

test.each(['bar', 'coil'] as const)('no bound on a %s job exceeds a plan from brute force', async (kind) => {
  const property = fc.asyncProperty(smallJobs({ kind, periods: 3, pieces: 4 }), async (job) => {
    const [{ bound }, known] = [await planJob(job, { seconds: 0.06 }), bruteForce(job)];
    const sign = job.objective.type === 'value' ? -1 : 1;
    if (bound !== undefined) expect(sign * bound).toBeLessThan(sign * known.objective + 1e-5);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test('a panel job under any rules gets a verified plan that accounts for every piece', async () => {
  const property = fc.asyncProperty(smallJobs({ kind: 'panel', periods: 3, pieces: 10 }), async (job) => {
    const { patterns, objective } = await planJob(job, { seconds: 0.08 });
    expect(objective).toBeCloseTo(planFigures(job, patterns).objective, 6);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});
