import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { parseJob, parsePlan } from '../../../solver/parse/index.ts';
import { verifyPlan } from '../../../solver/verify/index.ts';
import { parseWorkbook } from '../../files/read/sources/workbook.ts';
import type { Answers } from '../../files/reading.ts';
import { startShop } from '../testing/shop.ts';

const emptyShop = () => startShop().call;

const file = (text: string, target: 'orders' | 'stock' = 'orders') => ({
  target,
  name: 'week 9.csv',
  data: btoa(text),
});
const bytes = ({ data }: { data: string }) => Buffer.from(data, 'base64');

test('an import makes orders and materials, is known a second time, and can be undone', async () => {
  const call = emptyShop();
  const list = file(
    'Name;Length;Width;Thickness;Qty;Material;Order;Due\n' +
      'Door;716;397;18;2;Birch;A-1;2027-03-19\nBack;700;800;6;1;Birch;A-1;2027-03-19\nLeg;720;;;4;Ash 40x40;;\nTop;900;;18;1;Birch;;',
  );
  const preview = await call('import.preview', list);
  expect(preview).toMatchObject({ rowCount: 3, before: null, orderName: 'week 9' });
  expect(preview.groups.map(({ choice }) => choice)).toEqual([
    { kind: 'panel', name: 'Birch 18 mm' },
    { kind: 'panel', name: 'Birch 6 mm' },
    { kind: 'bar', name: 'Ash 40x40' },
  ]);

  const { operation, orders } = await call('import.commit', list);
  const [first, second] = await Promise.all(orders.map((id) => call('orders.get', { id })));
  expect(first).toMatchObject({ reference: 'A-1', due: '2027-03-19', invalidLines: 0 });
  expect(first.lines.map(({ part }) => part)).toMatchObject([
    { length: 716, width: 397, quantity: 2 },
    { length: 700 },
  ]);
  expect(second).toMatchObject({ reference: 'week 9', parts: 4 });
  expect((await call('import.preview', list)).before).toMatchObject({ fileName: 'week 9.csv' });

  await call('undo', { operation });
  expect((await call('orders.list', {})).total).toBe(0);
  expect((await call('import.preview', list)).before).toBeNull();
});

test('nothing is imported while a question is open, and corrections are remembered', async () => {
  const call = emptyShop();
  const tube = await call('materials.save', { name: 'Tube 30', kind: 'bar', unit: 'mm' });
  const first = file('What;Span;Times;Material\nRail;120;3;T30');
  await expect(call('import.commit', first)).rejects.toThrow('No column is headed');
  const answers: Answers = { columns: ['name', 'length', 'quantity', 'material'], unit: 'cm' };
  const corrected = { ...first, answers };
  const { groups } = await call('import.preview', corrected);
  await call('import.commit', { ...corrected, materials: [{ key: groups[0].key, choice: { id: tube.id } }] });

  const next = await call('import.preview', file('What;Span;Times;Material\nPost;95;1;T30'));
  expect(next).toMatchObject({ questions: [], rows: [{ name: 'Post', length: 950, material: 'Tube 30' }] });
});

test("another program's sizes are cut as they stand, whatever their bands", async () => {
  const call = emptyShop();
  await call('materials.save', { name: 'Oak', kind: 'panel', unit: 'mm', bandThickness: 2 });
  const list =
    'Designation;Quantity;Length - raw;Width - raw;Material type;Material name;Edge Width 1\nLid;1;500;300;Sheet Goods;Oak;ABS';
  const { orders } = await call('import.commit', file(list));
  const { lines } = await call('orders.get', { id: orders[0] });
  expect(lines[0].part).toMatchObject({ length: 500, width: 300, banding: [null, null, 2, null] });
});

test.each([
  ['csv', 'pt'],
  ['xlsx', 'en'],
  ['csv', 'de'],
] as const)(
  'the rack as %s in %s, imported into an empty shop, is the same rack',
  async (format, language) => {
    const [call, other] = [emptyShop(), emptyShop()];
    await call('shop.loadExample', { language });
    const stud = await call('materials.save', { name: '=Stud 2x4', kind: 'bar', unit: 'in' });
    const size = await call('stock.save', {
      material: stud.id,
      length: 2438.4,
      cost: 4.125,
      buyable: false,
      onHand: 3,
      lot: '007',
    });
    await call('deliveries.receive', { stock: size.id, quantity: 5, lot: 'H-2' });
    await call('rack.add', {
      material: stud.id,
      id: 'L-0900',
      length: 28.575,
      place: '-1; "top"',
      since: '2026-03-04',
    });
    await call('rack.add', { material: stud.id, length: 1000 });

    const knots = [
      { x: 317.5, length: 38.1 },
      { x: 900.5, length: 20 },
    ];
    const board = await call('stock.save', { material: stud.id, length: 2000, cost: 9, buyable: true });
    await call('deliveries.receive', { stock: board.id, quantity: 1, cost: 7.5, lot: 'K1' });
    await call('defects.mark', { piece: { stock: board.id }, defects: knots });

    const rackOf = async (shop: typeof call) => {
      const materials = new Map(
        (await shop('materials.list')).map(({ id, name, kind, unit, thickness, grain }) => [
          id,
          { name, kind, unit, thickness, grain: !!grain },
        ]),
      );
      const stock = (await shop('stock.list', {})).map(({ id, material, expected, ...rest }) => ({
        ...rest,
        ...materials.get(material),
      }));
      const leftovers = (await shop('rack.list', { sort: 'id' })).rows.map(({ material, ...rest }) => ({
        ...rest,
        ...materials.get(material),
      }));
      const lots = (await shop('deliveries.list', { expected: false })).rows.map(
        ({ length, width, lot, onHand }) => [length, width, lot, onHand].join(),
      );
      return { stock: new Set(stock), leftovers, lots: lots.sort() };
    };
    const exported = await call('export.table', { subject: 'rack', format, language });
    await other('import.commit', { target: 'stock', ...exported });
    expect((await rackOf(call)).leftovers.length).toBeGreaterThan(2);
    expect(await rackOf(other)).toEqual(await rackOf(call));
  },
);

test('a job file is planned, and goes out as tables, JSON and DXF', async () => {
  const call = emptyShop();
  const job = {
    ...{ format: 'offcut-job/1', kind: 'panel', material: '../Glass 4', machine: { kerf: 2 } },
    stock: [{ id: 'sheet', length: 1000, width: 600, cost: 30 }],
    parts: [
      { id: '=pane', length: 900, width: 500, quantity: 2 },
      { id: 'door', length: 950, width: 550, quantity: 1 },
      { id: 'wall', length: 3000, width: 500, quantity: 1 },
    ],
  };
  const { orders } = await call('import.commit', file(JSON.stringify(job)));
  const { id } = await call('plans.start', { orders, seconds: 2 });
  await call('plans.wait', { id });
  const exported = (format: 'csv' | 'xlsx' | 'job' | 'plan' | 'dxf') =>
    call('export.plan', { id, format, language: 'en' });

  const lines = strFromU8(bytes(await exported('csv'))).split('\r\n');
  expect(lines[1]).toMatch(/wall,3000,500,mm,1,.*NOT PLANNED/);
  expect(lines.join()).toContain("1000 × 600,'=pane,900,500,mm,2");
  const sheets = await parseWorkbook(bytes(await exported('xlsx')));
  expect(sheets.map(({ name }) => name)).toEqual(['Cut list', 'Pick list', 'Summary', 'Cuts']);
  expect(sheets[1].grid[1].cells.slice(0, 5)).toEqual(['../Glass 4', 1000, 600, 'mm', 3]);

  const json = async (format: 'job' | 'plan') => JSON.parse(bytes(await exported(format)).toString());
  expect(verifyPlan(parseJob(await json('job')), parsePlan(await json('plan')))).toEqual([]);
  expect(Object.keys(unzipSync(bytes(await exported('dxf'))))).toEqual(
    [1, 2].map((n) => `plan-${id}-glass-4-${n}.dxf`),
  );

  await call('plans.book', { id });
  const [report] = await parseWorkbook(
    bytes(await call('export.table', { subject: 'periods', format: 'xlsx', language: 'en' })),
  );
  const figures = Object.fromEntries(
    report.grid[0].cells.map((header, at) => [header, report.grid[1].cells[at]]),
  );
  expect(figures).toMatchObject({
    Unit: 'm²',
    Owed: 1.8,
    'Cost of the stock cut': 90,
    'Turned into parts': 1.4225,
  });
});
