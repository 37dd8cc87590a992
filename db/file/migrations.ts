import type { Database } from 'better-sqlite3';
import { SCHEMA_1 } from './schema-1.ts';
import { SCHEMA_2 } from './schema-2/index.ts';
import { SCHEMA_3 } from './schema-3/index.ts';

/** "Ofct", in the file's header. */
export const APPLICATION_ID = 0x4f666374;

/** A file's `user_version` is the number of these that it has had. */
export const MIGRATIONS: readonly string[] = [SCHEMA_1, SCHEMA_2, SCHEMA_3];

export const versionOf = (database: Database): number =>
  database.pragma('user_version', { simple: true }) as number;

/** Each step commits together with its version, so a crash leaves the file at one version or the next. */
export function migrate(database: Database, migrations: readonly string[]): void {
  const step = database.transaction(() => {
    // Read under the lock: another process may just have taken this step.
    const version = versionOf(database);
    if (version >= migrations.length) return;
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.exec(migrations[version]);
    database.pragma(`user_version = ${version + 1}`);
  });
  while (versionOf(database) < migrations.length) step.immediate();
}
