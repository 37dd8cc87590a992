import { expect, test } from 'vitest';
import { problemOf } from '../engine/problem/problem.ts';
import type { LeftoverRules, Machine } from '../model/job.ts';
import { place } from './layout.ts';
import { withLargestLeftovers } from './leftovers.ts';
import { panelOf } from './panel.ts';
import { panelJob } from './testing/jobs.ts';

/** One strip on a sheet of 100 × 60: a part of 40 × 30, and one of 30 × 10 beside it. */
function leftoversOf(leftovers: LeftoverRules, machine: Machine = {}, most = Infinity) {
  const problem = problemOf(
    panelJob({
      stock: [{ id: 's', length: 100, width: 60 }],
      parts: [
        { id: 'deep', length: 40, width: 30, quantity: 1 },
        { id: 'shallow', length: 30, width: 10, quantity: 1 },
      ],
      machine: { firstCut: 'length', ...machine },
      leftovers,
    }),
  );
  const panel = panelOf(problem);
  const [[frame]] = panel.frames;
  const pattern = withLargestLeftovers(panel, frame, [frame.shapes.map(([shape]) => [shape])], most);
  return place(problem, pattern).leftovers.map(
    ({ x, y, length, width }) => `${length}×${width} at ${x},${y}`,
  );
}

test('a full strip is the only leftover, less one kerf and inside the trim', () => {
  expect(leftoversOf({ fullStrip: true }, { kerf: 2, trim: 1 })).toEqual(['98×26 at 1,33']);
});

test('a full strip is cut down to the greatest depth allowed, and not made below the least', () => {
  expect(leftoversOf({ fullStrip: true, sizes: [10, 25, 40] })).toEqual(['100×25 at 0,30']);
  expect(leftoversOf({ fullStrip: true, minShare: 0.51 })).toEqual([]);
});

test('three stages free the top of a stack, and two do not', () => {
  expect(leftoversOf({ min: 10 })).toEqual(['100×30 at 0,30', '30×30 at 70,0', '30×20 at 40,10']);
  expect(leftoversOf({ min: 10 }, { stages: 2 })).toEqual(['100×30 at 0,30', '30×30 at 70,0']);
});

test('the last strip takes the spare depth when that frees more', () => {
  expect(leftoversOf({ min: 25 })).toEqual(['30×60 at 70,0', '30×50 at 40,10', '40×30 at 0,30']);
});

test('a limit keeps the largest', () => {
  expect(leftoversOf({ min: 10 }, {}, 1)).toEqual(['100×30 at 0,30']);
  expect(leftoversOf({ min: 10 }, {}, 0)).toEqual([]);
});

test('a rectangle over the greatest measure is sliced', () => {
  expect(leftoversOf({ min: 15, max: 15 }, { stages: 2 }, 2)).toEqual(['100×15 at 0,30', '100×15 at 0,45']);
});

test('a leftover must be long and large enough, worth its handling, and among the largest of its sheet', () => {
  const [strip, end] = ['100×30 at 0,30', '30×30 at 70,0'];
  expect(leftoversOf({ min: 10, minArea: 900 }, { stages: 2 })).toEqual([strip, end]);
  expect(leftoversOf({ min: 10, minLength: 61 })).toEqual([strip]);
  expect(leftoversOf({ min: 10, maxPerSheet: 2 })).toEqual([strip, end]);
  expect(leftoversOf({ min: 10, credit: 0.5, cost: 451 })).toEqual([strip]);
  expect(leftoversOf({ fullStrip: true, minArea: 3000 })).toEqual([strip]);
  expect(leftoversOf({ fullStrip: true, minArea: 3000.01 })).toEqual([]);
  expect(leftoversOf({ fullStrip: true, minLength: 101 })).toEqual([]);
});

test('gathering prefers one large leftover to more area in three', () => {
  expect(leftoversOf({ min: 25, gather: true })).toEqual(['100×30 at 0,30', '30×30 at 70,0']);
});
