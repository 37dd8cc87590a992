// Pricing is all that the engine knows about how stock is cut. A pattern's gain is
//
//   Σ profit[item] · copies  +  perPiece · leftovers  +  perSize · leftoverSize  −  surchargeWeight · surcharge
//
// and the engine asks, for each target, for patterns whose gain is above the target's floor.
import type { Pattern } from './pattern.ts';

/** The amounts that leftovers add to a pattern's gain. Either may be negative. */
export interface LeftoverTerms {
  readonly perPiece: number;
  /** Per size in the job's unit. */
  readonly perSize: number;
}

/** One source, cut either with or without leftovers. */
export interface PricingTarget {
  readonly source: number;
  /** With terms, the pattern makes at least one leftover; without, it makes none. */
  readonly leftover?: LeftoverTerms;
  /** Only patterns that gain more than this are wanted. It may be -Infinity. */
  readonly floor: number;
  /** Where a coil may be stopped part-way: the floor for a run of this share of it. */
  readonly floorOfPartRun?: (share: number) => number;
}

export interface PricingRequest {
  /** Per item. It may be zero or negative. */
  readonly profit: Float64Array;
  /** How much of each profit is earned per size of the item, for a pricer whose items vary in size. */
  readonly profitPerSize?: number;
  /** Per item, the most copies in one pattern; 0 rules the item out. */
  readonly limit: Int32Array;
  readonly surchargeFactor: number;
  readonly targets: readonly PricingTarget[];
  /** Roughly how many patterns to return in total: the best for each target first, then others that differ from them. */
  readonly wanted: number;
  /** `quick` may miss patterns. `thorough` is asked when that found none, and should bound the gain if it can. */
  readonly effort: 'quick' | 'thorough';
}

export interface PricingResult<Layout> {
  readonly patterns: Pattern<Layout>[];
  /**
   * Per target, an upper bound on the gain of any allowed pattern within `limit`. The floor is valid if no pattern
   * exceeds it, and Infinity means unknown. Proofs of optimality depend on this, so never return a heuristic's best
   * gain.
   */
  readonly upperBounds: number[];
}

export interface Pricer<Layout> {
  price(request: PricingRequest): PricingResult<Layout>;
  /** The pattern with pieces taken out until it is within `limit`, if that is allowed and leaves a piece. */
  shrink?(pattern: Pattern<Layout>, limit: Int32Array): Pattern<Layout> | undefined;
  /**
   * Every column above its target's floor, those that could take another piece included; undefined if there are more
   * than `request.wanted` or listing them takes too long. The engine closes its last gap with these.
   */
  enumerate?(request: PricingRequest): Pattern<Layout>[] | undefined;
}
