// The ranking of plans, used both in the search and for finished plans.
import type { Job } from './job.ts';
import { near } from './size.ts';

/** The figures that plans are ranked by. A figure that is not known is left out for all the plans that are compared. */
export interface Merits {
  /** The size of the parts that had to be cut and are not. */
  readonly shortfall: number;
  /** With its sign such that less is better. */
  readonly objective: number;
  readonly carried?: number;
  readonly openedEarly?: number;
  readonly waste: number;
  readonly rackChange: number;
  readonly leftoverSquares: number;
  readonly patterns: number;
  readonly cuts?: number;
  readonly openStacks?: number;
}

/** The figures in order of importance; less is better. */
export function rankOf(job: Job, merits: Merits): number[] {
  const { shortfall, objective, waste, rackChange, leftoverSquares, patterns } = merits;
  const { carried = 0, openedEarly = 0, cuts = 0, openStacks = 0 } = merits;
  const ties = job.leftovers?.gather
    ? [-leftoverSquares, cuts, patterns, openStacks]
    : [waste, rackChange, patterns, openStacks, cuts];
  return [shortfall, objective, carried, openedEarly, ...ties];
}

/** Compares lists of figures in order of importance, less first. */
export function compareRanks(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((figure, index) => !near(figure, b[index]));
  return at < 0 ? 0 : a[at] - b[at];
}
