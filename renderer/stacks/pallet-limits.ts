import { assemblePlan, comparePlans } from '../../solver/model/figures.ts';
import type { Job } from '../../solver/model/job.ts';
import type { Plan } from '../../solver/model/plan.ts';

const MOST_TRIED = 8;

/**
 * Returns the limits to try, given the open stacks of a plan without a limit: the small limits, where one more pallet
 * saves most, and those around the current limit.
 */
export function limitsToTry(unlimited: number, present: number): number[] {
  const small = Array.from({ length: Math.min(MOST_TRIED, unlimited) }, (_, at) => at + 1);
  const around = present < Infinity ? [present - 1, present, present + 1] : [];
  const limits = [...small, ...around].filter(
    (limit) => limit >= 1 && (limit <= unlimited || limit === present),
  );
  return [...new Set(limits)].sort((a, b) => a - b);
}

/**
 * Returns the best plan of `known` within the job's limit, or else the job's own plan. Short searches vary by chance,
 * and one more pallet must never appear to cost material. The job keeps its own bound.
 */
export function bestWithin({ job, plan }: { job: Job; plan: Plan }, known: readonly Plan[]): Plan {
  const allowed = known.filter(({ openStacks }) => openStacks <= (job.machine?.maxOpenStacks ?? Infinity));
  const best = allowed.reduce((best, other) => (comparePlans(job, other, best) < 0 ? other : best), plan);
  if (best === plan) return plan;
  const { patterns, unplanned, openStacksBound } = best;
  return { ...assemblePlan(job, patterns, unplanned, plan.bound ?? 0), openStacksBound };
}
