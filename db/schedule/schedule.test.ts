import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../solver/model/size.ts';
import { getBuying } from '../buying/buying.ts';
import { createPurchaseOrders } from '../buying/purchase-orders.ts';
import { addDays, daysBetween } from '../calendar.ts';
import { saveMachine } from '../catalogue/machines.ts';
import { saveMaterial } from '../catalogue/materials.ts';
import { postPlan } from '../plans/posting/cut.ts';
import { jobsOf } from '../plans/records.ts';
import { releasePlan } from '../plans/release.ts';
import { supplyRuns } from '../plans/waiting.ts';
import { expectDelivery } from '../stock/deliveries.ts';
import { saveStock } from '../stock/new-stock.ts';
import { addTube, draft, memoryShop, order } from '../testing/shop.ts';
import { getMachineQueue, getSchedule, reorderQueue } from './schedule.ts';
import { setDaysOff } from './working-time.ts';

/** Each part takes a whole bar, and each bar an hour. The clock starts on Wednesday 3 March. */
function shop({ stock = {}, ...machine } = {}) {
  const { store, time } = memoryShop();
  const { saw } = addTube(store, { stock: { onHand: 100, buyable: true, ...stock } });
  saveMachine(store, { ...saw, rates: { secondsPerLoad: 3600 }, ...machine });
  async function release(bars, due) {
    const made = order(store, [[5900, bars]], { due });
    const plan = await draft(store, [made]);
    releasePlan(store, plan);
    return { order: made.id, plan, job: jobsOf(store, plan)[0].id };
  }
  const forecast = (id) => getSchedule(store).orders.find((known) => known.order === id);
  const days = () =>
    getMachineQueue(store, 1).queue.map((work) =>
      work.days.map(({ day, pieces }) => `${day.slice(8)}:${pieces}`).join(),
    );
  return { store, time, release, forecast, days };
}

test('the queue follows the clock over a change of day and of week, and counts what was cut today', async () => {
  const { store, time, release, forecast, days } = shop();
  const [large, small] = [await release(20, '2027-03-05'), await release(3, '2027-03-04')];
  expect(days()).toEqual(['03:3', '03:5,04:8,05:7']);
  postPlan(store, small.plan);
  expect([days(), forecast(small.order), forecast(large.order).daysLate]).toEqual([
    ['03:5,04:8,05:7'],
    undefined,
    0,
  ]);

  time.day = '2027-03-04';
  expect(days()).toEqual(['04:8,05:8,08:4']);
  expect(forecast(large.order)).toMatchObject({
    ready: '2027-03-08',
    daysLate: 3,
    delay: { cause: 'machine', machineName: 'Saw' },
  });
  time.day = '2027-03-07';
  setDaysOff(store, '2027-03-09', '2027-03-10', true);
  expect(days()).toEqual(['08:8,11:8,12:4']);
  expect(forecast(large.order).delay).toEqual({ cause: 'overdue' });
});

test('a reordered queue stays so, takes a rush job first, and says whom it makes late', async () => {
  const { store, release, forecast } = shop();
  const [first, second] = [await release(8, '2027-03-04'), await release(16, '2027-03-12')];
  reorderQueue(store, 1, [second.job, first.job]);
  expect(forecast(first.order).delay).toMatchObject({ cause: 'machine', reordered: true });
  const [last, rush] = [await release(1, '2027-03-12'), await release(1, '2027-03-03')];
  const jobs = () => getMachineQueue(store, 1).queue.map(({ job }) => job);
  expect(jobs()).toEqual([rush.job, second.job, first.job, last.job]);
  reorderQueue(store, 1, []);
  expect(jobs()).toEqual([rush.job, first.job, second.job, last.job]);
  expect(() => reorderQueue(store, 1, [99])).toThrow(/no longer released/);
});

test('work waits for its delivery while other work takes its place, and an enquiry goes last', async () => {
  const { store, release, forecast, days } = shop({ stock: { onHand: 12, leadDays: 12 } });
  await release(10, '2027-03-19');
  const urgent = await release(6, '2027-03-05');
  expect(forecast(urgent.order)).toMatchObject({
    ready: '2027-03-15',
    delay: { waitsFor: { source: 'purchase' } },
  });
  const { id } = expectDelivery(store, { stock: 1, quantity: 5, day: '2027-03-06', supplier: 'Mill' });
  expect(days()).toEqual(['03:2,08:4', '03:6,04:4']);
  expect(forecast(urgent.order)).toMatchObject({
    daysLate: 3,
    delay: { cause: 'material', waitsFor: { delivery: id, supplier: 'Mill' } },
  });
  const enquiries = [1, 1, 2].map((bars) => order(store, [[5900, bars]], { enquiry: true }).id);
  expect(enquiries.map((enquiry) => forecast(enquiry).ready)).toEqual([
    '2027-03-08',
    '2027-03-08',
    '2027-03-15',
  ]);
});

test('a draft is late only for not being released, and what cannot be cut has no day', async () => {
  const { store, release, forecast } = shop();
  await release(24, '2027-03-26');
  const rush = order(store, [[5900, 2]], { due: '2027-03-04' });
  const plan = await draft(store, [rush]);
  expect(forecast(rush.id)).toMatchObject({
    state: 'draft',
    plan,
    ready: '2027-03-08',
    delay: { cause: 'noPlan' },
  });
  releasePlan(store, plan);
  expect(forecast(rush.id)).toMatchObject({ state: 'released', ready: '2027-03-03', daysLate: 0 });
  const [long, held] = [order(store, [[7000, 1]]), order(store, [[900, 1]], { hold: true })];
  expect([forecast(long.id).delay.cause, forecast(held.id).onHold]).toEqual(['noStock', true]);
  expect([forecast(long.id).ready, forecast(held.id).ready]).toEqual([undefined, undefined]);
});

test('a slitter takes its set-up, a coil change and the length of the coil', async () => {
  const { store } = memoryShop();
  const rates = { secondsPerSetup: 1200, secondsPerLoad: 300, metresPerMinute: 50 };
  const { id: machine } = saveMachine(store, { name: 'Slitter', kind: 'coil', rules: {}, rates });
  const steel = saveMaterial(store, { name: 'Steel', kind: 'coil', unit: 'mm', machine, thickness: 1 });
  saveStock(store, { material: steel.id, width: 1000, weight: 7850, buyable: true, onHand: 2 });
  releasePlan(
    store,
    await draft(store, [order(store, [{ material: 'Steel', width: '500', quantity: '4' }])]),
  );
  // Each coil is 1,000 m long.
  expect(getMachineQueue(store, machine).queue[0].seconds).toBeCloseTo(1200 + 2 * (300 + 1200));
});

const someDay = (most) => fc.integer({ min: -2, max: most }).map((days) => addDays('2027-03-03', days));
const someShop = fc.record({
  hours: fc.array(fc.constantFrom(0, 2.5, 8, 8), { minLength: 7, maxLength: 7 }),
  daysOff: fc.array(
    fc.integer({ min: 0, max: 10 }).map((days) => addDays('2027-03-03', days)),
    { maxLength: 3 },
  ),
  stock: fc.record({ onHand: fc.nat(15), leadDays: fc.nat(9), pack: fc.nat(4), minimum: fc.nat(3) }),
  expected: fc.array(fc.record({ quantity: fc.integer({ min: 1, max: 8 }), day: someDay(12) }), {
    maxLength: 2,
  }),
  orders: fc.array(
    fc.record({
      bars: fc.integer({ min: 1, max: 12 }),
      due: fc.option(someDay(20)),
      state: fc.constantFrom('released', 'released', 'draft', 'unplanned'),
    }),
    { minLength: 1, maxLength: 5 },
  ),
  isReversed: fc.boolean(),
});

test('no machine is over its hours, nothing is cut before its stock, and every date is explained', async () => {
  async function holds({ hours, daysOff, stock, expected, orders, isReversed }) {
    const { store, release } = shop({ hours, stock });
    for (const day of daysOff) setDaysOff(store, day, day, true);
    for (const delivery of expected) expectDelivery(store, { stock: 1, ...delivery });
    for (const { bars, due, state } of orders) {
      if (state === 'released') await release(bars, due);
      else if (state === 'draft') await draft(store, [order(store, [[5900, bars]], { due })]);
      else order(store, [[5900, bars]], { due });
    }
    if (isReversed)
      reorderQueue(
        store,
        1,
        getMachineQueue(store, 1)
          .queue.map(({ job }) => job)
          .reverse(),
      );
    const {
      today,
      machines: [{ queue, estimates }],
      orders: forecasts,
    } = getSchedule(store);
    const all = [...queue, ...estimates];
    const shares = all.flatMap(({ days }) => days);
    const secondsOn = (day) => sum(shares, (share) => (share.day === day ? share.seconds : 0));
    const hoursOn = (day) => (daysOff.includes(day) ? 0 : hours[(2 + daysBetween(today, day)) % 7]);

    for (const { day } of shares) {
      expect(day >= today && hoursOn(day) > 0).toBe(true);
      expect(secondsOn(day)).toBeLessThanOrEqual(3600 * hoursOn(day) + 1e-3);
      if (daysBetween(today, day) >= stock.leadDays) continue;
      const come = stock.onHand + sum(expected, (delivery) => (delivery.day <= day ? delivery.quantity : 0));
      expect(sum(shares, (share) => (share.day <= day ? share.pieces : 0))).toBeLessThanOrEqual(come + 1e-6);
    }
    for (const work of queue) {
      const runs = supplyRuns(store, jobsOf(store, work.plan)[0]);
      expect(work.waitsFor?.day).toBe(runs.filter(({ source }) => source !== 'onHand').at(-1)?.day);
    }

    expect(forecasts).toHaveLength(orders.length);
    for (const { order: id, ready, due, daysLate, delay, waitsFor } of forecasts) {
      const work = all.find((known) => known.orders[0].id === id);
      expect([ready, Boolean(ready)]).toEqual([work.ends, hours.some(Boolean)]);
      expect(Boolean(delay)).toBe(!ready || (due !== null && ready > due));
      if (!ready) continue;
      expect(daysLate).toBe(due ? Math.max(0, daysBetween(due, ready)) : 0);
      expect(sum(work.days, ({ pieces }) => pieces)).toBeCloseTo(orders[id - 1].bars);
      if (delay?.cause === 'material') expect(delay.waitsFor.day > today).toBe(true);
      // It could not be ready sooner: on each day since its stock came, the machine is full.
      for (let day = waitsFor?.day ?? today; day < ready; day = addDays(day, 1))
        expect(secondsOn(day)).toBeCloseTo(3600 * hoursOn(day));
    }

    const missing =
      sum(orders, ({ bars }) => bars) +
      stock.minimum -
      stock.onHand -
      sum(expected, ({ quantity }) => quantity);
    const pack = stock.pack || 1;
    const lines = getBuying(store).stock.map(({ stock: size, quantity }) => ({ stock: size, quantity }));
    expect(lines).toEqual(missing > 0 ? [{ stock: 1, quantity: pack * Math.ceil(missing / pack) }] : []);
    if (missing > 0) createPurchaseOrders(store, [{ supplier: '', lines }]);
    expect(getBuying(store).stock).toEqual([]);
  }
  await fc.assert(fc.asyncProperty(someShop, holds), { seed: 24, numRuns: 30 });
});
