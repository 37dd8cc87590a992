import type { Phrase } from '../../solver/model/phrase.ts';
import type { Instant } from './catalogue.ts';

export interface QuoteTerms {
  /** Every piece of stock that is begun, or only the share that becomes parts and waste. */
  material: 'whole' | 'used';
  /** As a share of the cost: 0.25 is 25%. */
  markUp: number;
}

/** One thing that an order costs. */
export interface CostItem {
  /** The same for the same thing, whether it is quoted or booked. */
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

export interface Quote extends Costs, QuoteTerms {
  /** Their prices hold the mark-up, and add up to `price`. */
  items: (CostItem & { price?: number })[];
  price: number;
  at: Instant;
  /** What the figures leave out. */
  gaps: Phrase[];
}

export interface QuoteView {
  /** Of the order as it stands; absent while it wants parts that no plan holds. */
  current?: Quote;
  /** As it was given to the customer. */
  kept?: Quote;
  /** The order's lines have changed since then. */
  outdated: boolean;
  /** Of what has been cut, on the kept quote's terms if there is one. */
  booked?: Costs;
  /** Those asked for, or else the kept quote's, or else the last that the shop kept. */
  terms: QuoteTerms;
}
