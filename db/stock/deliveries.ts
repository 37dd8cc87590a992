// Every piece of new stock belongs to a delivery, which gives it its lot and starts the family line of its leftovers.
import { refuse } from '../refusal.ts';
import { dimensionsOf } from '../sizes.ts';
import { PAGE_ROWS, withoutNulls, type Store } from '../store.ts';
import type { Day, Page, Paging, StockSize } from '../types/catalogue.ts';
import type { Delivery } from '../types/rack.ts';
import { beginOperation, move, noteDetail, type Operation } from './ledger.ts';
import { getStock } from './levels.ts';

const FROM = 'FROM deliveries JOIN stock ON stock.id = stock_id';
const SELECT = `SELECT deliveries.id, stock_id AS stock, material_id AS material, length, width, quantity,
                       on_hand AS onHand, lot, supplier, day, state ${FROM}`;

export const getDelivery = (store: Store, id: number): Delivery =>
  withoutNulls(
    store.get<Delivery>(`${SELECT} WHERE deliveries.id = ?`, id) ??
      refuse('Delivery {id} does not exist.', { id }),
  );

export function listDeliveries(
  store: Store,
  query: Paging & { material?: number; expected?: boolean },
): Page<Delivery> {
  const { offset = 0, limit = PAGE_ROWS, material } = query;
  const values = {
    offset,
    limit,
    material,
    expected: query.expected === undefined ? null : Number(query.expected),
  };
  const where = `WHERE quantity > 0 AND (@material IS NULL OR material_id = @material)
                 AND (@expected IS NULL OR (state = 'expected') = @expected)`;
  const order = "ORDER BY iif(state = 'expected', day, 'later'), deliveries.id DESC";
  const rows = store.all<Delivery>(`${SELECT} ${where} ${order} LIMIT @limit OFFSET @offset`, values);
  return {
    rows: rows.map(withoutNulls<Delivery>),
    total: store.number(`SELECT count(*) ${FROM} ${where}`, values),
  };
}

/** Soonest first. */
export const expectedDeliveries = (
  store: Store,
  stock: number,
): Pick<Delivery, 'id' | 'day' | 'quantity'>[] =>
  store.all(
    "SELECT id, day, quantity FROM deliveries WHERE stock_id = ? AND state = 'expected' AND quantity > 0 ORDER BY day",
    stock,
  );

function getExpected(store: Store, id: number): Delivery {
  const delivery = getDelivery(store, id);
  if (delivery.state !== 'expected' || delivery.quantity === 0)
    refuse('Delivery {id} is no longer expected.', { id });
  return delivery;
}

export function expectDelivery(
  store: Store,
  {
    id,
    stock,
    quantity,
    day,
    supplier = '',
  }: { id?: number; stock: number; quantity: number; day: Day; supplier?: string },
): Delivery {
  if (id !== undefined) getExpected(store, id);
  const row = { stock_id: getStock(store, stock).id, state: 'expected', quantity, lot: '', supplier, day };
  return getDelivery(store, store.save('deliveries', id, row));
}

export function cancelDelivery(store: Store, id: number): void {
  store.update('deliveries', getExpected(store, id).id, { quantity: 0 });
}

interface Arrival {
  quantity: number;
  state?: 'received' | 'bought' | 'counted';
  lot?: string;
  supplier?: string;
}

export function addPieces(store: Store, operation: Operation, stock: StockSize, arrival: Arrival): void {
  const { quantity, state = 'received', lot = '', supplier = '' } = arrival;
  const delivery = store.insert('deliveries', {
    stock_id: stock.id,
    state,
    quantity,
    lot,
    supplier,
    day: store.today(),
  });
  const entry = { material: stock.material, delivery, quantity, ...dimensionsOf(stock) };
  if (state === 'counted') move(store, operation, { ...entry, cause: 'counted' });
  else move(store, operation, { ...entry, cause: 'received', money: quantity * (stock.cost ?? 0) });
}

export function receiveDelivery(store: Store, input: Arrival & { stock: number; expected?: number }): number {
  const stock = getStock(store, input.stock);
  const operation = beginOperation(store, 'stock');
  const expected = input.expected === undefined ? undefined : getExpected(store, input.expected);
  if (expected) {
    if (expected.stock !== stock.id) refuse('Delivery {id} is of another size.', { id: expected.id });
    const quantity = Math.min(expected.quantity, input.quantity);
    store.update('deliveries', expected.id, { quantity: expected.quantity - quantity });
    noteDetail(store, operation, { settled: { delivery: expected.id, quantity } });
  }
  addPieces(store, operation, stock, { ...input, supplier: input.supplier ?? expected?.supplier });
  return operation.id;
}

export interface Batch {
  delivery: number;
  lot: string;
  quantity: number;
}

/** Which deliveries so many pieces come from, oldest first. */
export function oldestPieces(store: Store, stock: number, quantity: number): Batch[] {
  const batches = store.all<Batch>(
    'SELECT id AS delivery, lot, on_hand AS quantity FROM deliveries WHERE stock_id = ? AND on_hand > 0 ORDER BY id',
    stock,
  );
  let wanted = quantity;
  return batches.flatMap((batch) => {
    const taken = Math.min(wanted, batch.quantity);
    wanted -= taken;
    return taken > 0 ? { ...batch, quantity: taken } : [];
  });
}
