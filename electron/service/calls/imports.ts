import type { ImportBatch, ImportResult, PastImport } from '../../../db/types/imports.ts';
import type { Language } from '../../../solver/model/phrase.ts';

export interface ImportCalls {
  /** All or nothing. */
  'imports.apply'(input: ImportBatch & { language?: Language }): ImportResult;
  /** The latest import of this content that has not been undone. */
  'imports.seen'(input: { fingerprint: string }): PastImport | null;
}
