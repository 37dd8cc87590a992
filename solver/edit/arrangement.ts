import type { Job, Stock } from '../model/job.ts';
import type { Leftover, PlanPattern } from '../model/plan.ts';
import { leftoverRange } from '../model/rules.ts';
import { fromExact, toExact } from '../model/size.ts';

/** What lies on one piece of stock. Its leftovers have no ids yet. */
export interface Arrangement extends Pick<PlanPattern, 'pieces' | 'compartments' | 'firstCut'> {
  leftovers: Omit<Leftover, 'id'>[];
}

/** The greatest measure, up to `room`, that a leftover of `stock` may have; `whole` is the stock's own measure. */
export function largestLeftover(job: Job, stock: Stock, whole: number, room: number): number | undefined {
  const range = leftoverRange(job, stock, whole);
  if (!range || toExact(room) < range.least) return undefined;
  const most = Math.min(range.most, toExact(room));
  return fromExact(range.sizes?.findLast((size) => size <= most) ?? most);
}
