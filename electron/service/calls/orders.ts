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
  /** Soonest due first. `open` takes in released and held orders, but no enquiries. */
  'orders.list'(input: Paging & { state?: 'open' | 'done' | 'enquiry'; text?: string }): Page<OrderSummary>;
  'orders.get'(input: { id: number }): Order;
  /** `language` is the screen's: it settles for good how this order reads 1.250. Bare weights are kg unless it is told. */
  'orders.create'(input: Partial<OrderHead> & { language?: Language; lines?: Cells[] }): Order;
  'orders.update'(input: Partial<OrderHead> & { id: number }): Order;
  /**
   * Removes lines, then saves lines. One with an id has its cells replaced; one without is inserted at index `at`,
   * or at the end. Answers with the saved lines in the order given, and with all lines of sets, which an edit of one may affect.
   */
  'orders.saveLines'(input: {
    order: number;
    lines?: { id?: number; at?: number; cells: Cells }[];
    remove?: number[];
    /** Unless set, marks, angles and the other cells that the first release lacked stay if they are not given. */
    whole?: boolean;
  }): { lines: OrderLine[]; setLines: OrderLine[]; order: Omit<Order, 'lines'> };
  /** Cells of an order with other units or another language, written so that this order reads them the same. */
  'orders.restate'(input: {
    order: number;
    from: Pick<OrderSummary, 'unit' | 'language' | 'weightUnit' | 'square'>;
    lines: Cells[];
  }): Cells[];
  /** What a revised list would change. Lines are matched by mark, or by name and assembly. */
  'orders.compare'(input: RevisionOptions & { order: number; lines: Cells[] }): Revision;
  /** Applies it. What was cut stays in the books: see `Order.surplus`. */
  'orders.revise'(input: RevisionOptions & { order: number; lines: Cells[] }): Undoable;
  /** The parts of these lines that are cut and no longer wanted become leftovers, whose ids are answered, or waste. */
  'orders.clearSurplus'(input: {
    lines: { line: number; to: 'rack' | 'scrap'; weight?: number }[];
    place?: string;
  }): Undoable & { leftovers: string[] };
  'orders.delete'(input: { id: number }): Undoable;
  /** Parts that were cut go to waste and are needed again. Strips weigh their line's average unless `weight` is given. */
  'orders.spoil'(input: PartOrigin & { line: number; quantity: number; weight?: number }): Undoable;
  /** Widens a line's tolerance so that `weight` more kilograms finish it; with 0, what it has is enough. */
  'orders.acceptWeight'(input: { line: number; weight: number }): void;
}
