import { strFromU8 } from 'fflate';
import { expect, test } from 'vitest';
import { parseWorkbook } from '../../../files/read/sources/workbook.ts';
import { startShop } from '../../testing/shop.ts';

/** A shop with one material and one planned order. */
async function planned(
  material: object,
  machine: object,
  stock: object,
  lines: object[],
  prepare?: (call) => unknown,
) {
  const shop = startShop();
  const { call } = shop;
  await prepare?.(call);
  const saw = await call('machines.save', { name: 'Saw', kind: material.kind, ...machine });
  const { id } = await call('materials.save', { name: 'M', unit: 'mm', machine: saw.id, ...material });
  if ('id' in stock) await call('coils.add', { coils: [{ material: id, ...stock }] });
  else await call('stock.save', { material: id, buyable: true, ...stock });
  const order = await call('orders.create', { lines: lines.map((line) => ({ material: 'M', ...line })) });
  const plan = await shop.plan({ orders: [order.id], seconds: 0.5 });
  const exported = async (format: string, more = {}) =>
    Buffer.from((await call('export.plan', { id: plan.id, format, language: 'en', ...more })).data, 'base64');
  const tables = async (more = {}) =>
    Object.fromEntries(
      (await parseWorkbook(await exported('xlsx', more))).map(({ name, grid: [head, ...rows] }) => [
        name,
        rows.map(({ cells }) => Object.fromEntries(head.cells.map((header, at) => [header, cells[at]]))),
      ]),
    );
  return { ...shop, saw, order, plan, planOf: shop.plan, exported, tables };
}

test('an inch kitchen with a metric kerf and band goes out in inches, its sets as their parts', async () => {
  const front = { width: '20"', quantity: '1', assembly: 'Base', set: 'Fronts', setAlong: 'length' };
  const { exported, tables } = await planned(
    { kind: 'panel', unit: 'in', grain: true },
    { rules: { kerf: 3.2 }, rates: { secondsPerCut: 30 } },
    { length: 2438.4, width: 1219.2 },
    [
      { ...front, name: 'Top', mark: 'F1', length: '6 1/2"', bandL1: 'Oak', note: 'Knob' },
      { ...front, name: 'Bottom', length: '12"', quantity: '2', perSet: '2' },
      { name: 'Wall', length: '100"', width: '50"', quantity: '1' },
    ],
    (call) => call('bands.save', { name: 'Oak', thickness: 2 }),
  );
  const all = await tables();
  const measured = 'As measured (≈ is rounded)';
  expect(all['Cut list']).toMatchObject([
    { Name: 'Wall', Note: expect.stringMatching(/NOT PLANNED.*100 × 50/) },
    { Name: 'Top', Mark: 'F1', Length: 6.5, Width: 19.92126, Unit: 'in', [measured]: '6 1/2 × ≈19 29/32' },
    { Name: 'Bottom', 'Cut from': '96 × 48', Assembly: 'Base', Set: 'Fronts' },
    { Name: 'Bottom' },
  ]);
  expect(all['Cut list'][1]).toMatchObject({ 'Band L1': 'Oak', Note: 'Knob' });
  expect(all['Edge bands']).toMatchObject([{ Band: 'Oak', 'Length (m)': 0.165 }]);
  expect(all.Summary).toMatchObject([{ Cuts: all.Cuts.length, 'Saw time (min)': all.Cuts.length / 2 }]);
  const ptx = strFromU8(await exported('ptx'));
  expect(ptx.match(/NOT PLANNED: \d+|Bottom,1,12,20,\d,\d.*/g)).toEqual([
    'NOT PLANNED: 1',
    'Bottom,1,12,20,2,0,0,1,2,0,0',
  ]);
  expect(strFromU8(await exported('dxf'))).toMatch(/^999\r\nUnit: in\r\n[^]*\r\n10\r\n96\r\n/);
  expect(ptx).toMatch(/^HEADER,[^,]*,plan-1,1,[^]*PARTS_REQ,1,\d,Top,1,6.5,19.92126,1,/);
});

test('a plan of mitres that is closed half cut goes out as it was cut, with its heat', async () => {
  const { call, plan, tables } = await planned(
    { kind: 'bar', section: { shape: 'angle', height: 100 }, kgPerMetre: 10 },
    { rules: { kerf: 3 } },
    { length: 1200, cost: 50, onHand: 5, lot: 'H1' },
    [{ name: 'Stringer', length: '1000', quantity: '5', angle1: '45', angle2: '45' }],
  );
  await call('plans.release', { id: plan.id });
  await call('plans.cut', { job: plan.jobs[0].id, pattern: 0, count: 2 });
  await call('plans.withdraw', { id: plan.id });
  const all = await tables();
  expect(all['Cut list']).toMatchObject([
    { Quantity: 2, 'Start angle': 45, 'Total weight (kg)': 18, Lot: 'H1 (assumed)' },
  ]);
  expect(all.Summary).toMatchObject([{ 'Pieces of stock': 2, Cost: 100, 'Stock (kg)': 24 }]);
  expect(all.Cuts.at(-1)).toMatchObject({ 'Saw angle': 45, 'Fence or stop': 900 });
});

test('strips go out by weight, and once slit as the coils that were booked', async () => {
  const { call, plan, tables, exported } = await planned(
    { kind: 'coil', thickness: 2, bore: 508 },
    { rules: {} },
    { id: 'C-7', width: 1000, weight: 10_000, lot: 'H9' },
    [{ name: 'Skelp', width: '490', weight: '9500', maxCoil: '3000' }],
  );
  const before = await tables();
  expect(before.Weights).toMatchObject([
    { 'Ordered (kg)': 9500, 'Planned (kg)': 9800, 'Difference (kg)': 300 },
  ]);
  expect(before['Pick list']).toMatchObject([{ 'Coil no.': 'C-7', Lot: 'H9', 'Total weight (kg)': 10_000 }]);
  const strip = { 'Parent coil': 'C-7', Heat: 'H9', 'Weight, each (kg)': 2450 };
  expect(before['Finished coils']).toMatchObject(
    Array(2).fill({ ...strip, Quantity: 2, 'Outside diameter': 1034 }),
  );
  const strips = [
    [2450, 2450],
    [2450, 2400],
  ];
  await call('plans.book', { id: plan.id, taken: [{ job: plan.jobs[0].id, pattern: 0, strips }] });
  const after = await tables();
  expect(after.Weights).toMatchObject([{ 'Slit (kg)': 9750, 'Difference (kg)': 250 }]);
  expect(after['Finished coils']).toMatchObject(
    [1, 2, 3, 4].map((n) => ({
      ...strip,
      'Coil no.': `C-7/${n}`,
      'Weight, each (kg)': strips.flat()[n - 1],
    })),
  );
  await expect(exported('ptx')).rejects.toThrow('this plan has none');
});

test('every export holds only released work and the same warnings, unless a forecast is asked for', async () => {
  const door = { length: '1000', width: '600', quantity: '2' };
  const { call, saw, order, planOf, exported, tables } = await planned(
    { kind: 'panel', horizon: { early: 0 } },
    { rules: { kerf: 4 } },
    { length: 2440, width: 1220, onHand: 2, buyable: false },
    [
      { ...door, name: 'Door' },
      { ...door, name: 'Later', due: '2027-03-20' },
      { ...door, name: 'Shelf', hold: 'yes' },
      { ...door, name: 'Back', width: 'wide' },
    ],
  );
  const { id } = await planOf({ orders: [order.id], lookAhead: true, seconds: 0.5 });
  const { jobs } = await call('plans.release', { id });
  await call('machines.save', { ...saw, rules: { kerf: 4, trim: 10 } });
  await call('stock.count', { counts: [{ stock: Object.values(jobs[0].stock)[0].stock, onHand: 0 }] });

  const { warnings } = await call('plans.get', { id });
  const titles = ['OUT OF DATE', 'MACHINE CHANGED', 'ON HOLD', 'LINES WITH ERRORS'];
  expect(warnings.map(({ title }) => title.en)).toEqual(titles);
  const all = await tables({ id });
  expect(all.Warnings.map(({ Warning }) => Warning)).toEqual(titles);
  expect(all['Cut list']).toMatchObject([{ Name: 'Door' }, { Warning: 'OUT OF DATE · MACHINE CHANGED' }]);
  expect(all['Pick list']).toMatchObject([{ Quantity: 1 }]);
  for (const format of ['csv', 'ptx', 'dxf']) {
    const text = strFromU8(await exported(format, { id }));
    expect(text).toMatch(/OUT OF DATE.*trim of 0 mm.*Shelf.*Back/s);
    expect(text).not.toContain('Later');
  }
  const forecast = (await tables({ id, forecast: true }))['Cut list'];
  expect(forecast.map(({ Name, Warning }) => `${Name} ${Warning.slice(0, 8)}`).slice(1, 3)).toEqual([
    'Door FORECAST',
    'Later FORECAST',
  ]);
  await expect(exported('ptx', { id, forecast: true })).rejects.toThrow(/only released work/);
});

test('a double-mitre saw gets one row, and takes one cut, for each piece', async () => {
  const { exported, tables } = await planned(
    { kind: 'bar', section: { shape: 'other', height: 60 }, turns: [] },
    { rules: { kerf: 4 }, rates: { secondsPerCut: 30 }, doubleMitre: true },
    { length: 3000 },
    [{ name: 'Stile', length: '900', quantity: '6', angle1: '45', angle2: '-45' }],
  );
  const [head, ...rows] = strFromU8(await exported('doubleMitre'))
    .trim()
    .split(/\r?\n/);
  expect(head).toContain('Bar,Bar length,No.,Length,Unit,Left head,Right head,Quantity');
  expect(rows.map((row) => row.split(',').slice(2, 10).join(' '))).toEqual(
    [1, 2].flatMap((bar) => [1, 2, 3].map((cut) => `${bar} 3000 ${cut} 900 mm 45 45 1`)),
  );
  expect((await tables()).Summary).toMatchObject([{ Cuts: 6, 'Saw time (min)': 3 }]);
});
