// A plan as stored in a file; docs/formats.md gives the meaning of every field.
import type { Angles, Dimensions } from './job.ts';
import type { Language } from './phrase.ts';

export interface Piece {
  part: string;
  x: number;
  y?: number;
  rotated?: boolean;
  compartment?: number;
  /** Its mitre angles on the bar, if it is turned. */
  angles?: Angles;
}

export interface Leftover extends Dimensions {
  id: string;
  x: number;
  y?: number;
}

export interface Compartment {
  class: string;
  x: number;
  width: number;
}

export interface PlanPattern {
  stock: string;
  count: number;
  period?: number;
  /** Coil by weight: only this many kg of each coil are slit. */
  run?: number;
  firstCut?: 'length' | 'width';
  compartments?: Compartment[];
  pieces: Piece[];
  leftovers?: Leftover[];
  /** Leftovers that the planner has made waste. Later edits by hand make no leftover in these places. */
  binned?: Omit<Leftover, 'id'>[];
}

export interface Unplanned {
  part: string;
  /** 0 if `weight` gives the missing amount. */
  quantity: number;
  /** The kg by which a part ordered by weight is below its minimum. */
  weight?: number;
  /** The least weight above its window that can be cut. */
  nearestWeight?: number;
  /** It was put aside by hand. A part may then be listed twice. */
  aside?: boolean;
  /** In English. */
  reason: string;
  translations?: Partial<Record<Language, string>>;
}

/** The result for a job of several periods if each period is planned alone, with the leftovers of those before it. */
export interface PeriodByPeriod {
  objective: number;
  /** The pieces of new stock that it cuts, and their price. */
  newPieces: number;
  newCost: number;
}

export interface Plan {
  format: 'offcut-plan/1';
  status: 'optimal' | 'feasible' | 'partial';
  objective: number;
  /** Holds for every plan that the rules allow. A partial plan has none. */
  bound?: number;
  /** No complete plan cuts fewer pieces of new stock. */
  leastStock?: number;
  waste: number;
  openStacks: number;
  /** No order of these patterns keeps fewer stacks open. */
  openStacksBound?: number;
  patterns: PlanPattern[];
  unplanned: Unplanned[];
  /** Several periods: the baseline for comparison. Absent if planning each period alone leaves parts uncut. */
  periodByPeriod?: PeriodByPeriod;
  /** The search ended before its time was up, under `finishSooner`. A longer one might do better. */
  endedEarly?: boolean;
  /** The published method that made the plan, if it was not the default. */
  method?: string;
  /** That method's counters, such as iterations and columns. */
  statistics?: Record<string, number>;
}

/** The stacks that each pattern feeds. */
export interface SequenceJob {
  format: 'offcut-sequence/1';
  patterns: string[][];
}

export interface CuttingOrder {
  format: 'offcut-order/1';
  order: number[];
  openStacks: number;
  bound: number;
  status: 'optimal' | 'feasible';
}
