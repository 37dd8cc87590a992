import type { PartOrigin } from '../../../db/types/lots.ts';
import type { Page, Paging, Undoable } from '../../../db/types/catalogue.ts';
import type {
  Cells,
  Order,
  OrderHead,
  OrderLine,
  OrderSummary,
  Revision,
  RevisionOptions,
} from '../../../db/types/orders.ts';
import type { Language } from '../../../solver/model/phrase.ts';
import type { QuoteCalls } from './quotes.ts';

export interface OrderCalls extends QuoteCalls {
  /** Soonest due first. `open` includes released and held orders, but not enquiries. */
  'orders.list'(input: Paging & { state?: 'open' | 'done' | 'enquiry'; text?: string }): Page<OrderSummary>;
  'orders.get'(input: { id: number }): Order;
  /**
   * `language` is the screen's language. It fixes permanently how this order reads 1.250. Weights without a unit are in
   * kg unless `weightUnit` is given.
   */
  'orders.create'(input: Partial<OrderHead> & { language?: Language; lines?: Cells[] }): Order;
  'orders.update'(input: Partial<OrderHead> & { id: number }): Order;
  /**
   * Removes lines, then saves lines. A line with an id has its cells replaced; a line without one is inserted at index
   * `at`, or at the end. Returns the saved lines in the given order, and all lines of sets, because an edit of one line
   * may affect the others.
   */
  'orders.saveLines'(input: {
    order: number;
    lines?: { id?: number; at?: number; cells: Cells }[];
    remove?: number[];
    /**
     * Without `whole`, cells that the first release lacked, such as marks and angles, keep their values if they are not
     * given.
     */
    whole?: boolean;
  }): { lines: OrderLine[]; setLines: OrderLine[]; order: Omit<Order, 'lines'> };
  /** Rewrites cells from an order with other units or another language, so that they mean the same in this order. */
  'orders.restate'(input: {
    order: number;
    from: Pick<OrderSummary, 'unit' | 'language' | 'weightUnit' | 'square'>;
    lines: Cells[];
  }): Cells[];
  /** Returns the changes that a revised list would make. Lines are matched by mark, or by name and assembly. */
  'orders.compare'(input: RevisionOptions & { order: number; lines: Cells[] }): Revision;
  /** Applies a revised list. Parts that were cut stay in the ledger: see `Order.surplus`. */
  'orders.revise'(input: RevisionOptions & { order: number; lines: Cells[] }): Undoable;
  /** Turns the surplus parts of these lines into leftovers or waste. Returns the ids of the leftovers. */
  'orders.clearSurplus'(input: {
    lines: { line: number; to: 'rack' | 'scrap'; weight?: number }[];
    place?: string;
  }): Undoable & { leftovers: string[] };
  'orders.delete'(input: { id: number }): Undoable;
  /** Parts that were cut go to waste and are needed again. Strips weigh their line's average unless `weight` is given. */
  'orders.spoil'(input: PartOrigin & { line: number; quantity: number; weight?: number }): Undoable;
  /** Widens a line's tolerance so that `weight` more kilograms complete it. With 0, the weight already cut is enough. */
  'orders.acceptWeight'(input: { line: number; weight: number }): void;
}
