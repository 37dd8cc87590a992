import type { Undoable } from '../../../db/types/catalogue.ts';
import type { MadeLeftover, PlanDetail } from '../../../db/types/plans.ts';
import type { FinishedCoil, Taken } from '../../../db/types/rack.ts';
import type { Phrase } from '../../../solver/model/phrase.ts';

export interface PostedCut extends Undoable {
  made: MadeLeftover[];
  finished: FinishedCoil[];
  /** What the operator should know: overs, weights beyond a tolerance, stock that is now owed. */
  notes: Phrase[];
  plan: PlanDetail;
}

export interface CuttingCalls {
  /** What is implausible about these scale weights. A screen asks before it books them; `plans.cut` does not. */
  'plans.doubts'(input: Taken & { job: number; pattern: number }): Phrase[];
  /**
   * Books repeats of one pattern (all that remain unless `count` is given), and releases a draft first. With
   * `alreadyCut`, the count that the screen showed, a second press books nothing.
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
  /** Books all that remains as cut. Booking twice books once. `place` is where the new leftovers go. */
  'plans.book'(input: {
    id: number;
    /** Only these materials. */
    jobs?: number[];
    place?: string;
    taken?: (Taken & { job: number; pattern: number })[];
  }): PostedCut;
}
