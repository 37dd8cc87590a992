// Every change to stock passes through `move`, which writes the movement and all that follows from it.
import { openPeriod } from '../periods.ts';
import { refuse } from '../refusal.ts';
import { extentOf, sameSize } from '../sizes.ts';
import { withoutNulls, type Store } from '../store.ts';
import type { Cause } from '../types/rack.ts';
import { addUndoStep, type Created } from '../undo/steps.ts';
import type { Move } from './move.ts';
import { addToTotals } from './totals.ts';

export type OperationKind = 'stock' | 'cut' | 'spoil' | 'import' | 'delete' | 'undo';

export type { Created };

/** One thing that a planner did. Its movements stand or fall together. */
export interface Operation {
  id: number;
  period: number;
}

export function beginOperation(store: Store, kind: OperationKind, plan?: number): Operation {
  const period = openPeriod(store).id;
  return {
    id: store.insert('operations', { kind, at: store.now(), period_id: period, plan_id: plan }),
    period,
  };
}

/** For callers that have yet to move to `addUndoStep`. */
export function noteDetail(
  store: Store,
  operation: Operation,
  { deleted, created }: { deleted?: { table: 'orders' | 'plans'; id: number }; created?: Created },
): void {
  if (deleted) addUndoStep(store, operation, { type: 'restoreDeleted', ...deleted });
  if (created) addUndoStep(store, operation, { type: 'removeCreated', created });
}

type Piece = { length: number | null; width: number | null; weight: number | null };

/** A coil is the one kind of piece that has no length, and so the one whose weight does not follow from its size. */
export const isCoil = ({ length }: { length?: number | null }): boolean => !length;

/** What a movement says of a piece. */
export const measuresOf = (piece: Partial<Piece>): Pick<Move, 'length' | 'width' | 'weight'> =>
  withoutNulls({ length: piece.length, width: piece.width, weight: isCoil(piece) ? piece.weight : null });

export const sameMeasures = (a: Partial<Piece>, b: Partial<Piece>): boolean =>
  sameSize(a, b) && Math.abs((measuresOf(a).weight ?? 0) - (measuresOf(b).weight ?? 0)) < 1e-6;

function moveDelivery(store: Store, id: number, entry: Move): void {
  const stock = store.get<Piece & { id: number; name: string; onHand: number }>(
    `SELECT stock.id, length, width, weight, name, on_hand AS onHand FROM deliveries
     JOIN stock ON stock.id = stock_id JOIN materials ON materials.id = material_id WHERE deliveries.id = ?`,
    id,
  )!;
  if (!sameMeasures(stock, entry))
    refuse('The size or weight of this stock of {name} has been changed since.', { name: stock.name });
  if (stock.onHand + entry.quantity < 0)
    refuse('Some of this delivery of {name} has since been cut, scrapped or counted out.', {
      name: stock.name,
    });
  store.update('deliveries', id, { on_hand: stock.onHand + entry.quantity });
  store.run('UPDATE stock SET deleted = 0 WHERE id = ? AND deleted', stock.id);
}

function refuseMoved(store: Store, id: number, code: string): never {
  const [cause] = store.column<Cause>(
    'SELECT cause FROM movements WHERE leftover_id = ? ORDER BY id DESC',
    id,
  );
  if (cause === 'cut' || cause === 'putBack') refuse('{code} has since been cut.', { code });
  if (cause === 'scrapped') refuse('{code} has since been scrapped.', { code });
  refuse('{code} has since been measured again, reported missing or taken back.', { code });
}

/** Returns whether the piece is a master coil. */
function moveLeftover(store: Store, period: number, id: number, entry: Move): boolean {
  const piece = store.get<Piece & { code: string; onRack: number; master: number }>(
    'SELECT code, length, width, weight, on_rack AS onRack, master FROM leftovers WHERE id = ?',
    id,
  )!;
  const { length, width } = entry;
  if (entry.quantity > 0) {
    if (piece.onRack) refuseMoved(store, id, piece.code);
    const weight = isCoil(entry)
      ? entry.weight
      : piece.weight && piece.weight * (extentOf(entry) / extentOf(piece));
    store.update('leftovers', id, { on_rack: 1, length, width, weight });
    store.insert('stays', { leftover_id: id, first_period: period, length, width, weight: entry.weight });
  } else {
    if (!piece.onRack || !sameMeasures(piece, entry)) refuseMoved(store, id, piece.code);
    store.update('leftovers', id, { on_rack: 0 });
    store.run('DELETE FROM stays WHERE leftover_id = ? AND first_period = ?', id, period);
    store.run('UPDATE stays SET gone_period = ? WHERE leftover_id = ? AND gone_period IS NULL', period, id);
  }
  return Boolean(piece.master);
}

/** Returns the movement's id. */
export function move(store: Store, operation: Operation, entry: Move): number {
  if (entry.delivery !== undefined) moveDelivery(store, entry.delivery, entry);
  const isLeftover =
    entry.leftover !== undefined && !moveLeftover(store, operation.period, entry.leftover, entry);
  addToTotals(store, operation.period, entry, isLeftover);
  return store.insert('movements', {
    operation_id: operation.id,
    period_id: operation.period,
    material_id: entry.material,
    cause: entry.cause,
    reverses_id: entry.reverses,
    delivery_id: entry.delivery,
    leftover_id: entry.leftover,
    quantity: entry.quantity,
    length: entry.length,
    width: entry.width,
    parts: entry.parts ?? 0,
    waste: entry.waste ?? 0,
    weight: entry.weight,
    parts_weight: entry.partsWeight ?? 0,
    waste_weight: entry.wasteWeight ?? 0,
    money: entry.money ?? 0,
  });
}

/** The movements that take back those of an operation, or a run of ids, that still stand; in the order to make them. */
export function counterMoves(store: Store, of: number | [first: number, last: number]): Move[] {
  const rows = store.all<Move>(
    `SELECT material_id AS material, cause, -quantity AS quantity, delivery_id AS delivery, leftover_id AS leftover,
            length, width, -parts AS parts, -waste AS waste, weight, -parts_weight AS partsWeight,
            -waste_weight AS wasteWeight, -money AS money, id AS reverses
     FROM movements m WHERE ${Array.isArray(of) ? 'id BETWEEN ? AND ?' : 'operation_id = ?'}
       AND NOT EXISTS (SELECT 1 FROM movements WHERE reverses_id = m.id) ORDER BY id DESC`,
    ...[of].flat(),
  );
  return rows.map((row) => withoutNulls<Move>(row));
}
