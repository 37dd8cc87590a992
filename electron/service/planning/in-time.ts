// A plan must not buy for a part that is due before the purchase can come, if other stock can make it. The solver knows
// periods but not days, so a plan that is late is made again in steps: for each day on which stock arrives, the parts
// that cannot wait for the next arrival are cut from the stock that is there. Prices stay true, and so does the bound.
import { takeArrivals, type Arrival } from '../../../db/buying/arrivals.ts';
import { daysBetween } from '../../../db/calendar.ts';
import { allocate, type Timing } from '../../../db/plans/waiting.ts';
import type { Day } from '../../../db/types/catalogue.ts';
import { bestOrder, withNewLeftoverIds, restOfJob, type Solvers } from '../../../solver/edit/index.ts';
import { amountsCut, assemblePlan, comparePlans, planFigures } from '../../../solver/model/figures.ts';
import type { Job, Part, Stock } from '../../../solver/model/job.ts';
import type { Plan, PlanPattern } from '../../../solver/model/plan.ts';
import { compareRanks } from '../../../solver/model/ranking.ts';
import { isWeighed, partSize, sizeOf } from '../../../solver/model/rules.ts';
import { sum } from '../../../solver/model/size.ts';
import { verifyPlan } from '../../../solver/verify/index.ts';

/** Where stock is short, a part is worth this many times more than one with the next later date. */
const URGENCY_FACTOR = 8;
/** The number of dates that are distinguished. It keeps those values in a range that the solver handles well. */
const URGENCY_LEVELS = 5;

/** The days of delay, summed over all pieces. */
export const latenessOf = (timing: Timing, patterns: readonly PlanPattern[]): number =>
  sum(allocate(timing, patterns), ({ pattern, count, day }) =>
    sum(
      patterns[pattern].pieces,
      ({ part }) => count * Math.max(0, daysBetween(timing.neededBy.get(part) ?? day, day)),
    ),
  );

/** Returns the timing after the patterns have taken their stock. */
export function timingAfter(timing: Timing, patterns: readonly PlanPattern[]): Timing {
  const arrivals = structuredClone(timing.arrivals);
  for (const { stock, count } of patterns) takeArrivals(arrivals.get(stock) ?? [], count);
  return { ...timing, arrivals };
}

/** Counts the pieces available by a day. Pieces are used in order, so a late one delays all that follow it. */
function piecesBy(arrivals: readonly Arrival[], day: Day): number {
  const late = arrivals.findIndex((arrival) => arrival.quantity > 0 && arrival.day > day);
  return sum(late < 0 ? arrivals : arrivals.slice(0, late), ({ quantity }) => quantity);
}

/** Returns the stock that has arrived by a day. */
function stockBy(stock: readonly Stock[], { arrivals }: Timing, day: Day): Stock[] {
  const room = new Map([...arrivals.values()].map((ofSize) => [ofSize, piecesBy(ofSize, day)]));
  return stock.flatMap((entry) => {
    const ofSize = arrivals.get(entry.id);
    if (!ofSize || room.get(ofSize) === Infinity) return entry;
    const quantity = Math.min(room.get(ofSize)!, entry.quantity ?? Infinity);
    room.set(ofSize, room.get(ofSize)! - quantity);
    return quantity > 0 ? { ...entry, quantity } : [];
  });
}

/** Returns the rest of the job. The leftovers of `kept` are stock for later periods. */
function jobAfter(job: Job, kept: readonly PlanPattern[]): Job {
  // A job by weight accepts no stock without a weight.
  const made = (isWeighed(job) ? [] : kept).flatMap(({ leftovers = [], count, period = 1 }) =>
    leftovers.map(({ id, length, width }): Stock => {
      const quantity = count - sum(kept, (other) => (other.stock === id ? other.count : 0));
      return { id, length, width, quantity, leftover: true, period: period + 1 };
    }),
  );
  const rest = restOfJob({ job, ruledOut: [] }, kept);
  const last = rest.parts.reduce((latest, { period = 1 }) => Math.max(latest, period), 1);
  return {
    ...rest,
    stock: [...rest.stock, ...made.filter(({ quantity, period }) => quantity! > 0 && period! <= last)],
  };
}

/** The job of one period, as if there were no others. */
const periodAlone = (job: Job, period: number): Job => ({
  ...job,
  horizon: undefined,
  stock: job.stock.flatMap(({ period: from = 1, ...entry }) => (from <= period ? entry : [])),
  parts: job.parts.flatMap(({ period: due = 1, ...part }) => (due === period ? part : [])),
});

/**
 * Plans the stock pieces of `found` again with all parts of the job, for the most value. That puts the most urgent
 * parts first where stock is short, and fills the remaining room with parts that could have waited.
 */
async function filled(
  job: Job,
  urgent: Part[],
  found: Plan,
  timing: Timing,
  solvers: Solvers,
): Promise<PlanPattern[]> {
  const dateOf = ({ id }: Part): Day => timing.neededBy.get(id)!;
  const dates = [...new Set(urgent.map(dateOf))].sort();
  const isShort = found.status === 'partial';
  if (isWeighed(job) || (urgent.length === job.parts.length && !(isShort && dates.length > 1)))
    return found.patterns;
  const stock = job.stock.flatMap((entry) => {
    const used = sum(found.patterns, (pattern) => (pattern.stock === entry.id ? pattern.count : 0));
    const quantity = isShort ? (entry.quantity ?? used) : used;
    return quantity > 0 ? { ...entry, quantity } : [];
  });
  const largest = stock.reduce((most, entry) => Math.max(most, sizeOf(job.kind, entry)), 0);
  const parts = job.parts.map((part): Part => {
    const share = partSize(job, part) / largest;
    const level = isShort
      ? Math.max(1, Math.min(dates.length, URGENCY_LEVELS) - dates.indexOf(dateOf(part)))
      : 1;
    const value = urgent.includes(part) ? (1 + share) * URGENCY_FACTOR ** level : share;
    return { ...part, maxQuantity: undefined, value: Math.ceil(1000 * value) };
  });
  const { patterns } = await solvers.plan({ ...job, stock, parts, objective: { type: 'value' } });
  const urgentValue = (of: PlanPattern[]): number => {
    const cut = amountsCut(job, of);
    return sum(parts, ({ id, quantity, value }) =>
      value! > 1000 ? Math.min(quantity, cut.get(id)!) * value! : 0,
    );
  };
  return urgentValue(patterns) >= urgentValue(found.patterns) ? patterns : found.patterns;
}

type Steps = Pick<Plan, 'patterns' | 'unplanned'>;

/**
 * How a step uses its stock. `filled` adds parts that could wait. `by date` gives short stock to the earliest dates and
 * cuts only whole lines, because a line that is cut in part keeps its stack open, and the rest of its weight may fit
 * no coil.
 */
type StepMethod = 'filled' | 'plain' | 'by date';

async function inSteps(
  job: Job,
  timing: Timing,
  solvers: Solvers,
  method: StepMethod,
): Promise<Steps | undefined> {
  const arrivalDays = [...timing.arrivals.values()]
    .flat()
    .flatMap(({ day, quantity }) => (quantity > 0 ? day : []));
  const days = [...new Set([timing.today, ...arrivalDays])].sort();
  const dateOf = ({ id }: Part): Day | undefined => timing.neededBy.get(id);
  const kept: PlanPattern[] = [];

  async function planStep(period: number, day: Day, isUrgent: (part: Part) => boolean): Promise<void> {
    const rest = periodAlone(jobAfter(job, kept), period);
    const step = { ...rest, stock: stockBy(rest.stock, timingAfter(timing, kept), day) };
    const urgent = step.parts.filter(isUrgent);
    if (urgent.length === 0 || step.stock.length === 0) return;
    const found = await solvers.plan({ ...step, parts: urgent });
    if (found.patterns.length === 0) return;
    if (method === 'by date' && found.unplanned.length > 0) {
      const dates = [...new Set(urgent.map(dateOf))].sort();
      const earlier = dates.slice(0, dates.length >> 1);
      if (earlier.length === 0) {
        const short = new Set(found.unplanned.map(({ part }) => part));
        return planStep(period, day, (part) => isUrgent(part) && !short.has(part.id));
      }
      await planStep(period, day, (part) => isUrgent(part) && earlier.includes(dateOf(part)));
      return planStep(period, day, (part) => isUrgent(part) && !earlier.includes(dateOf(part)));
    }
    const patterns =
      method === 'filled' ? await filled(step, urgent, found, timing, solvers) : found.patterns;
    kept.push(
      ...withNewLeftoverIds(job, kept, patterns).map((pattern) =>
        period > 1 ? { ...pattern, period } : pattern,
      ),
    );
  }

  for (const [at, next] of days.slice(1).entries()) {
    const isUrgent = (part: Part): boolean => (dateOf(part) ?? next) < next;
    const periods = new Set(job.parts.filter(isUrgent).map(({ period = 1 }) => period));
    for (const period of [...periods].sort((a, b) => a - b)) await planStep(period, days[at], isUrgent);
  }
  const rest = jobAfter(job, kept);
  if (rest.parts.length > 0 && rest.stock.length === 0) return undefined;
  const last = rest.parts.length > 0 ? await solvers.plan(rest) : { patterns: [], unplanned: [] };
  const patterns = [...kept, ...withNewLeftoverIds(job, kept, last.patterns)];
  return { patterns: patterns.sort((a, b) => (a.period ?? 1) - (b.period ?? 1)), unplanned: last.unplanned };
}

/** The first plan in steps that keeps the stack limit. The last method is tried once more with fewer stacks. */
async function steppedPlans(
  job: Job,
  timing: Timing,
  solvers: Solvers,
  methods: readonly StepMethod[],
): Promise<Steps[]> {
  const limit = job.machine?.maxOpenStacks ?? Infinity;
  let places = limit;
  // Parts that fill a step's spare room keep their stacks open into the next step, and so do parts that run short.
  for (const [attempt, method] of [...methods, methods.at(-1)!].entries()) {
    const machine = places < limit ? { ...job.machine, maxOpenStacks: places } : job.machine;
    const steps = await inSteps({ ...job, machine }, timing, solvers, method);
    if (!steps) return [];
    if (planFigures(job, steps.patterns).openStacks <= limit) return [steps];
    const patterns = (await bestOrder(job, steps.patterns, solvers)).map((at) => steps.patterns[at]);
    const { openStacks } = planFigures(job, patterns);
    if (openStacks <= limit) return [{ ...steps, patterns }];
    if (attempt === methods.length - 1) places = Math.max(1, 2 * limit - openStacks);
  }
  return [];
}

/** Plans all parts from the stock that has arrived by the first due date, if that stock may be enough. */
async function plansWithoutWaiting(job: Job, timing: Timing, solvers: Solvers): Promise<Steps[]> {
  const [firstDue] = job.parts.flatMap(({ id }) => timing.neededBy.get(id) ?? []).sort();
  const stock = stockBy(job.stock, timing, firstDue);
  const available = sum(stock, (entry) => (entry.quantity ?? Infinity) * sizeOf(job.kind, entry));
  const needed = sum(job.parts, (part) => part.quantity * partSize(job, part));
  return stock.length > 0 && available >= needed ? [await solvers.plan({ ...job, stock })] : [];
}

/** Returns the given plan if it is in time. Otherwise tries other plans and returns the least late, then the cheapest. */
export async function inTime(job: Job, plan: Plan, timing: Timing, solvers: Solvers): Promise<Plan> {
  if (job.objective?.type === 'value' || latenessOf(timing, plan.patterns) === 0) return plan;
  const found = [
    ...(await plansWithoutWaiting(job, timing, solvers)),
    ...(await steppedPlans(job, timing, solvers, ['filled', 'plain'])),
  ];
  const isSolved = found.some(
    ({ patterns, unplanned }) => unplanned.length === 0 && latenessOf(timing, patterns) === 0,
  );
  // `filled` puts the earliest dates first, but it cannot plan by weight and may break a stack limit.
  if (!isSolved && (isWeighed(job) || job.machine?.maxOpenStacks))
    found.push(...(await steppedPlans(job, timing, solvers, ['by date'])));
  const others = found
    .map(({ patterns, unplanned }) => assemblePlan(job, patterns, unplanned, plan.bound ?? 0))
    .filter((other) => verifyPlan(job, other).length === 0);
  const rank = ({ unplanned, patterns }: Plan): number[] => [
    // A line by weight counts once, so that a few kilograms do not outweigh days of delay.
    sum(unplanned, ({ quantity }) => quantity || 1),
    latenessOf(timing, patterns),
  ];
  const [best] = [plan, ...others].sort((a, b) => compareRanks(rank(a), rank(b)) || comparePlans(job, a, b));
  if (best === plan) return plan;
  const extraCost = planFigures(job, best.patterns).cost - planFigures(job, plan.patterns).cost;
  return {
    ...best,
    leastStock: plan.leastStock,
    ...(extraCost >= 0.005 && { statistics: { inTimePremium: extraCost } }),
  };
}
