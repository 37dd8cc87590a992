import type {
  Day,
  Material,
  Page,
  Paging,
  StockLevel,
  StockSize,
  Undoable,
} from '../../../db/types/catalogue.ts';
import type {
  Delivery,
  LeftoverStory,
  LineLots,
  LotCorrection,
  LotOnHand,
  Movement,
  NewCoil,
  Owed,
  Trace,
  NewLeftover,
  RackLeftover,
  RackQuery,
} from '../../../db/types/rack.ts';
import type { Saving } from './catalogue.ts';
import type { Language, Phrase } from '../../../solver/model/phrase.ts';

export type TraceQuery = { order: number } | { plan: number } | { lot: string };

export type StockList =
  | { of: 'history'; material?: number }
  | { of: 'trace'; asked: TraceQuery }
  | { of: 'purchases'; plan?: number };
import type { RackReview } from '../../../db/types/rack-review.ts';

export interface StockCalls {
  /** The leftovers that are least likely to be used, and how often those of each size were used. */
  'rack.review'(input: { material?: number }): RackReview;
  'stock.list'(input: { material?: number }): StockLevel[];
  /** A new size may come with pieces `onHand`, which are opening stock. */
  'stock.save'(input: Saving<StockSize> & { onHand?: number; lot?: string }): StockLevel;
  'stock.delete'(input: { id: number }): void;
  /** Gives many sizes the same values, or multiplies their prices by `priceFactor`. */
  'stock.change'(
    input: Partial<Pick<StockSize, 'price' | 'supplier' | 'leadDays' | 'place' | 'buyable'>> & {
      ids: number[];
      priceFactor?: number;
    },
  ): Undoable;
  /**
   * Lists, for each size, the pieces on hand by lot (oldest first), the owed pieces, and the lot last named at the saw.
   */
  'stock.lots'(): { lots: LotOnHand[]; owed: Owed[]; inHand: { stock: number; lot: string }[] };
  /** Records that the owed pieces of these sizes were in the shop all the time, and adds them as a stock count. */
  'stock.countOwed'(input: { ids: number[] }): Undoable;
  /** Records how many pieces are really there, for one `lot` or for all. If no lot is named, the oldest is assumed. */
  'stock.count'(input: { counts: { stock: number; onHand: number; lot?: string }[] }): Undoable;
  'stock.scrap'(input: { stock: number; quantity: number; lot?: string }): Undoable;
  /** Expected ones first, then the newest. */
  'deliveries.list'(input: Paging & { material?: number; expected?: boolean }): Page<Delivery>;
  'deliveries.expect'(input: {
    id?: number;
    stock: number;
    quantity: number;
    day: Day;
    supplier?: string;
  }): Delivery;
  /** Corrects the cost per piece of the delivery's pieces that are on hand. */
  'deliveries.reprice'(input: { id: number; cost: number }): void;
  'deliveries.cancel'(input: { id: number }): void;
  /**
   * With `expected`, receives against that expected delivery, whose remainder stays expected. Owed pieces are `settled`
   * first.
   */
  'deliveries.receive'(input: {
    stock: number;
    quantity: number;
    lot?: string;
    supplier?: string;
    expected?: number;
    /** The price paid: `cost` per piece, or `price` in the supplier's terms. The default is the size's price. */
    cost?: number;
    price?: StockSize['price'];
  }): Undoable & { settled: number };

  /**
   * Receives master coils. With `opening` they are opening stock instead, and `counted` names a size whose coils on
   * hand they are. Unless `settle` is false, a coil makes up for an owed coil of its size, and is then not `onRack`.
   */
  'coils.add'(input: {
    coils: NewCoil[];
    opening?: boolean;
    counted?: number;
    expected?: number;
    settle?: boolean;
  }): Undoable & { coils: RackLeftover[] };
  /** Which lots are in an order or a plan, or where a lot went. */
  'lots.trace'(input: TraceQuery): Trace;
  /** Confirms lots that were assumed, or names the `lot` that the cuts really came from. */
  'lots.confirm'(input: { draws: number[]; lot?: string }): void;
  /** Corrects the lot of every part and leftover from the same pieces of stock. It can be repeated, but not undone. */
  'lots.correct'(input: LotCorrection): void;
  'lots.ofLine'(input: { line: number }): LineLots;
  /** Returns warnings about implausible new pieces, or about new measurements of pieces whose `id` is on the rack. */
  'rack.doubts'(input: {
    pieces: Pick<NewLeftover, 'material' | 'id' | 'length' | 'width' | 'weight'>[];
  }): Phrase[];
  /** History and closed periods may still name them. */
  'ledger.deletedMaterials'(): Material[];

  /** `newPieces` is how many of the `total` are new bars and sheets with an id, and not leftovers. */
  'rack.list'(input: RackQuery): Page<RackLeftover> & { worth: number; weight: number; newPieces?: number };
  /**
   * Finds a piece by a typed or scanned id (L-0042, l42, 42, or the number of a coil or finished coil), even if it has
   * left the rack. Null if there is none.
   */
  'rack.find'(input: { id: string }): LeftoverStory | null;
  'rack.add'(input: NewLeftover & { quantity?: number }): Undoable & { leftovers: RackLeftover[] };
  /** A new size, or a coil's new weight, is posted as a stock count and can be undone. */
  'rack.update'(
    input: Omit<NewLeftover, 'material' | 'since' | 'pricePerTonne'> & {
      id: string;
      pricePerTonne?: number | null;
    },
  ): Partial<Undoable> & { leftover: RackLeftover };
  /** Moves many pieces to one place. */
  'rack.move'(input: { ids: string[]; place: string }): void;
  'rack.scrap'(input: { ids: string[] }): Undoable;
  /** Records that these pieces cannot be found. A released plan that needs one becomes out of date. */
  'rack.missing'(input: { ids: string[] }): Undoable;
  /** Newest first. `before` is a movement's id; paging by it stays correct while new movements are posted. */
  'ledger.list'(
    input: Paging & { material?: number; period?: number; plan?: number; before?: number },
  ): Page<Movement>;
  /** `data` is in base64. */
  'export.stock'(input: { list: StockList; format: 'xlsx' | 'csv'; language: Language }): {
    name: string;
    data: string;
  };
  /** Reverses an operation by counter-movements, or refuses with the reason. */
  undo(input: Undoable): void;
}
