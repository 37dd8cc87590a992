// Prefers stock on hand to stock that must be bought. The job keeps its true prices, so its costs and its proof stay
// valid. A second search, with a surcharge on bought stock, looks for a plan that buys less.
import type { StockSource } from '../../db/types/plans.ts';
import { assemblePlan, patternFigures, planFigures } from '../../solver/model/figures.ts';
import type { Job, Stock } from '../../solver/model/job.ts';
import type { Plan, PlanPattern } from '../../solver/model/plan.ts';
import { priceOf } from '../../solver/model/rules.ts';
import { near, sum } from '../../solver/model/size.ts';
import { verifyPlan } from '../../solver/verify/index.ts';

export interface StockedJob {
  job: Job;
  sources: Readonly<Record<string, StockSource>>;
  /** How much more a plan from stock on hand may cost, as a share of the purchase that it saves. */
  allowance?: number;
}

/** A small surcharge that makes stock on hand win at equal cost. */
const NUDGE = 0.001;
const TO_BUY = 'to buy ';

const newStockOf = (job: Job): Stock[] => job.stock.filter(({ leftover }) => !leftover);
const onHandOf = ({ sources }: StockedJob, { id, quantity }: Stock): number =>
  quantity ?? sources[id]?.onHand ?? 0;

/** Whether one size could be bought while another size is on hand. */
function hasChoice(stocked: StockedJob): boolean {
  const stock = newStockOf(stocked.job);
  const held = stock.filter((entry) => onHandOf(stocked, entry) > 0);
  return (
    stocked.job.objective?.type !== 'value' &&
    stock.some((entry) => entry.quantity === undefined && held.some((other) => other !== entry))
  );
}

/** Returns what a plan pays for stock that is not on hand, and whether it leaves stock on hand unused. */
function purchaseOf(stocked: StockedJob, { patterns }: Plan): { bought: number; leavesSome: boolean } {
  const left = new Map(newStockOf(stocked.job).map((entry) => [entry.id, onHandOf(stocked, entry)]));
  let bought = 0;
  patternFigures(stocked.job, patterns).forEach(({ stock, price }, at) => {
    if (stock.leftover) return;
    const taken = Math.min(patterns[at].count, left.get(stock.id)!);
    left.set(stock.id, left.get(stock.id)! - taken);
    bought += (patterns[at].count - taken) * price;
  });
  return { bought, leavesSome: sum(left.values(), Number) > 0 };
}

/** Splits each size that can be bought into two entries: the pieces on hand, and the rest at a surcharge. */
function withSurcharge(stocked: StockedJob): Job {
  const { job, allowance = 0 } = stocked;
  // Prices do not steer a search for the least waste.
  const mayBuy = job.objective?.type !== 'waste';
  const stock = job.stock.flatMap((entry): Stock[] => {
    if (entry.leftover) return [entry];
    const [cost, quantity] = [priceOf(job.kind, entry, 0), onHandOf(stocked, entry)];
    const toBuy = { ...entry, id: TO_BUY + entry.id, cost: cost * (1 + allowance + NUDGE) };
    return [
      ...(quantity > 0 ? [{ ...entry, cost, quantity }] : []),
      ...(entry.quantity === undefined && mayBuy ? [toBuy] : []),
    ];
  });
  return { ...job, stock };
}

/** Maps the patterns back to the job's own stock. Patterns that differed only in being on hand or bought are merged. */
function rejoined(patterns: readonly PlanPattern[]): PlanPattern[] {
  const cutLater = new Set(patterns.map(({ stock }) => stock));
  const joined = new Map<string, PlanPattern>();
  for (const pattern of patterns) {
    const own = { ...pattern, stock: pattern.stock.replace(TO_BUY, '') };
    const leftovers = own.leftovers?.map((piece) => ({ ...piece, id: cutLater.has(piece.id) && piece.id }));
    const key = JSON.stringify({ ...own, leftovers, count: 0 });
    const twin = joined.get(key);
    joined.set(key, twin ? { ...twin, count: twin.count + own.count } : own);
  }
  return [...joined.values()];
}

/** Returns a plan that buys less and costs no more than the allowance permits, or else the given plan. */
export async function preferOnHand(
  stocked: StockedJob,
  plan: Plan,
  search: (job: Job) => Promise<Plan>,
): Promise<Plan> {
  const { job, allowance = 0 } = stocked;
  if (plan.status === 'partial' || !hasChoice(stocked)) return plan;
  const before = purchaseOf(stocked, plan);
  if (before.bought === 0 || !before.leavesSome) return plan;

  const found = await search(withSurcharge(stocked));
  if (found.status === 'partial') return plan;
  const { bound = 0, periodByPeriod, endedEarly } = plan;
  const other = { ...assemblePlan(job, rejoined(found.patterns), [], bound), periodByPeriod, endedEarly };
  const saved = before.bought - purchaseOf(stocked, other).bought;
  const extraCost = planFigures(job, other.patterns).cost - planFigures(job, plan.patterns).cost;
  const [excess, allowed] =
    job.objective?.type === 'waste' ? [other.objective, plan.objective] : [extraCost, allowance * saved];
  const isWorthIt = saved > 0 && !near(saved, 0) && (excess < allowed || near(excess, allowed));
  if (!isWorthIt || verifyPlan(job, other).length > 0) return plan;
  return extraCost >= 0.005 ? { ...other, statistics: { onHandPremium: extraCost } } : other;
}
