// The second release stored a long import in several transactions, so its files may hold part of one.
import { InputError } from '../../solver/model/input-error.ts';
import { beginOperation, counterMoves, move } from '../stock/ledger.ts';
import { RESERVED_BY } from '../stock/leftovers.ts';
import type { Store } from '../store.ts';
import { undoOperation } from '../undo/undo.ts';

export interface InterruptedImport {
  operation: number;
  fileName: string;
  /** How many pieces of stock from the file are still in the ledger. */
  piecesKept: number;
  /** The ids of the leftovers and coils among them, separated by commas. */
  ids: string | null;
}

const STANDING = `m.operation_id = imports.operation_id AND NOT EXISTS (SELECT 1 FROM movements WHERE reverses_id = m.id)`;

export const interruptedImports = (store: Store): InterruptedImport[] =>
  store.all(
    `SELECT operation_id AS operation, file_name AS fileName,
            (SELECT total(quantity) FROM movements m WHERE ${STANDING}) AS piecesKept,
            (SELECT group_concat(code, ', ') FROM movements m JOIN leftovers ON leftovers.id = m.leftover_id
             WHERE ${STANDING}) AS ids
     FROM imports WHERE interrupted`,
  );

/** False, with nothing changed, if the work is refused. */
function attempt(store: Store, work: () => void): boolean {
  try {
    store.write(work);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function removeUnusedPieces(store: Store, operation: number): void {
  const reversal = beginOperation(store, 'undo');
  const reserved = new Set(
    store.column(`SELECT id FROM leftovers WHERE on_rack AND ${RESERVED_BY} NOT NULL`),
  );
  for (const entry of counterMoves(store, operation))
    if (entry.leftover !== undefined && !reserved.has(entry.leftover))
      attempt(store, () => move(store, reversal, entry));
}

/** Undoes each such import. If some of it has been used since, only its unused leftovers and coils are removed. */
export function takeBackInterruptedImports(store: Store): void {
  for (const { operation } of interruptedImports(store))
    if (!attempt(store, () => undoOperation(store, operation))) removeUnusedPieces(store, operation);
}
