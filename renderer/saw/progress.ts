// What can be cut next: among the patterns of a material, the materials of a plan, and the work in a machine's queue.
import type { PlanDetail, PlanJob, ScheduledWork } from '../../electron/service/api.ts';

/** The indexes of the patterns that are cut in this period. */
export const patternsNow = ({ plan }: PlanJob): number[] =>
  plan?.patterns.flatMap(({ period = 1 }, at) => (period === 1 ? [at] : [])) ?? [];

export const uncutRepeats = ({ plan, cut }: PlanJob, pattern: number): number =>
  plan!.patterns[pattern].count - (cut[pattern] ?? 0);

export const uncutPatterns = (job: PlanJob): number[] =>
  job.state === 'done' ? [] : patternsNow(job).filter((at) => uncutRepeats(job, at) > 0);

/** The uncut repeats whose stock is there, and is still as it was planned. */
export const readyRepeats = (job: PlanJob, pattern: number): number =>
  job.stalePatterns.includes(pattern) ? 0 : uncutRepeats(job, pattern) - (job.waiting[pattern]?.count ?? 0);

export const firstReady = (job: PlanJob): number | undefined =>
  uncutPatterns(job).find((at) => readyRepeats(job, at) > 0);

/** The next pattern to cut. A material that is done shows its last pattern that was cut. */
export const patternToShow = (job: PlanJob): number =>
  firstReady(job) ?? uncutPatterns(job)[0] ?? patternsNow(job).findLast((at) => job.cut[at] > 0) ?? 0;

/** Patterns may be cut in any order, and the open stacks depend on the actual order. */
export function cuttingOrder(job: PlanJob, inView: number): number[] {
  const lastDraw = new Map(job.draws?.map(({ pattern }, at) => [pattern, at]));
  const rank = (pattern: number): number => {
    if (uncutRepeats(job, pattern) === 0) return lastDraw.get(pattern) ?? -1;
    return (job.draws?.length ?? 0) + (pattern === inView ? 0 : 1);
  };
  return patternsNow(job).sort((a, b) => rank(a) - rank(b));
}

export const machineOf = ({ machine, material }: PlanJob): number | null =>
  machine?.id ?? material.machine ?? null;

/** Another released material of the plan that can be cut now. One for the same machine comes first. */
export function nextMaterial({ jobs }: PlanDetail, current: PlanJob): PlanJob | undefined {
  const ready = jobs.filter(
    (job) => job.id !== current.id && job.state === 'released' && firstReady(job) !== undefined,
  );
  return ready.find((job) => machineOf(job) === machineOf(current)) ?? ready[0];
}

/** True if none of the work can be cut before its stock arrives. Stock without a lead time counts as arriving today. */
export function isWaiting({ waitsFor, days: [first] }: ScheduledWork, today: string): boolean {
  if (!waitsFor) return false;
  return !first || (waitsFor.day !== undefined && waitsFor.day > today && first.day >= waitsFor.day);
}

/** The work after `job` that does not wait. A job that is finished has left the queue, so the search starts at the front. */
export function nextWork(
  queue: readonly ScheduledWork[],
  job: number,
  today: string,
): ScheduledWork | undefined {
  const at = queue.findIndex((work) => work.job === job);
  const others = at < 0 ? queue : [...queue.slice(at + 1), ...queue.slice(0, at)];
  return others.find((work) => !isWaiting(work, today));
}
