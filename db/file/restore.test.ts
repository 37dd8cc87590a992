import Sqlite from 'better-sqlite3';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { getSettings, saveSettings } from '../settings.ts';
import { backUp } from './backups.ts';
import { openStore } from './open.ts';
import { restoreOver } from './restore.ts';

function changedSinceBackup() {
  const folder = mkdtempSync(join(tmpdir(), 'offcut-restore-'));
  const store = openStore(join(folder, 'shop.offcut'), { create: true });
  store.database.pragma('busy_timeout = 0');
  saveSettings(store, { shopName: 'before' });
  const { name } = backUp(store, 'manual');
  saveSettings(store, { shopName: 'after' });
  const other = new Sqlite(store.database.name);
  onTestFinished(() => {
    other.close();
    store.close();
    rmSync(folder, { recursive: true });
  });
  return { store, name, other };
}

const LOCKS = ['BEGIN IMMEDIATE', 'BEGIN; SELECT count(*) FROM settings'];

test.each(LOCKS)('a restore fails while another program is in "%s", and works after it', async (lock) => {
  const { store, name, other } = changedSinceBackup();
  other.exec(lock);
  await expect(restoreOver(store, name)).rejects.toMatchObject({ code: 'SQLITE_BUSY' });
  other.exec('ROLLBACK');
  expect(getSettings(store).shopName).toBe('after');
  await restoreOver(store, name);
  expect(getSettings(store).shopName).toBe('before');
});

test.each(LOCKS)('"%s" just before the copy is not taken for a restore', async (lock) => {
  const { store, name, other } = changedSinceBackup();
  const restoring = restoreOver(store, name);
  other.exec(lock);
  await expect(restoring).rejects.toThrow('nothing was restored');
  other.exec('ROLLBACK');
  expect(getSettings(store).shopName).toBe('after');
});
