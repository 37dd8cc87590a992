import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { dayOf } from '../calendar.ts';
import type { Store } from '../store.ts';
import type { Backup } from '../types/catalogue.ts';
import { removeStalePartials, writeWhole } from './write-whole.ts';

const NAME = /^(\d{4}-\d\d-\d\d)T(\d\d)-(\d\d)-(\d\d\.\d{3})Z-(daily|manual|migration|restore|replaced)\.db$/;

export const backupFolder = (file: string): string => `${file}.backups`;

/** A timestamp that is valid in a file name on every system. */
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

/** Copies missing backups to a subfolder of `folder`. The hash keeps shops with the same file name apart. */
export function copyBackups(file: string, folder: string, kept: number): void {
  const hash = createHash('sha256').update(file).digest('hex').slice(0, 8);
  const twin = join(folder, `${basename(file)}-${hash}`);
  const copies = backupFolder(twin);
  // Not recursive: a missing folder may be a drive that is unplugged.
  if (!existsSync(copies)) mkdirSync(copies);
  removeStalePartials(copies);
  for (const { name } of listBackups(file))
    if (!existsSync(join(copies, name)))
      writeWhole(join(copies, name), (partial) => copyFileSync(join(backupFolder(file), name), partial));
  pruneBackups(twin, kept);
}

export const backedUpToday = (store: Store): boolean =>
  listBackups(store.file).some(
    ({ reason, at }) => reason === 'daily' && dayOf(new Date(at)) === store.today(),
  );
