import type { Job, Part } from './job.ts';
import { misfitsIn } from './misfit.ts';
import { phrase } from './phrase.ts';
import type { PlanPattern } from './plan.ts';
import { sum } from './size.ts';

/** The reason for a part that is left out although there is stock for it. */
export const NO_PLAN_FOUND = phrase(
  'no plan was found in the time given that cuts it together with the other parts and rules',
);

/** A function that says whether the patterns leave stock that has room for a part, and is there when the part is due. */
export function stockLeftAfter(job: Job, patterns: readonly PlanPattern[]): (part: Part) => boolean {
  const users = Map.groupBy(patterns, ({ stock }) => stock);
  const left = job.stock.filter(
    ({ id, quantity = Infinity }) => quantity > sum(users.get(id) ?? [], ({ count }) => count),
  );
  const byPeriod = new Map<number, ReturnType<typeof misfitsIn>>();
  return (part) => {
    const { period: due = 1 } = part;
    if (!byPeriod.has(due))
      byPeriod.set(due, misfitsIn({ ...job, stock: left.filter(({ period = 1 }) => period <= due) }));
    return byPeriod.get(due)!(part) === undefined;
  };
}
