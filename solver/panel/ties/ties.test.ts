import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planJob } from '../../index.ts';
import type { Job } from '../../model/job.ts';
import type { Plan } from '../../model/plan.ts';
import { problemOf } from '../../engine/problem/problem.ts';
import { countCuts } from '../cuts.ts';
import { panelOf } from '../panel.ts';
import { panelJob } from '../testing/jobs.ts';

const part = (id: string, length: number, width: number, quantity = 1) => ({ id, length, width, quantity });
const leftoversOf = ({ patterns }: Plan) =>
  patterns.flatMap(({ count, leftovers = [] }) =>
    leftovers.map(({ length, width }) => `${count} × ${length}×${width}`),
  );

/** These fill one sheet and a strip of 15, and no first fit finds that. */
const tight = panelJob({
  stock: [{ id: 's', length: 100, width: 60, cost: 1 }],
  parts: [
    part('a', 45, 35),
    part('b', 55, 20),
    part('c', 55, 15),
    part('d', 38, 25),
    part('e', 31, 25, 2),
    part('f', 50, 15, 2),
  ],
  machine: { firstCut: 'length' },
  leftovers: { min: 5, gather: true },
});

test.each<[string, Partial<Job>]>([
  ['alone', {}],
  ['on a rack with one free place', { leftovers: { ...tight.leftovers, rackLimit: 1 } }],
  ['as a full strip', { leftovers: { ...tight.leftovers, fullStrip: true } }],
  ['with a set-up cost', { machine: { ...tight.machine, setupCost: 0.1 } }],
  ['under a stack limit', { machine: { ...tight.machine, maxOpenStacks: 5 } }],
])('all that is free is gathered in one leftover: %s', async (_, rules) => {
  expect(leftoversOf(await planJob({ ...tight, ...rules }, { seconds: 30 }))).toEqual(['1 × 100×45']);
});

test('the leftover is the end of the sheet where no strip could be freed', async () => {
  const job = { ...tight, parts: [part('tall', 20, 60), part('small', 15, 20, 3)] };
  expect(leftoversOf(await planJob(job, { seconds: 30 }))).toEqual(['1 × 65×60']);
});

test('among equal layouts, parts of one width share a strip', async () => {
  const job = panelJob({
    stock: [{ id: 's', length: 100, width: 60 }],
    parts: [part('deep', 40, 25, 2), part('flat', 19, 20, 4)],
    machine: { firstCut: 'length', stages: 2 },
    leftovers: { gather: true, min: 50 },
  });
  const [{ pieces }] = (await planJob(job, { seconds: 30 })).patterns;
  expect(pieces.map(({ part, y }) => `${part} ${y}`)).toEqual([
    ...Array(2).fill('deep 0'),
    ...Array(4).fill('flat 25'),
  ]);
});

test.each([0, 1, 2])('equal parts in a strip all lie the same way, with seed %i', async (seed) => {
  const job = {
    ...tight,
    stock: [{ id: 's', length: 2800, width: 2070 }],
    parts: [part('side', 720, 559, 2), part('shelf', 564, 539, 3)].map((each) => ({ ...each, rotate: true })),
    machine: { kerf: 4 },
    leftovers: { min: 200, gather: true },
  };
  const [{ pieces }] = (await planJob(job, { seconds: 30, seed })).patterns;
  expect(new Set(pieces.map(({ part, rotated }) => `${part} ${Boolean(rotated)}`)).size).toBe(2);
});

test('a grid of equal parts takes a cut for each strip and each part, less those at the edge', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 6 }), (columns, rows) => {
      const [[frame]] = panelOf(problemOf({ ...tight, parts: [part('a', 20, 10, 30)] })).frames;
      const strips = Array(rows).fill(Array(columns).fill(frame.shapes[0]));
      expect(countCuts(frame, strips, [])).toBe(Math.min(rows, 5) + rows * Math.min(columns, 4));
    }),
    { seed: 1 },
  );
});

test('leftovers of the rack that a part fills are used', async () => {
  const rack = (id: string, length: number, width: number) => ({
    id,
    length,
    width,
    quantity: 1,
    leftover: true,
  });
  const job = {
    ...tight,
    stock: [...tight.stock, rack('exact', 40, 20), rack('large', 100, 55)],
    parts: [part('side', 40, 20), part('back', 100, 30)],
  };
  const plan = await planJob(job, { seconds: 30 });
  expect(plan.patterns.map(({ stock }) => stock).sort()).toEqual(['exact', 'large']);
  expect(leftoversOf(plan)).toEqual(['1 × 100×25']);
});
