import { InputError } from '../../solver/model/input-error.ts';
import type { Job } from '../../solver/model/job.ts';
import { phrase } from '../../solver/model/phrase.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { verifyPlan } from '../../solver/verify/index.ts';

/** A plan from outside the solver is stored only if it passes the verifier. */
export function refuseFaulty(job: Job, plan: Plan): void {
  const [fault] = verifyPlan(job, plan);
  if (fault) throw new InputError(phrase('This plan cannot be cut: {fault}', { fault }));
}
