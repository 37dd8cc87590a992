import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from '../../engine/clock.ts';
import { problemOf } from '../../engine/problem.ts';
import { Random } from '../../engine/random.ts';
import { assemblePlan } from '../../model/figures.ts';
import type { Job } from '../../model/job.ts';
import { sum } from '../../model/size.ts';
import { verifyPlan } from '../../verify/index.ts';
import { place } from '../layout.ts';
import { areaOf, panelOf } from '../panel.ts';
import { fullStrips, panelJob, panelJobs } from '../testing/jobs.ts';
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
    { seed: 1, numRuns: 40 },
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
