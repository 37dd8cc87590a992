// Moving pieces from one delivery to another when their lot is corrected, so that each lot's count stays true.
import { sum } from '../../solver/model/size.ts';
import type { Money } from '../money.ts';
import { batchesOnHand, receiptOf } from '../stock/deliveries.ts';
import { measuresOf, move, reopenOperation } from '../stock/ledger.ts';
import type { Move } from '../stock/move.ts';
import { nameKey, type Store } from '../store.ts';
import { relot, repriceDraw, splitOff } from './draws.ts';

export const sameLot = (a: string, b: string): boolean => nameKey(a) === nameKey(b);

export interface DeliveryRow extends Pick<Move, 'material' | 'length' | 'width' | 'weight'> {
  id: number;
  stock: number;
  state: string;
  lot: string;
  quantity: number;
  onHand: number;
  price: Money | null;
}

/** A delivery with the current dimensions of its stock size, even if that size has been deleted. */
export const deliveryRow = (store: Store, id: number): DeliveryRow =>
  store.get<DeliveryRow>(
    `SELECT deliveries.id, stock_id AS stock, material_id AS material, length, width, weight, state, lot, quantity,
            on_hand AS onHand, deliveries.price
     FROM deliveries JOIN stock ON stock.id = stock_id WHERE deliveries.id = ?`,
    id,
  )!;

const entryFor = (row: DeliveryRow): Omit<Move, 'cause' | 'quantity'> => ({
  material: row.material,
  delivery: row.id,
  ...measuresOf(row),
});

/** Posts that a draw takes its pieces from its delivery (1), or gives them back (−1), as part of its cut. */
function postDraw(store: Store, draw: number, sign: 1 | -1): void {
  const { operation, count, delivery, cost } = store.get<
    Record<'operation' | 'count' | 'delivery' | 'cost', number>
  >(
    'SELECT operation_id AS operation, count, delivery_id AS delivery, ifnull(cost, 0) AS cost FROM draws WHERE id = ?',
    draw,
  )!;
  const entry = {
    ...entryFor(deliveryRow(store, delivery)),
    quantity: -sign * count,
    money: sign * count * cost,
  };
  move(store, reopenOperation(store, operation), { ...entry, cause: 'cut' });
}

export const giveBack = (store: Store, draw: number): void => postDraw(store, draw, -1);

export function takeFrom(store: Store, draw: number, delivery: number, assumed = false): void {
  const { lot, price } = deliveryRow(store, delivery);
  store.update('draws', draw, { delivery_id: delivery });
  repriceDraw(store, draw, price);
  postDraw(store, draw, 1);
  relot(store, { draw }, { lot, assumed });
  store.run(
    `WITH RECURSIVE made (id) AS (SELECT id FROM leftovers WHERE draw_id = ?
                                  UNION SELECT leftovers.id FROM leftovers JOIN made ON parent_id = made.id)
     UPDATE leftovers SET delivery_id = ? WHERE id IN made`,
    draw,
    delivery,
  );
}

/** Moves `quantity` pieces on hand to a new delivery with another lot. Returns the new delivery. */
export function splitDelivery(store: Store, id: number, quantity: number, lot: string): number {
  const row = deliveryRow(store, id);
  const copy = store.number(
    `INSERT INTO deliveries (stock_id, state, quantity, lot, supplier, day, price)
     SELECT stock_id, state, ?, ?, supplier, day, price FROM deliveries WHERE id = ? RETURNING id`,
    quantity,
    lot,
    id,
  );
  store.update('deliveries', id, { quantity: row.quantity - quantity });
  const receipt = reopenOperation(store, receiptOf(store, id));
  const entry = { ...entryFor(row), cause: row.state === 'counted' ? 'counted' : 'received' } as const;
  const money = entry.cause === 'received' ? quantity * (row.price ?? 0) : 0;
  move(store, receipt, { ...entry, quantity: -quantity, money: -money });
  move(store, receipt, { ...entry, delivery: copy, quantity, money });
  return copy;
}

/** Pieces that a cut may really have been made from: some on hand, or those of another cut whose lot is assumed. */
type Candidate = { delivery: number; quantity: number; draw?: number };

function candidatesOf(store: Store, stock: number, lot: string): Candidate[] {
  const assumed = store.all<Candidate & { lot: string }>(
    `SELECT delivery_id AS delivery, count AS quantity, draws.id AS draw, deliveries.lot
     FROM deliveries JOIN draws ON delivery_id = deliveries.id
     WHERE stock_id = ? AND state <> 'owed' AND assumed AND leftover_id IS NULL ORDER BY draws.id DESC`,
    stock,
  );
  return [...batchesOnHand(store, stock), ...assumed].filter((candidate) => sameLot(candidate.lot, lot));
}

export const piecesOfLot = (store: Store, stock: number, lot: string): number =>
  sum(candidatesOf(store, stock, lot), ({ quantity }) => quantity);

/**
 * Moves a draw to deliveries of the lot that it was really cut from, and returns its pieces to the old delivery. If
 * that lot has too few pieces, the rest are taken to have come in the old delivery under the wrong lot.
 */
export function reassignDraw(store: Store, draw: number, from: DeliveryRow, lot: string): void {
  let left = store.number('SELECT count FROM draws WHERE id = ?', draw);
  for (const candidate of candidatesOf(store, from.stock, lot)) {
    const count = Math.min(left, candidate.quantity);
    const own = splitOff(store, draw, count);
    giveBack(store, own);
    if (candidate.draw !== undefined) {
      const other = splitOff(store, candidate.draw, count);
      giveBack(store, other);
      takeFrom(store, other, from.id, true);
    }
    takeFrom(store, own, candidate.delivery);
    left -= count;
    if (left === 0) return;
  }
  giveBack(store, draw);
  takeFrom(store, draw, splitDelivery(store, from.id, left, lot));
}
