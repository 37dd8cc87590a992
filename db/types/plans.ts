import type { Dimensions, Job, Kind, Trim } from '../../solver/model/job.ts';
import type { MethodSettings } from '../../solver/model/options.ts';
import type { Phrase } from '../../solver/model/phrase.ts';
import type { WeightTotals } from '../../solver/model/plan-weights.ts';
import type { Plan } from '../../solver/model/plan.ts';
import type { Sets } from '../../solver/model/sets.ts';
import type { Day, Instant, Material, ShopMachine, StackBy } from './catalogue.ts';
import type { BandTotal, Banding, EdgeBands, LinePart } from './orders.ts';
import type { PlanWarning } from './plan-warnings.ts';
import type { JobCuts } from './rack.ts';

/**
 * The state of a plan, or of one of its materials. A draft reserves nothing; released work reserves its uncut stock.
 * A plan is released as soon as one of its materials is, and done when all are.
 */
export type PlanState = 'planning' | 'draft' | 'released' | 'done';

/** Choices for a whole plan, or for one of its materials. */
export interface PlanChoices {
  /** These override the material's and the machine's rules; a null limit lifts it. */
  stackBy?: StackBy;
  maxOpenStacks?: number | null;
  /** Buy nothing, and count on no delivery. */
  onlyOnHand?: boolean;
}

export interface MaterialChoices extends PlanChoices {
  material: number;
  /** In place of the material's own machine. */
  machine?: number;
}

export interface PlanRequest extends PlanChoices {
  orders: number[];
  /** Only these materials. */
  materials?: number[];
  /** Plan each line in the period it is due. Only the first period is released and cut. */
  lookAhead?: boolean;
  /** These override the plan's own choices. */
  byMaterial?: MaterialChoices[];
  /** Ids of leftovers to leave on the rack. */
  ruledOut?: string[];
  seconds?: number;
  seed?: number;
  method?: string;
  settings?: MethodSettings;
}

/** The order line behind a part. Sizes are in mm. */
export interface PartSource {
  line: number;
  order: number;
  reference: string;
  customer: string;
  due: Day | null;
  /** With its bands on and its oversize taken off; only on a part that has either. */
  finished?: Dimensions;
  oversize?: number;
  /** Look-ahead: it was moved to a later period, because its stock comes on this day. */
  postponedTo?: Day;
  banding?: Banding;
  bands?: EdgeBands;
  /** The name of the band on each edge, in the order of `banding`; null where it is bare or has only a thickness. */
  bandNames?: (string | null)[];
  /** The line's own mark. */
  mark?: string;
  /** For a line without a mark: its letter in every plan. The job's part has one or the other as its `mark`. */
  letter?: string;
  assembly?: string;
  note?: string;
  /** The name of its matched set, the place of its first piece in it, from 1, and the pieces in all. */
  set?: { name: string; place: number; of: number };
  /**
   * Coil: the kilograms still to deliver when the plan was made, and their allowed range. `isRest` is set if earlier
   * plans cover part of the line.
   */
  weight?: { ordered: number; least: number; most: number; isRest?: boolean };
  /** Coil: no finished coil may weigh more. */
  heaviestCoil?: number;
  /** Bar: mitres outside the job's plane. The part is cut square to its overall length, and gets these afterwards. */
  mitredAfter?: Pick<LinePart, 'angles' | 'sideAngles'>;
  /** Its order takes no piece whose lot is unknown. */
  knownLots?: boolean;
}

/** The stock size or the leftover behind an entry of a job's stock. */
export interface StockSource {
  stock?: number;
  /** The id of a leftover, or of a new piece that has one. */
  leftover?: string;
  /** Of a size that can be bought: the pieces that were on hand and free when the plan was made. */
  onHand?: number;
  /** Of a size that cannot be bought: the pieces of expected deliveries that the job may count on. */
  expected?: number;
  /** The number of a master coil, which `leftover` holds too. */
  coil?: string;
  place?: string;
  /** Lot or heat number. */
  lot?: string;
  /** Nobody has confirmed its lot. */
  lotAssumed?: boolean;
  /** Of one piece. From release on, a coil has the weight that is on record now, or that it had when it was slit. */
  weight?: number;
  /** Of a size of coil: the numbers of the coils that were really slit. */
  slit?: string[];
}

/** A line of the pick list: what the first period takes of one entry of the job's stock. */
export interface StockNeed {
  /** Its id in the job. */
  stock: string;
  quantity: number;
  /** How many of them are neither on hand nor covered by an expected delivery. */
  toBuy: number;
  /** How many of them come with expected deliveries; absent if none. */
  expected?: number;
}

/** Parts of one order that cannot be cut until their stock has come. */
export interface MaterialWait {
  order: number;
  reference: string;
  /** The day on which the last of that stock comes. A purchase is taken to be ordered today. */
  until: Day;
  source: 'expected' | 'purchase';
  /** The due date of the most delayed part. `daysLate` is 0 if all parts are on time. */
  due: Day | null;
  daysLate: number;
  pieces: number;
}

export interface TrimOffer {
  /** The id of the stock size. */
  stock: number;
  /** In mm: the most that can be trimmed, and still leave room for the parts. */
  trim: Trim;
  parts: string[];
}

/** A leftover that cutting has put on the rack. Sizes are in mm. */
export interface MadeLeftover extends Dimensions {
  id: string;
  pattern: number;
  /** Its id in the plan. */
  planned: string;
  place: string;
  lot: string;
  weight?: number;
  onRack: boolean;
}

/** One order's share of a material's cost. The costs add up to the cent. */
export interface OrderShare {
  order: number;
  /** Of the parts' length, area or weight, 0 to 1. */
  share: number;
  cost: number;
}

/** One material of a plan. */
export interface PlanJob extends Partial<JobCuts> {
  id: number;
  state: PlanState;
  /** As `PlanSummary.stale`, but only what concerns this material. */
  stale: Phrase[];
  /** Of a released job: the patterns that cannot be cut because their stock has changed. The others can. */
  stalePatterns: number[];
  /** The operation of its latest cut. */
  lastCut?: number;
  /** As it was when the plan was made. */
  material: Material;
  machineName?: string;
  /** As it was when the plan was made; plans of the first release have only its name. */
  machine?: ShopMachine;
  /** In the material's unit where that keeps every size exact, otherwise in mm: read `job.unit`. */
  job: Job;
  /** The best verified plan so far. */
  plan?: Plan;
  /** Why the search ended early or found nothing. */
  failure?: Phrase;
  /** By part id, the members of sets included; empty when the job came from a file. */
  parts: Record<string, PartSource>;
  /** The job's parts that stand for matched sets. `unfoldSets` gives the job and plan with their members. */
  sets?: Sets;
  /** What the stacks go by; unknown when the job came from a file. */
  stackBy?: StackBy;
  /** Bar: the mitres are across the section's width, so the job sees the bars from the top. */
  onItsSide?: boolean;
  /** Messages about stock that was not offered to the job, and why. */
  remarks?: Phrase[];
  /** After planning again: how many pinned patterns and hand layouts were kept, and how many no longer held. */
  handWork?: { kept: number; lost: number };
  /** Sizes that would hold unplanned parts if less were trimmed off them. */
  trimOffers: TrimOffer[];
  /** The plan is done, so only what was cut counts: see `patternsAsCut`. */
  closed?: boolean;
  /** Of coils, once the plan is done: the kilograms in the ledger. See `countedWeights`. */
  booked?: WeightTotals;
  /** The posted cost minus the cost in `plan`. Summaries and shares already include it. */
  costOverPlan?: number;
  /** Absent while the stock has no prices. */
  shares?: OrderShare[];
  /** With look-ahead, until it is done: the shares of the period that is released. */
  firstPeriodShares?: OrderShare[];
  /** By stock id. */
  stock: Record<string, StockSource>;
  /** Leftovers that would have served but were not offered, because the rack holds too many. */
  leftoversOmitted: number;
  /** Indexes of patterns. */
  pinned: number[];
  /** Ids of leftovers. */
  ruledOut: string[];
  /** The planner has changed the solver's plan. */
  edited: boolean;
  needs: StockNeed[];
  waits: MaterialWait[];
  /** By the index of a pattern: the repeats whose stock has not come, and the day on which the last of it will. */
  waiting: Record<number, { count: number; until: Day }>;
  /** If stock on hand is not enough: the plans that have reserved some of it. */
  reservedBy: number[];
  bands: BandTotal[];
  /** For each pattern, how many of its repeats have been cut. */
  cut: number[];
  /** From release on: for each leftover id of the plan, the rack ids that its repeats get. */
  labels: Record<string, string[]>;
  made: MadeLeftover[];
}

/** What would complete the lines whose weight a plan does not meet. */
export interface WeightAdvice {
  /** The parts that would be complete if coils could be stopped part-way. */
  partRun: string[];
  /** By part id: one more coil that would complete it. Its width is in the job's unit. */
  coils: Record<string, { width: number; least: number; most: number }>;
}

export interface JobSummary {
  id: number;
  state: PlanState;
  material: number;
  materialName: string;
  kind: Kind;
  status?: Plan['status'];
  /** Absent while the stock has no prices. */
  cost?: number;
  stockPieces: number;
  patterns: number;
  /** Parts as a share of the stock cut, 0 to 1. */
  yield: number;
  /** Parts, and lines that lack weight. */
  unplanned: number;
  /** Of the stock, where it is known. */
  weight?: number;
  /** With look-ahead, until it is done: the figures of the period that is released. The others are of all periods. */
  firstPeriod?: Pick<JobSummary, 'cost' | 'stockPieces' | 'patterns' | 'yield' | 'weight'>;
}

export interface PlanSummary {
  /** The plan's number. */
  id: number;
  state: PlanState;
  createdAt: Instant;
  request: PlanRequest;
  orders: { id: number; reference: string; customer: string }[];
  summaries: JobSummary[];
  /** Stock pieces of the first period: in all, and cut so far. */
  pieces: number;
  piecesCut: number;
  /** The reasons why the plan is out of date. If there are any, it must be planned again before release or posting. */
  stale: Phrase[];
  /** For a draft: why it cannot be released or posted now, although it need not be planned again. */
  barred?: Phrase;
  /** For a released plan: how its orders have changed since. It can still be cut. */
  changes?: Phrase[];
  /** The operation of its latest cut, which `undo` can reverse. */
  lastCut?: number;
}

export interface PlanDetail extends PlanSummary {
  jobs: PlanJob[];
  /** Lines of its orders that were left out for their errors. */
  invalidLines: number;
  warnings: PlanWarning[];
  /** The jobs that `plans.undoReplan` would take back. */
  replanned: number[];
}
