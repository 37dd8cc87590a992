import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { MIGRATIONS } from '../../db/file/migrations.ts';
import { openStore } from '../../db/file/open.ts';
import { toMoney } from '../../db/money.ts';
import { expectBalanced, memoryShop } from '../../db/testing/shop.ts';
import { sum } from '../../solver/model/size.ts';
import { scratchFile, startShop } from './testing/shop.ts';

const FOLDER = join(import.meta.dirname, 'testing/releases');

function copyOf(name) {
  const file = scratchFile();
  copyFileSync(join(FOLDER, name), file);
  return file;
}

const schemaOf = (store) => store.column('SELECT sql FROM sqlite_schema ORDER BY name');

test('the latest schema has a fixture with every table filled', () => {
  const store = openStore(copyOf(`schema-${MIGRATIONS.length}.offcut`));
  const tables = store.column("SELECT name FROM sqlite_schema WHERE type = 'table'");
  expect(tables.filter((table) => store.number(`SELECT count(*) FROM ${table}`) === 0)).toEqual([]);
  store.close();
});

test.each(readdirSync(FOLDER))('%s opens, and work goes on where it stopped', async (name) => {
  const { call, file } = startShop({ file: copyOf(name), day: '2026-12-16' });
  expect(await call('settings.get')).toMatchObject({ shopName: 'Example shop', currency: 'EUR' });
  expect((await call('rack.find', { id: 'old-7' })).leftover).toMatchObject({
    length: 1219.596875,
    onRack: true,
  });
  expect((await call('orders.get', { id: 6 })).lines[0]).toMatchObject({
    cells: { length: '4x' },
    errors: { length: {} },
  });
  const { rows: plans } = await call('plans.list', {});
  expect(plans).toMatchObject([
    { state: 'draft', stale: [] },
    { state: 'released', stale: [], piecesCut: 1 },
    { state: 'done' },
  ]);
  await call('undo', { operation: (await call('plans.book', { id: plans[0].id })).operation });
  await call('plans.book', { id: 2 });
  expect((await call('orders.get', { id: 4 })).state).toBe('done');

  const store = openStore(file);
  expect(schemaOf(store)).toEqual(schemaOf(memoryShop().store));
  expectBalanced(store);
  store.close();
});

test('the first release has its cuts traced and its coils weighed, and owes nothing', async () => {
  const { call } = startShop({ file: copyOf('schema-1.offcut'), day: '2026-12-16' });
  const { figures, owed } = await call('periods.report', {});
  for (const id of [1, 2, 3]) {
    const { lines } = await call('orders.get', { id });
    const { parts } = await call('lots.trace', { order: id });
    // One part of the first order was spoiled.
    expect(sum(parts, (row) => row.quantity)).toBe(sum(lines, (line) => line.cut) + (id === 1 ? 1 : 0));
    expect(parts.filter(({ lot, lotAssumed, piece }) => lot && !lotAssumed && !piece)).toEqual([]);
    if (id === 3)
      expect(sum(lines, (line) => line.delivered)).toBeCloseTo(
        figures.find((row) => row.kg?.parts).kg.parts,
        1,
      );
  }
  expect(owed).toEqual([]);
});

test('the second release keeps its coils, lots, debts, quotes and revisions', async () => {
  const { call } = startShop({ file: copyOf('schema-2.offcut'), day: '2026-12-16' });
  const [slitting] = (await call('plans.get', { id: 1 })).jobs.filter(({ job }) => job.kind === 'coil');
  expect(slitting.finished[0]).toMatchObject({ weight: 123.5, weighed: true, lotAssumed: false });
  expect((await call('rack.find', { id: slitting.finished[0].id })).leftover.id).toBe(
    slitting.finished[0].parent,
  );
  expect((await call('lots.trace', { lot: 'H-LATE' })).parts[0]).toMatchObject({
    order: 1,
    lotAssumed: true,
  });
  expect((await call('quotes.get', { order: 2 })).kept).toMatchObject({ material: 'used', markUp: 0.25 });
  expect(await call('orders.get', { id: 7 })).toMatchObject({ enquiry: true, knownLots: true });

  const [{ quantity }] = (await call('stock.lots')).owed;
  expect((await call('deliveries.receive', { stock: 3, quantity: 50 })).settled).toBe(quantity);
  const { surplus } = await call('orders.get', { id: 2 });
  const lines = surplus.map(({ line }) => ({ line, to: 'rack' }));
  expect((await call('orders.clearSurplus', { lines })).leftovers).toHaveLength(6);
});

test('a leftover coil that the second release slit costs its weight, whatever its strips weighed', () => {
  const file = copyOf('schema-2.offcut');
  // The coil has 3100 kg at 800 a tonne. Its strips were expected to weigh 1980 kg.
  new Sqlite(file).exec('UPDATE movements SET parts_weight = 1000, money = 800 WHERE id = 48').close();
  const store = openStore(file);
  expect(store.number('SELECT cost FROM draws WHERE leftover_id = 12')).toBe(toMoney(2480));
  store.close();
});

test('the third release keeps its borrowed parts, defects, days off and purchase orders', async () => {
  const { call } = startShop({ file: copyOf('schema-3.offcut'), day: '2026-12-16' });
  expect((await call('orders.get', { id: 1 })).lines.at(-1)).toMatchObject({
    cut: 2,
    borrowed: { count: 2 },
  });
  expect((await call('rack.find', { id: 'OLD-7' })).leftover.defects).toEqual([{ x: 300, length: 40 }]);
  expect(await call('daysOff.list')).toEqual(['2026-12-24']);
  expect((await call('purchaseOrders.get', { id: 1 })).lines).toMatchObject([{ quantity: 5, price: 61.25 }]);
});
