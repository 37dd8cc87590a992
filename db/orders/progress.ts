// How many parts of each line are done.
import { refuse } from '../refusal.ts';
import { dimensionsOf, extentOf } from '../sizes.ts';
import { beginOperation, move, type Operation } from '../stock/ledger.ts';
import type { Store } from '../store.ts';
import { getLine } from './lines.ts';

export function addProgress(store: Store, operation: Operation, line: number, quantity: number): void {
  store.run('UPDATE order_lines SET done = done + ? WHERE id = ?', quantity, line);
  store.insert('progress', { operation_id: operation.id, line_id: line, quantity });
}

export function spoilParts(store: Store, line: number, quantity: number): number {
  const { part, done } = getLine(store, line);
  if (!part || quantity > done) refuse('Only {done} of these parts have been cut.', { done });
  const operation = beginOperation(store, 'spoil');
  const lost = quantity * extentOf(part);
  move(store, operation, {
    material: part.material,
    cause: 'spoiled',
    quantity: 0,
    parts: -lost,
    waste: lost,
    ...dimensionsOf(part),
  });
  addProgress(store, operation, line, -quantity);
  return operation.id;
}

export function takeBackProgress(store: Store, operation: number): void {
  const steps = store.all<{ line: number; quantity: number; laterSpoiled: number }>(
    `SELECT step.line_id AS line, step.quantity, total(later.quantity < 0) AS laterSpoiled
     FROM progress step LEFT JOIN progress later ON later.line_id = step.line_id AND later.operation_id > @operation
     WHERE step.operation_id = @operation GROUP BY step.rowid`,
    { operation },
  );
  for (const { line, quantity, laterSpoiled } of steps) {
    if (quantity > 0 && laterSpoiled > 0)
      refuse('Parts of this cut have since been recorded as spoiled. Undo that first.');
    const { part, done, released } = getLine(store, line);
    if (quantity < 0 && done + released - quantity > (part?.quantity ?? 0))
      refuse('The spoiled parts have since been released or cut again, or are no longer ordered.');
    store.update('order_lines', line, { done: done - quantity });
  }
  store.run('DELETE FROM progress WHERE operation_id = ?', operation);
}
