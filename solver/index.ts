// The solver as a library: a job in, a verified plan out.
import { checkOptions } from './check-options.ts';
import { Clock } from './engine/search/clock.ts';
import { loadHighs } from './lp/highs.ts';
import type { JobInput } from './model/job.ts';
import { DEFAULT_SECONDS, type PlanOptions } from './model/options.ts';
import type { CuttingOrder, Plan, SequenceJob } from './model/plan.ts';
import { parseJob, parseSequenceJob } from './parse/index.ts';
import { solve } from './solve.ts';
import { sequencePatterns } from './stacks/index.ts';

export { listMethods, whyUnsuited } from './methods/index.ts';
export { InputError } from './model/input-error.ts';
export type * from './model/job.ts';
export type { MethodInfo, MethodOption, MethodSettings, PlanOptions } from './model/options.ts';
export type { Language, Phrase } from './model/phrase.ts';
export type * from './model/plan.ts';
export type { Unit } from './model/size.ts';
export { LIMITS, parseJob, parsePlan, parseSequenceJob } from './parse/index.ts';
export { verifyPlan } from './verify/index.ts';

/** Plans a job on the calling thread, which is busy until the plan is done. Bad input rejects with an `InputError`. */
export async function planJob(job: JobInput, options: PlanOptions = {}): Promise<Plan> {
  checkOptions(options);
  const valid = parseJob(job);
  await loadHighs();
  return solve(valid, options);
}

/** Orders given patterns for the fewest open stacks, on the calling thread. */
export function sequenceJob(
  job: SequenceJob,
  { seconds = DEFAULT_SECONDS }: { seconds?: number } = {},
): CuttingOrder {
  checkOptions({ seconds });
  return sequencePatterns(parseSequenceJob(job).patterns, new Clock(seconds));
}
