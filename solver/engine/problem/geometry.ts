import { misfitInWords, misfitsIn, type Misfit } from '../../model/misfit.ts';
import type { Part } from '../../model/job.ts';
import type { Phrase } from '../../model/phrase.ts';
import type { Leftover, Piece, PlanPattern } from '../../model/plan.ts';
import type { Contents, Pattern, Run } from './pattern.ts';
import type { Pricer } from './pricing.ts';
import type { Problem } from './problem.ts';

/** A pattern's drawing in the job's unit, before its pieces and leftovers have names. */
export interface Placement extends Pick<PlanPattern, 'firstCut' | 'compartments' | 'run'> {
  pieces: (Omit<Piece, 'part'> & { item: number })[];
  leftovers: Omit<Leftover, 'id'>[];
}

/** One-dimensional stock: pieces fit whenever their sizes, which are integers, add up to no more than the capacity. */
export interface Line<Layout> {
  readonly sizes: Float64Array;
  readonly capacities: Float64Array;
  readonly maxPieces: number;
  pattern(source: number, contents: Contents): Pattern<Layout>;
}

/**
 * The common interface of bars, panels and coils. A geometry is made once for a job's items and sources; it serves
 * every problem derived from that job, whatever their demand, supply, limits and objective.
 */
export interface Geometry<Layout = unknown> extends Pricer<Layout> {
  /** Why no source can hold the item; undefined if one can. */
  misfit(item: number): Phrase | undefined;
  /** Why copies of an item that fits may stay uncut although there is stock; undefined if they never are. */
  stranded?(item: number): Phrase | undefined;
  /** Coils by weight: why the runs leave the item short, and the nearest weight above its window that can be cut. */
  shortage?(
    item: number,
    runs: readonly Run<Layout>[],
  ): { reason: Phrase; nearestWeight?: number } | undefined;
  /** The same parts with the largest leftovers that they can free, at most `most` of them; 0 takes them away. */
  withLeftovers(pattern: Pattern<Layout>, most: number): Pattern<Layout>;
  place(pattern: Pattern<Layout>): Placement;
  /** Present if a pattern is fully described by the sizes of its pieces. */
  readonly line?: Line<Layout>;
}

/** `Geometry.misfit` for a kind whose parts can be cut wherever they have room. */
export function misfitBySize({ job, items, sources }: Problem): Geometry['misfit'] {
  let misfitOf: ((part: Part) => Misfit | undefined) | undefined;
  return (item) => {
    misfitOf ??= misfitsIn({ ...job, stock: sources.map(({ stock }) => stock) });
    const misfit = misfitOf(items[item].parts[0]);
    return misfit && misfitInWords(job.kind, misfit);
  };
}
