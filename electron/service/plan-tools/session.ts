import { z } from 'zod';
import { getJobRecord } from '../../../db/plans/records.ts';
import { timingOf } from '../../../db/plans/waiting.ts';
import type { PlanJob } from '../../../db/types/plans.ts';
import type { Draft, Solvers } from '../../../solver/edit/index.ts';
import { InputError } from '../../../solver/model/input-error.ts';
import type { PlanOptions } from '../../../solver/model/options.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import type { Context } from '../handler.ts';
import type { Core } from '../handlers/core.ts';
import { timingAfter } from '../planning/in-time.ts';
import { shopSolvers } from '../planning/solvers.ts';

/** One material of one plan. */
export const jobOfPlan = z.strictObject({ id: z.int(), job: z.int() });
type JobOfPlan = z.output<typeof jobOfPlan>;

export const taskOf = (job: number): string => `draft-${job}`;

export async function openDraft({ call }: Context, { id, job }: JobOfPlan): Promise<[Draft, PlanJob]> {
  const stored = (await call('plans.get', { id })).jobs.find((other) => other.id === job);
  if (!stored?.plan) throw new InputError(phrase('Plan {id} has no patterns of that material.', { id }));
  return [{ job: stored.job, plan: stored.plan, pinned: stored.pinned, ruledOut: stored.ruledOut }, stored];
}

/** Gives `work` solvers that stop early with their best plan so far on `drafts.stop`, or on a newer call for the job. */
export async function withSolvers<Result>(
  { call, planner, tasks, shop }: Core,
  stored: PlanJob,
  { keepsPins, ...options }: PlanOptions & { keepsPins?: boolean },
  work: (solvers: Solvers) => Promise<Result>,
): Promise<Result> {
  const [task, control] = [taskOf(stored.id), new AbortController()];
  const { signal } = control;
  tasks.get(task)?.abort();
  tasks.set(task, control);
  try {
    const seconds = options.seconds ?? (await call('settings.get')).planSeconds;
    const record = getJobRecord(shop.store, stored.id);
    const pinned = keepsPins ? stored.pinned.map((at) => stored.plan!.patterns[at]) : [];
    const timing = timingAfter(timingOf(shop.store, record), pinned);
    return await work(shopSolvers(planner, record, timing, { ...options, seconds, signal }));
  } finally {
    if (tasks.get(task) === control) tasks.delete(task);
  }
}
