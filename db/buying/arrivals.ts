// When new stock can be cut. Plans, the schedule and Buying all take their dates from here.
import { addDays } from '../calendar.ts';
import { owedOf } from '../stock/owed.ts';
import type { Store } from '../store.ts';
import type { Day, StockLevel, StockSize } from '../types/catalogue.ts';

/** Pieces of one size that can be cut from `day` on. */
export interface Arrival {
  source: 'onHand' | 'expected' | 'purchase';
  day: Day;
  /** Infinity for a purchase. */
  quantity: number;
  /** The id of an expected delivery. */
  delivery?: number;
}

/** Lead times count calendar days. Stock can be cut on the day that it arrives. */
export const arrivalIfOrdered = ({ leadDays = 0 }: StockSize, ordered: Day): Day =>
  addDays(ordered, leadDays);

export const lastDayToOrder = ({ leadDays = 0 }: StockSize, needed: Day): Day => addDays(needed, -leadDays);

/**
 * All pieces of a size, reserved ones included, in the order in which they are used: those on hand, expected
 * deliveries by day, then a purchase made today. An overdue delivery counts as arriving today. The first pieces to
 * arrive settle owed stock, and are not listed.
 */
export function arrivalsOf(store: Store, size: StockLevel): Arrival[] {
  const today = store.today();
  const expected = store.all<Arrival>(
    `SELECT 'expected' AS source, max(day, ?) AS day, quantity, id AS delivery FROM deliveries
     WHERE stock_id = ? AND state = 'expected' ORDER BY deliveries.day, id`,
    today,
    size.id,
  );
  let owed = expected.length > 0 ? owedOf(store, size.id) : 0;
  for (const delivery of expected) {
    const repaid = Math.min(owed, delivery.quantity);
    delivery.quantity -= repaid;
    owed -= repaid;
  }
  const arrivals: Arrival[] = [
    { source: 'onHand', day: today, quantity: size.onHand },
    ...expected,
    { source: 'purchase', day: arrivalIfOrdered(size, today), quantity: size.buyable ? Infinity : 0 },
  ];
  return arrivals.filter(({ quantity }) => quantity > 0);
}

/** Takes the first pieces out of `arrivals`, whose quantities are lowered. Returns them, soonest first. */
export function takeArrivals(arrivals: readonly Arrival[], quantity: number): Arrival[] {
  const taken: Arrival[] = [];
  let wanted = quantity;
  for (const arrival of arrivals) {
    const pieces = Math.min(wanted, arrival.quantity);
    if (pieces > 0) taken.push({ ...arrival, quantity: pieces });
    arrival.quantity -= pieces;
    wanted -= pieces;
  }
  return taken.sort((a, b) => a.day.localeCompare(b.day));
}
