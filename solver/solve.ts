import { Clock, type Timer } from './engine/search/clock.ts';
import { ALONE, type Lane } from './engine/search/effort.ts';
import { Random } from './engine/search/random.ts';
import { planInBlocks } from './horizon/blocks.ts';
import { planHorizon } from './horizon/index.ts';
import { prepareMethod } from './methods/index.ts';
import { comparePlans } from './model/figures.ts';
import type { Job } from './model/job.ts';
import { DEFAULT_SECONDS, type PlanOptions } from './model/options.ts';
import type { Plan } from './model/plan.ts';
import { spansPeriods } from './model/rules.ts';
import { planPeriod, type Exchange } from './plan-period.ts';
import { verifyPlan } from './verify/index.ts';

/** The options that a thread adds to those of the caller. */
export interface Threading {
  readonly lane?: Lane;
  readonly exchange?: Exchange;
  readonly stopped?: () => boolean;
  /** Real time by default. */
  readonly timer?: Timer;
  /** How long the first report of progress may wait; it comes at once unless given. */
  readonly quietSeconds?: number;
}

function verified(job: Job, plan: Plan): Plan {
  const [fault] = verifyPlan(job, plan);
  if (fault) throw new Error(`The solver made a plan that fails its check: ${fault.en}`);
  return plan;
}

/** Reports the latest plan a few times a second at most, and spends no more than 5% of the time on writing plans. */
class Reporter {
  readonly #report: (plan: Plan) => void;
  #pending: (() => Plan) | undefined;
  #notBefore: number;

  constructor(report: (plan: Plan) => void, quietSeconds: number) {
    this.#report = report;
    this.#notBefore = performance.now() + 1000 * quietSeconds;
  }

  improved(write: () => Plan): void {
    this.#pending = write;
    this.tick();
  }

  tick(): void {
    if (!this.#pending) return;
    const started = performance.now();
    if (started < this.#notBefore) return;
    const write = this.#pending;
    this.#pending = undefined;
    this.#report(write());
    this.#notBefore = started + Math.max(150, 20 * (performance.now() - started));
  }
}

/** Plans a valid job on this thread, once `loadHighs` has finished. Every plan that leaves here is verified. */
export function solve(job: Job, options: PlanOptions, threading: Threading = {}): Plan {
  const { seconds = DEFAULT_SECONDS, seed = 0, onProgress } = options;
  const { lane = ALONE, exchange, stopped, timer, quietSeconds = 0 } = threading;
  const method = prepareMethod(job, options.method, options.settings);
  let inBlocks: ReturnType<typeof planInBlocks>;
  const finish = (plan: Plan): Plan => {
    const best = inBlocks && comparePlans(job, inBlocks.plan, plan) < 0 ? inBlocks.plan : plan;
    return verified(job, method ? { ...best, method: options.method } : best);
  };
  const reporter = onProgress && new Reporter((plan) => onProgress(finish(plan)), quietSeconds);
  const effort = {
    clock: new Clock(seconds, stopped, timer),
    random: new Random(seed + 7919 * lane.index),
    lane,
  };
  const report = (plan: Plan): void => reporter?.improved(() => plan);
  if (!method) inBlocks = planInBlocks(job, effort, report);
  if (inBlocks?.isFinal) return finish(inBlocks.plan);
  if (spansPeriods(job)) return finish(planHorizon(job, effort, report, () => reporter?.tick()));
  const listeners = {
    onImproved: (write: () => Plan) => reporter?.improved(write),
    onTick: () => reporter?.tick(),
  };
  return finish(planPeriod(job, effort, { method, exchange, ...listeners }));
}
