import type { CoilClass, Job, Part, Stock } from '../model/job.ts';
import { phrase, type Phrase, type Values } from '../model/phrase.ts';
import type { PlanPattern } from '../model/plan.ts';
import { toExact } from '../model/size.ts';
import type { Span } from '../model/usable.ts';

/** The pattern being checked, with its stock, parts and classes looked up. */
export interface Cut {
  readonly job: Job;
  readonly pattern: PlanPattern;
  readonly stock: Stock;
  /** Per piece. */
  readonly parts: readonly Part[];
  /** Per compartment. */
  readonly classes: readonly CoilClass[];
  fault(message: string, values?: Values): void;
}

/** The start and end of something along one axis, in millionths. NaN if the plan does not give them. */
export type Extent = Span;

export const extent = (start = NaN, size = NaN): Extent => ({
  from: toExact(start),
  to: toExact(start) + toExact(size),
});

export const isWithin = (inner: Extent, outer: Extent): boolean =>
  inner.from >= outer.from && inner.to <= outer.to;

export const partName = (id: string): Phrase => phrase('part "{id}"', { id });
export const leftoverName = (id: string): Phrase => phrase('leftover "{id}"', { id });
