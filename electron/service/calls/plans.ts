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
  /**
   * Plans the parts that are neither cut nor released. Returns at once; `plan.progress` events follow, then
   * `plan.finished`.
   */
  'plans.start'(input: PlanRequest): PlanDetail;
  /** Answers when the search has ended. */
  'plans.wait'(input: { id: number }): PlanDetail;
  /** Ends the search and keeps the best so far. */
  'plans.stop'(input: { id: number }): PlanDetail;
  /**
   * Starts a new plan for the remaining parts. The old plan is discarded if nothing of it is cut, and is otherwise
   * marked as done. The new plan keeps each material's machine and stack limit and, unless `afresh` is set, the pins
   * and manual layouts that are still valid.
   */
  'plans.replan'(input: { id: number; changes?: Partial<PlanRequest>; afresh?: boolean }): PlanDetail;
  /**
   * Plans one material again, optionally on another machine. The material becomes a draft within the same plan. If some
   * of it is cut, it is closed instead, and the call returns a new plan for the rest.
   */
  'plans.replanJob'(input: Omit<MaterialChoices, 'material'> & { job: number; afresh?: boolean }): PlanDetail;
  /** Undoes the latest `plans.replan` or `plans.replanJob` that returned this plan. Returns the earlier plan. */
  'plans.undoReplan'(input: { id: number }): PlanDetail;
  /** A second draft with the same content, to edit and compare. */
  'plans.copy'(input: { id: number }): PlanDetail;
  'plans.discard'(input: { id: number }): Undoable;
  /**
   * Verifies a plan and stores it for one job of a draft. `job` may differ from the stored job in its stack limit, in
   * its parts' stacks and by omitting stock. A released plan accepts only a new order of its uncut patterns.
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
  /** Advises how to complete the weights that one job does not meet. It stores nothing, and may take a few seconds. */
  'plans.weightAdvice'(input: { job: number }): WeightAdvice;
  /** Releases all its materials, or those of `jobs`. Refused for an enquiry, and while parts are on the tray. */
  'plans.release'(input: { id: number; jobs?: number[] }): PlanDetail;
  /**
   * Frees the plan's reserved stock. The plan becomes a draft again if nothing is cut, and is otherwise marked as done.
   */
  'plans.withdraw'(input: { id: number; jobs?: number[] }): PlanDetail;
}
