import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planJob } from '../index.ts';
import { planFigures } from '../model/figures.ts';
import { bruteForce } from '../testing/brute-force.ts';
import { smallJobs } from '../testing/jobs.ts';

test('one coil under the value objective is solved exactly', async () => {
  const property = fc.asyncProperty(smallJobs({ kind: 'coil', pieces: 7 }), async (any) => {
    const machine = { ...any.machine, maxOpenStacks: undefined };
    const job = {
      ...any,
      machine,
      stock: [{ ...any.stock[0], quantity: 1 }],
      objective: { type: 'value' as const },
    };
    expect(await planJob(job, { seconds: 60 })).toMatchObject({
      status: 'optimal',
      objective: bruteForce(job).objective,
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test.each([false, true])(
  'no plan beats brute force, and no bound exceeds it (fine widths: %s)',
  async (fine) => {
    const property = fc.asyncProperty(smallJobs({ kind: 'coil', pieces: 5, fine }), async (job) => {
      const [plan, optimum] = [await planJob(job, { seconds: 0.1 }), bruteForce(job)];
      if (plan.status === 'partial')
        return void expect(planFigures(job, plan.patterns).partSize).toBeLessThan(optimum.partSize + 1e-6);
      const sign = job.objective.type === 'value' ? -1 : 1;
      expect(sign * plan.bound).toBeLessThan(sign * optimum.objective + 1e-5);
      expect(sign * plan.objective).toBeGreaterThan(sign * optimum.objective - 1e-5);
    });
    await fc.assert(property, { seed: 2, numRuns: 60 });
  },
);

const oneClass = (rule, width, quantity) => ({
  format: 'offcut-job/1' as const,
  kind: 'coil' as const,
  stock: [{ id: 'master', width: 1000 }],
  machine: { trim: 5 },
  classes: [{ id: 'thin', ...rule }],
  parts: [
    { id: 'strip', width, quantity, class: 'thin' },
    { id: 'free', width: 100, quantity: 1 },
  ],
});

test('compartments are padded, and strips lie inside their edge loss', async () => {
  const { patterns } = await planJob(oneClass({ minWidth: 150, loss: 4 }, 60, 2));
  expect(patterns).toMatchObject([
    {
      compartments: [{ class: 'thin', x: 5, width: 150 }],
      pieces: [
        { x: 7, compartment: 0 },
        { x: 67, compartment: 0 },
        { part: 'free', x: 155 },
      ],
    },
  ]);
});

test.each([
  [
    { maxWidth: 400, loss: 4 },
    398,
    1,
    '398 with an edge loss of 4 is wider than the widest compartment of class "thin", 400',
  ],
  [
    { minWidth: 500, maxWidth: 400 },
    100,
    1,
    'class "thin" has a least width of 500, above its greatest, 400',
  ],
  [
    { minWidth: 995 },
    100,
    1,
    'class "thin" has a least width of 995, more than the widest coil, 990 after trim',
  ],
  [{ loss: 10 }, 985, 1, '985 with an edge loss of 10 is wider than the widest coil, 990 after trim'],
  [{ minWidth: 150, pad: false }, 100, 1, 'class "thin" may not be padded, and no strips are left'],
  [
    { minWidth: 150, maxWidth: 250, pad: false },
    100,
    3,
    'class "thin" may not be padded, and no strips are left',
  ],
])('class %j names the cause for a strip of %d, of %d ordered', async (rule, width, quantity, reason) => {
  const plan = await planJob(oneClass(rule, width, quantity), { seconds: 1 });
  expect(plan.unplanned).toMatchObject([
    { part: 'strip', quantity: 1, reason: expect.stringContaining(reason) },
  ]);
});
