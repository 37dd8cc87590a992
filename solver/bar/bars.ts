// Bars in whole numbers. Each piece weighs its length plus one kerf, and a bar holds its usable length plus one kerf,
// as no cut follows the last piece. Both are divided by the weights' greatest common divisor.
import type { Placement } from '../engine/geometry.ts';
import { totalOver, type Contents, type Pattern } from '../engine/pattern.ts';
import type { Problem } from '../engine/problem.ts';
import { numeral, phrase, type Phrase } from '../model/phrase.ts';
import { leftoverRange, trimsOf, type LeftoverRange } from '../model/rules.ts';
import { fromExact, gcd, toExact } from '../model/size.ts';

/** Pieces lie end to end, so the length of the leftover in millionths, or 0, is all the layout there is. */
export type BarLayout = number;
export type BarPattern = Pattern<BarLayout>;

/** A source in millionths. */
export interface Bar {
  readonly start: number;
  readonly usable: number;
  readonly leftovers: LeftoverRange | undefined;
}

/** A source, and the leftover that is to be cut from it: a length in millionths, 0 for none, or the longest possible. */
export interface Opening {
  readonly source: number;
  readonly leftover: number | 'longest';
}

/** Serves coils without classes too, which are cut across their width as bars are along their length. */
export class Bars {
  readonly kerf: number;
  /** Millionths in one unit of weight. */
  readonly unit: number;
  readonly weights: Float64Array;
  readonly capacities: Float64Array;
  readonly bars: readonly Bar[];
  /** The items, longest first. */
  readonly byLength: readonly number[];
  readonly maxPieces: number;
  readonly #lengths: readonly number[];
  readonly #isCoil: boolean;

  constructor({ job, itemSizes, sources }: Problem) {
    this.#isCoil = job.kind === 'coil';
    this.#lengths = itemSizes.map(toExact);
    this.kerf = toExact(job.machine?.kerf ?? 0);
    this.maxPieces = job.machine?.maxPieces ?? Infinity;
    this.unit = gcd(this.#lengths.map((length) => length + this.kerf)) || 1;
    this.weights = Float64Array.from(this.#lengths, (length) => (length + this.kerf) / this.unit);
    this.byLength = [...itemSizes.keys()].sort((a, b) => this.weights[b] - this.weights[a]);
    this.bars = sources.map(({ stock, size }) => {
      const [start, end] = trimsOf(job, stock).map(toExact);
      return { start, usable: toExact(size) - start - end, leftovers: leftoverRange(job, stock, size) };
    });
    this.capacities = Float64Array.from(this.bars, ({ usable }) =>
      Math.max(0, Math.floor((usable + this.kerf) / this.unit)),
    );
  }

  misfit(item: number): Phrase | undefined {
    if (this.capacities.some((capacity) => capacity >= this.weights[item])) return undefined;
    if (this.bars.length === 0) return phrase('there is no stock');
    const size = numeral(fromExact(this.#lengths[item]));
    const longest = this.bars.reduce((a, b) => (b.usable > a.usable ? b : a));
    const most = numeral(fromExact(Math.max(0, longest.usable)));
    return this.#isCoil
      ? phrase('{size} is wider than the widest coil, {most} after trim', { size, most })
      : phrase('{size} is longer than the longest bar, {most} after trim', { size, most });
  }

  pattern(source: number, { items, copies }: Contents, leftover: BarLayout = 0): BarPattern {
    const leftovers = leftover > 0 ? 1 : 0;
    return {
      source,
      items,
      copies,
      leftovers,
      leftoverSize: fromExact(leftover),
      surcharge: 0,
      layout: leftover,
    };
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
  longestLeftover(source: number, contents: Contents): BarLayout {
    const { usable, leftovers } = this.bars[source];
    const rest = usable - totalOver(contents, this.weights) * this.unit;
    if (!leftovers || rest < leftovers.least || contents.copies.reduce((a, b) => a + b) >= this.maxPieces)
      return 0;
    return leftovers.sizes?.findLast((size) => size <= rest) ?? Math.min(rest, leftovers.most);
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
    const grows = pattern.layout > 0 && !this.bars[pattern.source].leftovers?.sizes;
    return this.pattern(
      pattern.source,
      contents,
      grows ? this.longestLeftover(pattern.source, contents) : pattern.layout,
    );
  }

  place({ source, items, copies, leftoverSize }: BarPattern): Placement {
    let x = this.bars[source].start;
    const pieces: Placement['pieces'] = [];
    for (const k of [...items.keys()].sort((a, b) => this.weights[items[b]] - this.weights[items[a]])) {
      for (let copy = 0; copy < copies[k]; copy++) {
        pieces.push({ item: items[k], x: fromExact(x) });
        x += this.#lengths[items[k]] + this.kerf;
      }
    }
    const size = this.#isCoil ? { width: leftoverSize } : { length: leftoverSize };
    return { pieces, leftovers: leftoverSize > 0 ? [{ x: fromExact(x), ...size }] : [] };
  }
}
