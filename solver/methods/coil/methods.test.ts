import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planJob, whyUnsuited } from '../../index.ts';
import { bruteForce } from '../../testing/brute-force.ts';
import { smallJobs } from '../../testing/jobs.ts';
import { coilMethods } from './index.ts';

const oneCoilJobs = smallJobs({ kind: 'coil' })
  .filter(({ parts }) => parts.some((part) => part.class))
  .map((job) => ({
    ...job,
    stock: [{ ...job.stock[0], quantity: 1 }],
    machine: { ...job.machine, maxOpenStacks: undefined },
    objective: { type: 'value' as const },
  }));

test.each(coilMethods.map(({ name }) => name))(
  'the optimum lies between the plan of %s and its bounds',
  async (method) => {
    const property = fc.asyncProperty(oneCoilJobs, async (job) => {
      const { objective, bound, statistics } = await planJob(job, { method, seconds: 60 });
      const optimum = bruteForce(job).objective;
      expect(objective).toBeLessThanOrEqual(optimum);
      expect(Math.min(bound, statistics?.relaxation ?? Infinity)).toBeGreaterThan(optimum - 1e-5);
    });
    await fc.assert(property, { seed: 1, numRuns: 15 });
  },
);

// The best compartments hold 10, 9 and 6, and only the first and the last fill the coil.
const job = {
  format: 'offcut-job/1' as const,
  kind: 'coil' as const,
  stock: [{ id: 'coil', width: 16, quantity: 1 }],
  classes: [{ id: 'c', maxWidth: 10 }],
  parts: [10, 9, 6].map((width) => ({ id: `p${width}`, width, quantity: 1, class: 'c' })),
  objective: { type: 'value' as const },
};

test.each([
  ['z-best', { Z: 2 }, 10],
  ['z-best', { Z: 3 }, 16],
  ['w-capacities', { W: 2 }, 10],
  ['w-capacities', { W: 3 }, 16],
])('%s with %j gains %d', async (method, settings, objective) => {
  expect(await planJob(job, { method, settings, seconds: 60 })).toMatchObject({ objective, bound: 16 });
});

test('step 1.5 passes over the capacities that step 1.5′ tries', async () => {
  const parts = [10, 9, 8, 6].map((width) => ({ id: `p${width}`, width, quantity: 1, class: 'c' }));
  const gains = [0, 1].map((belowBest) =>
    planJob({ ...job, parts }, { method: 'hybrid', settings: { Z: 2, W: 2, belowBest }, seconds: 60 }),
  );
  expect((await Promise.all(gains)).map(({ objective }) => objective)).toEqual([16, 10]);
});

test('they say why a job does not suit them', () => {
  expect(whyUnsuited('hybrid', { ...job, objective: {} }).en).toContain('value objective');
  expect(whyUnsuited('hybrid', { ...job, stock: [{ id: 'coil', width: 16 }] }).en).toContain(
    'exactly one coil',
  );
});
