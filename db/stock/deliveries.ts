// Every piece of new stock belongs to a delivery. The piece and its leftovers get their lot from that delivery.
import { getMaterial } from '../catalogue/materials.ts';
import { fromMoney, toMoney, type Money } from '../money.ts';
import { refuse } from '../refusal.ts';
import { PAGE_ROWS, withoutNulls, type Store } from '../store.ts';
import type { Day, Page, Paging, StockSize } from '../types/catalogue.ts';
import type { Delivery } from '../types/rack.ts';
import { addUndoStep } from '../undo/steps.ts';
import { pieceCost } from '../catalogue/weights.ts';
import { beginOperation, measuresOf, move, reopenOperation, type Operation } from './ledger.ts';
import { getStock } from './levels.ts';
import { owedOf, settleFrom } from './owed.ts';
import { postRestatement } from './restate.ts';

const FROM = 'FROM deliveries JOIN stock ON stock.id = stock_id';
/** A delivery has the size that it came in, which its first movement holds. */
const SELECT = `
  SELECT deliveries.id, stock_id AS stock, stock.material_id AS material, ifnull(came.length, stock.length) AS length,
         ifnull(came.width, stock.width) AS width, deliveries.quantity, on_hand AS onHand, deliveries.lot,
         deliveries.supplier, day, state, deliveries.price AS cost, on_hand_assumed AS onHandAssumed
  ${FROM} LEFT JOIN movements came ON came.id = (SELECT min(id) FROM movements WHERE delivery_id = deliveries.id)`;

const toDelivery = (row: Delivery): Delivery =>
  withoutNulls({
    ...row,
    cost: row.cost && fromMoney(row.cost),
    onHandAssumed: Boolean(row.onHandAssumed) || undefined,
  });

export const getDelivery = (store: Store, id: number): Delivery =>
  toDelivery(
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
  const where = `WHERE deliveries.quantity > 0 AND state <> 'owed' AND (@material IS NULL OR stock.material_id = @material)
                 AND (@expected IS NULL OR (state = 'expected') = @expected)`;
  const order = "ORDER BY iif(state = 'expected', day, 'later'), deliveries.id DESC";
  const rows = store.all<Delivery>(`${SELECT} ${where} ${order} LIMIT @limit OFFSET @offset`, values);
  return {
    rows: rows.map(toDelivery),
    total: store.number(`SELECT count(*) ${FROM} ${where}`, values),
  };
}

export const deliveriesOfLot = (store: Store, lot: string): Delivery[] =>
  store
    .all<Delivery>(
      `${SELECT} WHERE deliveries.lot = ? COLLATE NOCASE AND deliveries.quantity > 0 AND state <> 'owed'`,
      lot,
    )
    .map(toDelivery);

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

/** Returns the operation. */
export function expectDeliveries(
  store: Store,
  wanted: readonly Parameters<typeof expectDelivery>[1][],
): number {
  const operation = beginOperation(store, 'stock');
  const deliveries = wanted.map((delivery) => expectDelivery(store, delivery).id);
  addUndoStep(store, operation, { type: 'cancelExpected', deliveries });
  return operation.id;
}

export function cancelDelivery(store: Store, id: number): void {
  store.update('deliveries', getExpected(store, id).id, { quantity: 0 });
}

interface Arrival {
  quantity: number;
  state?: 'received' | 'counted' | 'owed';
  lot?: string;
  supplier?: string;
  /** What one piece cost; the size's price unless given. */
  cost?: number;
}

/**
 * Returns the delivery. Received pieces first settle owed stock. Counted pieces are added in full: finding them shows
 * that the owed pieces came from stock that was never entered.
 */
export function addPieces(store: Store, operation: Operation, stock: StockSize, arrival: Arrival): number {
  const {
    quantity,
    state = 'received',
    lot = '',
    supplier = (state === 'received' && stock.supplier) || '',
  } = arrival;
  if (state === 'counted') countOwedIn(store, operation, stock);
  const delivery = enter(store, operation, stock, { quantity, state, lot, supplier }, arrival.cost);
  if (state === 'received') settleFrom(store, operation, delivery);
  return delivery;
}

function enter(
  store: Store,
  operation: Operation,
  stock: StockSize,
  arrival: Required<Omit<Arrival, 'cost'>>,
  cost = stock.cost,
): number {
  const { quantity, state } = arrival;
  const price = cost && toMoney(cost);
  const delivery = store.insert('deliveries', { stock_id: stock.id, ...arrival, price, day: store.today() });
  const money = state === 'received' ? quantity * (price ?? 0) : 0;
  move(store, operation, {
    material: stock.material,
    cause: state,
    delivery,
    quantity,
    ...measuresOf(stock),
    money,
  });
  return delivery;
}

/** Counts in the owed pieces of a size as stock that was already in the shop, so no delivery has to settle them. */
export function countOwedIn(store: Store, operation: Operation, stock: StockSize): void {
  const quantity = owedOf(store, stock.id);
  if (quantity === 0) return;
  settleFrom(
    store,
    operation,
    enter(store, operation, stock, { quantity, state: 'counted', lot: '', supplier: '' }),
  );
}

/** Subtracts pieces that have arrived from their expected delivery. */
export function takeOffExpected(store: Store, operation: Operation, id: number, pieces: number): Delivery {
  const expected = getExpected(store, id);
  const quantity = Math.min(expected.quantity, pieces);
  store.update('deliveries', id, { quantity: expected.quantity - quantity });
  addUndoStep(store, operation, { type: 'expectAgain', delivery: id, quantity });
  return expected;
}

/** Pieces of one size and lot that have come. */
export interface Receipt extends Omit<Arrival, 'state'> {
  stock: number;
  /** The expected delivery that they belong to. Its other pieces stay expected. */
  expected?: number;
  /** The price paid, in the supplier's unit. It overrides `cost`. */
  price?: StockSize['price'];
}

/** Returns the new delivery. One operation may receive many, also against the same expected delivery. */
export function receivePieces(store: Store, operation: Operation, receipt: Receipt): number {
  const { quantity, lot, price } = receipt;
  const stock = getStock(store, receipt.stock);
  const expected =
    receipt.expected === undefined
      ? undefined
      : takeOffExpected(store, operation, receipt.expected, quantity);
  if (expected && expected.stock !== stock.id)
    refuse('Delivery {id} is of another size.', { id: expected.id });
  const cost = price ? pieceCost(getMaterial(store, stock.material), { ...stock, price }) : receipt.cost;
  return addPieces(store, operation, stock, {
    quantity,
    lot,
    cost,
    supplier: receipt.supplier ?? expected?.supplier,
  });
}

/** Returns the operation. */
export function receiveDelivery(store: Store, receipt: Receipt): number {
  const operation = beginOperation(store, 'stock');
  receivePieces(store, operation, receipt);
  return operation.id;
}

/** Corrects the price of the pieces of a delivery that are on hand. Those that have been cut keep their cost. */
export function repriceDelivery(store: Store, id: number, cost: number): void {
  const { onHand, stock, state } = getDelivery(store, id);
  if (onHand === 0) refuse('No piece of this delivery is on hand, so its price stands.');
  const size = getStock(store, stock);
  const [before] = store.column<Money | null>('SELECT price FROM deliveries WHERE id = ?', id);
  const receipt = reopenOperation(store, receiptOf(store, id));
  const cause = state === 'counted' ? state : 'received';
  const post = (quantity: number, price: Money | null): void => {
    store.update('deliveries', id, { price });
    const money = cause === 'received' ? quantity * (price ?? 0) : 0;
    move(store, receipt, {
      material: size.material,
      cause,
      delivery: id,
      quantity,
      ...measuresOf(size),
      money,
    });
  };
  // A delivery received without a price was posted at no cost, even if it was given a price later.
  const wasPaid =
    store.number("SELECT total(money) FROM movements WHERE delivery_id = ? AND cause = 'received'", id) > 0;
  post(-onHand, wasPaid || cause === 'counted' ? before : null);
  post(onHand, toMoney(cost));
  postRestatement(store, size.material);
}

/** The operation that brought a delivery in. */
export const receiptOf = (store: Store, delivery: number): number =>
  store.number('SELECT operation_id FROM movements WHERE delivery_id = ? ORDER BY id LIMIT 1', delivery);

export interface Batch {
  delivery: number;
  lot: string;
  quantity: number;
  /** Of one piece. */
  price?: Money | null;
}

/** Oldest first. */
export const batchesOnHand = (store: Store, stock: number): Batch[] =>
  store.all(
    'SELECT id AS delivery, lot, on_hand AS quantity, price FROM deliveries WHERE stock_id = ? AND on_hand > 0 ORDER BY id',
    stock,
  );

/** The first `quantity` pieces of these batches, or all of them if there are fewer. */
export function firstPieces(batches: readonly Batch[], quantity: number): Batch[] {
  let wanted = quantity;
  return batches.flatMap((batch) => {
    const taken = Math.min(wanted, batch.quantity);
    wanted -= taken;
    return taken > 0 ? { ...batch, quantity: taken } : [];
  });
}
