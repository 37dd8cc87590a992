import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from '../../engine/search/clock.ts';
import { problemOf } from '../../engine/problem/problem.ts';
import { Random } from '../../engine/search/random.ts';
import { Search } from '../../engine/search/search.ts';
import { assemblePlan } from '../../model/figures.ts';
import type { Job } from '../../model/job.ts';
import { sum } from '../../model/size.ts';
import { verifyPlan } from '../../verify/index.ts';
import { panelGeometry } from '../index.ts';
import { place } from '../layout.ts';
import { areaOf, panelOf } from '../panel.ts';
import { fullStrips, panelJob, panelJobs } from '../testing/jobs.ts';
import { planBooks } from './books.ts';
import { Passes } from './passes.ts';

/** Runs so many passes on the first sheet and checks each; answers with their sheets, and with those that the area fills. */
function checkPasses(job: Job, count: number) {
  const problem = problemOf(job);
  const panel = panelOf(problem);
  const frame = panel.frames[0].at(-1)!;
  const passes = new Passes(panel, frame, problem.demand, new Random(1));
  const sheets = Array.from({ length: count }, () => {
    const pass = passes.next(new Clock(Infinity))!;
    const patterns = pass.runs.map(({ pattern, count }) => {
      const { firstCut, pieces } = place(problem, pattern);
      return {
        stock: job.stock[0].id,
        count,
        firstCut,
        pieces: pieces.map(({ item, ...at }) => ({ part: problem.items[item].parts[0].id, ...at })),
      };
    });
    const parts = problem.items.map(({ parts }, item) => ({ ...parts[0], quantity: problem.demand[item] }));
    expect(verifyPlan({ ...job, parts }, assemblePlan({ ...job, parts }, patterns, [], 0))).toEqual([]);
    return pass.sheets;
  });
  return {
    sheets,
    area: sum(problem.demand.keys(), (item) => problem.demand[item] * panel.areas[item]) / areaOf(frame),
  };
}

test('every pass cuts exactly the demand, on every kind of machine', () => {
  fc.assert(
    fc.property(panelJobs(20, fullStrips), fc.integer({ min: 1, max: 30 }), (job, times) => {
      checkPasses(
        { ...job, parts: job.parts.map((part) => ({ ...part, quantity: times * part.quantity })) },
        6,
      );
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('hundreds of different parts are packed within 3% of their area at the first pass', () => {
  const random = new Random(2);
  const parts = Array.from({ length: 300 }, (_, at) => ({
    id: `p${at}`,
    length: random.between(200, 2000),
    width: random.between(80, 800),
    quantity: random.between(1, 6),
  }));
  const job = panelJob({
    stock: [{ id: 's', length: 2800, width: 2070 }],
    parts,
    machine: { kerf: 4, trim: 10, firstCut: 'length' },
  });
  const { sheets, area } = checkPasses(job, 1);
  expect(sheets[0]).toBeLessThan(1.03 * area);
});

test('a demand that is not a multiple of the book is cut in whole books and one thin one', () => {
  const problem = problemOf(
    panelJob({
      stock: [{ id: 's', length: 100, width: 60, cost: 10 }],
      parts: [
        { id: 'a', length: 50, width: 20, quantity: 4 * 23 },
        { id: 'b', length: 25, width: 20, quantity: 4 * 23 },
      ],
      machine: { book: 5, cycleCost: 7, firstCut: 'length' },
    }),
  );
  const effort = { clock: new Clock(Infinity), random: new Random(1), lane: { index: 0, count: 1 } };
  const search = new Search({ problem, geometry: panelGeometry(problem), ...effort });
  planBooks(search, panelOf(problem));
  expect(search.incumbent).toBe(23 * 10 + 5 * 7);
});
