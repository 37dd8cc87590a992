import { expect, test } from 'vitest';
import { layOut } from '../../solver/describe/index.ts';
import { barOf } from '../../solver/describe/testing/samples.ts';
import { assemblePlan } from '../../solver/model/figures.ts';
import { bestWithin, limitsToTry } from './pallet-limits.ts';
import { moved, stackRows } from './stack-rows.ts';

const { job } = barOf([100, 200, 300]);
const patternOf = (parts: number[], period = 1) => ({
  stock: '6m',
  count: 1,
  period,
  pieces: parts.map((length, at) => ({ part: `p${length}`, x: 1000 * at })),
});

test('the count follows the order', () => {
  const layouts = layOut(job, [
    patternOf([100]),
    patternOf([100, 200]),
    patternOf([200, 300]),
    patternOf([300]),
  ]);
  const counts = (order: number[]) => stackRows({ job, layouts, parts: {} }, order).map(({ open }) => open);
  expect(counts([0, 1, 2, 3])).toEqual([1, 2, 2, 1]);
  expect(counts(moved([0, 1, 2, 3], 0, 3))).toEqual([2, 3, 2, 1]);
});

test('a stack keeps its place while it waits, and closes with its period', () => {
  const layouts = layOut(job, [patternOf([100]), patternOf([200]), patternOf([100]), patternOf([100], 2)]);
  const cells = stackRows({ job, layouts, parts: {} }, [0, 1, 2, 3]).map((row) =>
    row.cells.find(({ name }) => name === 'A p100'),
  );
  expect(cells).toMatchObject([
    { place: 0, opens: true, fed: true, closes: false },
    { place: 0, opens: false, fed: false, closes: false },
    { place: 0, opens: false, fed: true, closes: true },
    { place: 0, opens: true, fed: true, closes: true },
  ]);
});

test('the limits to try stop where a pallet can save no more, and take in the present one', () => {
  expect(limitsToTry(3, Infinity)).toEqual([1, 2, 3]);
  expect(limitsToTry(3, 6)).toEqual([1, 2, 3, 6]);
  expect(limitsToTry(30, 12)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 13]);
});

test('a limit gets the best plan that keeps it, whichever search found that, under its own bound', () => {
  const planOf = (...patterns: number[][]) =>
    assemblePlan(
      job,
      patterns.map((parts) => patternOf(parts)),
      [],
      6000,
    );
  const [apart, paired, together] = [
    planOf([100], [200], [300]),
    planOf([100, 200], [300]),
    planOf([100, 200, 300]),
  ];
  const unlucky = { job: { ...job, machine: { maxOpenStacks: 2 } }, plan: { ...apart, bound: 12_000 } };
  expect(bestWithin(unlucky, [together, paired])).toMatchObject({
    patterns: paired.patterns,
    status: 'optimal',
    bound: 12_000,
  });
});
