import type { Language } from '../../solver/model/phrase.ts';
import { refuse } from '../refusal.ts';
import { getSettings } from '../settings.ts';
import { beginOperation } from '../stock/ledger.ts';
import { withoutNulls, type Store } from '../store.ts';
import { nextTurn } from '../turns.ts';
import type { Order, OrderHead, OrderLine } from '../types/orders.ts';
import { addUndoStep } from '../undo/steps.ts';
import { orderBands } from './band-totals.ts';
import { catalogueOf } from './reading/catalogue.ts';
import { getOrderHead, headColumns, notationOf } from './head.ts';
import { linesOf, RELEASED, selectLines } from './line-rows.ts';
import { saveLines } from './lines.ts';
import { withReleasedLoans } from './revisions/loans.ts';
import { readLine } from './reading/read-line.ts';
import { setsOf } from './sets.ts';
import { listOrders, summarise } from './summary.ts';
import { surplusParts } from './revisions/surplus.ts';
import { isUnderWay, sameCut } from './under-way.ts';

export { getOrderHead, listOrders };

export function orderWithoutLines(store: Store, id: number): Omit<Order, 'lines'> {
  return {
    ...summarise(store, id),
    bands: orderBands(store, id),
    sets: setsOf(store, id),
    surplus: surplusParts(store, id),
    quoted: store.column("SELECT quote ->> 'price' FROM orders WHERE id = ?", id)[0] ?? undefined,
  };
}

export const getOrder = (store: Store, id: number): Order => ({
  ...orderWithoutLines(store, id),
  lines: withReleasedLoans(store, id, linesOf(store, id)),
});

const BLANK_HEAD = {
  reference: '',
  customer: '',
  due: null,
  note: '',
  knownLots: false,
  enquiry: false,
  hold: false,
} as const;

/** An order keeps the language that it was created in, so that a number such as 1.250 never changes its meaning. */
export function createOrder(store: Store, head: Partial<OrderHead>, language: Language): number {
  const id = store.number('SELECT max(id) FROM orders') + 1;
  const { unit, weightUnit = 'kg', squareAngle = 0 } = getSettings(store);
  const defaults = { ...BLANK_HEAD, unit, weightUnit, square: squareAngle };
  return store.insert('orders', {
    id,
    language,
    ...headColumns(id, { ...defaults, ...withoutNulls<object>(head) }),
  });
}

const NOTATION = ['unit', 'weightUnit', 'square'] as const;

export function updateOrder(store: Store, id: number, changes: Partial<OrderHead>): void {
  const before = notationOf(store, id);
  const { due = before.due } = changes;
  const after = { ...before, ...withoutNulls<object>(changes), due };
  if (
    after.enquiry &&
    !before.enquiry &&
    store.number(`SELECT total(cut + ${RELEASED}) FROM order_lines WHERE order_id = ?`, id)
  )
    refuse('Order {reference} has parts that are cut or released, so it cannot become an enquiry.', {
      reference: before.reference,
    });
  store.update('orders', id, headColumns(id, after));
  if (NOTATION.every((name) => after[name] === before[name])) return;

  const [lines, catalogue] = [linesOf(store, id), catalogueOf(store)];
  lines.forEach((line, at) => {
    if (!isUnderWay(line)) return;
    const [was, now] = [before, after].map((notation) => readLine(line.cells, notation, catalogue).part);
    if (!now || !sameCut(was, now) || was?.weight !== now.weight)
      refuse(
        'Line {number} has parts that are cut or released, and its numbers would then mean something else.',
        { number: at + 1 },
      );
  });
  saveLines(store, id, { lines }, catalogue);
}

/** The order is only marked as deleted, because plans and undo need its rows. */
export function hideOrder(store: Store, id: number): void {
  const { reference, released } = summarise(store, id);
  if (released > 0)
    refuse('Order {reference} is in a released plan. Withdraw that plan first.', { reference });
  store.update('orders', id, { deleted: 1 });
}

export function deleteOrder(store: Store, id: number): number {
  hideOrder(store, id);
  const operation = beginOperation(store, 'delete');
  addUndoStep(store, operation, { type: 'restoreDeleted', table: 'orders', id });
  return operation.id;
}

const LINES_AT_ONCE = 5000;

/** Like `getOrder`, but lets other calls run while a long order is read. */
export async function getOrderInTurns(store: Store, id: number): Promise<Order> {
  const state = (): string =>
    `${store.number('SELECT total_changes()')} ${store.number('PRAGMA data_version')}`;
  const [before, lines] = [state(), [] as OrderLine[]];
  const order = store.read(() => orderWithoutLines(store, id));
  for (;;) {
    const page = selectLines(
      store,
      'order_id = ? AND position >= ? AND NOT dropped ORDER BY position LIMIT ?',
      id,
      lines.length,
      LINES_AT_ONCE,
    );
    if (state() !== before) return store.read(() => getOrder(store, id));
    lines.push(...page);
    if (page.length < LINES_AT_ONCE) return { ...order, lines: withReleasedLoans(store, id, lines) };
    await nextTurn();
  }
}
