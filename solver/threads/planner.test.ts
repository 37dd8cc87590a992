import { afterEach, expect, test } from 'vitest';
import { InputError, verifyPlan } from '../index.ts';
import { Planner, SolverFailure } from './planner.ts';

let planner;
afterEach(() => planner.close());

const failingWorker = new URL('testing/failing-worker.ts', import.meta.url);
const easy = {
  format: 'offcut-job/1',
  kind: 'bar',
  stock: [{ id: 'bar', length: 100, cost: 1 }],
  parts: [
    { id: 'a', length: 40, quantity: 2 },
    { id: 'b', length: 30, quantity: 4 },
  ],
};
// Set-up costs on this many lengths are never proven, so the search goes on until it is stopped.
const endless = {
  ...easy,
  stock: [{ id: 'bar', length: 6000, cost: 60 }],
  parts: Array.from({ length: 50 }, (_, at) => ({
    id: `p${at}`,
    length: 700 + 53 * at,
    quantity: 1 + ((7 * at) % 11),
  })),
  machine: { setupCost: 25 },
};

test('jobs and sequences take turns, and bad input leaves the planner working', async () => {
  planner = new Planner({ threads: 2 });
  const [plan, refused, order] = await Promise.allSettled([
    planner.plan(easy),
    planner.plan(easy, { method: 'none' }),
    planner.sequence({
      format: 'offcut-sequence/1',
      patterns: [
        ['a', 'b'],
        ['c', 'd'],
        ['b', 'c'],
      ],
    }),
  ]);
  expect(plan.value).toMatchObject({ status: 'optimal', objective: 2 });
  expect(refused.reason).toBeInstanceOf(InputError);
  expect(order.value).toMatchObject({ openStacks: 2, status: 'optimal' });
});

test('plans stream in, never worse, and a stop keeps the best', async () => {
  // On one thread the first report is the greedy plan. A second thread's may come sooner, and be the best already.
  planner = new Planner({ threads: 1 });
  const stop = new AbortController();
  const seen = [];
  const onProgress = (plan) => seen.push(plan) && plan.objective < seen[0].objective && stop.abort();
  const plan = await planner.plan(endless, { seconds: 3600, signal: stop.signal, onProgress });
  const objectives = [...seen, plan].map(({ objective }) => objective);
  expect(objectives).toEqual(objectives.toSorted((a, b) => b - a));
  expect(plan.objective).toBeLessThan(seen[0].objective);
  expect(verifyPlan(endless, plan)).toEqual([]);
  expect((await planner.plan(easy)).objective).toBe(2);
});

test('the plans of two threads stream in as one series, never worse', async () => {
  planner = new Planner({ threads: 2 });
  const seen = [];
  // The time counts from the first plan: a thread that starts after its limit answers without a report.
  const stop = new AbortController();
  const onProgress = (better) => seen.push(better) === 1 && setTimeout(() => stop.abort(), 1500);
  const plan = await planner.plan(endless, { seconds: 3600, signal: stop.signal, onProgress });
  const objectives = [...seen, plan].map(({ objective }) => objective);
  expect(seen.length).toBeGreaterThan(0);
  expect(objectives).toEqual(objectives.toSorted((a, b) => b - a));
  expect(verifyPlan(endless, plan)).toEqual([]);
  expect((await planner.plan(easy)).objective).toBe(2);
});

test('a stop before the start still gives a plan', async () => {
  planner = new Planner({ threads: 2 });
  const plan = await planner.plan(endless, { seconds: 3600, signal: AbortSignal.abort() });
  expect(plan).toMatchObject({ status: 'feasible', unplanned: [] });
});

test('a thread that dies gives a message and the best plan, and is replaced', async () => {
  planner = new Planner({ threads: 1, workerFile: failingWorker });
  const failure = await planner
    .plan({ ...easy, material: 'dies' }, { seconds: 3600 })
    .catch((error) => error);
  expect(failure).toBeInstanceOf(SolverFailure);
  expect(failure.phrase.en).toMatch(/stopped unexpectedly.*code 9/);
  expect(failure.best.objective).toBe(3);
  expect((await planner.plan(easy)).objective).toBe(3);
});

test('a thread that outlasts the time limit is ended, and its last plan stands', async () => {
  planner = new Planner({ threads: 1, workerFile: failingWorker });
  expect((await planner.plan({ ...easy, material: 'hangs' }, { seconds: 0.1 })).objective).toBe(3);
  expect((await planner.plan(easy)).objective).toBe(3);
});
