import type { Dimensions } from '../../solver/model/job.ts';
import type { Day } from './catalogue.ts';
import type { Lack } from './rack.ts';

/** What to buy of one size of stock. */
export interface StockToBuy {
  stock: number;
  /** Whole packs that cover the three figures below. */
  quantity: number;
  /** Pieces that orders need beyond what is on hand or expected. */
  forOrders: number;
  /** Pieces that bring the stock back to its minimum. */
  forMinimum: number;
  /** Pieces that were cut before they were received. */
  owed: number;
  /** Some of it is for lines that are not released. */
  estimated: boolean;
  /** The last day on which the first piece can come without making an order late. */
  needed: Day;
  /** `needed` less the lead time, or the working day before that. It may have passed. */
  orderBy: Day;
  /** The references of the orders that lack it, most urgent first. */
  orders: string[];
}

/** The shop keeps no stock of edge bands, so this is all that open orders need, less what was ordered for them. */
export interface BandToBuy {
  /** Absent for edges that have only a thickness. Those cannot be ordered. */
  band?: number;
  /** The band's, or else the material's. */
  name: string;
  thickness: number;
  /** Whole metres, with the overhang. */
  metres: number;
  /** Of one metre. */
  price?: number;
  /** Whom it was last ordered from. */
  supplier?: string;
  needed: Day;
}

export interface PurchaseLine extends Dimensions {
  id: number;
  /** Of the material or the band. */
  name: string;
  material?: number;
  stock?: number;
  band?: number;
  /** Pieces, or metres of a band. */
  quantity: number;
  /** Of one piece or one metre. */
  price?: number;
  /** Of one piece. */
  weight?: number;
  /** The day that was asked for. */
  day: Day;
}

/** Stock or a band that has been ordered and has not come. */
export interface ExpectedLine extends Omit<PurchaseLine, 'id'> {
  /** The expected delivery of stock, or the purchase line of a band. */
  id: number;
  supplier: string;
  /** Absent if it was expected without a purchase order. */
  purchaseOrder?: number;
}

export interface PurchaseOrder {
  /** Its number. */
  id: number;
  supplier: string;
  ordered: Day;
  note: string;
  /** `closed`: nothing of it is expected any more. */
  state: 'open' | 'closed' | 'cancelled';
  lines: PurchaseLine[];
}

export interface NewPurchaseOrder {
  supplier: string;
  note?: string;
  /** Each names a stock size or a band. Unless given, the price is that item's, and the day is after its lead time. */
  lines: { stock?: number; band?: number; quantity: number; price?: number; day?: Day }[];
}

/** One row of a delivery. Several rows may name one expected line, for example one for each heat. */
export interface ReceivedRow {
  /** An expected delivery of stock, or the purchase line of a band. */
  delivery?: number;
  bandLine?: number;
  quantity: number;
  lot?: string;
  /** Paid for one piece, or for one tonne of a `coil`. Without it, the price that was ordered. */
  price?: number;
  /** One coil that gets a number of its own. */
  coil?: { id?: string; width?: number; weight: number };
}

export interface Buying {
  /** The most urgent first. */
  stock: StockToBuy[];
  bands: BandToBuy[];
  lacking: Lack[];
  /** Soonest first. */
  expected: ExpectedLine[];
  /** Quick plans are still being made. Until then, some figures follow from the size of the parts. */
  estimating: boolean;
}
