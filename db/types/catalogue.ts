// Every size in db/ and in the service is in millimetres with at most six decimals, which holds 1/64 inch
// exactly. Only a `Job` and its `Plan` count in a unit of their own. Weights are in kilograms.
import type { CoilClass, Dimensions, Goal, Horizon, Kind, LeftoverRules } from '../../solver/model/job.ts';
import type { Machine, Trim } from '../../solver/model/job.ts';
import type { Language } from '../../solver/model/phrase.ts';
import type { Unit } from '../../solver/model/size.ts';

/** A calendar day, as 2027-03-04. */
export type Day = string;
/** An ISO 8601 instant. */
export type Instant = string;

export interface Page<Row> {
  rows: Row[];
  /** How many rows match, on all pages together. */
  total: number;
}

export interface Paging {
  offset?: number;
  /** 200 unless given. */
  limit?: number;
}

/** The answer of whatever can be taken back by `undo`. */
export interface Undoable {
  operation: number;
}

export type PeriodLength = 'day' | 'week' | 'month';

export interface Settings {
  shopName: string;
  /** Null follows the system. */
  language: Language | null;
  /** The unit that new orders and materials start with. */
  unit: Unit;
  /** Inches are shown as feet and inches. */
  feet: boolean;
  /** An ISO 4217 code; empty for prices without a sign. */
  currency: string;
  theme: 'system' | 'light' | 'dark';
  paper: 'A4' | 'Letter';
  periodLength: PeriodLength;
  /** The time limit for each material of a plan. */
  planSeconds: number;
  backupsKept: number;
}

export interface ShopMachine {
  id: number;
  name: string;
  kind: Kind;
  rules: Machine;
}

export interface MaterialClass extends CoilClass {
  /** After rolling. */
  thickness?: number;
}

export interface Material {
  id: number;
  name: string;
  kind: Kind;
  /** The unit that its sizes are shown in. */
  unit: Unit;
  machine?: number;
  thickness?: number;
  /** Panel: the grain runs along the length, so a part turns only if its line allows it. */
  grain?: boolean;
  /** Panel: the thickness of a band that is ticked without a figure. */
  bandThickness?: number;
  classes?: MaterialClass[];
  /** Without them every remainder is waste. */
  leftovers?: LeftoverRules;
  objective?: Goal;
  horizon?: Horizon;
  /** What one stack holds; a part unless given. */
  stackBy?: 'part' | 'order';
  /** Leftovers of this age are used before younger ones. */
  preferAfterDays?: number;
  /** Leftovers of this age are proposed for scrap. */
  scrapAfterDays?: number;
}

/** A size of new stock. */
export interface StockSize extends Dimensions {
  id: number;
  material: number;
  /** Of one piece. */
  cost?: number;
  weight?: number;
  place?: string;
  /** Overrides the machine's. */
  trim?: Trim;
  /** Plans may take more than is on hand; the rest is listed to buy, and received when it is cut. */
  buyable: boolean;
}

export interface StockLevel extends StockSize {
  onHand: number;
  /** Claimed by released plans. */
  reserved: number;
  expected: number;
}

/** A record to save: a new one has no id. */
export type Unsaved<Row extends { id: number }> = Omit<Row, 'id'> & { id?: number };

export interface Backup {
  name: string;
  at: Instant;
  reason: 'daily' | 'manual' | 'migration' | 'restore';
  bytes: number;
}
