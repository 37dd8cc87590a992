import type { Language } from '../../solver/model/phrase.ts';
import { outlook } from '../periods.ts';
import { refuse } from '../refusal.ts';
import { getSettings } from '../settings.ts';
import { beginOperation, noteDetail } from '../stock/ledger.ts';
import { nameKey, PAGE_ROWS, type Store } from '../store.ts';
import type { Page, Paging } from '../types/catalogue.ts';
import type { LinePart, Order, OrderHead, OrderSummary } from '../types/orders.ts';
import { bandTotals, IS_OPEN, linesOf, RELEASED, saveLines } from './lines.ts';
import type { Notation } from './read-line.ts';

const IS_DONE = `(NOT EXISTS (SELECT 1 FROM order_lines WHERE order_id = orders.id AND ${IS_OPEN})
                  AND EXISTS (SELECT 1 FROM order_lines WHERE order_id = orders.id AND done > 0))`;

export const getOrderHead = (store: Store, id: number): OrderHead & Notation =>
  store.get<OrderHead & Notation>(
    'SELECT reference, customer, due, note, unit, language FROM orders WHERE id = ? AND NOT deleted',
    id,
  ) ?? refuse('Order {id} does not exist.', { id });

function summarise(store: Store, id: number, periods = outlook(store)): OrderSummary {
  const head = getOrderHead(store, id);
  const counts = store.get<
    Pick<OrderSummary, 'lineCount' | 'invalidLines' | 'parts' | 'done' | 'released'> & { materials: string }
  >(
    `SELECT total(quantity > 0 OR errors NOT NULL) AS lineCount, count(errors) AS invalidLines,
            total(quantity) AS parts, total(done) AS done,
            total(${RELEASED}) AS released,
            json_group_array(DISTINCT material_id) FILTER (WHERE material_id NOT NULL) AS materials
     FROM order_lines WHERE order_id = @id`,
    { id },
  )!;
  const isDone = counts.done > 0 && counts.done === counts.parts && counts.invalidLines === 0;
  const state = isDone ? 'done' : counts.released > 0 ? 'released' : 'open';
  return {
    id,
    ...head,
    ...counts,
    materials: JSON.parse(counts.materials),
    state,
    period: periods.periodOf(head.due),
  };
}

export function listOrders(
  store: Store,
  query: Paging & { state?: 'open' | 'done'; text?: string },
): Page<OrderSummary> {
  const { offset = 0, limit = PAGE_ROWS, state, text = '' } = query;
  const ids = store.column(
    `SELECT id FROM orders WHERE NOT deleted AND (@state IS NULL OR ${IS_DONE} = (@state = 'done'))
       AND (@text = '' OR instr(name_key(reference || ' ' || customer || ' ' || note), @text))
     ORDER BY ${state === 'done' ? 'id DESC' : `${IS_DONE}, due NULLS LAST, id`}`,
    { state, text: nameKey(text) },
  );
  const periods = outlook(store);
  return {
    rows: ids.slice(offset, offset + limit).map((id) => summarise(store, id, periods)),
    total: ids.length,
  };
}

export function orderWithoutLines(store: Store, id: number): Omit<Order, 'lines'> {
  const banded = store.column<string>(
    `SELECT part FROM order_lines WHERE order_id = ? AND instr(part, '"banding"')`,
    id,
  );
  return { ...summarise(store, id), bands: bandTotals(banded.map((part): LinePart => JSON.parse(part))) };
}

export const getOrder = (store: Store, id: number): Order => ({
  ...orderWithoutLines(store, id),
  lines: linesOf(store, id),
});

/** An order keeps the language that it was begun in, so that 1.250 always reads as it did when it was typed. */
export function createOrder(store: Store, head: Partial<OrderHead>, language: Language): number {
  const id = store.number('SELECT max(id) FROM orders') + 1;
  const { customer = '', due, note = '', unit = getSettings(store).unit } = head;
  return store.insert('orders', {
    id,
    reference: head.reference || String(id),
    customer,
    due,
    note,
    unit,
    language,
  });
}

export function updateOrder(store: Store, id: number, changes: Partial<OrderHead>): void {
  const before = getOrderHead(store, id);
  const { reference = before.reference, customer = before.customer, due = before.due } = changes;
  const { note = before.note, unit = before.unit } = changes;
  store.update('orders', id, { reference: reference || String(id), customer, due, note, unit });
  if (unit !== before.unit) saveLines(store, id, { lines: linesOf(store, id) });
}

/** Its rows stay, for the plans that name them and for undo. */
export function hideOrder(store: Store, id: number): void {
  const { reference, released } = summarise(store, id);
  if (released > 0)
    refuse('Order {reference} is in a released plan. Withdraw that plan first.', { reference });
  store.update('orders', id, { deleted: 1 });
}

export function deleteOrder(store: Store, id: number): number {
  hideOrder(store, id);
  const operation = beginOperation(store, 'delete');
  noteDetail(store, operation, { deleted: { table: 'orders', id } });
  return operation.id;
}
