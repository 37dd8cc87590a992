import type { Defect, Dimensions, Kind } from '../../solver/model/job.ts';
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
  /** Nobody has confirmed its lot. */
  lotAssumed?: boolean;
  weight?: number;
  /** New stock, not a leftover: a master coil, whole or after a part run, or a bar or sheet that was given an id. */
  master?: boolean;
  /** Bar, panel: measured from its marked corner. */
  defects?: Defect[];
  /** Coil: what a tonne of it was bought for. */
  pricePerTonne?: number;
  supplier?: string;
  since: Day;
  ageDays: number;
  /** Its share of what its stock cost, or else what as much new stock costs; absent while the material has no prices. */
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
  lotAssumed?: boolean;
  weight?: number;
  pricePerTonne?: number;
  supplier?: string;
  since?: Day;
  defects?: Defect[];
}

/** A master coil as it comes in. */
export interface NewCoil {
  material: number;
  /** Its number; the next free one unless given. */
  id?: string;
  width: number;
  weight: number;
  /** Its heat. */
  lot?: string;
  pricePerTonne?: number;
  place?: string;
  supplier?: string;
  since?: Day;
}

export interface RackQuery extends Paging {
  material?: number;
  /** Master coils in place of leftovers. */
  coils?: boolean;
  /** Part of an id, place, lot or material name. */
  text?: string;
  /** Pieces that hold this size, smallest first. One size asks for bars and coils, two for panels. */
  fits?: Dimensions;
  /** Only those proposed for scrap. */
  scrapProposed?: boolean;
  /** The rack as it stood at the end of this period. */
  period?: number;
  sort?: 'id' | 'size' | 'age' | 'place' | 'material' | 'weight' | 'lot';
  descending?: boolean;
}

export interface Delivery extends Dimensions {
  id: number;
  stock: number;
  material: number;
  quantity: number;
  /** Still uncut. */
  onHand: number;
  /** A count found too few pieces and named no lot, so `onHand` may be wrong. */
  onHandAssumed?: boolean;
  /** What one piece cost. */
  cost?: number;
  lot: string;
  supplier: string;
  /** The day it came, or is expected. */
  day: Day;
  /**
   * `owed`: cut before it was received, and `quantity` is what no delivery has made up for yet. `counted`: opening
   * stock, or found by a count. `bought`: the first release's word for stock that it took as received when it was cut.
   */
  state: 'expected' | 'received' | 'owed' | 'counted' | 'bought';
}

/** docs/data.md explains each. */
export type Cause =
  | ('received' | 'cut' | 'leftOver' | 'scrapped' | 'counted' | 'spoiled')
  | ('owed' | 'settled' | 'putBack' | 'unwanted');

export interface Movement extends Dimensions {
  id: number;
  operation: number;
  at: Instant;
  period: number;
  material: number;
  /** As it was then, like the size, the weight, the cost and the lot. */
  materialName: string;
  cause: Cause;
  /** A counter-movement, which takes back an earlier one of this cause. */
  reversal: boolean;
  /** Its operation has been undone. */
  undone: boolean;
  /** Pieces onto the rack; negative when they leave it. */
  quantity: number;
  /** Of one piece. */
  weight?: number;
  cost?: number;
  lot?: string;
  lotAssumed?: boolean;
  /** It corrects a lot, a price or a weight, and cannot be undone by itself. */
  correction?: boolean;
  /** Present if it deals with a damaged piece: the reason that was given, which may be empty. */
  damage?: string;
  /** The lot that it replaces; empty if there was none. */
  formerLot?: string;
  /** What a changed weight or price adds to the stock on hand. */
  weightChange?: number;
  valueChange?: number;
  /** How many parts were spoiled or unwanted, and of which order. */
  parts?: number;
  order?: number;
  reference?: string;
  /** The id of a leftover, or the number of a coil. */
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
  /** What was slit from a coil. */
  finished?: FinishedCoil[];
  movements: Movement[];
}

/** The operator's report of the stock used for a pattern. Missing facts are assumed. */
export interface Taken {
  /** The lot of the new stock. */
  lot?: string;
  /** The number of the coil that was slit where the plan has a size of stock. */
  coil?: string;
  /** Of the coil, on the scale before slitting. */
  weight?: number;
  /** Scale weights of the finished coils: for each of the pattern's `pieces`, one for each coil that it is split into. */
  strips?: (number | null)[][];
  /** Scale weight of the remainder coil. */
  remainder?: number;
  /** Scale weight of what a part run leaves of the coil. */
  rest?: number;
}

/** A lot of which a size of stock has pieces on hand. */
export interface LotOnHand {
  stock: number;
  /** Empty for pieces that came without one. */
  lot: string;
  onHand: number;
  /** A count found too few pieces and named no lot, so `onHand` may be wrong. */
  assumed?: boolean;
}

/** A strip, or one of the coils that it was split into. */
export interface FinishedCoil {
  /** As on its label: the parent's number and a count, C-24118/3. */
  id: string;
  job: number;
  pattern: number;
  /** Its part's id in the job, and its strip's index among the pattern's `pieces`. */
  part: string;
  piece: number;
  width: number;
  weight: number;
  /** True if it was weighed on a scale. Otherwise the weight is its share of the parent coil's. */
  weighed: boolean;
  lot: string;
  lotAssumed: boolean;
  /** The number of the coil that it was slit from; empty if that had none. */
  parent: string;
  spoiled?: boolean;
}

/** Repeats of a pattern that were cut from one lot. */
export interface Draw {
  id: number;
  job: number;
  pattern: number;
  count: number;
  /** Empty if it is not known. */
  lot: string;
  lotAssumed: boolean;
  /** The leftover or coil that was cut. */
  piece?: string;
  /** What that coil weighed before it was slit. */
  weight?: number;
}

/** The posted cuts of one job, in cutting order. */
export interface JobCuts {
  draws: Draw[];
  finished: FinishedCoil[];
}

/** Identical parts that one plan cut from one lot. */
export interface TraceRow extends Dimensions {
  draws: number[];
  /** When the last was cut. */
  at: Instant;
  plan: number;
  material: number;
  /** Absent for a job from a file. */
  order?: number;
  reference?: string;
  customer?: string;
  line?: number;
  /** Its assembly, mark and name. */
  name: string;
  quantity: number;
  /** Of all of them. */
  weight?: number;
  lot: string;
  lotAssumed: boolean;
  /** The leftover or coil that they were cut from. */
  piece?: string;
  supplier?: string;
  /** The pieces of stock in its `draws`. */
  stockPieces: number;
  /** They were not delivered: they were spoiled, or else they are `unwanted` since a revision. */
  spoiled?: boolean;
  unwanted?: boolean;
}

export interface Trace {
  /** By order, material, line and time. */
  parts: TraceRow[];
  /** When a lot is traced: what is left of it. */
  pieces: RackLeftover[];
  deliveries: Delivery[];
}

export type * from './defects.ts';
export type * from './lots.ts';
export type * from './periods.ts';
