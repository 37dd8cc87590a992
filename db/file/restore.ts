import Sqlite, { type Database } from 'better-sqlite3';
import { chmodSync, copyFileSync, existsSync, linkSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { refuse } from '../refusal.ts';
import { keepLabelsUnused, readLabelCounters, type LabelCounters } from '../stock/labels.ts';
import type { Store } from '../store.ts';
import { backUp, backupFolder, listBackups, stamp } from './backups.ts';
import { checkShopFile } from './open.ts';
import { partialOf, writeWhole } from './write-whole.ts';

function soundBackup(file: string, name: string): string {
  const listed = listBackups(file).find((backup) => backup.name === name);
  const path = join(
    backupFolder(file),
    (listed ?? refuse('The backup {name} does not exist.', { name })).name,
  );
  checkShopFile(path);
  return path;
}

/** Copies a backup so that the shop, once restored, does not reuse the ids on labels printed since. */
function prepareCopy(backup: string, copy: string, counters: LabelCounters | undefined): void {
  copyFileSync(backup, copy);
  chmodSync(copy, 0o644);
  const database = new Sqlite(copy);
  try {
    keepLabelsUnused(database, counters);
  } finally {
    database.close();
  }
}

/**
 * better-sqlite3 can report success when the file was locked. A real copy raises `schema_version`, so we check that.
 */
async function copyOver(source: Database, { database }: Store): Promise<void> {
  const schemaChanges = (): unknown => database.pragma('schema_version', { simple: true });
  const refuseLocked = (): never =>
    refuse('Another program is using the shop file, so nothing was restored. Close it and try again.');
  const before = schemaChanges();
  let steps = 0;
  // Copy all pages in one step. Between steps, the file would stay locked even for this process.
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
  const backup = soundBackup(store.file, name);
  const copy = partialOf(store.file);
  let source: Database | undefined;
  try {
    // Waits for other programs as any write does, and fails as one does.
    store.database.transaction(() => {}).exclusive();
    backUp(store, 'restore');
    prepareCopy(backup, copy, readLabelCounters(store.database));
    source = new Sqlite(copy, { readonly: true });
    await copyOver(source, store);
  } finally {
    source?.close();
    rmSync(copy, { force: true });
  }
}

/** A link needs no disk space and reads no damaged sector, but not every file system has links. */
function keepAs(file: string, aside: string): void {
  try {
    linkSync(file, aside);
  } catch {
    writeWhole(aside, (partial) => copyFileSync(file, partial));
  }
}

/**
 * Restores in place of a file that will not open, which is kept in the backup folder as it is. One rename replaces
 * it, so a crash leaves the old file or the restored one.
 */
export function restoreInstead(file: string, name: string, now: Date): void {
  const backup = soundBackup(file, name);
  const aside = join(backupFolder(file), `${stamp(now.toISOString())}-set-aside.db`);
  writeWhole(file, (partial) => {
    prepareCopy(backup, partial, undefined);
    for (const ending of ['', '-journal'])
      if (existsSync(file + ending)) keepAs(file + ending, aside + ending);
    // SQLite would apply the old file's journal to the restored one.
    rmSync(`${file}-journal`, { force: true });
  });
}
