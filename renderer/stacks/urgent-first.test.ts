import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stackChart } from '../../solver/stacks/chart.ts';
import { urgentOrder } from './urgent-first.ts';

const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

test('no order within the stack limit is more urgent than the one found', () => {
  const pattern = fc.record({
    stacks: fc.subarray([...'abcdef'], { minLength: 1, maxLength: 3 }),
    day: fc.constantFrom('1', '2', '3'),
  });
  fc.assert(
    fc.property(fc.array(pattern, { minLength: 2, maxLength: 6 }), fc.nat(1), (patterns, spare) => {
      const days = patterns.map(({ day }) => day);
      const peakOf = (order) => stackChart(order.map((at) => patterns[at].stacks)).peak;
      const urgency = (at) => new Set(days.filter((day) => day >= days[at])).size;
      const delayOf = (order) => order.reduce((total, at, step) => total + step * urgency(at), 0);
      const limit = peakOf([...days.keys()]) + spare;
      const allowed = permutations([...days.keys()]).filter((order) => peakOf(order) <= limit);
      const { order, peak } = urgentOrder(
        patterns.map(({ stacks }) => stacks),
        days,
        limit,
      );
      expect(allowed).toContainEqual(order);
      expect([peak, delayOf(order)]).toEqual([peakOf(order), Math.min(...allowed.map(delayOf))]);
    }),
    { seed: 1, numRuns: 20 },
  );
});
