import type { Buying, NewPurchaseOrder, PurchaseOrder, ReceivedRow } from '../../../db/types/buying.ts';
import type { Day, Page, Paging, Undoable } from '../../../db/types/catalogue.ts';
import type { Language } from '../../../solver/model/phrase.ts';
import type { ExportedFile } from '../files/export/file.ts';

export interface BuyingCalls {
  /**
   * With `withinDays`, only the stock that must be ordered within so many days. It starts quick plans in the
   * background where they are needed, and with `wait` it answers when they are ready.
   */
  'buying.get'(input: { withinDays?: number; wait?: boolean }): Buying;
  /** Receives a whole delivery, or none of it. What has not come stays expected. */
  'buying.receive'(input: { rows: ReceivedRow[] }): Undoable;
  'buying.changeDay'(input: { lines: Pick<ReceivedRow, 'delivery' | 'bandLine'>[]; day: Day }): Undoable;
  /** Newest first. */
  'purchaseOrders.list'(input: Paging): Page<PurchaseOrder>;
  'purchaseOrders.get'(input: { id: number }): PurchaseOrder;
  /** Their lines are expected from then on. */
  'purchaseOrders.create'(input: { orders: NewPurchaseOrder[] }): Undoable & { ids: number[] };
  /** Stops expecting what has not come. */
  'purchaseOrders.cancel'(input: { id: number }): Undoable;
  'purchaseOrders.export'(input: { id: number; format: 'xlsx' | 'csv'; language: Language }): ExportedFile;
}
