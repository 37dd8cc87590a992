// Nothing is erased from the ledger: an operation is taken back by counter-movements in the open period.
import { restoreDefects } from '../defects/stored.ts';
import { takeBackLosses } from '../lots/lost-parts.ts';
import { deleteMaterial, listMaterials, materialInUse } from '../catalogue/materials.ts';
import { bandInUse, rereadLines } from '../orders/lines.ts';
import { hideOrder } from '../orders/orders.ts';
import { takeBackProgress } from '../orders/progress.ts';
import { takeBackRevision } from '../orders/revisions/revision.ts';
import { takeBackCut } from '../plans/posting/cut.ts';
import { refuse } from '../refusal.ts';
import { saveSettings } from '../settings.ts';
import { beginOperation, counterMoves, move, type OperationKind } from '../stock/ledger.ts';
import { RESERVED_BY, refuseReserved } from '../stock/leftovers.ts';
import { findStock } from '../stock/levels.ts';
import type { Move } from '../stock/move.ts';
import { refuseReservedStock, saveStock } from '../stock/new-stock.ts';
import { settleFrom, unsettle } from '../stock/owed.ts';
import { followCatalogue } from '../stock/restate.ts';
import type { Store } from '../store.ts';
import type { StockSize } from '../types/catalogue.ts';
import { undoStepsOf, type Created, type UndoStep } from './steps.ts';

interface Row {
  kind: OperationKind;
  plan: number | null;
  undoneBy: number | null;
}

/** Pieces that have been taken away again must leave no released plan short. */
function keepReservations(store: Store, { quantity, leftover, delivery }: Move): void {
  if (quantity >= 0) return;
  const gone = store.get<{ code: string; reservedBy?: number }>(
    `SELECT code, ${RESERVED_BY} AS reservedBy FROM leftovers WHERE id = ? AND NOT on_rack`,
    leftover,
  );
  if (gone) refuseReserved(gone);
  const stock = findStock(store, store.number('SELECT stock_id FROM deliveries WHERE id = ?', delivery));
  if (stock && !stock.buyable && stock.onHand < stock.reserved) refuseReservedStock(store, stock.id);
}

function removeCreated(store: Store, created: Created): void {
  for (const id of created.orders) {
    const order = store.get<{ reference: string; done: number }>(
      `SELECT reference, (SELECT total(done) FROM order_lines WHERE order_id = orders.id) AS done
       FROM orders WHERE id = ? AND NOT deleted`,
      id,
    );
    if (order?.done)
      refuse('Parts of order {reference} have since been cut.', { reference: order.reference });
    if (order) hideOrder(store, id);
  }
  for (const id of created.expected) store.update('deliveries', id, { quantity: 0 });
  for (const id of created.stock) {
    const level = findStock(store, id);
    if (level && level.onHand + level.reserved + level.expected === 0) {
      store.update('stock', id, { deleted: 1 });
      followCatalogue(store, level.material);
    }
  }
  for (const { id } of listMaterials(store))
    if (created.materials.includes(id) && !materialInUse(store, id)) deleteMaterial(store, id);
  for (const id of created.bands ?? [])
    if (!bandInUse(store, id) && !listMaterials(store).some(({ band }) => band === id))
      store.run('DELETE FROM bands WHERE id = ?', id);
  if (created.shopUnit && listMaterials(store).length === 0) saveSettings(store, { unit: created.shopUnit });
  for (const id of created.machines)
    store.run(
      'DELETE FROM machines WHERE id = @id AND NOT EXISTS (SELECT 1 FROM materials WHERE machine_id = @id AND NOT deleted)',
      { id },
    );
}

function restoreDeleted(store: Store, table: 'orders' | 'plans', id: number): void {
  store.update(table, id, { deleted: 0 });
  if (table === 'plans') return;
  // Materials may have come and gone while the order was away.
  const materials = store.column(
    'SELECT DISTINCT ifnull(material_id, 0) FROM order_lines WHERE order_id = ?',
    id,
  );
  for (const material of materials) rereadLines(store, material);
}

function restoreSize(
  store: Store,
  { id, cost, price, supplier = '', leadDays = 0, place, buyable }: StockSize,
): void {
  const now = findStock(store, id);
  if (now) saveStock(store, { ...now, cost, price, supplier, leadDays, place, buyable });
}

function runStep(store: Store, operation: number, step: UndoStep): void {
  switch (step.type) {
    case 'takeBackCut':
      return takeBackCut(store, operation, step.plan, step.wasDraft, step.released);
    case 'takeBackRevision':
      return takeBackRevision(store, step);
    case 'restoreDeleted':
      return restoreDeleted(store, step.table, step.id);
    case 'expectAgain':
      return store.run(
        'UPDATE deliveries SET quantity = quantity + ? WHERE id = ?',
        step.quantity,
        step.delivery,
      );
    case 'cancelExpected':
      return step.deliveries.forEach((id) => store.update('deliveries', id, { quantity: 0 }));
    case 'restoreSizes':
      return step.sizes.forEach((size) => restoreSize(store, size));
    case 'removeCreated':
      return removeCreated(store, step.created);
    case 'restoreDefects':
      return restoreDefects(store, step.piece, step.before, step.after);
    case 'restoreColumns':
      return store.update(step.table, step.id, step.columns);
    default:
      return step satisfies never;
  }
}

/** Undoing twice undoes once. */
export function undoOperation(store: Store, id: number): void {
  const row = store.get<Row>(
    'SELECT kind, plan_id AS plan, undone_by AS undoneBy FROM operations WHERE id = ?',
    id,
  );
  const { kind, plan, undoneBy } = row ?? refuse('Operation {id} does not exist.', { id });
  if (undoneBy !== null) return;
  if (kind === 'undo') refuse('A reversal cannot be undone. Enter the change again.');
  if (kind === 'correction') refuse('A correction cannot be undone. Correct it again.');
  const reversal = beginOperation(store, 'undo', plan ?? undefined);
  const materials = new Set(listMaterials(store).map((material) => material.id));
  const steps = undoStepsOf(store, id);
  const isRevision = ({ type }: UndoStep): boolean => type === 'takeBackRevision';

  takeBackLosses(store, id);
  takeBackProgress(store, id);
  // A revision is undone first: its lines may use stock and materials that the same import added.
  for (const step of steps.filter(isRevision)) runStep(store, id, step);
  const freed = unsettle(store, reversal, id);
  const moves = counterMoves(store, id);
  for (const entry of moves) {
    if (!materials.has(entry.material)) refuse('Its material has since been deleted.');
    move(store, reversal, entry);
    store.run(
      'UPDATE stock SET deleted = 0 WHERE deleted AND id = (SELECT stock_id FROM deliveries WHERE id = ?)',
      entry.delivery,
    );
    if (
      entry.cause === 'received' ||
      entry.cause === 'owed' ||
      (entry.cause === 'counted' && entry.quantity < 0)
    )
      store.run(
        'UPDATE deliveries SET quantity = max(0, quantity + ?) WHERE id = ?',
        entry.quantity,
        entry.delivery,
      );
  }
  for (const delivery of freed) settleFrom(store, reversal, delivery);
  for (const entry of moves) keepReservations(store, entry);
  // What is back on hand counts at today's weight per size, whatever it left with.
  for (const material of new Set(moves.map((entry) => entry.material)))
    followCatalogue(store, material, reversal);
  for (const step of steps) if (!isRevision(step)) runStep(store, id, step);
  store.update('operations', id, { undone_by: reversal.id });
}
