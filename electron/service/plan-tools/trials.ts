import { z } from 'zod';
import { planAfresh } from '../../../solver/edit/index.ts';
import { listMethods, whyUnsuited } from '../../../solver/methods/index.ts';
import { handler } from '../handler.ts';
import type { Core } from '../handlers/core.ts';
import { jobOfPlan, openDraft, withSolvers } from './session.ts';

const trial = jobOfPlan.extend({
  method: z.string().optional(),
  settings: z.record(z.string(), z.number()).optional(),
  /** Null lifts the limit. */
  maxOpenStacks: z.int().min(1).nullable().optional(),
  seconds: z.number().positive().max(3600).optional(),
});

export const trialHandlers = {
  /** The methods for the job's kind, each with the reason if it does not suit this job. */
  'drafts.methods': handler(jobOfPlan, async (context, target) => {
    const [{ job }] = await openDraft(context, target);
    return listMethods()
      .filter(({ kinds }) => kinds.includes(job.kind))
      .map((method) => ({ ...method, unsuited: whyUnsuited(method.name, job) }));
  }),

  /** Plans the job another way and stores nothing. To adopt the result, give it to `plans.saveJob`. */
  'drafts.try': handler(trial, async (context: Core, { id, job: jobId, maxOpenStacks, ...options }) => {
    const [{ job: given, ruledOut }, stored] = await openDraft(context, { id, job: jobId });
    const machine = { ...given.machine, maxOpenStacks: maxOpenStacks ?? undefined };
    const job = maxOpenStacks === undefined ? given : { ...given, machine };
    const started = performance.now();
    const draft = await withSolvers(context, stored, options, (solvers) =>
      planAfresh({ job, ruledOut }, solvers),
    );
    return { draft, seconds: (performance.now() - started) / 1000 };
  }),
};
