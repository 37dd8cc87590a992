import { assemblePlan } from '../../model/figures.ts';
import type { Job } from '../../model/job.ts';
import type { Draft } from '../draft.ts';
import { uncutPattern } from '../hand/editable-pattern.ts';

/** Each part alone on a piece of the first stock. */
export function wasteful(job: Job): Draft {
  const { rules } = uncutPattern(job, job.stock[0]);
  const patterns = job.parts.map((part) => ({
    ...rules.arrange([[[{ part, way: 0 }]]]),
    stock: job.stock[0].id,
    count: part.quantity,
    leftovers: [],
  }));
  return { job, plan: assemblePlan(job, patterns, [], 0), pinned: [], ruledOut: [] };
}

export const contents = ({ plan }: Draft): string[] =>
  plan.patterns.map(
    ({ count, stock, pieces }) => `${count} × ${stock}: ${pieces.map(({ part }) => part).join(' ')}`,
  );
