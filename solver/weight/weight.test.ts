import { expect, test } from 'vitest';
import { planJob } from '../index.ts';
import { amountsCut } from '../model/figures.ts';

const coil = (weight, more = {}) => ({ id: `${weight}`, width: 1000, weight, quantity: 1, ...more });
const order = (width, least, most, more = {}) => ({ id: `w${width}`, width, weight: [least, most], ...more });
const job = (stock, parts, rules = {}) => ({ format: 'offcut-job/1', kind: 'coil', stock, parts, ...rules });
const plan = (value) => planJob(value, { seconds: 30 });

test('strips weigh their share of the coil that they come from', async () => {
  // Two strips of the 8 t coil and one of the 21 t coil are too light, and two of the 24 t coil just do.
  const result = await plan(
    job([coil(8000), coil(21_000), coil(24_000)], [order(250, 12_000, 12_500), order(500, 12_000, 12_100)]),
  );
  expect(result).toMatchObject({
    status: 'optimal',
    objective: 24_000,
    waste: 0,
    patterns: [{ stock: '24000' }],
  });
});

test('a part run slits just what is ordered, and pays for that and the stop', async () => {
  const machine = { partRun: { min: 2000, cost: 80 } };
  const result = await plan(job([coil(20_000, { cost: 16_000 })], [order(500, 7000, 7700)], { machine }));
  expect(result).toMatchObject({ status: 'optimal', objective: 5680, patterns: [{ run: 7000, count: 1 }] });
});

test('a window that no coil meets names the weight that can be had, and with it the plan is whole', async () => {
  const stock = [coil(8000), coil(21_000)];
  const [{ weight, reason, nearestWeight }] = (await plan(job(stock, [order(600, 5000, 5100)]))).unplanned;
  expect([weight, nearestWeight]).toEqual([200, 12_600]);
  expect(reason).toContain('no strips from the coils in stock come to 5000 to 5100 kg');
  expect((await plan(job(stock, [order(600, 5000, nearestWeight)]))).status).toBe('optimal');
});

test('too little stock is told from a narrow window', async () => {
  const { unplanned } = await plan(job([coil(8000)], [order(500, 9000, 9900)]));
  expect(unplanned).toMatchObject([{ weight: 1000, reason: 'the stock that could hold it runs out' }]);
  expect(unplanned[0].nearestWeight).toBeUndefined();
});

test('an order that cannot be met does not cost the others theirs', async () => {
  const stock = [8000, 21_000, 24_000].map((weight) => coil(weight, { width: 1250 }));
  const parts = [order(200, 12_000, 13_200), order(310, 21_000, 23_100), order(600, 5000, 5100)];
  const { unplanned } = await plan(job(stock, parts, { machine: { trim: 5 } }));
  expect(unplanned.map(({ part }) => part)).toEqual(['w600']);
});

test('a remainder coil keeps its weight for a later period', async () => {
  const parts = [order(600, 6000, 6000), order(400, 4000, 4000, { period: 2 })];
  const value = job([coil(10_000, { quantity: 2 })], parts, { leftovers: { min: 100 } });
  const { objective, patterns } = await plan(value);
  expect([objective, patterns.map(({ stock }) => stock)]).toEqual([10_000, ['10000', 'N1']]);
  expect([...amountsCut(value, patterns).values()]).toEqual([6000, 4000]);
});

test('a size without end is slit alike many times', async () => {
  const stock = [coil(10_000, { quantity: undefined })];
  const parts = [order(300, 600_000, 630_000), order(200, 400_000, 420_000)];
  const { objective, patterns } = await planJob(job(stock, parts, { machine: { setupCost: 500 } }), {
    seconds: 0.5,
  });
  expect([objective, patterns.length]).toEqual([1_000_500, 1]);
});
