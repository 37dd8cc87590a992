import type { Angles, Dimensions, Kind } from '../../solver/model/job.ts';
import type { Phrase } from '../../solver/model/phrase.ts';
import type { Unit } from '../../solver/model/size.ts';
import type { Instant } from './catalogue.ts';

export interface QuoteTerms {
  /** Charges for every piece of stock that is cut into, or only for the share that becomes parts and waste. */
  material: 'whole' | 'used';
  /** As a share of the cost: 0.25 is 25%. */
  markUp: number;
}

/** One thing that an order costs. */
export interface CostItem {
  /** The same for the same thing, whether it is quoted or posted. */
  key: string;
  what: Phrase;
  amount: number;
  unit: Phrase;
  /** To the cent; absent while the shop has no price or rate for it. */
  cost?: number;
}

export interface Costs {
  items: CostItem[];
  cost: number;
}

/** An order line as it was quoted, with its finished size. A line with an error has only its words. */
export interface QuotedPart extends Dimensions {
  assembly?: string;
  mark?: string;
  name?: string;
  material: string;
  kind?: Kind;
  /** The unit that its material is shown in. */
  unit?: Unit;
  quantity?: number;
  /** In place of a quantity, for a line that is ordered by weight. */
  weight?: number;
  angles?: Angles;
  sideAngles?: Angles;
  /** On each edge: the band's name, or else its thickness; null on a bare edge. */
  bands?: (string | number | null)[];
  /** What the price leaves out. `amount` is a part of `quantity` or of `weight`. */
  notPriced?: { cause: 'error' | 'onHold' | 'unplanned'; amount?: number };
}

export interface Quote extends Costs, QuoteTerms {
  /** Their prices hold the mark-up, and add up to `price`. */
  items: (CostItem & { price?: number })[];
  price: number;
  at: Instant;
  /** Sentences that say what the figures leave out. */
  gaps: Phrase[];
  /** Absent from a quote that an earlier release kept, if it left parts out or its order has changed. */
  parts?: QuotedPart[];
}

export interface QuoteView {
  /** The quote for the order as it is now. Absent while the order has parts that no plan holds. */
  current?: Quote;
  /** As it was given to the customer. */
  kept?: Quote;
  /** The order's lines have changed since then. */
  outdated: boolean;
  /** The cost of what has been cut, on the kept quote's terms if there is one. */
  booked?: Costs;
  /** The terms that were asked for, or else those of the kept quote, or else those that the shop last used. */
  terms: QuoteTerms;
}
