import type { Effort } from '../engine/effort.ts';
import { InputError } from '../model/input-error.ts';
import type { Job } from '../model/job.ts';
import { phrase } from '../model/phrase.ts';
import type { Plan } from '../model/plan.ts';

/** Plans a job of several periods. `report` hears of each better plan. */
export function planHorizon(_job: Job, _effort: Effort, _report: (plan: Plan) => void): Plan {
  throw new InputError(phrase('period: look-ahead cannot be planned yet', 'period: ainda não é planejado'));
}
