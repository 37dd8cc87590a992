// The header fields of an order.
import { refuse } from '../refusal.ts';
import type { Store } from '../store.ts';
import type { OrderHead } from '../types/orders.ts';
import type { Notation } from './reading/cell-reader.ts';

export type FullHead = Required<OrderHead> & Pick<Notation, 'language'>;

export function getOrderHead(store: Store, id: number): FullHead {
  const row = store.get<FullHead>(
    `SELECT reference, customer, due, note, unit, language, weight_unit AS weightUnit, square,
            known_lots AS knownLots, enquiry, hold
     FROM orders WHERE id = ? AND NOT deleted`,
    id,
  );
  const { knownLots, enquiry, hold, ...head } = row ?? refuse('Order {id} does not exist.', { id });
  return { ...head, knownLots: Boolean(knownLots), enquiry: Boolean(enquiry), hold: Boolean(hold) };
}

export const notationOf = (store: Store, order: number): FullHead & Notation => ({
  ...getOrderHead(store, order),
  netBands: store.number('SELECT net_bands FROM orders WHERE id = ?', order) > 0,
});

export const headColumns = (
  id: number,
  head: Required<OrderHead>,
): Record<string, string | number | null> => ({
  reference: head.reference || String(id),
  customer: head.customer,
  due: head.due,
  note: head.note,
  unit: head.unit,
  weight_unit: head.weightUnit,
  square: head.square,
  known_lots: Number(head.knownLots),
  enquiry: Number(head.enquiry),
  hold: Number(head.hold),
});
