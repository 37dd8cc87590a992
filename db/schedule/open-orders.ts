// Reads all open orders at once. Reading them one by one is too slow for a screen when there are hundreds.
import { IS_OPEN, RELEASED, RELEASED_WEIGHT } from '../orders/line-rows.ts';
import { releasedLoans } from '../orders/revisions/loans.ts';
import { remainderOf } from '../orders/wanted.ts';
import { fingerprintOf } from '../plans/jobs/demand.ts';
import type { Store } from '../store.ts';
import type { Day } from '../types/catalogue.ts';
import type { LinePart } from '../types/orders.ts';
import type { OrderForecast } from '../types/schedule.ts';
import { byDue, type Commitment } from './work.ts';

export type OpenOrder = Pick<OrderForecast, 'order' | 'reference' | 'customer' | 'due'> &
  Pick<OrderForecast, 'enquiry' | 'onHold' | 'invalidLines'> & { knownLots: boolean };

export interface OpenLine {
  /** The same object for all lines of an order that have one due date. */
  commitment: Commitment;
  onHold: boolean;
  /** What is neither cut, released nor on hold. */
  wanted?: LinePart;
}

/** The wanted lines of one order that have one material and one due date. */
export interface Request extends Commitment {
  material: number;
  lines: Map<number, LinePart>;
  /** Changes whenever one of its lines does. */
  key: string;
}

export interface OpenOrders {
  orders: Map<number, OpenOrder>;
  lines: Map<number, OpenLine>;
  /** By due date. */
  requests: Request[];
}

type Row = Record<'line' | 'quantity' | 'pieces' | 'kilograms' | 'isOpen', number> & { part: string | null };
type Head = Pick<OpenOrder, 'order' | 'reference' | 'customer' | 'due'> &
  Record<'enquiry' | 'hold' | 'knownLots', 0 | 1>;

function addOrder(store: Store, open: OpenOrders, { hold, ...head }: Head): void {
  const flags = { enquiry: Boolean(head.enquiry), knownLots: Boolean(head.knownLots) };
  const order = { ...head, ...flags, onHold: false, invalidLines: false };
  open.orders.set(order.order, order);
  const commitments = new Map<Day | null, Commitment>();
  const requests = new Map<string, Request>();
  // A line that a revision has dropped counts while it is released, as its parts may serve another line.
  const rows = store.all<Row>(
    `SELECT id AS line, part, quantity, ${IS_OPEN} AS isOpen, cut + ${RELEASED} AS pieces, delivered + ${RELEASED_WEIGHT} AS kilograms
     FROM order_lines WHERE order_id = ? AND (${IS_OPEN} OR ${RELEASED} > 0)`,
    order.order,
  );
  const mayLend = rows.some(({ pieces, quantity }) => pieces > quantity);
  const loans = mayLend ? releasedLoans(store, order.order) : undefined;
  for (const { line, part: text, isOpen, ...own } of rows) {
    const pieces = own.pieces + (loans?.get(line)?.count ?? 0);
    const kilograms = own.kilograms + (loans?.get(line)?.kilograms ?? 0);
    order.invalidLines ||= text === null;
    if (text === null) continue;
    const part: LinePart = JSON.parse(text);
    const [due, onHold] = [part.due ?? order.due, Boolean(hold || part.hold)];
    const commitment = commitments.get(due) ?? { order: order.order, due };
    const wanted = onHold || !isOpen ? undefined : remainderOf(part, pieces, kilograms);
    commitments.set(due, commitment);
    open.lines.set(line, { commitment, onHold, wanted });
    order.onHold ||= onHold;
    if (!wanted) continue;
    const name = `${part.material} ${due}`;
    const request = requests.get(name) ?? {
      ...commitment,
      material: part.material,
      lines: new Map(),
      key: '',
    };
    request.lines.set(line, wanted);
    request.key += `${line} ${pieces} ${kilograms} ${text}`;
    requests.set(name, request);
  }
  for (const request of requests.values())
    open.requests.push({ ...request, key: fingerprintOf(request.key) });
}

export function readOpenOrders(store: Store): OpenOrders {
  const open: OpenOrders = { orders: new Map(), lines: new Map(), requests: [] };
  const heads = store.all<Head>(
    `SELECT id AS "order", reference, customer, due, enquiry, hold, known_lots AS knownLots FROM orders
     WHERE NOT deleted AND id IN (SELECT order_id FROM order_lines WHERE ${IS_OPEN}) ORDER BY id`,
  );
  for (const head of heads) addOrder(store, open, head);
  open.requests.sort(byDue);
  return open;
}
