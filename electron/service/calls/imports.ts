import type { ImportBatch, ImportResult, PastImport } from '../../../db/types/imports.ts';
import type { RackLeftover } from '../../../db/types/rack.ts';
import type { Language } from '../../../solver/model/phrase.ts';

export interface ImportCalls {
  /** All or nothing. */
  'imports.apply'(input: ImportBatch & { language?: Language }): ImportResult;
  /** The latest import of this content that has not been undone. */
  'imports.seen'(input: { fingerprint: string }): PastImport | null;
  /** For exports: the next leftovers and coils on the rack, without the sorting and the totals of `rack.list`. */
  'rack.walk'(input: { after?: number }): { rows: RackLeftover[]; last?: number };
}
