import type { Page, Paging, Undoable } from '../../../db/types/catalogue.ts';
import type {
  MaterialChoices,
  PlanDetail,
  PlanRequest,
  PlanState,
  PlanSummary,
  WeightAdvice,
} from '../../../db/types/plans.ts';
import type { Job } from '../../../solver/model/job.ts';
import type { Plan } from '../../../solver/model/plan.ts';

export interface PlanCalls {
  /** Newest first. */
  'plans.list'(input: Paging & { states?: PlanState[]; order?: number }): Page<PlanSummary>;
  'plans.get'(input: { id: number }): PlanDetail;
  /** Answers at once; `plan.progress` events follow, then `plan.finished`. Takes what is neither cut nor released. */
  'plans.start'(input: PlanRequest): PlanDetail;
  /** Answers when the search has ended. */
  'plans.wait'(input: { id: number }): PlanDetail;
  /** Ends the search and keeps the best so far. */
  'plans.stop'(input: { id: number }): PlanDetail;
  /**
   * Starts a new plan of what remains. The old one is discarded if nothing of it is cut, and otherwise done. The new
   * one keeps each material's machine and stack limit and, unless `afresh`, the pins and hand layouts that still hold.
   */
  'plans.replan'(input: { id: number; changes?: Partial<PlanRequest>; afresh?: boolean }): PlanDetail;
  /**
   * Plans one material again, perhaps on another machine. It becomes a draft in its own plan; if some of it is cut,
   * it is closed, and the answer is a new plan of the rest.
   */
  'plans.replanJob'(input: Omit<MaterialChoices, 'material'> & { job: number; afresh?: boolean }): PlanDetail;
  /** Takes back the latest of those two calls that answered with this plan, and answers with the plan as it was. */
  'plans.undoReplan'(input: { id: number }): PlanDetail;
  /** A second draft with the same content, to edit and compare. */
  'plans.copy'(input: { id: number }): PlanDetail;
  'plans.discard'(input: { id: number }): Undoable;
  /**
   * Replaces the plan of one job of a draft, once it is verified. `job` may differ from the stored one in its stack
   * limit, its parts' stacks and by stock left out. A released plan takes only a new order of its uncut patterns.
   */
  'plans.saveJob'(input: {
    id: number;
    plan: Plan;
    job?: Job;
    pinned?: number[];
    ruledOut?: string[];
    edited?: boolean;
    /** Its new patterns come from a search, and are not hand layouts. */
    solved?: boolean;
  }): PlanDetail;
  /** For one job of a plan. It stores nothing, and may take a few seconds. */
  'plans.weightAdvice'(input: { job: number }): WeightAdvice;
  /** Releases all its materials, or those of `jobs`. Refused for an enquiry, and while parts lie on the tray. */
  'plans.release'(input: { id: number; jobs?: number[] }): PlanDetail;
  /** Frees what it has reserved: a draft again if nothing is cut, otherwise done as far as it got. */
  'plans.withdraw'(input: { id: number; jobs?: number[] }): PlanDetail;
}
