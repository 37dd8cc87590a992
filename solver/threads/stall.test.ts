import { expect, test } from 'vitest';
import { hurriedTimer, StallWatch } from './stall.ts';

const job = { kind: 'bar', stock: [{ id: 's', length: 100 }], parts: [{ id: 'a', length: 10, quantity: 2 }] };
const pattern = (count) => ({ stock: 's', count, pieces: [{ part: 'a', x: 0 }] });
const plan = (objective, bound, patterns = [pattern(2)]) => ({ objective, bound, patterns, unplanned: [] });

test('a search has stalled only near its bound, and after a time without a clear gain', () => {
  const watch = new StallWatch(job, 10);
  const far = plan(110, 100);
  expect([watch.isStalled(undefined, 0), watch.isStalled(far, 0), watch.isStalled(far, 1)]).toEqual([
    false,
    false,
    false,
  ]);
  const close = plan(101, 100);
  expect([2, 2.9, 3].map((seconds) => watch.isStalled(close, seconds))).toEqual([false, false, true]);
  expect(watch.isStalled(plan(100.99, 100), 3.1)).toBe(true);
  expect(watch.isStalled(plan(100.5, 100), 3.2)).toBe(false);
});

test('a better tie-break is progress, and a partial plan never stalls', () => {
  const watch = new StallWatch(job, 10);
  const split = plan(200, 200, [pattern(1), pattern(1)]);
  expect([0, 1].map((seconds) => watch.isStalled(split, seconds))).toEqual([false, true]);
  expect(watch.isStalled(plan(200, 200), 1.1)).toBe(false);
  expect(watch.isStalled(plan(200, undefined), 9)).toBe(false);
});

test('time runs fast only while the search is hurried', () => {
  let [now, isHurried] = [0, false];
  const timer = hurriedTimer(
    () => isHurried,
    () => now,
  );
  const after = (seconds, hurried) => (([now, isHurried] = [now + seconds, hurried]), timer());
  expect([after(1, false), after(1, true), after(1, false)]).toEqual([1, 21, 22]);
});
