// The steps that undo an operation, besides reversing its movements. An operation records them as it runs, and
// db/undo/undo.ts runs them, newest first.
import type { Unit } from '../../solver/model/size.ts';
import type { Store } from '../store.ts';
import type { Day, StockSize } from '../types/catalogue.ts';
import type { Cells } from '../types/orders.ts';

/** The ids of what an import added. */
export type Created = Record<'orders' | 'stock' | 'expected' | 'materials' | 'machines', number[]> & {
  bands?: number[];
  /** The shop's unit before the import changed it. */
  shopUnit?: Unit;
};

export interface RevisionStep {
  type: 'takeBackRevision';
  order: number;
  /** The order's lines before the revision. Only the lines that it changed have their cells. */
  before: { id: number; cells?: Cells }[];
  added: number[];
  /** The order's due date before and after, if the revision gave one. */
  due?: [before: Day | null, after: Day];
  /** A fingerprint of the lines right after the revision. */
  fingerprint: string;
}

type Columns = Record<string, string | number | null>;

/** Steps are stored in shop files, so a released type keeps its name and its fields. */
export type UndoStep =
  | { type: 'takeBackCut'; plan: number; wasDraft: boolean; released?: number[] }
  | RevisionStep
  | { type: 'restoreDeleted'; table: 'orders' | 'plans'; id: number }
  | { type: 'expectAgain'; delivery: number; quantity: number }
  | { type: 'cancelExpected'; deliveries: number[] }
  | { type: 'restoreSizes'; sizes: StockSize[] }
  | { type: 'removeCreated'; created: Created }
  | { type: 'restoreDefects'; piece: number; before: string | null; after: string | null }
  | { type: 'restoreColumns'; table: string; id: number; columns: Columns };

export function addUndoStep(store: Store, operation: { id: number }, { type, ...fields }: UndoStep): void {
  store.insert('undo_steps', { operation_id: operation.id, type, fields: JSON.stringify(fields) });
}

/** Changes columns of a row, and records the step that changes them back. */
export function updateUndoably(
  store: Store,
  operation: { id: number },
  table: string,
  id: number,
  changes: Columns,
): void {
  const columns = store.get<Columns>(`SELECT ${Object.keys(changes).join()} FROM ${table} WHERE id = ?`, id)!;
  addUndoStep(store, operation, { type: 'restoreColumns', table, id, columns });
  store.update(table, id, changes);
}

/** Newest first. */
export const undoStepsOf = (store: Store, operation: number): UndoStep[] =>
  store
    .all<{ type: string; fields: string }>(
      'SELECT type, fields FROM undo_steps WHERE operation_id = ? ORDER BY id DESC',
      operation,
    )
    .map(({ type, fields }) => ({ type, ...JSON.parse(fields) }));
