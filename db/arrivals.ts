// When new stock can be cut. Plans, the schedule and Buying all take their dates from here.
import { addDays } from './calendar.ts';
import type { Store } from './store.ts';
import type { Day, StockLevel, StockSize } from './types/catalogue.ts';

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
 * deliveries by day, then a purchase made today. An overdue delivery counts as arriving today.
 */
export function arrivalsOf(store: Store, size: StockLevel): Arrival[] {
  const today = store.today();
  const expected = store.all<Arrival>(
    `SELECT 'expected' AS source, max(day, ?) AS day, quantity, id AS delivery FROM deliveries
     WHERE stock_id = ? AND state = 'expected' ORDER BY deliveries.day, id`,
    today,
    size.id,
  );
  const arrivals: Arrival[] = [
    { source: 'onHand', day: today, quantity: size.onHand },
    ...expected,
    { source: 'purchase', day: arrivalIfOrdered(size, today), quantity: size.buyable ? Infinity : 0 },
  ];
  return arrivals.filter(({ quantity }) => quantity > 0);
}
