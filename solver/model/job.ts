// A job as it stands in a file; docs/formats.md gives the meaning and default of every field.
import type { Unit } from './size.ts';

export const KINDS = ['bar', 'panel', 'coil'] as const;
export type Kind = (typeof KINDS)[number];

/** A bar has a `length`, a coil a `width`, a panel both. */
export interface Dimensions {
  length?: number;
  width?: number;
}

export type Trim = number | [start: number, end: number] | [x0: number, x1: number, y0: number, y1: number];

export interface Stock extends Dimensions {
  id: string;
  quantity?: number;
  cost?: number;
  leftover?: boolean;
  trim?: Trim;
  period?: number;
}

export interface Part extends Dimensions {
  id: string;
  quantity: number;
  /** What people call it; `id` when absent. */
  name?: string;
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
}

export interface Goal {
  type?: 'cost' | 'waste' | 'value';
  makeWeight?: number;
  useWeight?: number;
}

export interface Horizon {
  early?: number;
  holdingCost?: number;
}

export interface Job {
  format: 'offcut-job/1';
  kind: Kind;
  unit?: Unit;
  material?: string;
  stock: Stock[];
  parts: Part[];
  machine?: Machine;
  classes?: CoilClass[];
  leftovers?: LeftoverRules;
  objective?: Goal;
  horizon?: Horizon;
}
