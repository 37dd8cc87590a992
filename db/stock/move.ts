import type { Dimensions } from '../../solver/model/job.ts';
import type { Money } from '../money.ts';
import type { Cause } from '../types/rack.ts';

/**
 * Names a delivery or a leftover; lost parts and restatements name neither. Its dimensions, weight and price are those
 * of one piece. `move` fills in the lot and the price from the delivery or the piece, and the weights of bars and panels.
 */
export interface Move extends Dimensions {
  material: number;
  cause: Cause;
  quantity: number;
  delivery?: number;
  leftover?: number;
  /** The size that became parts, and waste. */
  parts?: number;
  waste?: number;
  /** In kilograms: one piece, and what became parts and waste. */
  weight?: number;
  partsWeight?: number;
  wasteWeight?: number;
  price?: Money;
  /** The price of new stock that is received or cut; what a leftover that is cut has saved. */
  money?: Money;
  lot?: string;
  lotAssumed?: boolean;
  /** The lot that a correction replaces. */
  formerLot?: string;
  /** Spoiled and unwanted parts: how many, and whose. */
  partCount?: number;
  order?: number;
  /** A restatement changes the kilograms or the value of what is on hand, and the kilograms of the leftovers in it. */
  weightChange?: number;
  rackWeightChange?: number;
  valueChange?: Money;
  reverses?: number;
}
