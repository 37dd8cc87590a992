import type { Undoable } from '../../../db/types/catalogue.ts';
import type { MadeLeftover, PlanDetail } from '../../../db/types/plans.ts';

export interface CuttingCalls {
  /**
   * Books repeats of one pattern (all that remain unless `count` is given), and releases a draft first. With
   * `alreadyCut`, the count that the screen showed, a second press books nothing.
   */
  'plans.cut'(input: {
    job: number;
    pattern: number;
    count?: number;
    alreadyCut?: number;
    place?: string;
  }): Undoable & { made: MadeLeftover[]; plan: PlanDetail };
  /** Books all that remains as cut. Booking twice books once. `place` is where the new leftovers go. */
  'plans.book'(input: { id: number; place?: string }): Undoable & { made: MadeLeftover[]; plan: PlanDetail };
}
