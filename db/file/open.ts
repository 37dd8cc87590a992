import Sqlite, { type Database } from 'better-sqlite3';
import { closeSync, existsSync, mkdirSync, openSync, readSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { nameKey, Store } from '../store.ts';
import { backUp, backupFolder, listBackups } from './backups.ts';
import { isDamage, isDiskFull, ShopFileError, storageFault } from './faults.ts';
import { APPLICATION_ID, migrate, MIGRATIONS, versionOf } from './migrations.ts';
import { isWritable } from './writable.ts';
import { removeStalePartials } from './write-whole.ts';

interface OpenOptions {
  create?: boolean;
  clock?: () => Date;
  migrations?: readonly string[];
}

const HEADER = { bytes: 100, applicationIdAt: 68 };

/** Reads the header by hand, because SQLite may write to a file just by opening it. */
function refuseForeign(file: string): void {
  const header = Buffer.alloc(HEADER.bytes);
  const descriptor = openSync(file, 'r');
  let isEmpty: boolean;
  try {
    isEmpty = readSync(descriptor, header) === 0;
  } finally {
    closeSync(descriptor);
  }
  if (header.readInt32BE(HEADER.applicationIdAt) === APPLICATION_ID) return;
  // A file that has backups was a shop file, so it is damaged rather than foreign.
  if (listBackups(file).length > 0) throw new ShopFileError(file, 'damaged');
  if (!isEmpty) throw new ShopFileError(file, 'foreign');
}

function refuseUnsound(database: Database, file: string, latest: number): void {
  if (versionOf(database) > latest) throw new ShopFileError(file, 'newer');
  if (database.pragma('quick_check(1)', { simple: true }) !== 'ok') throw new ShopFileError(file, 'damaged');
}

function explained(error: unknown, file: string): unknown {
  if (isDamage(error)) return new ShopFileError(file, 'damaged');
  const fault = storageFault(error);
  return fault ? new ShopFileError(file, 'unreadable', fault) : error;
}

/** Brings a connection to the latest schema. */
export function prepareStore(
  database: Database,
  { clock, migrations = MIGRATIONS }: OpenOptions = {},
): Store {
  // The rollback journal keeps a shop in one file, which can be copied or stored on a shared drive.
  database.pragma('synchronous = EXTRA');
  database.pragma('fullfsync = ON');
  database.pragma('foreign_keys = ON');
  database.pragma('cache_size = -65536');
  database.function('name_key', { deterministic: true }, nameKey);
  const store = new Store(database, clock);
  const version = versionOf(database);
  if (version > 0 && version < migrations.length && !database.memory) backUp(store, 'migration');
  if (version < migrations.length) migrate(store, migrations);
  return store;
}

/** An older file that cannot be written, such as an archived one, is migrated in memory and can then be read. */
function readOnlyCopy(original: Database, options: OpenOptions): Store {
  const { database } = prepareStore(new Sqlite(original.serialize()), options);
  database.pragma('query_only = ON');
  original.close();
  return new Store(database, options.clock, original.name);
}

/** A disk that is too full for an upgrade must not keep the shop from being read. */
function prepareOrCopy(database: Database, options: OpenOptions): Store {
  try {
    return prepareStore(database, options);
  } catch (error) {
    if (!isDiskFull(error) || versionOf(database) === 0) throw error;
    return readOnlyCopy(database, options);
  }
}

/** Throws a `ShopFileError` if the file cannot be used. */
export function openStore(path: string, options: OpenOptions = {}): Store {
  const file = resolve(path);
  let database: Database | undefined;
  removeStalePartials(dirname(file), basename(file));
  removeStalePartials(backupFolder(file));
  try {
    if (options.create && !existsSync(file)) mkdirSync(dirname(file), { recursive: true });
    else refuseForeign(file);
    database = new Sqlite(file, { timeout: 10_000 });
    const latest = (options.migrations ?? MIGRATIONS).length;
    refuseUnsound(database, file, latest);
    return versionOf(database) < latest && !isWritable(file)
      ? readOnlyCopy(database, options)
      : prepareOrCopy(database, options);
  } catch (error) {
    database?.close();
    throw explained(error, file);
  }
}

/** Throws a `ShopFileError` unless the file is an undamaged shop file. Writes nothing. */
export function checkShopFile(file: string): void {
  let database: Database | undefined;
  try {
    refuseForeign(file);
    database = new Sqlite(file, { readonly: true });
    if (versionOf(database) === 0) throw new ShopFileError(file, 'damaged');
    refuseUnsound(database, file, MIGRATIONS.length);
  } catch (error) {
    throw explained(error, file);
  } finally {
    database?.close();
  }
}
