// What can happen to a shop's file, beyond what is found when it opens (data.test.ts).
import Sqlite from 'better-sqlite3';
import fs, { copyFileSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cloudServiceOf } from '../system/cloud-folder.ts';
import { scratchFile, startShop } from './testing/shop.ts';

function releasedFile(schema: number, sql = '') {
  const file = scratchFile();
  copyFileSync(join(import.meta.dirname, `testing/releases/schema-${schema}.offcut`), file);
  new Sqlite(file).exec(sql).close();
  return file;
}

async function backedUpShop() {
  const shop = startShop();
  await shop.call('shop.loadExample', { language: 'en' });
  const { name } = await shop.call('backups.create');
  const kinds = async () => (await shop.call('shop.status')).notices.map(({ kind }) => kind);
  return { ...shop, name, kinds, backup: `${shop.file}.backups/${name}` };
}

/** Replaces a function of `node:fs` for this test, in named imports too. */
function mockFs(name, implementation) {
  const spy = vi.spyOn(fs, name).mockImplementation(implementation);
  syncBuiltinESMExports();
  const restore = () => (spy.mockRestore(), syncBuiltinESMExports());
  onTestFinished(restore);
  return restore;
}

test('an import that the second release left unfinished is taken back as far as it is unused', async () => {
  // The example's opening stock stands in for an import of which some pieces have been cut since.
  const file = releasedFile(
    2,
    `DELETE FROM imports;
     INSERT INTO imports (operation_id, fingerprint, file_name, writer)
     SELECT min(operation_id), 'f', 'rack.csv', 1 FROM movements WHERE cause = 'counted'
       AND leftover_id IN (SELECT leftover_id FROM movements WHERE cause = 'cut')`,
  );
  const { call } = startShop({ file, day: '2026-12-16' });
  const { problem, notices } = await call('shop.status');
  expect([problem, notices[0].phrase.en]).toEqual([
    undefined,
    expect.stringMatching(/rack\.csv.*stays? in the books/),
  ]);
  expect((await call('plans.get', { id: 1 })).state).toBe('done');
  expect(await call('imports.seen', { fingerprint: 'f' })).toBeNull();
  await call('shop.dismissNotice', { id: notices[0].id });
  expect((await call('shop.status')).notices).toEqual([]);
});

test('an upgrade whose data fix fails leaves the file as it was', async () => {
  const file = releasedFile(
    2,
    `UPDATE imports SET writer = 1;
     CREATE TRIGGER stop BEFORE INSERT ON operations BEGIN SELECT raise(FAIL, 'stop'); END`,
  );
  const bytes = readFileSync(file);
  expect((await startShop({ file }).call('shop.status')).problem).toBeDefined();
  expect(readFileSync(file).equals(bytes)).toBe(true);
});

test('on a disk too full for the upgrade, the shop can still be read', async () => {
  const file = releasedFile(2);
  mockFs('fsyncSync', () => {
    throw Object.assign(new Error('full'), { code: 'ENOSPC' });
  });
  const { call } = startShop({ file });
  expect(await call('shop.status')).toMatchObject({ readOnly: true, notices: [{ kind: 'upgrade' }] });
  expect((await call('orders.list', {})).total).toBeGreaterThan(0);
});

test('a restore that stops at its last step leaves the damaged file, and the next start tidies up', async () => {
  const { file, name, close } = await backedUpShop();
  await close();
  const damaged = readFileSync(file).fill(0, 0, 100);
  fs.writeFileSync(file, damaged);
  for (const stale of [file, `${file}.backups/${name}`]) fs.writeFileSync(`${stale}.999999999.partial`, '');
  const { call } = startShop({ file });
  const mend = mockFs('renameSync', () => {
    throw new Error('killed');
  });
  await expect(call('backups.restore', { name })).rejects.toThrow('killed');
  mend();
  expect(readFileSync(file).equals(damaged)).toBe(true);
  expect((await call('backups.restore', { name })).empty).toBe(false);
  expect(readdirSync(dirname(file), { recursive: true }).join()).not.toContain('partial');
});

test('a restore does not give out again the ids that came after the backup', async () => {
  const { call, name } = await backedUpShop();
  const { id: material } = (await call('materials.list')).find(({ kind }) => kind === 'bar');
  const add = async () => (await call('rack.add', { material, length: 900 })).leftovers[0].id;
  const before = await add();
  await call('backups.restore', { name });
  expect(await add()).not.toBe(before);
});

test.each([
  ['broken text in a row', `UPDATE materials SET rules = '{"left'`],
  ['a lost row', 'PRAGMA foreign_keys = OFF; DELETE FROM periods'],
])('%s is named as damage when it is met, and a restore mends it', async (_, sql) => {
  const { call, answer, file, name, kinds } = await backedUpShop();
  new Sqlite(file).exec(sql).close();
  const replies = [
    await answer('orders.get', { id: 1 }),
    await answer('stock.save', { material: 1, length: 10, buyable: true, onHand: 1 }),
  ];
  expect(replies.find(({ ok }) => !ok).error.en).toMatch(/damaged/);
  expect(await kinds()).toEqual(['damaged']);
  await call('backups.restore', { name });
  expect([await kinds(), (await answer('orders.get', { id: 1 })).ok]).toEqual([[], true]);
});

test.skipIf(process.platform === 'win32')(
  'a file that is replaced while open is closed and named',
  async () => {
    const { call, answer, file, backup } = await backedUpShop();
    const problemAfter = async (replace) => {
      await call('orders.create', {});
      replace();
      expect((await answer('orders.create', {})).error.en).toMatch(/was replaced/);
      return (await call('shop.status')).problem.kind;
    };
    const orders = async () => (await call('orders.list', {})).total;

    copyFileSync(backup, `${file}.new`);
    expect(await problemAfter(() => renameSync(`${file}.new`, file))).toBe('replaced');
    const [rescued] = await call('backups.list');
    await call('backups.restore', { name: rescued.name });
    expect([rescued.reason, await orders()]).toEqual(['replaced', 6]);

    expect(await problemAfter(() => copyFileSync(backup, file))).toBe('replaced');
    await call('shop.open', { file });
    expect(await orders()).toBe(5);

    const other = startShop();
    for (let value = 0; value < 12; value++) await other.call('memory.set', { key: 'a', value });
    expect(await problemAfter(() => copyFileSync(other.file, file))).toBe('replaced');
  },
);

test('backups are copied to a second folder, which may be away for a while', async () => {
  const { call, file, name, kinds } = await backedUpShop();
  const folder = join(dirname(file), 'stick');
  const copies = () =>
    readdirSync(folder, { recursive: true })
      .slice(1)
      .map((path) => basename(path))
      .sort();
  await expect(call('backups.setSecondFolder', { folder })).rejects.toThrow('no such file or folder');
  await expect(call('backups.setSecondFolder', { folder: 'stick' })).rejects.toThrow('full path');
  mkdirSync(folder);
  await call('backups.setSecondFolder', { folder });
  expect(copies()).toEqual([name]);

  rmSync(folder, { recursive: true });
  await call('backups.create');
  expect(await kinds()).toEqual(['secondFolder']);
  mkdirSync(folder);
  await call('settings.update', { backupsKept: 2 });
  await call('backups.create');
  const listed = await call('backups.list');
  expect([await kinds(), copies()]).toEqual([[], listed.map((backup) => backup.name).sort()]);
  expect((await call('backups.restore', { name: listed[0].name })).secondBackupFolder).toBe(folder);
});

test.each([
  ['C:\\Users\\Ana\\OneDrive - Steel Ltd\\shop.offcut', 'OneDrive'],
  ['/Users/ana/Library/CloudStorage/OneDrive-Personal/shop.offcut', 'OneDrive'],
  ['/Users/ana/Library/Mobile Documents/com~apple~CloudDocs/shop.offcut', 'iCloud Drive'],
  ['/home/ana/Dropbox (Team)/a/shop.offcut', 'Dropbox'],
  ['/home/ana/dropboxes/OneDrive.offcut', undefined],
])('%s is synced by %s', (file, service) => expect(cloudServiceOf(file, {})).toBe(service));
