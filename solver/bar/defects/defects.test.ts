import fc from 'fast-check';
import { expect, test } from 'vitest';
import { barCuts } from '../../describe/bar-cuts.ts';
import { layOut } from '../../describe/layout.ts';
import { replan } from '../../edit/replan.ts';
import { parseJob, planJob, verifyPlan } from '../../index.ts';
import { bruteForce } from '../../testing/brute-force.ts';
import { smallJobs } from '../../testing/jobs.ts';
import { planByWork } from '../../testing/plan-by-work.ts';

const board = (defects, parts, rules = {}) => ({
  format: 'offcut-job/1',
  kind: 'bar',
  stock: [{ id: 'board', length: 1000, quantity: 1, defects }],
  parts: parts.map((length, at) => ({ id: `p${at}`, length, quantity: 1 })),
  machine: { kerf: 4 },
  ...rules,
});

test('parts may touch a knot on both sides, and the saw cuts the knot out as waste', async () => {
  const job = board([{ x: 300, length: 50 }], [650, 300]);
  const plan = await planByWork(job);
  expect(plan).toMatchObject({ status: 'optimal', waste: 50 });
  const cuts = barCuts(layOut(job, plan.patterns)[0]);
  expect(cuts.map(({ at, size, item }) => [at, size, item?.type])).toEqual([
    [300, 300, 'part'],
    [350, 46, undefined],
    [1000, 650, 'part'],
  ]);
});

test.each([
  [[300, 696], 'optimal'],
  [[297, 699], 'optimal'],
  [[300, 697], 'partial'],
])('a defect narrower than the kerf still leaves a kerf between %j', async (parts, status) => {
  expect((await planByWork(board([{ x: 300, length: 1 }], parts), { seconds: 0.1 })).status).toBe(status);
});

test('a part moves to a short stretch, so that the long one is kept whole', async () => {
  const { patterns } = await planByWork(board([{ x: 700, length: 50 }], [200], { leftovers: { min: 100 } }));
  expect(patterns[0]).toMatchObject({ pieces: [{ x: 750 }], leftovers: [{ x: 0, length: 700 }] });
});

test('a part that only the defects keep out says so', async () => {
  const { unplanned } = await planByWork(board([{ x: 400, length: 10 }], [600]));
  expect(unplanned[0].reason).toBe('600 has no room between the defects of the stock that is large enough');
});

test('planning again around a pinned pattern still keeps clear of the defects', async () => {
  const job = board([{ x: 100, length: 50 }], [800, 700]);
  job.stock[0].quantity = 2;
  const draft = { job, plan: await planByWork(job), pinned: [0], ruledOut: [] };
  const { plan } = await replan(draft, { plan: planByWork, sequence: async (feeds) => [...feeds.keys()] });
  expect(plan.patterns.map(({ pieces }) => pieces.map(({ x }) => x))).toEqual([[150], [150]]);
});

test('the verifier finds a part on a defect, and the published methods refuse the job', async () => {
  const plan = await planByWork(board([], [500]));
  const job = board([{ x: 499, length: 10 }], [500]);
  expect(verifyPlan(job, plan).map(({ en }) => en)).toEqual([
    'pattern 1: part "p0" at 0 overlaps the defect at 499',
  ]);
  await expect(planJob(job, { method: 'ffd' })).rejects.toThrow('it does not plan around defects');
});

test.each([
  [{ defects: [{ x: 990, length: 11 }] }, 'stock[0].defects[0] ("board"): reaches outside the stock'],
  [
    { defects: [{ x: 1, length: 1, y: 0 }] },
    'stock[0].defects[0].y ("board"): a job of kind "bar" has no such',
  ],
  [{ defects: [{ x: 1, length: 0 }] }, 'stock[0].defects[0].length'],
  [{ quantity: undefined }, 'stock[0].quantity ("board"): stock with defects needs a quantity'],
])('%j is refused', (change, message) => {
  const job = board([{ x: 1, length: 1 }], [500]);
  expect(() => parseJob({ ...job, stock: [{ ...job.stock[0], ...change }] })).toThrow(message);
});

test.each([false, true])('small jobs end at the optimum of brute force; mitres: %s', async (mitres) => {
  const property = fc.asyncProperty(
    smallJobs({ kind: 'bar', pieces: 4, defects: true, mitres }),
    async (job) => {
      const best = bruteForce(job, 1e5);
      if (!best.isComplete) return;
      const plan = await planByWork(job, { seconds: 0.3 });
      expect(plan.unplanned).toEqual([]);
      expect(plan.objective).toBeCloseTo(best.objective, 4);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.MIX_RUNS ?? 30), endOnFailure: true });
});
