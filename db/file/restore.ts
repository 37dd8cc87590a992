import Sqlite, { type Database } from 'better-sqlite3';
import { chmodSync, copyFileSync, existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { refuse } from '../refusal.ts';
import type { Store } from '../store.ts';
import { backUp, backupFolder, listBackups, stamp, writeWhole } from './backups.ts';
import { checkShopFile } from './open.ts';

function soundBackup(file: string, name: string): string {
  const listed = listBackups(file).find((backup) => backup.name === name);
  const path = join(
    backupFolder(file),
    (listed ?? refuse('The backup {name} does not exist.', { name })).name,
  );
  checkShopFile(path);
  return path;
}

/** The library takes a locked file for a finished copy. SQLite counts a true one as a change of schema. */
async function copyOver(source: Database, { database }: Store): Promise<void> {
  const schemaChanges = (): unknown => database.pragma('schema_version', { simple: true });
  const refuseLocked = (): never =>
    refuse('Another program is using the shop file, so nothing was restored. Close it and try again.');
  const before = schemaChanges();
  let steps = 0;
  // Every page in one step: between steps the file would stay locked against this very process.
  await source.backup(database.name, {
    progress: ({ totalPages }) => (steps++ ? refuseLocked() : totalPages),
  });
  if (schemaChanges() === before) refuseLocked();
}

/**
 * Backs up an open shop, then restores over it. SQLite copies the pages in one transaction, so other processes that
 * have the file open see the change. The store must be opened again afterwards, as the backup may need migrating.
 */
export async function restoreOver(store: Store, name: string): Promise<void> {
  const source = new Sqlite(soundBackup(store.file, name), { readonly: true });
  try {
    // Waits for other programs as any write does, and fails as one does.
    store.database.transaction(() => {}).exclusive();
    backUp(store, 'restore');
    await copyOver(source, store);
  } finally {
    source.close();
  }
}

/** Restores in place of a file that will not open, which is moved to the backup folder as it is. */
export function restoreInstead(file: string, name: string, now: Date): void {
  const backup = soundBackup(file, name);
  const aside = join(backupFolder(file), `${stamp(now.toISOString())}-set-aside.db`);
  writeWhole(file, (partial) => {
    copyFileSync(backup, partial);
    chmodSync(partial, 0o644);
    for (const ending of ['', '-journal'])
      if (existsSync(file + ending)) renameSync(file + ending, aside + ending);
  });
}
