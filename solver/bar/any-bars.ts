// The base class of bars with square ends and bars with mitres. The search for a plan uses only this interface.
import type { Placement } from '../engine/problem/geometry.ts';
import type { Pattern } from '../engine/problem/pattern.ts';
import type { Pricer } from '../engine/problem/pricing.ts';
import type { Problem } from '../engine/problem/problem.ts';
import { leftoverRange, type LeftoverRange } from '../model/rules.ts';
import { toExact } from '../model/size.ts';
import { soundStretches, spanSize, usableOf, type Span } from '../model/usable.ts';

/** The pieces in order, each as its orientation. Square pieces on a sound bar fit in any order and need no layout. */
export type BarLayout = readonly number[] | undefined;
export type BarPattern = Pattern<BarLayout>;
export type BarsPricer = Required<Omit<Pricer<BarLayout>, 'shrink'>>;

/** A source in millionths. */
export interface Bar {
  readonly start: number;
  readonly usable: number;
  readonly leftovers: LeftoverRange | undefined;
  /** Only a bar with defects has them. */
  readonly stretches?: readonly Span[];
}

export interface FillRequest {
  readonly source: number;
  /** Longest first. The fill should include the first item that fits. */
  readonly items: readonly number[];
  readonly demand: Int32Array;
  /** The fill must be within the demand when it is cut this often. */
  readonly times: number;
  /** A fill that leaves at most this much capacity unused is good enough. */
  readonly tolerance: number;
  readonly steps: number;
}

export abstract class AnyBars {
  readonly kerf: number;
  readonly bars: readonly Bar[];
  readonly maxPieces: number;
  /**
   * Knapsack sizes per item and capacities per source, in whole units. Pieces fit only if their total is within the
   * capacity.
   */
  abstract readonly sizes: Float64Array;
  abstract readonly capacities: Float64Array;
  /** Millionths in one unit of knapsack size. */
  abstract readonly unit: number;
  /** The items, largest knapsack size first. */
  abstract readonly byLength: readonly number[];
  /** Per item, from tip to tip in millionths. */
  protected readonly lengths: readonly number[];
  protected readonly isCoil: boolean;

  constructor({ job, sources }: Problem, lengths: readonly number[]) {
    this.isCoil = job.kind === 'coil';
    this.lengths = lengths.map(toExact);
    this.kerf = toExact(job.machine?.kerf ?? 0);
    this.maxPieces = job.machine?.maxPieces ?? Infinity;
    this.bars = sources.map(({ stock, size }) => {
      const usable = usableOf(job, stock);
      return {
        start: usable.x.from,
        usable: spanSize(usable.x),
        leftovers: leftoverRange(job, stock, size),
        stretches: usable.defects.length > 0 ? soundStretches(usable) : undefined,
      };
    });
  }

  /** One bar filled as tightly as a short search can, without a leftover; undefined if no piece fits. */
  abstract fill(request: FillRequest): BarPattern | undefined;
  /** The capacity that the pieces of a pattern without a leftover need. */
  abstract loadOf(pattern: BarPattern): number;
  abstract withLeftovers(pattern: BarPattern, most: number): BarPattern;
  abstract shrink(pattern: BarPattern, limit: Int32Array): BarPattern | undefined;
  abstract place(pattern: BarPattern): Placement;

  /** The longest leftover that the rules allow in `rest` millionths beside `pieces` pieces; 0 if they allow none. */
  protected leftoverIn(source: number, rest: number, pieces: number): number {
    const { leftovers } = this.bars[source];
    if (!leftovers || rest < leftovers.least || pieces >= this.maxPieces) return 0;
    return leftovers.sizes?.findLast((size) => size <= rest) ?? Math.min(rest, leftovers.most);
  }
}

export const largestFirst = (sizes: Float64Array): number[] =>
  [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
