import { expect, test } from 'vitest';
import type { PlanJob, ScheduledWork } from '../../electron/service/api.ts';
import { cuttingOrder, firstReady, nextWork, patternToShow, readyRepeats } from './progress.ts';

test('patterns that wait are passed over, and the stacks follow the order in which patterns were cut', () => {
  const job = {
    state: 'released',
    plan: { patterns: [{ count: 1 }, { count: 2 }, { count: 3 }, { count: 1 }, { count: 1, period: 2 }] },
    cut: [0, 0, 1, 1, 0],
    draws: [{ pattern: 3 }, { pattern: 2 }],
    stalePatterns: [0],
    waiting: { 1: { count: 2 }, 2: { count: 1 } },
  } as unknown as PlanJob;
  expect([firstReady(job), readyRepeats(job, 2)]).toEqual([2, 1]);
  expect(cuttingOrder(job, 2)).toEqual([3, 2, 0, 1]);
});

test('a material that was closed half cut shows a pattern that was cut', () => {
  const plan = { patterns: [{ count: 1 }, { count: 1 }, { count: 1 }] };
  expect(patternToShow({ state: 'done', plan, cut: [1, 1, 0] } as unknown as PlanJob)).toBe(1);
});

test('the next work is the first that has stock, even if the machine is full today', () => {
  const work = (job: number, starts?: string, comes?: string) =>
    ({ job, days: starts ? [{ day: starts }] : [], waitsFor: comes && { day: comes } }) as ScheduledWork;
  const today = '2030-01-07';
  const queue = [
    work(1, today),
    work(2, '2030-01-10', '2030-01-10'),
    work(3, '2030-01-08', '2030-01-10'),
    work(4, '2030-01-09', today),
  ];
  expect([1, 3, 4, 9].map((job) => nextWork(queue, job, today)?.job)).toEqual([3, 4, 1, 1]);
});
