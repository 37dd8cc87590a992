// The ids on labels. None is given twice, so a printed label cannot come to mean another piece.
import type { Database } from 'better-sqlite3';
import type { Store } from '../store.ts';

const PREFIXES = { leftover: 'L', coil: 'C' };
type Series = keyof typeof PREFIXES;

export const codeFor = (number: number, of: Series = 'leftover'): string =>
  `${PREFIXES[of]}-${String(number).padStart(4, '0')}`;

const countUp = (store: Store, counter: string, after = 0): number =>
  store.number(
    `INSERT INTO counters VALUES (@counter, @after + 1)
     ON CONFLICT DO UPDATE SET value = max(value, @after) + 1 RETURNING value`,
    { counter, after },
  );

export function nextCode(store: Store, of: Series = 'leftover'): string {
  for (;;) {
    const code = codeFor(countUp(store, of), of);
    if (!store.number('SELECT count(*) FROM leftovers WHERE code = ?', code)) return code;
  }
}

/** The number of the coil that it was slit from, and a count: C-24118/3. */
export function nextFinishedCode(store: Store, parent: string): string {
  const skipped = store.number("SELECT value FROM counters WHERE name = 'finished'");
  return `${parent}/${countUp(store, `${parent}/`, skipped)}`;
}

/** The last number given in each series of ids. */
export type LabelCounters = Record<string, number>;

/** Works on a shop file of any version. */
export const readLabelCounters = (database: Database): LabelCounters =>
  Object.fromEntries(database.prepare<[], [string, number]>('SELECT name, value FROM counters').raw().all());

/** More ids than a shop uses between two backups. */
const UNKNOWN_IDS = { leftover: 10_000, coil: 10_000, finished: 100 };

/**
 * Keeps a restored backup, of any version, from giving out the ids that were given after it was made. `lost` are the
 * counters of the file that it replaces. If that file cannot be read, a wide range of ids is skipped.
 */
export function keepLabelsUnused(restored: Database, lost?: LabelCounters): void {
  const value = lost ? 'max(value, excluded.value)' : 'value + excluded.value';
  const raise = restored.prepare(
    `INSERT INTO counters VALUES (?, ?) ON CONFLICT DO UPDATE SET value = ${value}`,
  );
  restored.transaction(() => Object.entries(lost ?? UNKNOWN_IDS).forEach((counter) => raise.run(counter)))();
}
