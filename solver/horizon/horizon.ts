import type { Effort } from '../engine/effort.ts';
import { problemOf } from '../engine/problem.ts';
import { leastStockByMaterial } from '../engine/stock-bounds.ts';
import { geometryOf } from '../geometries.ts';
import { assemblePlan, comparePlans, unplannedPart, unplannedWeight } from '../model/figures.ts';
import type { Job, Part } from '../model/job.ts';
import { phrase, type Phrase } from '../model/phrase.ts';
import type { Plan, PlanPattern, Unplanned } from '../model/plan.ts';
import { dueOf, duePeriods, type Timeline } from './timeline.ts';

type Shortage = { reason: Phrase; nearestWeight?: number };

/** Why each part that is due in `period` would be left out. */
function reasonsIn(job: Job, period: number): [string, Shortage][] {
  const parts = job.parts.filter((part) => dueOf(part) === period);
  const ever = problemOf({ ...job, parts });
  const inTime = problemOf({ ...job, parts, stock: job.stock.filter((stock) => dueOf(stock) <= period) });
  const [withAll, withArrived] = [geometryOf(ever), geometryOf(inTime)];
  const late = phrase('the stock that could hold it arrives after period {period}', { period });
  const short = phrase('the stock that could hold it runs out by period {period}', { period });
  return ever.items.flatMap(({ parts: alike }, item) => {
    const reason = withAll.misfit(item) ?? (withArrived.misfit(item) && late) ?? withArrived.stranded?.(item);
    const alone = reason ? undefined : withArrived.shortage?.(item, []);
    const shortage = alone?.nearestWeight ? alone : { reason: reason ?? short };
    return alike.map(({ id }): [string, Shortage] => [id, shortage]);
  });
}

/** The one gate through which plans and bounds of several periods pass. It keeps the best of each. */
export class Horizon {
  readonly job: Job;
  readonly effort: Effort;
  readonly periods: readonly number[];
  readonly #report: (plan: Plan) => void;
  readonly #wantsValue: boolean;
  readonly #reasons = new Map<string, Shortage>();
  #best: Plan | undefined;
  #bound: number;
  readonly #leastStock: number;

  constructor(job: Job, effort: Effort, bound: number, report: (plan: Plan) => void) {
    this.job = job;
    this.effort = effort;
    this.periods = duePeriods(job);
    this.#report = report;
    this.#wantsValue = job.objective?.type === 'value';
    this.#bound = bound;
    this.#leastStock = this.#wantsValue ? 0 : leastStockByMaterial(problemOf(job));
  }

  /** There is one once anything has been offered. */
  get best(): Plan {
    return this.#best!;
  }

  get done(): boolean {
    return this.#best?.status === 'optimal' || this.effort.clock.expired;
  }

  #unplanned(part: Part, lacking: number): Unplanned {
    if (!this.#reasons.has(part.id))
      for (const [id, reason] of reasonsIn(this.job, dueOf(part))) this.#reasons.set(id, reason);
    const { reason, ...remedy } = this.#reasons.get(part.id)!;
    return { ...(part.weight ? unplannedWeight : unplannedPart)(part.id, lacking, reason), ...remedy };
  }

  #assemble(patterns: PlanPattern[], unplanned: Unplanned[]): Plan {
    const plan = assemblePlan(this.job, patterns, unplanned, this.#bound);
    return plan.status === 'feasible' && this.#leastStock > 0
      ? { ...plan, leastStock: this.#leastStock }
      : plan;
  }

  /** Returns the timeline's plan, whether or not it is the best. */
  offer(timeline: Timeline): Plan {
    const unplanned = (this.#wantsValue ? [] : this.job.parts)
      .filter(({ id }) => timeline.uncut(id) > 0)
      .map((part) => this.#unplanned(part, timeline.uncut(part.id)));
    const plan = this.#assemble(timeline.patterns(), unplanned);
    if (!this.#best || comparePlans(this.job, plan, this.#best) < 0) this.#report((this.#best = plan));
    return plan;
  }

  /** `bound` must hold for every complete plan that the rules allow. */
  tighten(bound: number): void {
    if (!(this.#wantsValue ? bound < this.#bound : bound > this.#bound)) return;
    this.#bound = bound;
    if (this.#best) this.#report((this.#best = this.#assemble(this.#best.patterns, this.#best.unplanned)));
  }
}
