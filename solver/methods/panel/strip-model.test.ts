import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planJob, whyUnsuited } from '../../index.ts';
import { planFigures } from '../../model/figures.ts';
import { fullStrips, panelJob, panelJobs } from '../../panel/testing/jobs.ts';
import { macroItems } from './macro-items.ts';

const method = 'strip-model';

test('the strip model and the default method check each other', async () => {
  const wholeJobs = panelJobs(5, fullStrips).filter(({ parts, stock }) =>
    [...parts, ...stock].every(({ length, width }) => Number.isInteger(length!) && Number.isInteger(width)),
  );
  await fc.assert(
    fc.asyncProperty(wholeJobs, async (job) => {
      const [model, byDefault] = [
        await planJob(job, { method, seconds: 30 }),
        await planJob(job, { seconds: 30 }),
      ];
      expect(model.statistics?.solved).toBe(1);
      expect(byDefault.objective).toBeLessThanOrEqual(model.objective + 1e-6);
      expect(model.bound).toBeLessThanOrEqual(byDefault.objective + 1e-6);
      // With two stages the model holds every plan that the rules allow.
      if (job.machine?.stages === 2)
        expect(model).toMatchObject({ status: 'optimal', objective: expect.closeTo(byDefault.objective, 5) });
    }),
    { seed: 7, numRuns: 10, endOnFailure: true },
  );
});

const stackable = panelJob({
  stock: [{ id: 's', length: 10, width: 20 }],
  parts: [
    { id: 'deep', length: 5, width: 10, quantity: 1 },
    { id: 'shallow', length: 5, width: 5, quantity: 2 },
  ],
  machine: { firstCut: 'length' },
  leftovers: { fullStrip: true, min: 2 },
});

test.each([
  [1, 100],
  [0, 50],
])('with macroItems = %i it leaves a strip of %i at equal cost', async (macroItems, size) => {
  const plan = await planJob(stackable, { method, settings: { macroItems }, seconds: 30 });
  expect(planFigures(stackable, plan.patterns)).toMatchObject({ objective: 200, leftoverSize: size });
  expect(plan.statistics?.macroItems).toBe(macroItems);
});

test("the paper's four items make its five macro-items", () => {
  const shapes = [20, 15, 12, 5].map((depth, item) => ({ item, turned: false, run: 11, depth }));
  const depths = [...macroItems(shapes, [9, 9, 9, 9], false)].map((stack) =>
    stack.reduce((total, { depth }) => total + depth, 0),
  );
  expect(depths.sort((a, b) => b - a)).toEqual([20, 20, 17, 15, 10]);
});

test('it says which jobs it does not suit', () => {
  expect(whyUnsuited(method, stackable)).toBeUndefined();
  expect(whyUnsuited(method, { ...stackable, leftovers: { min: 2 } })?.en).toMatch(/one full strip/);
  expect(whyUnsuited(method, { ...stackable, parts: [{ ...stackable.parts[0], quantity: 61 }] })?.en).toMatch(
    /at most 60 pieces/,
  );
});

test('a model with too many macro-items is refused with a way out', async () => {
  const parts = Array.from({ length: 30 }, (_, at) => ({
    id: `p${at}`,
    length: 10 + at,
    width: at === 0 ? 40 : 1 + (at % 3),
    quantity: 1,
  }));
  const job = panelJob({ stock: [{ id: 's', length: 100, width: 100 }], parts });
  await expect(planJob(job, { method })).rejects.toThrow(/macroItems = 0/);
});
