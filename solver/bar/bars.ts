// Bars with square ends, in whole numbers. A piece takes its length plus one kerf. A bar holds its usable length plus
// one kerf, as no cut follows the last piece. Both are divided by the greatest common divisor of the pieces' sizes.
import type { Placement } from '../engine/problem/geometry.ts';
import { contentsOf, totalOver, type Contents } from '../engine/problem/pattern.ts';
import type { Problem } from '../engine/problem/problem.ts';
import { SubsetSum } from '../knapsack/subset-sum.ts';
import { fromExact, gcd, toExact } from '../model/size.ts';
import { AnyBars, largestFirst, type BarPattern, type FillRequest } from './any-bars.ts';

export type { Bar, BarLayout, BarPattern } from './any-bars.ts';

/** A source, and the leftover that is to be cut from it: a length in millionths, 0 for none, or the longest possible. */
export interface Opening {
  readonly source: number;
  readonly leftover: number | 'longest';
}

/** Serves coils without classes too, which are cut across their width as bars are along their length. */
export class Bars extends AnyBars {
  readonly unit: number;
  readonly sizes: Float64Array;
  readonly capacities: Float64Array;
  readonly byLength: readonly number[];
  #filler: SubsetSum | undefined;

  constructor(problem: Problem) {
    super(problem, problem.itemSizes);
    this.unit = gcd(this.lengths.map((length) => length + this.kerf)) || 1;
    this.sizes = Float64Array.from(this.lengths, (length) => (length + this.kerf) / this.unit);
    this.byLength = largestFirst(this.sizes);
    this.capacities = Float64Array.from(this.bars, ({ usable }) =>
      Math.max(0, Math.floor((usable + this.kerf) / this.unit)),
    );
  }

  /** `leftover` is its length in millionths. */
  pattern(source: number, { items, copies }: Contents, leftover = 0): BarPattern {
    const leftovers = leftover > 0 ? 1 : 0;
    return {
      source,
      items,
      copies,
      leftovers,
      leftoverSize: fromExact(leftover),
      surcharge: 0,
      layout: undefined,
    };
  }

  fill({ source, items, demand, times, tolerance, steps }: FillRequest): BarPattern | undefined {
    const filler = (this.#filler ??= new SubsetSum(this.sizes.length));
    filler.offer(items, this.sizes, demand, times);
    filler.solve({ capacity: this.capacities[source], pieces: this.maxPieces, tolerance, steps });
    return filler.fill.length > 0 ? this.pattern(source, contentsOf(filler.fill)) : undefined;
  }

  loadOf(contents: Contents): number {
    return totalOver(contents, this.sizes);
  }

  /** The pattern of a packing, whose items come in any order. */
  packed({ source, leftover }: Opening, items: readonly number[], copies: readonly number[]): BarPattern {
    const order = [...items.keys()].sort((a, b) => items[a] - items[b]);
    const contents = { items: order.map((k) => items[k]), copies: order.map((k) => copies[k]) };
    return this.pattern(
      source,
      contents,
      leftover === 'longest' ? this.longestLeftover(source, contents) : leftover,
    );
  }

  /** The longest leftover that the rules allow beside these pieces; 0 if they allow none. */
  longestLeftover(source: number, contents: Contents): number {
    const rest = this.bars[source].usable - this.loadOf(contents) * this.unit;
    return this.leftoverIn(
      source,
      rest,
      contents.copies.reduce((a, b) => a + b),
    );
  }

  withLeftovers(pattern: BarPattern, most: number): BarPattern {
    return this.pattern(
      pattern.source,
      pattern,
      most > 0 ? this.longestLeftover(pattern.source, pattern) : 0,
    );
  }

  shrink(pattern: BarPattern, limit: Int32Array): BarPattern | undefined {
    const kept = [...pattern.items.keys()].filter((k) => limit[pattern.items[k]] > 0);
    if (kept.length === 0) return undefined;
    const items = kept.map((k) => pattern.items[k]);
    const contents = { items, copies: kept.map((k) => Math.min(pattern.copies[k], limit[pattern.items[k]])) };
    // A leftover of a fixed size stays as it is, as the search may be counting on that size.
    const grows = pattern.leftovers > 0 && !this.bars[pattern.source].leftovers?.sizes;
    return this.pattern(
      pattern.source,
      contents,
      grows ? this.longestLeftover(pattern.source, contents) : toExact(pattern.leftoverSize),
    );
  }

  place({ source, items, copies, leftoverSize }: BarPattern): Placement {
    let x = this.bars[source].start;
    const pieces: Placement['pieces'] = [];
    for (const k of [...items.keys()].sort((a, b) => this.sizes[items[b]] - this.sizes[items[a]])) {
      for (let copy = 0; copy < copies[k]; copy++) {
        pieces.push({ item: items[k], x: fromExact(x) });
        x += this.lengths[items[k]] + this.kerf;
      }
    }
    const size = this.isCoil ? { width: leftoverSize } : { length: leftoverSize };
    return { pieces, leftovers: leftoverSize > 0 ? [{ x: fromExact(x), ...size }] : [] };
  }
}
