// Stock on hand goes before stock to buy. The job keeps its true prices, so that its costs and its proof stay true;
// a second search, in which buying is dearer, looks for a plan that buys less.
import type { StockSource } from '../../db/types/plans.ts';
import { assemblePlan, patternFigures, planFigures } from '../../solver/model/figures.ts';
import type { Job, Stock } from '../../solver/model/job.ts';
import type { Plan, PlanPattern } from '../../solver/model/plan.ts';
import { priceOf } from '../../solver/model/rules.ts';
import { near, sum } from '../../solver/model/size.ts';
import { verifyPlan } from '../../solver/verify/index.ts';

export interface Yard {
  job: Job;
  sources: Readonly<Record<string, StockSource>>;
  /** How much dearer stock on hand may be, as a share of the purchase that it saves. */
  allowance?: number;
}

/** Tips the search at equal cost. */
const NUDGE = 0.001;
const TO_BUY = 'to buy ';

const newStockOf = (job: Job): Stock[] => job.stock.filter(({ leftover }) => !leftover);
const onHandOf = ({ sources }: Yard, { id, quantity }: Stock): number => quantity ?? sources[id]?.onHand ?? 0;

/** Whether one size could be bought while another lies in the yard. */
function hasChoice(yard: Yard): boolean {
  const stock = newStockOf(yard.job);
  const held = stock.filter((entry) => onHandOf(yard, entry) > 0);
  return (
    yard.job.objective?.type !== 'value' &&
    stock.some((entry) => entry.quantity === undefined && held.some((other) => other !== entry))
  );
}

/** What a plan pays for stock that is not on hand, and whether it leaves any on hand unused. */
function purchaseOf(yard: Yard, { patterns }: Plan): { bought: number; leavesSome: boolean } {
  const left = new Map(newStockOf(yard.job).map((entry) => [entry.id, onHandOf(yard, entry)]));
  let bought = 0;
  patternFigures(yard.job, patterns).forEach(({ stock, price }, at) => {
    if (stock.leftover) return;
    const taken = Math.min(patterns[at].count, left.get(stock.id)!);
    left.set(stock.id, left.get(stock.id)! - taken);
    bought += (patterns[at].count - taken) * price;
  });
  return { bought, leavesSome: sum(left.values(), Number) > 0 };
}

/** Each size that can be bought as two entries: what is on hand, and the rest at a surcharge. */
function steered(yard: Yard): Job {
  const { job, allowance = 0 } = yard;
  // Prices do not steer a search for the least waste.
  const mayBuy = job.objective?.type !== 'waste';
  const stock = job.stock.flatMap((entry): Stock[] => {
    if (entry.leftover) return [entry];
    const [cost, quantity] = [priceOf(job.kind, entry, 0), onHandOf(yard, entry)];
    const dearer = { ...entry, id: TO_BUY + entry.id, cost: cost * (1 + allowance + NUDGE) };
    return [
      ...(quantity > 0 ? [{ ...entry, cost, quantity }] : []),
      ...(entry.quantity === undefined && mayBuy ? [dearer] : []),
    ];
  });
  return { ...job, stock };
}

/** The patterns on the job's own stock. Those that differed only in being on hand or bought become one. */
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

/** The plan itself, or one that buys less and is no dearer than the allowance permits. */
export async function preferOnHand(
  yard: Yard,
  plan: Plan,
  search: (job: Job) => Promise<Plan>,
): Promise<Plan> {
  const { job, allowance = 0 } = yard;
  if (plan.status === 'partial' || !hasChoice(yard)) return plan;
  const before = purchaseOf(yard, plan);
  if (before.bought === 0 || !before.leavesSome) return plan;

  const found = await search(steered(yard));
  if (found.status === 'partial') return plan;
  const { bound = 0, periodByPeriod, endedEarly } = plan;
  const other = { ...assemblePlan(job, rejoined(found.patterns), [], bound), periodByPeriod, endedEarly };
  const saved = before.bought - purchaseOf(yard, other).bought;
  const dearer = planFigures(job, other.patterns).cost - planFigures(job, plan.patterns).cost;
  const [excess, allowed] =
    job.objective?.type === 'waste' ? [other.objective, plan.objective] : [dearer, allowance * saved];
  const isWorthIt = saved > 0 && !near(saved, 0) && (excess < allowed || near(excess, allowed));
  if (!isWorthIt || verifyPlan(job, other).length > 0) return plan;
  return dearer >= 0.005 ? { ...other, statistics: { onHandPremium: dearer } } : other;
}
