// Jobs with all rules mixed. `planByWork` verifies every plan; this holds plans and bounds against each other.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bruteForce } from './testing/brute-force.ts';
import { smallJobs, type JobShape } from './testing/jobs.ts';
import { planByWork } from './testing/plan-by-work.ts';

/** For a longer hunt: MIX_RUNS=500 MIX_SEED=7 npx vitest run rules-mix --testTimeout 0 */
const { MIX_RUNS = 12, MIX_SEED = 1 } = process.env;
const options = { seed: Number(MIX_SEED), numRuns: Number(MIX_RUNS), endOnFailure: true };

const SHAPES: Record<string, JobShape> = {
  bars: { kind: 'bar' },
  mitres: { kind: 'bar', mitres: true },
  coils: { kind: 'coil' },
  'coils by weight': { kind: 'coil', weights: true },
  panels: { kind: 'panel' },
  'bars with defects': { kind: 'bar', defects: true },
  'mitres with defects': { kind: 'bar', mitres: true, defects: true },
  'panels with defects': { kind: 'panel', defects: true },
};

const without =
  (section, ...fields) =>
  (job) =>
    job[section] && {
      ...job,
      [section]: Object.fromEntries(
        Object.entries(job[section]).filter(([field]) => !fields.includes(field)),
      ),
    };

/** Each gives a job that allows every plan of the first, at no greater cost. */
const LOOSENINGS = [
  without('machine', 'maxOpenStacks', 'maxPieces'),
  without('machine', 'setupCost', 'cycleCost'),
  without('leftovers', 'rackLimit', 'maxNew', 'maxPerSheet', 'cost'),
  without(
    'leftovers',
    'min',
    'max',
    'sizes',
    'minShare',
    'maxShare',
    'minLength',
    'minArea',
    'fromLeftovers',
  ),
  (job) =>
    job.stock[0].weight && {
      ...job,
      machine: { ...job.machine, partRun: job.machine.partRun ?? { min: 3 } },
    },
  (job) => ({
    ...job,
    parts: job.parts.map(({ weight, ...part }) =>
      weight
        ? { ...part, weight: [weight[0], Math.ceil(weight[1]) + 3] }
        : { ...part, maxQuantity: (part.maxQuantity ?? part.quantity) + 1 },
    ),
  }),
  (job) => ({
    ...job,
    stock: job.stock.map((piece) => (piece.defects ? { ...piece, defects: piece.defects.slice(1) } : piece)),
  }),
  (job) => job.section && { ...job, section: { ...job.section, turns: ['roll', 'reverse', 'spin'] } },
];

const signOf = (job) => (job.objective.type === 'value' ? -1 : 1);

describe.each(Object.entries(SHAPES))('%s', (_, shape) => {
  const jobs = (sizes) => fc.oneof(...sizes.map((size) => smallJobs({ ...shape, shopRules: true, ...size })));

  test('no plan under tighter rules beats the bound under looser ones, or is whole where that is partial', async () => {
    const loosenings = fc.subarray(LOOSENINGS, { minLength: 1 });
    const property = fc.asyncProperty(
      jobs([{ pieces: 8 }, { periods: 2 }]),
      loosenings,
      async (tight, steps) => {
        const loose = steps.reduce((job, loosen) => loosen(job) || job, tight);
        const known = await planByWork(tight, { seconds: 0.02 });
        let plan = await planByWork(loose, { seconds: 0.02 });
        if (known.status === 'partial') return;
        if (plan.status === 'partial') plan = await planByWork(loose, { seconds: 3 });
        expect(plan.unplanned, JSON.stringify(loose)).toEqual([]);
        expect(signOf(tight) * plan.bound, JSON.stringify(loose)).toBeLessThan(
          signOf(tight) * known.objective + 1e-5,
        );
      },
    );
    await fc.assert(property, options);
  });

  test.runIf(shape.kind !== 'panel')('no bound passes the best plan that brute force finds', async () => {
    const property = fc.asyncProperty(
      jobs([{ pieces: shape.weights ? 3 : 4 }, { pieces: 2, periods: 2 }]),
      async (job) => {
        const best = bruteForce(job, 1e5);
        let plan = await planByWork(job, { seconds: 0.05 });
        if (!best.isComplete) return;
        if (plan.status === 'partial') plan = await planByWork(job, { seconds: 3 });
        expect(plan.unplanned, JSON.stringify(job)).toEqual([]);
        expect(signOf(job) * plan.bound, JSON.stringify(job)).toBeLessThan(
          signOf(job) * best.objective + 1e-5,
        );
      },
    );
    await fc.assert(property, options);
  });
});
