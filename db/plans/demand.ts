// What orders still ask for: the parts that are neither cut nor released.
import { createHash } from 'node:crypto';
import { RELEASED } from '../orders/lines.ts';
import { outlook } from '../periods.ts';
import type { Store } from '../store.ts';
import type { LinePart, OrderHead } from '../types/orders.ts';
import type { PlanRequest } from '../types/plans.ts';

export interface Demand extends LinePart {
  line: number;
  /** Counted from 1 in its order. */
  number: number;
  name: string | null;
  order: OrderHead & { id: number };
  /** Where the order's due date falls; 1 is now. */
  period: number;
}

export const fingerprintOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('base64url').slice(0, 22);

/** Nothing for an order that has been deleted. */
export function demandOf(store: Store, id: number, periods = outlook(store)): Demand[] {
  const order = store.get<Demand['order']>(
    'SELECT id, reference, customer, due, note, unit FROM orders WHERE id = ? AND NOT deleted',
    id,
  );
  if (!order) return [];
  const period = periods.periodOf(order.due);
  const rows = store.all<Pick<Demand, 'line' | 'number' | 'name' | 'quantity'> & { part: string }>(
    `SELECT id AS line, position + 1 AS number, cells ->> 'name' AS name, part,
            quantity - done - ${RELEASED} AS quantity
     FROM order_lines WHERE order_id = ? AND done + ${RELEASED} < order_lines.quantity ORDER BY position`,
    id,
  );
  return rows.map(({ part, ...row }) => ({ ...(JSON.parse(part) as LinePart), ...row, order, period }));
}

export const within = (demand: readonly Demand[], { materials }: PlanRequest): Demand[] =>
  demand.filter(({ material }) => !materials || materials.includes(material));

/** Changes when, and only when, something changes that the solver was told. */
export const demandFingerprint = (demand: readonly Demand[], request: PlanRequest): string =>
  fingerprintOf(
    within(demand, request)
      .toSorted((a, b) => a.line - b.line)
      .map((part) => [
        [part.line, part.material, part.length, part.width, part.quantity],
        [part.rotate, part.class, part.value, part.banding, request.lookAhead && part.period],
      ]),
  );
