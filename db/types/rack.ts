import type { Dimensions, Kind } from '../../solver/model/job.ts';
import type { Day, Instant, Paging } from './catalogue.ts';

export interface RackLeftover extends Dimensions {
  /** As on its label: L-0042. */
  id: string;
  material: number;
  materialName: string;
  kind: Kind;
  place: string;
  /** Lot or heat number. */
  lot: string;
  weight?: number;
  since: Day;
  ageDays: number;
  /** What as much new stock costs; absent while the material has no prices. */
  worth?: number;
  onRack: boolean;
  /** The released plan that has claimed it. */
  reservedBy?: number;
  /** The plan that made it. */
  plan?: number;
}

export interface NewLeftover extends Dimensions {
  material: number;
  /** The next free id unless given. */
  id?: string;
  place?: string;
  lot?: string;
  weight?: number;
  since?: Day;
}

export interface RackQuery extends Paging {
  material?: number;
  /** Part of an id, place, lot or material name. */
  text?: string;
  /** Pieces that hold this size, smallest first. One size asks for bars and coils, two for panels. */
  fits?: Dimensions;
  /** Only those proposed for scrap. */
  scrapProposed?: boolean;
  /** The rack as it stood at the end of this period. */
  period?: number;
  sort?: 'id' | 'size' | 'age' | 'place' | 'material';
  descending?: boolean;
}

export interface Delivery extends Dimensions {
  id: number;
  stock: number;
  material: number;
  quantity: number;
  /** Still uncut. */
  onHand: number;
  lot: string;
  supplier: string;
  /** The day it came, or is expected. */
  day: Day;
  /** `bought`: taken by a plan beyond what was on hand. `counted`: found by a count. */
  state: 'expected' | 'received' | 'bought' | 'counted';
}

export type Cause = 'received' | 'cut' | 'leftOver' | 'scrapped' | 'counted' | 'spoiled';

export interface Movement extends Dimensions {
  id: number;
  operation: number;
  at: Instant;
  period: number;
  material: number;
  cause: Cause;
  /** A counter-movement, which takes back an earlier one of this cause. */
  reversal: boolean;
  /** Its operation has been undone. */
  undone: boolean;
  /** Pieces onto the rack; negative when they leave it. */
  quantity: number;
  leftover?: string;
  stock?: number;
  plan?: number;
}

export interface LeftoverStory {
  leftover: RackLeftover;
  /** Its parent first, back to the piece that was cut from new stock. */
  ancestors: RackLeftover[];
  children: RackLeftover[];
  delivery?: Delivery;
  movements: Movement[];
}

export interface Period {
  id: number;
  starts: Day;
  ends: Day;
  closed: boolean;
}

/** Sizes are mm for bars and coils, mm² for panels. */
export interface PeriodFigures {
  period: number;
  material: number;
  bought: number;
  boughtPieces: number;
  boughtCost: number;
  parts: number;
  leftOver: number;
  waste: number;
  scrapped: number;
  /** Gained by counts; negative when lost. */
  counted: number;
  /** Leftovers that were cut. */
  drawn: number;
  /** What the parts cut from leftovers would have cost as new stock. */
  saved: number;
  /** Leftovers on the rack at the period's end. */
  rackPieces: number;
  rackSize: number;
}

export interface Purchase extends Dimensions {
  /** 1 is the open period. */
  ahead: number;
  starts: Day;
  ends: Day;
  material: number;
  stock: number;
  quantity: number;
  cost?: number;
  /** Some of it comes from order lines that no plan covers, reckoned from their size. */
  estimated: boolean;
}

export interface PeriodReport {
  /** Oldest first; the last is open. */
  periods: Period[];
  figures: PeriodFigures[];
  toBuy: Purchase[];
}
