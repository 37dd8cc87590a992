import { expect, test } from 'vitest';
import { periodEnd, periodsBetween, periodStart } from '../calendar.ts';
import { saveMaterial } from '../catalogue/materials.ts';
import { closePeriod, listPeriods, outlook } from './periods.ts';
import { postPlan } from '../plans/posting/cut.ts';
import { periodReport } from './report.ts';
import { expectDelivery, listDeliveries, receiveDelivery } from '../stock/deliveries.ts';
import { updateLeftover } from '../stock/leftovers.ts';
import { getStock } from '../stock/levels.ts';
import { searchRack } from '../stock/rack.ts';
import { addTube, draft, memoryShop, order, putOnRack } from '../testing/shop.ts';
import { undoOperation } from '../undo/undo.ts';

test('weeks and months cross the ends of years', () => {
  expect([
    periodStart('2028-01-02', 'week'),
    periodEnd('2027-12-31', 'month', 2),
    periodEnd('2027-12-31', 'day', 1),
  ]).toEqual(['2027-12-27', '2028-02-29', '2028-01-01']);
  expect(
    ['day', 'week', 'month'].map((length) => periodsBetween('2027-12-26', '2028-01-03', length)),
  ).toEqual([8, 2, 1]);
});

test('periods follow each other without gaps, closed early, late or twice', () => {
  const { store, time } = memoryShop();
  closePeriod(store, 1);
  closePeriod(store, 1);
  time.day = '2027-03-24';
  expect(['2027-01-01', '2027-03-28', '2027-03-29', null].map(outlook(store).periodOf)).toEqual([1, 1, 2, 1]);
  closePeriod(store, 2);
  expect(listPeriods(store).map(({ starts, ends }) => `${starts} ${ends}`)).toEqual([
    '2027-03-01 2027-03-07',
    '2027-03-08 2027-03-21',
    '2027-03-22 2027-03-28',
  ]);
});

test('the report follows a leftover into the next period, and a late reversal leaves closed figures alone', async () => {
  const { store } = memoryShop();
  addTube(store);
  postPlan(store, await draft(store, [order(store, [[2000, 1]])]));
  closePeriod(store, 1);
  const second = postPlan(store, await draft(store, [order(store, [[3800, 1]])]));
  closePeriod(store, 2);
  undoOperation(store, second);
  updateLeftover(store, { id: 'L-0001', length: 3900 });
  expect(periodReport(store, {}).figures).toMatchObject([
    {
      bought: 0,
      counted: 60_000,
      cutCost: 60,
      parts: 2000,
      leftOver: 4000,
      waste: 0,
      rackPieces: 1,
      rackSize: 4000,
    },
    { bought: 0, parts: 3800, waste: 200, drawn: 4000, saved: 38, rackPieces: 0 },
    { parts: -3800, drawn: -4000, counted: -100, rackPieces: 1, rackSize: 3900 },
  ]);
  expect([1, 2, 3].map((period) => searchRack(store, { period }).rows.map(({ length }) => length))).toEqual([
    [4000],
    [],
    [3900],
  ]);
});

test('what to buy is estimated whatever drafts there are, less what is on hand or expected', async () => {
  const { store } = memoryShop();
  addTube(store, { stock: { onHand: 2, buyable: true } });
  const posts = order(store, [[3600, 9]], { due: '2027-03-10' });
  expectDelivery(store, { stock: 1, quantity: 1, day: '2027-03-09' });
  expect(periodReport(store, {}).toBuy).toMatchObject([
    { ahead: 2, starts: '2027-03-08', quantity: 6, cost: 360, estimated: true },
  ]);
  await draft(store, [posts], { lookAhead: true });
  expect(periodReport(store, {}).toBuy).toMatchObject([{ ahead: 2, quantity: 6, estimated: true }]);
});

test.each([
  [[[3340, 4]], 4],
  [
    [
      [2000, 4],
      [3340, 4],
    ],
    4,
  ],
  [
    [
      [2900, 4],
      [3340, 4],
    ],
    7,
  ],
  [[[1000, 27]], 5],
])('unplanned lines %j are reckoned to need %i bars', (lines, quantity) => {
  const { store } = memoryShop();
  addTube(store, { stock: { onHand: 0, buyable: true } });
  order(store, lines);
  expect(periodReport(store, {}).toBuy).toMatchObject([{ quantity, estimated: true }]);
});

test('a part delivery leaves the rest expected, and can be undone', () => {
  const { store } = memoryShop();
  addTube(store);
  const { id } = expectDelivery(store, { stock: 1, quantity: 8, day: '2027-03-09', supplier: 'Mill' });
  const operation = receiveDelivery(store, { stock: 1, quantity: 5, lot: 'H2', expected: id });
  expect(getStock(store, 1)).toMatchObject({ onHand: 15, expected: 3 });
  expect(listDeliveries(store, {}).rows.slice(0, 2)).toMatchObject([
    { state: 'expected' },
    { lot: 'H2', supplier: 'Mill' },
  ]);
  undoOperation(store, operation);
  expect(getStock(store, 1)).toMatchObject({ onHand: 10, expected: 8 });
});

test('the rack is searched by fit, text and age', () => {
  const { store } = memoryShop();
  const { tube } = addTube(store, { scrapAfterDays: 90 });
  const [mdf, oak] = [false, true].map((grain) =>
    saveMaterial(store, { name: grain ? 'Oak' : 'MDF', kind: 'panel', unit: 'mm', grain }),
  );
  for (const leftover of [
    { material: oak.id, length: 2000, width: 900 },
    { material: oak.id, length: 300, width: 840, place: '50%' },
    { material: mdf.id, length: 300, width: 840 },
    { material: tube.id, length: 900, since: '2026-12-03' },
    { material: tube.id, length: 800, since: '2026-12-04' },
  ])
    putOnRack(store, leftover);
  const found = (query) =>
    searchRack(store, query)
      .rows.map(({ id }) => id.at(-1))
      .join('');
  const queries = [
    { fits: { length: 840, width: 300 } },
    { fits: { length: 840 } },
    { text: '%' },
    { text: 'oak' },
    { scrapProposed: true },
    { sort: 'age', descending: true, limit: 2 },
    { sort: 'material', offset: 3 },
  ];
  expect(queries.map(found)).toEqual(['31', '4', '2', '12', '4', '45', '54']);
});
