import { patternsAsCut } from '../model/as-cut.ts';
import type { Job } from '../model/job.ts';
import type { Plan } from '../model/plan.ts';
import { unfoldSets, type Sets } from '../model/sets.ts';
import { layOut, type Layout } from './layout.ts';
import { reasonWithSizes } from './reason-sizes.ts';
import type { FormatSize } from './words.ts';

interface Stored {
  job: Job;
  sets?: Sets;
  closed?: boolean;
  /** The repeats cut of each pattern. */
  cut: readonly number[];
}

/**
 * A shop's plan as sheets and exports tell it: matched sets as their parts, sizes in reasons as the shop measures
 * and, once it is closed, no more than was cut. Its layouts keep the numbers that they had.
 */
export function asTold(
  { closed, cut, ...stored }: Stored,
  folded: Plan,
  formatSize: FormatSize,
): { job: Job; plan: Plan; layouts: Layout[] } {
  const parts = new Map(stored.job.parts.map((part) => [part.id, part]));
  const unplanned = folded.unplanned.map((entry) => {
    const { en, ...translations } = reasonWithSizes(stored.job, parts.get(entry.part)!, entry, formatSize);
    return { ...entry, reason: en, translations };
  });
  const { job, plan } = unfoldSets(stored.job, { ...folded, unplanned }, stored.sets);
  if (!closed) return { job, plan, layouts: layOut(job, plan.patterns) };
  const patterns = patternsAsCut(plan.patterns, cut);
  const numbers = cut.flatMap((count, at) => (count > 0 ? at + 1 : []));
  const layouts = layOut(job, patterns).map((layout, at) => ({ ...layout, number: numbers[at] }));
  return { job, plan: { ...plan, patterns }, layouts };
}
