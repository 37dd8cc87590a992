import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, readdirSync } from 'node:fs';
import { renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { dayOf } from '../calendar.ts';
import type { Store } from '../store.ts';
import type { Backup } from '../types/catalogue.ts';

const NAME = /^(\d{4}-\d\d-\d\d)T(\d\d)-(\d\d)-(\d\d\.\d{3})Z-(daily|manual|migration|restore)\.db$/;

export const backupFolder = (file: string): string => `${file}.backups`;

/** An instant as every file system can spell it. */
export const stamp = (at: string): string => at.replaceAll(':', '-');

/** Newest first. */
export function listBackups(file: string): Backup[] {
  const folder = backupFolder(file);
  const names = existsSync(folder) ? readdirSync(folder).sort().reverse() : [];
  return names.flatMap((name) => {
    const [, day, hour, minute, second, reason] = NAME.exec(name) ?? [];
    if (!reason) return [];
    const at = `${day}T${hour}:${minute}:${second}Z`;
    return { name, at, reason: reason as Backup['reason'], bytes: statSync(join(folder, name)).size };
  });
}

/** The file gets its name only once it is whole and on the disk. */
export function writeWhole(target: string, write: (partial: string) => void): void {
  const partial = `${target}.${process.pid}.partial`;
  try {
    write(partial);
    const descriptor = openSync(partial, 'r+');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(partial, target);
  } finally {
    rmSync(partial, { force: true });
  }
}

export function backUp(store: Store, reason: Backup['reason']): Backup {
  const folder = backupFolder(store.file);
  const at = store.now();
  const name = `${stamp(at)}-${reason}.db`;
  mkdirSync(folder, { recursive: true });
  writeWhole(join(folder, name), (partial) => store.run('VACUUM INTO ?', partial));
  return { name, at, reason, bytes: statSync(join(folder, name)).size };
}

/** Keeps the newest of each reason, so that daily backups never push out one made by hand. */
export function pruneBackups(file: string, kept: number): void {
  for (const backups of Map.groupBy(listBackups(file), ({ reason }) => reason).values())
    for (const { name } of backups.slice(kept)) rmSync(join(backupFolder(file), name), { force: true });
}

export const backedUpToday = (store: Store): boolean =>
  listBackups(store.file).some(
    ({ reason, at }) => reason === 'daily' && dayOf(new Date(at)) === store.today(),
  );
