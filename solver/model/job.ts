// A job as stored in a file; docs/formats.md gives the meaning and default of every field.
import type { Unit } from './size.ts';

export const KINDS = ['bar', 'panel', 'coil'] as const;
export type Kind = (typeof KINDS)[number];

/** A bar has a `length`, a coil a `width`, a panel both. */
export interface Dimensions {
  length?: number;
  width?: number;
}

export type Trim = number | [start: number, end: number] | [x0: number, x1: number, y0: number, y1: number];

/** A place that no part or leftover may overlap, measured from the untrimmed corner. A panel's has `y` and `width` too. */
export interface Defect {
  x: number;
  length: number;
  y?: number;
  width?: number;
}

export interface Stock extends Dimensions {
  id: string;
  quantity?: number;
  cost?: number;
  leftover?: boolean;
  trim?: Trim;
  period?: number;
  /** Bar, panel: each of its pieces has these. */
  defects?: Defect[];
  /** Coil: kg of one piece; on all stock or on none. Sizes in costs, worth and waste are then weights. */
  weight?: number;
}

/** Degrees off square; positive when the top of the cut is further along the bar than its bottom. */
export type Angles = [start: number, end: number];

export const TURNS = ['roll', 'reverse', 'spin'] as const;
/** Upside down; end for end with the same side up; or both. */
export type Turn = (typeof TURNS)[number];

/** A bar seen from the side. Its parts may then have `angles`. */
export interface Section {
  height: number;
  turns?: Turn[];
}

export interface Part extends Dimensions {
  id: string;
  /** 0 on a part that is ordered by `weight`. */
  quantity: number;
  /** More than `quantity` may be cut, up to this many. */
  maxQuantity?: number;
  /** Coil: the allowed total kg of its strips. */
  weight?: [least: number, most: number];
  /** Bar: its mitres. `length` is then from tip to tip. */
  angles?: Angles;
  /** The display name; `id` when absent. */
  name?: string;
  /** The short label on drawings; a letter when absent. */
  mark?: string;
  stack?: string;
  period?: number;
  rotate?: boolean;
  class?: string;
  value?: number;
}

export interface Machine {
  kerf?: number;
  trim?: Trim;
  maxPieces?: number;
  maxOpenStacks?: number;
  setupCost?: number;
  /** Bar, panel: how many pieces with one pattern are sawn together, in one cycle. */
  book?: number;
  cycleCost?: number;
  /** Coil by weight: a coil may be stopped part-way, at this `cost`, if the run and the rest each weigh `min` kg. */
  partRun?: { min?: number; cost?: number };
  stages?: 2 | 3;
  exact?: boolean;
  firstCut?: 'length' | 'width' | 'any';
}

export interface CoilClass {
  id: string;
  minWidth?: number;
  maxWidth?: number;
  loss?: number;
  cost?: number;
  maxStrips?: number;
  pad?: boolean;
}

export interface LeftoverRules {
  min?: number;
  max?: number;
  sizes?: number[];
  minShare?: number;
  maxShare?: number;
  fullStrip?: boolean;
  fromLeftovers?: boolean;
  maxNew?: number;
  rackLimit?: number;
  credit?: number;
  /** The cost of handling each leftover made. */
  cost?: number;
  /** Ties go to few, large leftovers. */
  gather?: boolean;
  /** Panel: the least longer side, the least area, and the most leftovers from one piece of stock. */
  minLength?: number;
  minArea?: number;
  maxPerSheet?: number;
}

export interface Goal {
  type?: 'cost' | 'waste' | 'value';
  makeWeight?: number;
  useWeight?: number;
}

export interface Horizon {
  early?: number;
  holdingCost?: number;
  /** The cost of each leftover that the plan makes and cuts again in a later period. */
  carryCost?: number;
}

export interface Job {
  format: 'offcut-job/1';
  kind: Kind;
  unit?: Unit;
  material?: string;
  stock: Stock[];
  parts: Part[];
  machine?: Machine;
  section?: Section;
  classes?: CoilClass[];
  leftovers?: LeftoverRules;
  objective?: Goal;
  horizon?: Horizon;
}

/** A job before `parseJob`: a part that is ordered by weight need not give a `quantity`. */
export interface JobInput extends Omit<Job, 'parts'> {
  parts: (Part | (Omit<Part, 'quantity'> & Required<Pick<Part, 'weight'>>))[];
}
