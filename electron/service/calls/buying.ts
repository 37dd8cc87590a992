import type { Buying, NewPurchaseOrder, PurchaseOrder, ReceivedRow } from '../../../db/types/buying.ts';
import type { Day, Page, Paging, Undoable } from '../../../db/types/catalogue.ts';
import type { Language } from '../../../solver/model/phrase.ts';
import type { ExportedFile } from '../files/export/file.ts';

export interface BuyingCalls {
  /**
   * With `withinDays`, lists only the stock that must be ordered within that many days. It starts quick plans in the
   * background where they are needed, and with `wait` it answers when they are ready.
   */
  'buying.get'(input: { withinDays?: number; wait?: boolean }): Buying;
  /** Receives all rows or none. Anything that has not arrived stays expected. */
  'buying.receive'(input: { rows: ReceivedRow[] }): Undoable;
  'buying.changeDay'(input: { lines: Pick<ReceivedRow, 'delivery' | 'bandLine'>[]; day: Day }): Undoable;
  /** Newest first. */
  'purchaseOrders.list'(input: Paging): Page<PurchaseOrder>;
  'purchaseOrders.get'(input: { id: number }): PurchaseOrder;
  /** Their lines are expected from then on. */
  'purchaseOrders.create'(input: { orders: NewPurchaseOrder[] }): Undoable & { ids: number[] };
  /** Cancels the quantities that have not arrived. */
  'purchaseOrders.cancel'(input: { id: number }): Undoable;
  'purchaseOrders.export'(input: { id: number; format: 'xlsx' | 'csv'; language: Language }): ExportedFile;
}
