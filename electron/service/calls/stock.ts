import type {
  Day,
  Page,
  Paging,
  StockLevel,
  StockSize,
  Undoable,
  Unsaved,
} from '../../../db/types/catalogue.ts';
import type {
  Delivery,
  LeftoverStory,
  Movement,
  NewLeftover,
  RackLeftover,
  RackQuery,
} from '../../../db/types/rack.ts';
import type { Dimensions } from '../../../solver/model/job.ts';

export interface StockCalls {
  'stock.list'(input: { material?: number }): StockLevel[];
  /** A new size may come with pieces `onHand`. */
  'stock.save'(input: Unsaved<StockSize> & { onHand?: number; lot?: string }): StockLevel;
  'stock.delete'(input: { id: number }): void;
  /** Says how many pieces are really there. */
  'stock.count'(input: { counts: { stock: number; onHand: number }[] }): Undoable;
  'stock.scrap'(input: { stock: number; quantity: number }): Undoable;
  /** Expected ones first, then the newest. */
  'deliveries.list'(input: Paging & { material?: number; expected?: boolean }): Page<Delivery>;
  'deliveries.expect'(input: {
    id?: number;
    stock: number;
    quantity: number;
    day: Day;
    supplier?: string;
  }): Delivery;
  'deliveries.cancel'(input: { id: number }): void;
  /** With `expected`, it settles that delivery; what has not come stays expected. */
  'deliveries.receive'(input: {
    stock: number;
    quantity: number;
    lot?: string;
    supplier?: string;
    expected?: number;
  }): Undoable;

  'rack.list'(input: RackQuery): Page<RackLeftover> & { worth: number };
  /** By a typed or scanned id (L-0042, l42, 42), on the rack or gone; null if there is none. */
  'rack.find'(input: { id: string }): LeftoverStory | null;
  'rack.add'(input: NewLeftover & { quantity?: number }): Undoable & { leftovers: RackLeftover[] };
  /** A new size, as for a leftover shorter than planned, is booked as a count and can be undone. */
  'rack.update'(
    input: Dimensions & { id: string; place?: string; lot?: string; weight?: number },
  ): Partial<Undoable> & { leftover: RackLeftover };
  'rack.scrap'(input: { ids: string[] }): Undoable;
  /** They are not where they should be. A released plan that needs one becomes stale. */
  'rack.missing'(input: { ids: string[] }): Undoable;
  /** Newest first. */
  'ledger.list'(input: Paging & { material?: number; period?: number; plan?: number }): Page<Movement>;
  /** Reverses an operation by counter-movements, or refuses with the reason. */
  undo(input: Undoable): void;
}
