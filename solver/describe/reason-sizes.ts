// The solver writes reasons in the job's unit, which may differ from the shop's unit.
import type { Job, Part } from '../model/job.ts';
import { misfitInWords, misfitsIn } from '../model/misfit.ts';
import type { Phrase } from '../model/phrase.ts';
import type { Unplanned } from '../model/plan.ts';
import { reasonInWords, type FormatSize } from './words.ts';

/** Like `reasonInWords`, but if the part fits no stock, the reason is written again with the shop's sizes. */
export function reasonWithSizes(job: Job, part: Part, entry: Unplanned, formatSize: FormatSize): Phrase {
  const misfit = entry.aside ? undefined : misfitsIn(job)(part);
  return misfit ? misfitInWords(job.kind, misfit, formatSize) : reasonInWords(entry);
}
