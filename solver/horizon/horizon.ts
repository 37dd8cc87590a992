import type { Effort } from '../engine/search/effort.ts';
import { problemOf } from '../engine/problem/problem.ts';
import { leastStockByMaterial } from '../engine/bounds/stock-bounds.ts';
import { geometryOf } from '../geometries.ts';
import { assemblePlan, comparePlans, unplannedPart, unplannedWeight } from '../model/figures.ts';
import type { Job, Part } from '../model/job.ts';
import { baselineOf, betterBaseline } from '../model/look-ahead.ts';
import { phrase, type Phrase } from '../model/phrase.ts';
import type { PeriodByPeriod, Plan, PlanPattern, Unplanned } from '../model/plan.ts';
import { NO_PLAN_FOUND, stockLeftAfter } from '../model/shortage.ts';
import { verifyPlan } from '../verify/index.ts';
import { dueOf, duePeriods, type Timeline } from './timeline.ts';

/** Without a reason, it depends on the plan whether the stock runs out. */
type Shortage = { reason?: Phrase; nearestWeight?: number };

export interface Listeners {
  /** Called for each better plan or bound. */
  onImproved?(plan: Plan): void;
  /** Called often while the search runs. */
  onTick?(): void;
}

/** A function that says why a part that is due in `period` would be left out of any plan. */
function reasonsIn(job: Job, period: number): (id: string) => Shortage {
  const parts = job.parts.filter((part) => dueOf(part) === period);
  const ever = problemOf({ ...job, parts });
  const inTime = problemOf({ ...job, parts, stock: job.stock.filter((stock) => dueOf(stock) <= period) });
  const [withAll, withArrived] = [geometryOf(ever), geometryOf(inTime)];
  const late = phrase('the stock that could hold it arrives after period {period}', { period });
  const items = new Map(ever.items.flatMap(({ parts: alike }, item) => alike.map(({ id }) => [id, item])));
  const known: Shortage[] = [];
  const explain = (item: number): Shortage => {
    const reason = withAll.misfit(item) ?? (withArrived.misfit(item) && late) ?? withArrived.stranded?.(item);
    const alone = reason ? undefined : withArrived.shortage?.(item, []);
    return alone?.nearestWeight ? alone : { reason };
  };
  return (id) => (known[items.get(id)!] ??= explain(items.get(id)!));
}

/** Receives all plans and bounds for a job of several periods, and keeps the best of each. */
export class Horizon {
  readonly job: Job;
  readonly effort: Effort;
  readonly periods: readonly number[];
  readonly #listeners: Listeners;
  readonly #wantsValue: boolean;
  readonly #reasons = new Map<number, (id: string) => Shortage>();
  #periodByPeriod: PeriodByPeriod | undefined;
  #best: Plan | undefined;
  #bound: number;
  readonly #leastStock: number;

  constructor(job: Job, effort: Effort, bound: number, listeners: Listeners = {}) {
    this.job = job;
    this.effort = effort;
    this.periods = duePeriods(job);
    this.#listeners = listeners;
    this.#wantsValue = job.objective?.type === 'value';
    this.#bound = bound;
    this.#leastStock = this.#wantsValue ? 0 : leastStockByMaterial(problemOf(job));
  }

  /** Defined after the first offer. */
  get best(): Plan {
    return this.#best!;
  }

  get done(): boolean {
    this.#listeners.onTick?.();
    return this.#best?.status === 'optimal' || this.effort.clock.expired;
  }

  #unplanned(part: Part, lacking: number, isStockLeft: (part: Part) => boolean): Unplanned {
    const period = dueOf(part);
    if (!this.#reasons.has(period)) this.#reasons.set(period, reasonsIn(this.job, period));
    const { reason: known, ...remedy } = this.#reasons.get(period)!(part.id);
    const reason =
      known ??
      (isStockLeft(part)
        ? NO_PLAN_FOUND
        : phrase('the stock that could hold it runs out by period {period}', { period }));
    return { ...(part.weight ? unplannedWeight : unplannedPart)(part.id, lacking, reason), ...remedy };
  }

  #assemble(patterns: PlanPattern[], unplanned: Unplanned[]): Plan {
    const plan = assemblePlan(this.job, patterns, unplanned, this.#bound);
    return {
      ...plan,
      ...(plan.status === 'feasible' && this.#leastStock > 0 && { leastStock: this.#leastStock }),
      ...(this.#periodByPeriod && { periodByPeriod: this.#periodByPeriod }),
    };
  }

  #keep(plan: Plan): void {
    this.#best = plan;
    this.#listeners.onImproved?.(plan);
  }

  /** Returns the timeline's plan, whether or not it is the best. */
  offer(timeline: Timeline): Plan {
    const patterns = timeline.patterns();
    const isStockLeft = stockLeftAfter(this.job, patterns);
    const unplanned = (this.#wantsValue ? [] : this.job.parts)
      .filter(({ id }) => timeline.uncut(id) > 0)
      .map((part) => this.#unplanned(part, timeline.uncut(part.id), isStockLeft));
    const plan = this.#assemble(patterns, unplanned);
    if (!this.#best || comparePlans(this.job, plan, this.#best) < 0) this.#keep(plan);
    return plan;
  }

  /** Offers a changed version of the best plan that cuts the same parts. It is verified first, as it may break a rule. */
  offerIfValid(patterns: PlanPattern[]): void {
    const plan = this.#assemble(patterns, this.best.unplanned);
    if (comparePlans(this.job, plan, this.best) < 0 && verifyPlan(this.job, plan).length === 0)
      this.#keep(plan);
  }

  /** Records a plan that was made period by period as the baseline, unless a better baseline is known. */
  measureAgainst(plan: Plan): void {
    if (plan.status === 'partial' || this.periods.length < 2) return;
    this.#periodByPeriod = betterBaseline(this.job, this.#periodByPeriod, baselineOf(this.job, plan));
    this.#keep(this.#assemble(this.best.patterns, this.best.unplanned));
  }

  /** `bound` must hold for every complete plan that the rules allow. */
  tighten(bound: number): void {
    if (!(this.#wantsValue ? bound < this.#bound : bound > this.#bound)) return;
    this.#bound = bound;
    if (this.#best) this.#keep(this.#assemble(this.#best.patterns, this.#best.unplanned));
  }
}
