import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MIGRATIONS } from '../../db/file/migrations.ts';
import { openStore } from '../../db/file/open.ts';
import { expectBalanced, memoryShop } from '../../db/testing/shop.ts';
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
  expect((await call('plans.list', {})).rows).toMatchObject([
    { state: 'draft', stale: [] },
    { state: 'released', stale: [], piecesCut: 1 },
    { state: 'done' },
  ]);
  await call('undo', { operation: (await call('plans.book', { id: 3 })).operation });
  await call('plans.book', { id: 2 });
  expect((await call('orders.get', { id: 4 })).state).toBe('done');

  const store = openStore(file);
  expect(schemaOf(store)).toEqual(schemaOf(memoryShop().store));
  expectBalanced(store);
  store.close();
});
