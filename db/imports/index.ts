// Storing an import, and recognising a file that was imported before.
import type { Language } from '../../solver/model/phrase.ts';
import type { Store } from '../store.ts';
import type { ImportBatch, ImportResult, PastImport } from '../types/imports.ts';
import { Import } from './run.ts';

/** One transaction: nothing is visible until everything is stored. */
export const applyImport = (store: Store, batch: ImportBatch, language: Language): ImportResult =>
  store.write(() => new Import(store, batch, language).run());

export const pastImport = (store: Store, fingerprint: string): PastImport | null =>
  store.get<PastImport>(
    `SELECT file_name AS fileName, at FROM imports JOIN operations ON id = operation_id
     WHERE fingerprint = ? AND undone_by IS NULL AND NOT interrupted ORDER BY id DESC`,
    fingerprint,
  ) ?? null;
