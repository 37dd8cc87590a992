// The solver words a reason in the job's unit, which need not be the one that the shop measures in.
import type { Job, Part } from '../model/job.ts';
import { misfitInWords, misfitsIn } from '../model/misfit.ts';
import type { Phrase } from '../model/phrase.ts';
import type { Unplanned } from '../model/plan.ts';
import { reasonInWords, type FormatSize } from './words.ts';

/** As `reasonInWords`. Why a part fits nowhere follows from the job, so that reason is worded again with the shop's sizes. */
export function reasonWithSizes(job: Job, part: Part, entry: Unplanned, formatSize: FormatSize): Phrase {
  const misfit = entry.aside ? undefined : misfitsIn(job)(part);
  return misfit ? misfitInWords(job.kind, misfit, formatSize) : reasonInWords(entry);
}
