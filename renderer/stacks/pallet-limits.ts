import { assemblePlan, comparePlans } from '../../solver/model/figures.ts';
import type { Job } from '../../solver/model/job.ts';
import type { Plan } from '../../solver/model/plan.ts';

const MOST_TRIED = 8;

/**
 * The limits worth a plan of their own, given the stacks that a plan without a limit keeps open: the small ones, where a
 * pallet saves most, and those around the present limit.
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
 * The best of `known` that keeps the job's limit, or else the job's own plan. Short searches differ in luck, and a pallet
 * more must never seem to cost material. The bound stays the job's own.
 */
export function bestWithin({ job, plan }: { job: Job; plan: Plan }, known: readonly Plan[]): Plan {
  const allowed = known.filter(({ openStacks }) => openStacks <= (job.machine?.maxOpenStacks ?? Infinity));
  const best = allowed.reduce((best, other) => (comparePlans(job, other, best) < 0 ? other : best), plan);
  if (best === plan) return plan;
  const { patterns, unplanned, openStacksBound } = best;
  return { ...assemblePlan(job, patterns, unplanned, plan.bound ?? 0), openStacksBound };
}
