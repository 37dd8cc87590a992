import type { Database } from 'better-sqlite3';
import { takeBackInterruptedImports } from '../imports/interrupted.ts';
import { rereadOldWeights } from '../orders/lines.ts';
import { openFirstPeriod } from '../periods/periods.ts';
import type { Store } from '../store.ts';
import { SCHEMA_1 } from './schema-1.ts';
import { SCHEMA_2 } from './schema-2/index.ts';
import { completeOldMovements } from './schema-3/ledger-facts.ts';
import { SCHEMA_3 } from './schema-3/index.ts';

/** "Ofct", in the file's header. */
export const APPLICATION_ID = 0x4f666374;

/** A file's `user_version` is the number of migrations that have been applied to it. */
export const MIGRATIONS: readonly string[] = [SCHEMA_1, SCHEMA_2, SCHEMA_3];

export const versionOf = (database: Database): number =>
  database.pragma('user_version', { simple: true }) as number;

/** Changes to data that SQL cannot make. Each runs on the latest schema, for a file that was older than `version`. */
const DATA_FIXES: readonly { version: number; fix(store: Store): void }[] = [
  { version: 2, fix: rereadOldWeights },
  { version: 3, fix: completeOldMovements },
  { version: 3, fix: takeBackInterruptedImports },
];

/** One transaction, data fixes included, so a crash leaves the file as it was or fully upgraded. */
export function migrate(store: Store, migrations: readonly string[]): void {
  const { database } = store;
  store.write(() => {
    // Read under the lock: another process may just have upgraded the file.
    const from = versionOf(database);
    if (from >= migrations.length) return;
    database.pragma(`application_id = ${APPLICATION_ID}`);
    for (const migration of migrations.slice(from)) database.exec(migration);
    openFirstPeriod(store);
    for (const { version, fix } of DATA_FIXES) if (from > 0 && from < version) fix(store);
    database.pragma(`user_version = ${migrations.length}`);
  });
}
