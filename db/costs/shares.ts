// How a plan's cost is shared among its orders.
import { isPriced } from '../../solver/model/rules.ts';
import { patternsAsCut } from '../../solver/model/as-cut.ts';
import { patternFigures, planFigures } from '../../solver/model/figures.ts';
import type { Job } from '../../solver/model/job.ts';
import { planWeights } from '../../solver/model/plan-weights.ts';
import type { PlanPattern } from '../../solver/model/plan.ts';
import { sum } from '../../solver/model/size.ts';
import { splitWhole } from '../money.ts';
import type { OrderShare, StockSource } from '../types/plans.ts';
import { unfolded, type NewJob } from '../plans/records.ts';

/** Splits money by `sizes` into whole cents that add up to it. */
export const shareToTheCent = (money: number, sizes: readonly number[]): number[] =>
  splitWhole(Math.round(money * 100), sizes).map((cents) => cents / 100);

function sizesByPart(
  job: Job,
  patterns: readonly PlanPattern[],
  stock: Record<string, StockSource>,
): Map<string, number> {
  const weights = job.kind === 'coil' ? planWeights(job, patterns, stock) : undefined;
  if (weights) return weights.byPart;
  const sizes = new Map<string, number>();
  patternFigures(job, patterns).forEach(({ partSizes }, at) => {
    const { pieces, count } = patterns[at];
    pieces.forEach(({ part }, k) => sizes.set(part, (sizes.get(part) ?? 0) + count * partSizes[k]));
  });
  return sizes;
}

/** The length, area or weight of each order's parts in these patterns, by the order's id in rising order. */
export function sizesByOrder(
  { basis }: NewJob,
  job: Job,
  patterns: readonly PlanPattern[],
): [order: number, size: number][] {
  const sizes = new Map<number, number>();
  for (const [part, size] of sizesByPart(job, patterns, basis.stock)) {
    const order = basis.parts[part]?.order;
    if (order !== undefined) sizes.set(order, (sizes.get(order) ?? 0) + size);
  }
  return [...sizes].sort(([a], [b]) => a - b);
}

/**
 * Shares a material's cost among the orders, in proportion to the length, area or weight of their parts. It covers the
 * whole plan, or the given `repeats` of each pattern, plus `extra`. Undefined if the stock has no prices.
 */
export function sharesOf(record: NewJob, repeats?: readonly number[], extra = 0): OrderShare[] | undefined {
  const { job, patterns: all } = unfolded(record);
  if (!isPriced(job)) return undefined;
  const patterns = repeats ? patternsAsCut(all, repeats) : all;
  const orders = sizesByOrder(record, job, patterns);
  const whole = sum(orders, ([, size]) => size);
  const costs = shareToTheCent(
    planFigures(job, patterns).cost + extra,
    orders.map(([, size]) => size),
  );
  return orders.map(([order, size], at) => ({ order, share: size / whole, cost: costs[at] }));
}
