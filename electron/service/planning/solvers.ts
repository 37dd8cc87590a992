// The searches for a job in the shop: first the solver's own, then those that apply the shop's preferences.
import type { NewJob } from '../../../db/plans/records.ts';
import type { Timing } from '../../../db/plans/waiting.ts';
import type { Solvers } from '../../../solver/edit/index.ts';
import type { Job } from '../../../solver/model/job.ts';
import type { PlanOptions } from '../../../solver/model/options.ts';
import type { Plan } from '../../../solver/model/plan.ts';
import { parseJob } from '../../../solver/parse/index.ts';
import type { Planner } from '../../../solver/threads/planner.ts';
import { preferOnHand } from '../on-hand-first.ts';
import { inTime } from './in-time.ts';

export type SearchOptions = PlanOptions & { seconds: number; signal: AbortSignal };

const SEQUENCING_SECONDS = 2;
/**
 * Extra time, as shares of a job's time limit: for the search that prefers stock on hand, and for each step of a plan
 * that is in time.
 */
const [ON_HAND_SHARE, STEP_SHARE] = [1 / 3, 1 / 6];

export const plainSolvers = (planner: Planner, options: SearchOptions): Solvers => ({
  plan: (job) => planner.plan(parseJob(job), options),
  sequence: async (patterns) => {
    const limits = { seconds: SEQUENCING_SECONDS, signal: options.signal };
    return (await planner.sequence({ format: 'offcut-sequence/1', patterns }, limits)).order;
  },
});

/** Solvers that prefer stock on hand, and stock that arrives in time. The result of a published method is not changed. */
export function shopSolvers(
  planner: Planner,
  { basis }: NewJob,
  timing: Timing,
  options: SearchOptions,
): Solvers & { adjust(job: Job, plan: Plan): Promise<Plan> } {
  const { seconds, seed, signal, method = 'default' } = options;
  const plain = plainSolvers(planner, options);
  const shorter = (share: number): Solvers =>
    plainSolvers(planner, { seconds: share * seconds, seed, signal, finishSooner: true });

  async function adjust(job: Job, plan: Plan): Promise<Plan> {
    if (method !== 'default') return plan;
    const stocked = { job, sources: basis.stock, allowance: basis.material.onHandAllowance };
    const preferred = signal.aborted ? plan : await preferOnHand(stocked, plan, shorter(ON_HAND_SHARE).plan);
    // This runs after Stop too, with the first plan of each step, so that no plan is needlessly late.
    return inTime(job, preferred, timing, shorter(STEP_SHARE));
  }
  return { ...plain, adjust, plan: async (job) => adjust(job, await plain.plan(job)) };
}
