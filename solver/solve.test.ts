import { expect, test } from 'vitest';
import { planJob, sequenceJob } from './index.ts';

const sizes = (kind, size) =>
  ({ bar: { length: size }, coil: { width: size }, panel: { length: size, width: 50 } })[kind];
const jobOf = (kind, rules = {}, period = undefined) => ({
  format: 'offcut-job/1',
  kind,
  stock: [{ id: 's', ...sizes(kind, 100) }],
  parts: [51, 34, 27].map((size, at) => ({
    id: `p${at}`,
    ...sizes(kind, size),
    quantity: 3,
    period: at === 0 ? period : undefined,
  })),
  ...rules,
});

test.each([
  ['bars', jobOf('bar')],
  ['panels', jobOf('panel')],
  ['set-ups', jobOf('coil', { machine: { setupCost: 5 } })],
  ['a stack limit', jobOf('bar', { machine: { maxOpenStacks: 1 } })],
  ['gathering', jobOf('bar', { leftovers: { min: 10, gather: true } })],
  ['periods', jobOf('bar', { leftovers: { min: 10 } }, 2)],
])('a time limit without end gives a proven plan: %s', async (_, job) => {
  expect((await planJob(job, { seconds: Infinity })).status).toBe('optimal');
});

test('a time limit or a seed that is no number is refused by name', async () => {
  await expect(planJob(jobOf('bar'), { seconds: NaN })).rejects.toThrow('seconds must be a number');
  await expect(planJob(jobOf('bar'), { seed: NaN })).rejects.toThrow('seed must be a number');
  const patterns = [
    ['a', 'b'],
    ['b', 'c'],
  ];
  expect(() => sequenceJob({ format: 'offcut-sequence/1', patterns }, { seconds: NaN })).toThrow(
    'seconds must be a number',
  );
});

test.each([
  [{ machine: { book: 4, cycleCost: 5 } }, 'cycles'],
  [{ parts: [{ id: 'p', length: 30, quantity: 2, maxQuantity: 3 }] }, 'overs'],
  [{ section: { height: 5 }, parts: [{ id: 'p', length: 30, quantity: 2, angles: [45, 0] }] }, 'mitres'],
])('a published method refuses %j', async (rules, reason) => {
  await expect(planJob(jobOf('bar', rules), { method: 'ffd' })).rejects.toThrow(reason);
});

test('where credit leaves a gap, the plan says how few new sheets will do', async () => {
  const parts = Array.from({ length: 14 }, (_, at) => ({
    id: `p${at}`,
    length: 310 + 47 * at,
    width: 690 - 31 * at,
    quantity: 2,
  }));
  const stock = [{ id: 's', length: 2800, width: 2070 }];
  const plan = await planJob(
    { ...jobOf('panel'), stock, parts, machine: { kerf: 4, trim: 10 }, leftovers: { min: 300, credit: 0.8 } },
    { seconds: 0.3 },
  );
  expect(plan).toMatchObject({ status: 'feasible', leastStock: 2 });
  // Two sheets less all that their trims and the parts' kerfs leave, at the credit.
  expect(plan.bound).toBeGreaterThan(
    2 * 2800 * 2070 -
      0.8 *
        (2 * 2784 * 2054 -
          parts.reduce((area, { length, width }) => area + 2 * (length + 4) * (width + 4), 0)) -
      1,
  );
});
