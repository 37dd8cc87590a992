// Numbered orders to suppliers. Each line of stock is an expected delivery, which plans and the schedule count on.
import { arrivalIfOrdered } from './arrivals.ts';
import { getBand } from '../catalogue/bands.ts';
import { getMaterial } from '../catalogue/materials.ts';
import { fromMoney, toMoney } from '../money.ts';
import { refuse } from '../refusal.ts';
import { dimensionsOf } from '../sizes.ts';
import { expectDelivery } from '../stock/deliveries.ts';
import { beginOperation, type Operation } from '../stock/ledger.ts';
import { getStock } from '../stock/levels.ts';
import { PAGE_ROWS, toJson, withoutNulls, type Store } from '../store.ts';
import type { NewPurchaseOrder, PurchaseLine, PurchaseOrder } from '../types/buying.ts';
import type { Page, Paging } from '../types/catalogue.ts';
import { addUndoStep, updateUndoably } from '../undo/steps.ts';
import { weightOf } from '../catalogue/weights.ts';
import { shareAmongOrders } from './bands.ts';

const asMoney = (price?: number): number | null => (price === undefined ? null : toMoney(price));

/** Returns the id of the line's expected delivery in a list. The list is empty for a band. */
function addLine(
  store: Store,
  order: number,
  supplier: string,
  line: NewPurchaseOrder['lines'][number],
): number[] {
  const { stock, band, quantity, price } = line;
  const size = stock === undefined ? undefined : getStock(store, stock);
  const { day = size ? arrivalIfOrdered(size, store.today()) : store.today() } = line;
  if ((stock === undefined) === (band === undefined))
    refuse('Each line of a purchase order names either a stock size or a band.');
  const common = { order_id: order, quantity, day };
  if (!size) {
    const { name, width, price: listPrice } = getBand(store, band!);
    const meant = toJson(shareAmongOrders(store, band!, quantity));
    const ofBand = { band_id: band, band_expected: quantity, band_orders: meant };
    store.insert('purchase_lines', { ...common, ...ofBand, name, width, price: asMoney(price ?? listPrice) });
    return [];
  }
  const material = getMaterial(store, size.material);
  const { id } = expectDelivery(store, { stock: size.id, quantity, day, supplier });
  store.insert('purchase_lines', {
    ...{ ...common, ...dimensionsOf(size), name: material.name, delivery_id: id },
    weight: weightOf(material, size),
    price: asMoney(price ?? size.cost),
  });
  return [id];
}

/** Undoing it cancels the orders. Their numbers are never used again, as a supplier may have seen them. */
export function createPurchaseOrders(
  store: Store,
  orders: readonly NewPurchaseOrder[],
): { ids: number[]; operation: number } {
  const operation = beginOperation(store, 'stock');
  const ids = orders.map(({ supplier, note = '', lines }) => {
    const id = store.insert('purchase_orders', { supplier, note, ordered: store.today() });
    const deliveries = lines.flatMap((line) => addLine(store, id, supplier, line));
    addUndoStep(store, operation, { type: 'cancelExpected', deliveries });
    addUndoStep(store, operation, {
      type: 'restoreColumns',
      table: 'purchase_orders',
      id,
      columns: { cancelled: 1 },
    });
    return id;
  });
  return { ids, operation: operation.id };
}

const LINES = `
  SELECT purchase_lines.id, name, stock.material_id AS material, stock_id AS stock, band_id AS band,
         purchase_lines.length, purchase_lines.width, purchase_lines.weight, purchase_lines.quantity,
         purchase_lines.price, purchase_lines.day, ifnull(deliveries.quantity, band_expected) AS expected,
         delivery_id AS delivery, band_orders AS meant
  FROM purchase_lines LEFT JOIN deliveries ON deliveries.id = delivery_id LEFT JOIN stock ON stock.id = stock_id
  WHERE order_id = ? ORDER BY purchase_lines.id`;

type LineRow = PurchaseLine & { expected: number; delivery?: number; meant?: string };

const linesOf = (store: Store, order: number): LineRow[] =>
  store.all<LineRow>(LINES, order).map(withoutNulls<LineRow>);

export function getPurchaseOrder(store: Store, id: number): PurchaseOrder {
  const { cancelled, ...head } =
    store.get<Omit<PurchaseOrder, 'state' | 'lines'> & { cancelled: 0 | 1 }>(
      'SELECT * FROM purchase_orders WHERE id = ?',
      id,
    ) ?? refuse('Purchase order {id} does not exist.', { id });
  const rows = linesOf(store, id);
  return {
    ...head,
    state: cancelled ? 'cancelled' : rows.some(({ expected }) => expected > 0) ? 'open' : 'closed',
    lines: rows.map(({ expected, delivery, meant, price, ...line }) => ({
      ...line,
      price: price && fromMoney(price),
    })),
  };
}

/** Newest first. */
export const listPurchaseOrders = (
  store: Store,
  { offset = 0, limit = PAGE_ROWS }: Paging,
): Page<PurchaseOrder> => ({
  rows: store
    .column('SELECT id FROM purchase_orders ORDER BY id DESC LIMIT ? OFFSET ?', limit, offset)
    .map((id) => getPurchaseOrder(store, id)),
  total: store.number('SELECT count(*) FROM purchase_orders'),
});

/** The cancelled metres count as needed again. */
function cancelBand(store: Store, operation: Operation, { id, quantity, expected, meant }: LineRow): void {
  const shares = Object.entries<number>(JSON.parse(meant!));
  const kept = shares.map(([order, metres]) => [order, metres * (1 - expected / quantity)]);
  updateUndoably(store, operation, 'purchase_lines', id, {
    band_expected: 0,
    band_orders: toJson(Object.fromEntries(kept)),
  });
}

/** Cancels everything that has not arrived yet. Returns the operation. */
export function cancelPurchaseOrder(store: Store, id: number): number {
  if (getPurchaseOrder(store, id).state !== 'open')
    refuse('Nothing of purchase order {id} is expected any more.', { id });
  const operation = beginOperation(store, 'stock');
  const lines = linesOf(store, id);
  for (const line of lines.filter(({ expected }) => expected > 0)) {
    if (line.delivery === undefined) cancelBand(store, operation, line);
    else updateUndoably(store, operation, 'deliveries', line.delivery, { quantity: 0 });
  }
  if (lines.every(({ expected, quantity }) => expected >= quantity))
    updateUndoably(store, operation, 'purchase_orders', id, { cancelled: 1 });
  return operation.id;
}
