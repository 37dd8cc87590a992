import fc from 'fast-check';
import { expect, test } from 'vitest';
import { peakOpenStacks } from '../model/figures.ts';
import { stackChart } from './chart.ts';

test('a stack takes the place of one that has been taken away', () => {
  const { stacks, steps, peak } = stackChart([['a', 'b', 'a'], ['c'], ['b', 'd'], []]);
  expect(stacks).toEqual([
    { stack: 'a', first: 0, last: 0, fedAt: [0], place: 0 },
    { stack: 'b', first: 0, last: 2, fedAt: [0, 2], place: 1 },
    { stack: 'c', first: 1, last: 1, fedAt: [1], place: 0 },
    { stack: 'd', first: 2, last: 2, fedAt: [2], place: 0 },
  ]);
  expect(steps.map(({ open }) => open)).toEqual([2, 2, 2, 0]);
  expect(steps[2].closes.map(({ stack }) => stack)).toEqual(['b', 'd']);
  expect(peak).toBe(2);
});

test('open stacks never share a place, and no place is used beyond the peak', () => {
  const feedLists = fc.array(fc.array(fc.nat(9), { maxLength: 4 }), { maxLength: 12 });
  fc.assert(
    fc.property(feedLists, (feeds) => {
      const { stacks, steps, peak } = stackChart(feeds);
      expect(peak).toBe(peakOpenStacks(feeds));
      steps.forEach(({ open }, step) => {
        const present = stacks.filter(({ first, last }) => first <= step && step <= last);
        expect([present.length, new Set(present.map(({ place }) => place)).size]).toEqual([open, open]);
      });
    }),
    { seed: 1 },
  );
});
