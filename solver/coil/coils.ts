// Coils in whole numbers. The size of a strip or a compartment is its width plus one kerf, and a coil holds its usable width
// plus one kerf, as no cut follows the last piece. All sizes are divided by their greatest common divisor.
import type { Bar } from '../bar/bars.ts';
import type { Placement } from '../engine/problem/geometry.ts';
import { contentsOf, type Pattern } from '../engine/problem/pattern.ts';
import type { Problem } from '../engine/problem/problem.ts';
import type { CoilClass } from '../model/job.ts';
import type { Compartment } from '../model/plan.ts';
import { leftoverRange } from '../model/rules.ts';
import { usableOf } from '../model/usable.ts';
import { fromExact, gcd, sum, toExact } from '../model/size.ts';

/** One piece from the first slitter: a compartment's items, listed once for each copy, or one free strip. */
export type Band = readonly number[];

export interface CoilLayout {
  readonly bands: readonly Band[];
  /** Its width in millionths, or 0. */
  readonly leftover: number;
}

export type CoilPattern = Pattern<CoilLayout>;

/** A class in whole-number sizes. A compartment's `content` is the total size of its strips. */
export interface StripClass {
  readonly rule: CoilClass;
  /** Widest first. */
  readonly items: readonly number[];
  readonly loss: number;
  readonly leastSize: number;
  /** Above 0 only where padding is forbidden. */
  readonly leastContent: number;
  /** 0 if no compartment of the class can be cut. */
  readonly mostContent: number;
  readonly maxStrips: number;
  readonly cost: number;
}

/** Each edge takes half of the loss, and positions are whole millionths. */
export const edgeLoss = ({ loss = 0 }: CoilClass): number => Math.ceil(toExact(loss) / 2);

export const compartmentSize = ({ leastSize, loss }: StripClass, content: number): number =>
  Math.max(leastSize, content + loss);

export class Coils {
  /** Millionths in one unit of size. */
  readonly unit: number;
  readonly sizes: Float64Array;
  readonly capacities: Float64Array;
  /** The sources, which the first slitter cuts as a saw cuts bars. */
  readonly bars: readonly Bar[];
  readonly maxPieces: number;
  readonly classes: readonly StripClass[];
  /** Per item; undefined for a free strip. */
  readonly classOf: readonly (StripClass | undefined)[];
  /** Widest first. */
  readonly freeItems: readonly number[];
  readonly #kerf: number;

  constructor({ job, items, itemSizes, sources }: Problem) {
    const kerf = (this.#kerf = toExact(job.machine?.kerf ?? 0));
    const spans = itemSizes.map((size) => toExact(size) + kerf);
    const widestFirst = [...items.keys()].sort((a, b) => spans[b] - spans[a]);
    const members = Map.groupBy(widestFirst, (item) => items[item].parts[0].class);
    const rules = (job.classes ?? []).filter(({ id }) => members.has(id));
    const leastSpan = ({ minWidth }: CoilClass): number => (minWidth ? toExact(minWidth) + kerf : 0);
    const unit = (this.unit =
      gcd([...spans, ...rules.flatMap((rule) => [2 * edgeLoss(rule), leastSpan(rule)])]) || 1);

    this.sizes = new Float64Array(spans.map((span) => span / unit));
    this.maxPieces = job.machine?.maxPieces ?? Infinity;
    this.bars = sources.map(({ stock, size }) => {
      const { from: start, to: end } = usableOf(job, stock).x;
      return { start, usable: end - start, leftovers: leftoverRange(job, stock, size) };
    });
    this.capacities = new Float64Array(
      this.bars.map(({ usable }) => Math.max(0, Math.floor((usable + kerf) / unit))),
    );
    const widest = this.capacities.reduce((a, b) => Math.max(a, b), 0);
    this.classes = rules.map((rule) => {
      const { id, maxWidth = Infinity, maxStrips = Infinity, cost = 0, pad = true } = rule;
      const [loss, leastSize] = [(2 * edgeLoss(rule)) / unit, leastSpan(rule) / unit];
      const mostSize = Math.min(widest, Math.floor((toExact(maxWidth) + kerf) / unit));
      const isCuttable = leastSize <= mostSize && (pad || toExact(rule.loss ?? 0) % 2 === 0);
      const leastContent = pad ? 0 : Math.max(0, leastSize - loss);
      const mostContent = isCuttable ? Math.max(0, mostSize - loss) : 0;
      return { rule, items: members.get(id)!, loss, leastSize, leastContent, mostContent, maxStrips, cost };
    });
    const byId = new Map<string | undefined, StripClass>(this.classes.map((group) => [group.rule.id, group]));
    this.classOf = items.map(({ parts }) => byId.get(parts[0].class));
    this.freeItems = members.get(undefined) ?? [];
  }

  sizeOf(band: Band): number {
    const content = sum(band, (item) => this.sizes[item]);
    const group = this.classOf[band[0]];
    return group ? compartmentSize(group, content) : content;
  }

  /** Whether the strip is too narrow for a compartment of its own. */
  needsOtherStrips(item: number): boolean {
    return this.sizes[item] < (this.classOf[item]?.leastContent ?? 0);
  }

  pattern(source: number, bands: readonly Band[], leftover: number | 'longest' = 0): CoilPattern {
    const width =
      leftover === 'longest'
        ? this.widestLeftover(
            source,
            sum(bands, (band) => this.sizeOf(band)),
            bands.length,
          )
        : leftover;
    const { items, copies } = contentsOf(bands.flat());
    const surcharge = fromExact(sum(bands, (band) => toExact(this.classOf[band[0]]?.cost ?? 0)));
    const layout = { bands, leftover: width };
    return {
      source,
      items,
      copies,
      leftovers: width > 0 ? 1 : 0,
      leftoverSize: fromExact(width),
      surcharge,
      layout,
    };
  }

  /** The widest leftover, in millionths, beside `pieces` bands of this total size; 0 if the rules allow none. */
  widestLeftover(source: number, size: number, pieces: number): number {
    const { usable, leftovers } = this.bars[source];
    const rest = usable - this.unit * size;
    if (!leftovers || rest < leftovers.least || pieces >= this.maxPieces) return 0;
    return leftovers.sizes?.findLast((listed) => listed <= rest) ?? Math.min(rest, leftovers.most);
  }

  shrink({ source, layout }: CoilPattern, limit: Int32Array): CoilPattern | undefined {
    const left = limit.slice();
    const bands = layout.bands
      .map((band) => band.filter((item) => left[item]-- > 0))
      .filter((band) => band.length > 0);
    // A leftover of a fixed size stays as it is, as the search may be counting on that size.
    const grows = layout.leftover > 0 && !this.bars[source].leftovers?.sizes;
    return bands.length > 0 ? this.pattern(source, bands, grows ? 'longest' : layout.leftover) : undefined;
  }

  /** Compartments come first, class by class, and then the free strips. */
  place({ source, layout, leftoverSize }: CoilPattern): Placement {
    const rank = (band: Band): number => this.classes.indexOf(this.classOf[band[0]]!) >>> 0;
    const bands = layout.bands.toSorted((a, b) => rank(a) - rank(b) || this.sizeOf(b) - this.sizeOf(a));
    const pieces: Placement['pieces'] = [];
    const compartments: Compartment[] = [];
    let x = this.bars[source].start;
    for (const band of bands) {
      const rule = this.classOf[band[0]]?.rule;
      const span = this.sizeOf(band) * this.unit;
      let stripAt = x + (rule ? edgeLoss(rule) : 0);
      for (const item of band) {
        pieces.push({ item, x: fromExact(stripAt), ...(rule && { compartment: compartments.length }) });
        stripAt += this.sizes[item] * this.unit;
      }
      if (rule) compartments.push({ class: rule.id, x: fromExact(x), width: fromExact(span - this.#kerf) });
      x += span;
    }
    return {
      compartments,
      pieces,
      leftovers: leftoverSize > 0 ? [{ x: fromExact(x), width: leftoverSize }] : [],
    };
  }
}
