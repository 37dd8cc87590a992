import Sqlite from 'better-sqlite3';
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { listBackups } from '../../db/file/backups.ts';
import { MIGRATIONS } from '../../db/file/migrations.ts';
import { openStore } from '../../db/file/open.ts';
import { scratchFile, startShop } from './testing/shop.ts';

async function exampleFile() {
  const { call, close, file } = startShop();
  await call('shop.loadExample', { language: 'en' });
  await call('backups.create');
  await close();
  return file;
}

function withSqlite(file, sql) {
  new Sqlite(file).exec(sql).close();
  return file;
}

describe('a file that cannot serve is named and left untouched', () => {
  const textFile = (file) => (writeFileSync(file, 'name;length\n'), file);
  test.each([
    ['foreign', async () => textFile(scratchFile())],
    ['foreign', async () => withSqlite(scratchFile(), 'PRAGMA journal_mode = WAL; CREATE TABLE other (x)')],
    ['newer', async () => withSqlite(await exampleFile(), 'PRAGMA user_version = 99')],
  ])('%s', async (kind, make) => {
    const file = await make();
    const bytes = readFileSync(file);
    const { call, answer } = startShop({ file });
    expect((await call('shop.status')).problem.kind).toBe(kind);
    expect((await answer('orders.create', {})).error.pt).toContain(file);

    const other = startShop();
    await expect(other.call('shop.open', { file })).rejects.toThrow(file);
    expect((await other.call('shop.status')).file).toBe(other.file);
    expect(readFileSync(file).equals(bytes)).toBe(true);
  });

  test('missing, unless it is to be created', async () => {
    const { call, file } = startShop({ create: false });
    expect([(await call('shop.status')).problem.kind, existsSync(file)]).toEqual(['unreadable', false]);
    expect(await call('shop.open', { file, create: true })).toMatchObject({ empty: true, readOnly: false });
  });
});

test.each([
  ['overwritten pages', (bytes) => bytes.fill(0x55, 5 * 4096, 20 * 4096)],
  ['an overwritten header', (bytes) => bytes.fill(0, 0, 100)],
  ['a lost half', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['nothing left', (bytes) => bytes.subarray(0, 0)],
])('a file with %s is found damaged at start, and a restore keeps it aside', async (_, damage) => {
  const file = await exampleFile();
  const bytes = damage(readFileSync(file));
  writeFileSync(file, bytes);
  const { call } = startShop({ file });
  const status = await call('shop.status');
  expect(status.problem.kind).toBe('damaged');
  expect(readFileSync(status.logFile, 'utf8')).toContain('is damaged');
  const [{ name }] = await call('backups.list');
  expect((await call('backups.restore', { name })).problem).toBeUndefined();
  expect((await call('orders.list', {})).total).toBe(5);
  const aside = readdirSync(`${file}.backups`).find((entry) => entry.endsWith('set-aside.db'));
  expect(readFileSync(`${file}.backups/${aside}`).equals(bytes)).toBe(true);
});

test('a restore can itself be taken back, and a bad backup changes nothing', async () => {
  const { call, file } = startShop({ file: await exampleFile(), day: '2027-03-04' });
  const orders = async () => (await call('orders.list', {})).total;
  const backup = async (wanted) => (await call('backups.list')).find(({ reason }) => reason === wanted).name;
  await call('orders.create', {});
  const name = await backup('manual');
  expect((await Promise.all([call('backups.restore', { name }), orders()]))[1]).toBe(5);
  await call('backups.restore', { name: await backup('restore') });
  writeFileSync(`${file}.backups/${name}`, '');
  await expect(call('backups.restore', { name })).rejects.toThrow(/damaged/);
  await expect(call('backups.restore', { name: 'unknown.db' })).rejects.toThrow(/does not exist/);
  expect(await orders()).toBe(6);
});

test('the first start of each day makes a backup, and the stated number is kept', async () => {
  const file = await exampleFile();
  for (const day of ['04', '05', '06', '06']) {
    const { call, close } = startShop({ file, day: `2027-03-${day}` });
    await call('settings.update', { backupsKept: 2 });
    await close();
  }
  expect(listBackups(file).map(({ reason, at }) => `${reason} ${new Date(at).getDate()}`)).toEqual([
    'daily 6',
    'daily 5',
    'manual 3',
  ]);
});

test('an upgrade is backed up first, and commits all its migrations or none', async () => {
  const file = await exampleFile();
  const migrations = [...MIGRATIONS, 'CREATE TABLE second (x)', 'CREATE TABLE third (x); NOT SQL'];
  expect(() => openStore(file, { migrations })).toThrow(/syntax/);
  const store = openStore(file);
  expect(store.column("SELECT name FROM sqlite_schema WHERE name IN ('second', 'third')")).toEqual([]);
  expect(listBackups(file).filter(({ reason }) => reason === 'migration')).toHaveLength(1);
  store.close();
});

test.skipIf(process.getuid?.() === 0)('a read-only file can be read, and says so on a write', async () => {
  const file = await exampleFile();
  chmodSync(file, 0o444);
  const { call, answer } = startShop({ file });
  expect((await call('shop.status')).readOnly).toBe(true);
  expect((await answer('orders.create', {})).error).toMatchObject({
    en: expect.stringContaining('read-only'),
  });
  expect((await call('orders.list', {})).total).toBe(5);
});

test('a full disk gives a message and loses nothing, not even a plan that could not be stored', async () => {
  const { call, answer } = startShop({ file: await exampleFile() });
  const pragma = vi.spyOn(Sqlite.prototype, 'pragma');
  await call('shop.open', { file: (await call('shop.status')).file });
  const [database] = pragma.mock.contexts;
  pragma.mockRestore();
  const line = (at) => ({ material: 'Steel tube 40 × 40', length: `${3100 + at}`, quantity: '1' });
  const lines = Array.from({ length: 150 }, (_, at) => line(at));
  const { id } = await call('plans.start', {
    orders: [(await call('orders.create', { lines })).id],
    seconds: 0.1,
  });

  // SQLite answers a file that may not grow just as it answers a full disk.
  database.pragma('max_page_count = 1');
  expect((await answer('orders.create', { lines })).error.en).toMatch(/disk is full/);
  expect((await call('orders.list', {})).total).toBe(6);
  const [job] = (await call('plans.wait', { id })).jobs;
  expect([job.failure.en, job.plan.unplanned]).toEqual([expect.stringMatching(/disk is full/), []]);

  database.pragma('max_page_count = 1000000');
  expect((await call('plans.book', { id })).plan).toMatchObject({
    state: 'done',
    jobs: [{ plan: job.plan, failure: undefined }],
  });
});
