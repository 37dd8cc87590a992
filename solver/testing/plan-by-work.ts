import { workTimer } from '../engine/search/clock.ts';
import { loadHighs } from '../lp/highs.ts';
import type { JobInput } from '../model/job.ts';
import type { PlanOptions } from '../model/options.ts';
import type { Plan } from '../model/plan.ts';
import { parseJob } from '../parse/index.ts';
import { solve } from '../solve.ts';

/** As `planJob`, but its `seconds` are counted in work, so the plan does not depend on how busy the machine is. */
export async function planByWork(job: JobInput, options: PlanOptions = {}): Promise<Plan> {
  await loadHighs();
  return solve(parseJob(job), options, { timer: workTimer() });
}
