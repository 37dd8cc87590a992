// Coils by weight: patterns count their output in kg. Across the width they are cut like any other coil.
import { Coils, type CoilPattern } from '../coil/coils.ts';
import type { Pattern, Run } from '../engine/problem/pattern.ts';
import { mostPieces, mostWanted, type Problem } from '../engine/problem/problem.ts';
import { WEIGHT_ERROR } from '../engine/problem/solution.ts';
import { fromExact, toExact } from '../model/size.ts';

export interface WeighedLayout {
  /** In widths and numbers of strips. */
  readonly strips: CoilPattern;
  /** The kg of a part run. */
  readonly run?: number;
}

export type WeighedPattern = Pattern<WeighedLayout>;
export type WeighedRun = Run<WeighedLayout>;

/** Figures have six decimals, so a run and its rest weigh at least this. */
const LEAST_RUN = 1e-6;

export class Slitting {
  /** The same items and sources with widths for sizes, and as many strips on order as could ever be cut. */
  readonly byWidth: Problem;
  readonly coils: Coils;
  readonly widths: readonly number[];
  /** Per item, whether its demand is in kg. */
  readonly isByWeight: readonly boolean[];
  readonly partRunCost: number;
  readonly #problem: Problem;

  constructor(problem: Problem) {
    const { job, items, sources } = problem;
    const most = mostWanted(problem);
    this.#problem = problem;
    this.widths = items.map(({ parts }) => parts[0].width!);
    this.isByWeight = items.map(({ parts }) => parts[0].weight !== undefined);
    this.partRunCost = job.machine?.partRun?.cost ?? 0;
    const strips = Math.min(2 ** 30, mostPieces(problem, most));
    this.byWidth = {
      ...problem,
      itemSizes: this.widths,
      sources: sources.map(({ stock }) => ({ stock, size: stock.width! })),
      demand: most.map((amount, item) => (this.isByWeight[item] ? strips : amount)),
      overs: undefined,
    };
    this.coils = new Coils(this.byWidth);
  }

  /** The lightest and the heaviest part run of the source; undefined if it can only be slit whole. */
  partRuns(source: number): readonly [least: number, most: number] | undefined {
    const rule = this.#problem.job.machine?.partRun;
    const least = Math.max(LEAST_RUN, rule?.min ?? 0);
    const most = fromExact(toExact(this.#problem.sources[source].size) - toExact(least));
    return rule && least <= most ? [least, most] : undefined;
  }

  /** The kg of one unit of width, from the whole coil or from a run. */
  density(source: number, run?: number): number {
    const { stock, size } = this.#problem.sources[source];
    return (run ?? size) / stock.width!;
  }

  /** The amount that one strip adds towards its item's demand. */
  amount(item: number, density: number): number {
    return this.isByWeight[item] ? density * this.widths[item] : 1;
  }

  /** Per item, the most strips in one pattern that stay within `most`. */
  limits(source: number, run: number | undefined, most: readonly number[]): Int32Array {
    const density = this.density(source, run);
    const { width } = this.#problem.sources[source].stock;
    return Int32Array.from(most, (amount, item) =>
      Math.min((amount + WEIGHT_ERROR / 2) / this.amount(item, density), 1 + width! / this.widths[item]),
    );
  }

  weigh(strips: CoilPattern, exactRun?: number): WeighedPattern {
    const { source, items, copies, leftovers, leftoverSize, surcharge } = strips;
    const run = exactRun && fromExact(toExact(exactRun));
    const density = this.density(source, run);
    let width = 0;
    items.forEach((item, k) => (width += copies[k] * this.widths[item]));
    return {
      source,
      items,
      copies: items.map((item, k) => copies[k] * this.amount(item, density)),
      leftovers,
      leftoverSize: leftoverSize * density,
      surcharge: surcharge + (run ? this.partRunCost : 0),
      partSize: width * density,
      share: run && run / this.#problem.sources[source].size,
      layout: { strips, run },
    };
  }

  withLeftovers({ source, layout }: WeighedPattern, most: number): WeighedPattern {
    return this.weigh(
      this.coils.pattern(source, layout.strips.layout.bands, most > 0 ? 'longest' : 0),
      layout.run,
    );
  }
}
