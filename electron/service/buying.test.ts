import { expect, test } from 'vitest';
import { startShop } from './testing/shop.ts';

/** Its clock starts on Wednesday 3 March. Three sides fit on a sheet, though its area would hold nearly six. */
async function boardShop(size = {}) {
  const shop = startShop();
  const { call } = shop;
  const rates = { secondsPerLoad: 3600 };
  const { id: machine } = await call('machines.save', {
    name: 'Saw',
    kind: 'panel',
    rules: { kerf: 4 },
    rates,
  });
  await call('materials.save', { name: 'MDF', kind: 'panel', unit: 'mm', machine, grain: true });
  const sheet = { material: 1, length: 2800, width: 2070, cost: 50, buyable: true, supplier: 'Mill' };
  await call('stock.save', { ...sheet, ...size });
  const order = async (quantity, due, more = {}) => {
    const lines = [{ material: 'MDF', length: '1500', width: '660', quantity: String(quantity), ...more }];
    return (await call('orders.create', { due, lines })).id;
  };
  return { ...shop, sheet, order, buying: (input = {}) => call('buying.get', { wait: true, ...input }) };
}

test('what to buy comes from a quick plan, is the same with any draft, and agrees with the plan', async () => {
  const { call, plan, order, buying, events } = await boardShop({ onHand: 2, leadDays: 5 });
  const orders = [await order(39, '2027-03-12'), await order(12, '2027-04-09')];
  expect((await call('buying.get', {})).estimating).toBe(true);
  const before = await buying();
  expect(events.at(-1)).toEqual({ type: 'changed', by: 'estimates' });
  // The 13 sheets of the first order take Thursday and Friday, and the two on hand are cut first.
  expect(before).toMatchObject({
    estimating: false,
    stock: [{ quantity: 15, estimated: true, needed: '2027-03-11', orderBy: '2027-03-05' }],
  });
  expect((await buying({ withinDays: 7 })).stock).toMatchObject([{ quantity: 11, orders: ['1'] }]);
  expect(await call('purchases.list', {})).toMatchObject([
    { ahead: 2, quantity: 11 },
    { ahead: 6, quantity: 4 },
  ]);

  await call('deliveries.expect', { stock: 1, quantity: 3, day: '2027-03-05' });
  const { id, jobs } = await plan({ orders: [orders[0]] });
  await plan({ orders: [orders[1]] });
  expect((await buying()).stock).toMatchObject([{ quantity: 12 }]);
  expect([jobs[0].needs, await call('purchases.list', { plan: id })]).toMatchObject([
    [{ toBuy: 8 }],
    [{ quantity: 8 }],
  ]);
  await call('plans.release', { id });
  expect((await buying()).stock).toMatchObject([{ quantity: 12 }]);
});

test('an estimate takes a dearer size if the cheap one would come too late', async () => {
  const { call, order, buying, sheet } = await boardShop({ leadDays: 20 });
  await call('stock.save', { ...sheet, length: 2850, cost: 70, leadDays: 1 });
  await order(6, '2027-03-10');
  await order(9, '2027-04-09');
  expect((await buying()).stock).toMatchObject([
    { stock: 2, quantity: 2 },
    { stock: 1, quantity: 3 },
  ]);
  expect((await call('schedule.orders', {})).map(({ daysLate }) => daysLate)).toEqual([0, 0]);
});

test('if every size comes too late, an estimate takes the one that comes first, as the plan does', async () => {
  const { call, plan, order, buying, sheet } = await boardShop({ leadDays: 20 });
  await call('stock.save', { ...sheet, length: 2850, cost: 70, leadDays: 12 });
  const orders = [await order(6, '2027-03-05')];
  expect((await buying()).stock).toMatchObject([{ stock: 2, quantity: 2 }]);
  const { id } = await plan({ orders });
  expect(await call('purchases.list', { plan: id })).toMatchObject([{ quantity: 2, cost: 140 }]);
});

test('a purchase order is received in part, with heats and prices, and the rest stays expected', async () => {
  const { call, order, buying, time } = await boardShop({ leadDays: 5, pack: 10, minimum: 4 });
  await call('bands.save', { name: 'Oak', thickness: 1, price: 0.5 });
  await order(21, '2027-03-12', { bandL1: 'Oak' });
  expect(await buying()).toMatchObject({
    stock: [{ forOrders: 7, forMinimum: 4, quantity: 20 }],
    bands: [{ metres: 32 }],
  });
  const orders = [
    {
      supplier: '=Mill',
      lines: [
        { stock: 1, quantity: 20, price: 48 },
        { band: 1, quantity: 50 },
      ],
    },
  ];
  await call('undo', { operation: (await call('purchaseOrders.create', { orders })).operation });
  expect(await buying()).toMatchObject({ stock: [{}], bands: [{}], expected: [] });
  expect((await call('purchaseOrders.create', { orders })).ids).toEqual([2]);
  const { expected, ...rest } = await buying();
  expect([rest.stock, rest.bands, expected]).toMatchObject([
    [],
    [],
    [{ band: 1 }, { day: '2027-03-08', price: 48 }],
  ]);
  const { data } = await call('purchaseOrders.export', { id: 2, format: 'csv', language: 'en' });
  expect(Buffer.from(data, 'base64').toString()).toMatch(
    /2,"?'=Mill"?,2027-03-03,MDF,2800,2070,mm,20,pieces,48,960/,
  );

  const [bandLine, delivery] = expected.map(({ id }) => id);
  await call('buying.changeDay', { lines: [{ delivery }], day: '2027-03-15' });
  expect(await call('schedule.orders', { order: 1 })).toMatchObject([
    { daysLate: 3, delay: { cause: 'material' } },
  ]);
  time.day = '2027-03-09';
  const rows = [
    { delivery, quantity: 5, lot: 'H1' },
    { delivery, quantity: 7, lot: 'H2', price: 52 },
    { bandLine, quantity: 50 },
  ];
  await expect(call('buying.receive', { rows: [...rows, { delivery: 99, quantity: 1 }] })).rejects.toThrow(
    /no longer expected/,
  );
  await call('undo', await call('buying.receive', { rows }));
  expect((await buying()).expected).toMatchObject([{ quantity: 50 }, { quantity: 20 }]);
  await call('buying.receive', { rows });
  expect((await buying()).expected).toMatchObject([{ quantity: 8, purchaseOrder: 2 }]);
  expect((await call('stock.lots')).lots).toMatchObject([
    { lot: 'H1', onHand: 5 },
    { lot: 'H2', onHand: 7 },
  ]);
  expect((await call('periods.report', {})).figures.at(-1).boughtCost).toBe(5 * 48 + 7 * 52);
  await call('purchaseOrders.cancel', { id: 2 });
  expect((await call('purchaseOrders.list', {})).rows.map(({ state }) => state)).toEqual([
    'closed',
    'cancelled',
  ]);
  expect(await buying()).toMatchObject({ stock: [], bands: [], expected: [] });
});

test('ordered coils are received one by one, at their own weights', async () => {
  const { call } = startShop();
  await call('materials.save', { name: 'Steel', kind: 'coil', unit: 'mm' });
  await call('stock.save', {
    material: 1,
    width: 1000,
    weight: 10_000,
    price: { amount: 700, per: 'tonne' },
    buyable: true,
  });
  await call('orders.create', { lines: [{ material: 'Steel', width: '490', weight: '19000' }] });
  expect((await call('buying.get', { wait: true })).stock).toMatchObject([{ quantity: 2 }]);
  await call('purchaseOrders.create', { orders: [{ supplier: 'Mill', lines: [{ stock: 1, quantity: 2 }] }] });
  await call('buying.receive', {
    rows: [{ delivery: 1, quantity: 1, lot: 'H1', coil: { id: 'C-7', width: 1004, weight: 10_200 } }],
  });
  expect((await call('rack.find', { id: 'C-7' })).leftover).toMatchObject({
    lot: 'H1',
    pricePerTonne: 700,
    supplier: 'Mill',
  });
  expect(await call('buying.get', { wait: true })).toMatchObject({ stock: [], expected: [{ quantity: 1 }] });
});

test('the example shop has a queue, one order at risk and one purchase, even on a Sunday', async () => {
  const { call } = startShop({ day: '2027-03-07' });
  await call('shop.loadExample', { language: 'en', withWork: true });
  const { machines, orders } = await call('schedule.get', { wait: true });
  expect(machines.map(({ days }) => days[0].pieces.released > 0)).toEqual([true, true, false]);
  expect(orders.filter(({ delay }) => delay)).toMatchObject([{ reference: '1007', daysLate: 2 }]);
  expect((await call('buying.get', {})).stock).toMatchObject([{ quantity: 4, orders: ['1007'] }]);
});
