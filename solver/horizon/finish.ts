// Last changes to the best plan. The searches over all periods pay little attention to how the first one is laid out, and that
// is the one that gets cut.
import type { Clock } from '../engine/search/clock.ts';
import type { Job, Part, Stock } from '../model/job.ts';
import type { Leftover, PlanPattern } from '../model/plan.ts';
import { amountsCut } from '../model/figures.ts';
import { isWeighed } from '../model/rules.ts';
import { sum } from '../model/size.ts';
import { planPeriod } from '../plan-period.ts';
import type { Horizon } from './horizon.ts';
import { dueOf } from './timeline.ts';

/** Whether the pattern uses a whole leftover as one part, with no cut. */
function isRelabelling(
  { pieces, compartments }: PlanPattern,
  part: Part,
  { length, width }: Leftover,
): boolean {
  const sides = pieces[0].rotated ? [part.width, part.length] : [part.length, part.width];
  return pieces.length === 1 && !compartments?.length && sides[0] === length && sides[1] === width;
}

/** Turns a leftover with exactly the size of a later part into that part, if the part may be cut that early. */
export function cutPartSizedLeftoversEarly(horizon: Horizon): void {
  const { job, best } = horizon;
  const early = job.horizon?.early ?? 0;
  if (early === 0) return;
  const parts = new Map(job.parts.map((part) => [part.id, part]));
  const users = Map.groupBy(best.patterns, ({ stock }) => stock);
  const dropped = new Set<PlanPattern>();
  const patterns = best.patterns.map((maker) => {
    const pieces = [...maker.pieces];
    const leftovers = maker.leftovers?.filter((leftover) => {
      const user = users.get(leftover.id)?.find(({ count }) => count === maker.count);
      const part = user && parts.get(user.pieces[0].part)!;
      if (!part || !isRelabelling(user, part, leftover) || dueOf(part) - early > dueOf(maker)) return true;
      pieces.push({ ...user.pieces[0], x: leftover.x, ...(job.kind === 'panel' && { y: leftover.y }) });
      dropped.add(user);
      return false;
    });
    return { ...maker, pieces, leftovers };
  });
  if (dropped.size > 0) horizon.offerIfValid(patterns.filter((_, at) => !dropped.has(best.patterns[at])));
}

/** The job of cutting the parts of `freed` again, from the stock that the other patterns leave in `period`. */
function jobOf(job: Job, freed: readonly PlanPattern[], others: readonly PlanPattern[], period: number): Job {
  const amounts = amountsCut(job, freed);
  const users = Map.groupBy(others, ({ stock }) => stock);
  const left = ({ id, quantity }: Stock): number | undefined =>
    quantity && quantity - sum(users.get(id) ?? [], ({ count }) => count);
  const { leftovers: rules } = job;
  const isLimited = rules?.maxNew !== undefined || rules?.rackLimit !== undefined;
  const made = sum(freed, ({ count, leftovers = [] }) => count * leftovers.length);
  return {
    ...job,
    stock: job.stock.map((piece) => ({ ...piece, quantity: dueOf(piece) > period ? 0 : left(piece) })),
    parts: job.parts
      .map((part) => ({ ...part, quantity: amounts.get(part.id)!, maxQuantity: undefined }))
      .filter(({ quantity }) => quantity > 0),
    leftovers: rules && { ...rules, rackLimit: undefined, maxNew: isLimited ? made : undefined },
  };
}

/** Plans the first period again with the default method, except for the patterns whose leftovers are cut later. */
export function replanFirstPeriod(horizon: Horizon, clock: Clock): void {
  const { job, best, periods, effort } = horizon;
  if (isWeighed(job) || job.machine?.maxOpenStacks !== undefined || clock.expired) return;
  const cutLater = new Set(best.patterns.map(({ stock }) => stock));
  const isFree = ({ period = 1, leftovers = [] }: PlanPattern): boolean =>
    period === periods[0] && !leftovers.some(({ id }) => cutLater.has(id));
  const [freed, others] = [best.patterns.filter(isFree), best.patterns.filter((pattern) => !isFree(pattern))];
  if (freed.length === 0) return;
  const plan = planPeriod(jobOf(job, freed, others, periods[0]), { ...effort, clock });
  if (plan.unplanned.length > 0) return;

  const taken = new Set(
    [...job.stock, ...others.flatMap(({ leftovers = [] }) => leftovers)].map(({ id }) => id),
  );
  let number = 0;
  const renamed = (leftover: Leftover): Leftover => {
    while (taken.has(`N${++number}`));
    return { ...leftover, id: `N${number}` };
  };
  const fresh = plan.patterns.map((pattern) => ({
    ...pattern,
    period: periods[0],
    leftovers: pattern.leftovers?.map(renamed),
  }));
  horizon.offerIfValid([...fresh, ...others]);
}
