import type { Undoable } from '../../../db/types/catalogue.ts';
import type { MadeLeftover, PlanDetail } from '../../../db/types/plans.ts';
import type { FinishedCoil, Taken } from '../../../db/types/rack.ts';
import type { Phrase } from '../../../solver/model/phrase.ts';

export interface PostedCut extends Undoable {
  made: MadeLeftover[];
  finished: FinishedCoil[];
  /** Notes for the operator: overs, weights outside a tolerance, and stock that is now owed. */
  notes: Phrase[];
  plan: PlanDetail;
}

export interface CuttingCalls {
  /** Returns warnings about implausible scale weights. The screen asks before it posts them; `plans.cut` does not. */
  'plans.doubts'(input: Taken & { job: number; pattern: number }): Phrase[];
  /**
   * Posts repeats of one pattern as cut (all that remain unless `count` is given). A draft is released first.
   * `alreadyCut` is the count that the screen showed; with it, a second press posts nothing.
   */
  'plans.cut'(
    input: Taken & {
      job: number;
      pattern: number;
      count?: number;
      alreadyCut?: number;
      place?: string;
    },
  ): PostedCut;
  /** Posts all remaining patterns as cut. A second call posts nothing more. `place` is where the new leftovers go. */
  'plans.book'(input: {
    id: number;
    /** Only these materials. */
    jobs?: number[];
    place?: string;
    taken?: (Taken & { job: number; pattern: number })[];
  }): PostedCut;
}
