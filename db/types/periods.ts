import type { Dimensions } from '../../solver/model/job.ts';
import type { Day } from './catalogue.ts';

/** Pieces of a size that were cut before they were received. */
export interface Owed {
  stock: number;
  quantity: number;
  /** The day on which the first was cut. */
  since: Day;
}

export interface Period {
  id: number;
  starts: Day;
  ends: Day;
  closed: boolean;
}

/** bought + counted + owed = parts + waste + scrapped + the growth of what is on hand. */
export interface Amounts {
  bought: number;
  /** Stock cut before it was received, minus what deliveries have settled. */
  owed: number;
  /** New stock that was cut. */
  cut: number;
  parts: number;
  leftOver: number;
  waste: number;
  scrapped: number;
  /** Opening stock, and gained by counts; negative when lost. */
  counted: number;
  /** Leftovers that were cut. */
  drawn: number;
  /** Leftovers on the rack at the period's end. */
  rackSize: number;
}

/** Its own amounts are mm for bars and coils, mm² for panels. */
export interface PeriodFigures extends Amounts {
  period: number;
  material: number;
  /** As it was in that period. */
  materialName: string;
  boughtPieces: number;
  boughtCost: number;
  owedPieces: number;
  cutPieces: number;
  cutCost: number;
  /** The value of the parts that were cut from leftovers. */
  saved: number;
  rackPieces: number;
  /** Of new stock, coils and leftovers on hand at the period's end, as far as they have prices. */
  stockValue: number;
  /** The same amounts in kilograms, where the material's weight is known. */
  kg?: Amounts;
}

export interface Purchase extends Dimensions {
  /** 1 is the open period. */
  ahead: number;
  starts: Day;
  ends: Day;
  material: number;
  stock: number;
  quantity: number;
  /** How many of them only settle owed stock. */
  owed?: number;
  cost?: number;
  /** Of all of them. */
  weight?: number;
  supplier?: string;
  /** Part of it is estimated from the sizes of order lines that have no plan. */
  estimated: boolean;
}

/** The estimated amount of a material that open lines need and that no stock size can supply. */
export interface Lack {
  material: number;
  /** The length or area of the lines ordered by count. */
  size: number;
  /** The kilograms of the lines ordered by weight. */
  weight: number;
}

export interface PeriodReport {
  /** Oldest first; the last is open. */
  periods: Period[];
  figures: PeriodFigures[];
  toBuy: Purchase[];
  lacking: Lack[];
  owed: Owed[];
}
