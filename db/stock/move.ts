import type { Dimensions } from '../../solver/model/job.ts';
import type { Cause } from '../types/rack.ts';

/** Names a delivery or a leftover; spoiled parts name neither. Its dimensions are those of one piece. */
export interface Move extends Dimensions {
  material: number;
  cause: Cause;
  quantity: number;
  delivery?: number;
  leftover?: number;
  /** The size that became parts, and waste. */
  parts?: number;
  waste?: number;
  /** Coils only: the weight of one piece, and the kilograms that became parts and waste. */
  weight?: number;
  partsWeight?: number;
  wasteWeight?: number;
  /** The price of new stock that is received or cut; what a leftover that is cut has saved. */
  money?: number;
  reverses?: number;
}
