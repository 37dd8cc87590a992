import { z } from 'zod';
import type { PlanJob } from '../../../db/types/plans.ts';
import type { Draft, Solvers } from '../../../solver/edit/index.ts';
import { InputError } from '../../../solver/model/input-error.ts';
import type { Job } from '../../../solver/model/job.ts';
import type { PlanOptions } from '../../../solver/model/options.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import type { Plan } from '../../../solver/model/plan.ts';
import type { Context } from '../handler.ts';
import { preferOnHand } from '../on-hand-first.ts';

/** One material of one plan. */
export const jobOfPlan = z.strictObject({ id: z.int(), job: z.int() });
type JobOfPlan = z.output<typeof jobOfPlan>;

const SEQUENCING_SECONDS = 2;

export const taskOf = (job: number): string => `draft-${job}`;

export async function openDraft({ call }: Context, { id, job }: JobOfPlan): Promise<[Draft, PlanJob]> {
  const stored = (await call('plans.get', { id })).jobs.find((other) => other.id === job);
  if (!stored?.plan) throw new InputError(phrase('Plan {id} has no patterns of that material.', { id }));
  return [{ job: stored.job, plan: stored.plan, pinned: stored.pinned, ruledOut: stored.ruledOut }, stored];
}

/** Gives `work` searches that `drafts.stop` ends early, with their best so far. A newer call for the job ends them too. */
export async function withSolvers<Result>(
  { call, planner, tasks }: Context,
  stored: PlanJob,
  options: PlanOptions,
  work: (solvers: Solvers) => Promise<Result>,
): Promise<Result> {
  const [task, control] = [taskOf(stored.id), new AbortController()];
  const { signal } = control;
  tasks.get(task)?.abort();
  tasks.set(task, control);
  try {
    const seconds = options.seconds ?? (await call('settings.get')).planSeconds;
    const search = (job: Job): Promise<Plan> => planner.plan(job, { ...options, seconds, signal });
    const yard = { sources: stored.stock, allowance: stored.material.onHandAllowance };
    const isPublished = (options.method ?? 'default') !== 'default';
    return await work({
      plan: isPublished ? search : async (job) => preferOnHand({ ...yard, job }, await search(job), search),
      sequence: async (patterns) =>
        (
          await planner.sequence(
            { format: 'offcut-sequence/1', patterns },
            { seconds: SEQUENCING_SECONDS, signal },
          )
        ).order,
    });
  } finally {
    if (tasks.get(task) === control) tasks.delete(task);
  }
}
