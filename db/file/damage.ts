// The check on opening reads only SQLite's page structure. Other damage first appears as an error in a call.
import type { Store } from '../store.ts';
import { isDamage } from './faults.ts';

/** Offcut writes only valid JSON, and reads users' JSON with a parser that reports its faults as an `InputError`. */
const isBrokenJson = (error: unknown): boolean =>
  error instanceof Error &&
  (error.name === 'SyntaxError' ? error.message.includes('JSON') : error.message === 'malformed JSON');

/** Whether the error proves that the file is damaged. */
export const showsDamage = (error: unknown): boolean => isDamage(error) || isBrokenJson(error);

/** Compares indexes with their tables, and references with their rows. It reads the whole file. */
export function failsFullCheck(store: Store): boolean {
  try {
    return (
      store.database.pragma('integrity_check(1)', { simple: true }) !== 'ok' ||
      store.get('SELECT 1 FROM pragma_foreign_key_check') !== undefined
    );
  } catch (error) {
    return isDamage(error);
  }
}
