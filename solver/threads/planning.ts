// One job on several threads. Lane 0 starts at once; the others join after a short delay, by which most jobs
// are finished. Lanes share plans and bounds, and the best plan is the answer.
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { assemblePlan, comparePlans, unplannedPart, unplannedWeight } from '../model/figures.ts';
import { InputError } from '../model/input-error.ts';
import type { Job } from '../model/job.ts';
import { DEFAULT_SECONDS, type PlanOptions } from '../model/options.ts';
import { phrase } from '../model/phrase.ts';
import type { Plan } from '../model/plan.ts';
import type { Finding } from '../plan-period.ts';
import { betterBaseline } from '../model/look-ahead.ts';
import { FLAGS, newFlags } from './protocol.ts';
import { SolverFailure } from './solver-failure.ts';
import type { SolverThread } from './solver-thread.ts';
import { StallWatch } from './stall.ts';

export interface PlannerOptions extends PlanOptions {
  /** Aborting ends the search; the best plan so far is the answer. */
  signal?: AbortSignal;
  /** Shortens a search that is close to its bound and has stopped improving. Its plan then has `endedEarly`. */
  finishSooner?: boolean;
}

const HEAD_START_MS = 30;
const TIE_BREAK_WAIT_MS = 150;
/** How long Stop waits for the lanes. For a job with more than `MANY_LINES`, it stops waiting even without a first plan. */
const STOP_WAIT_MS = 600;
const MANY_LINES = 1000;
const WATCH_EVERY_MS = 25;
/** How long after the deadline a lane may answer. Then it is ended, and its last reported plan is used. */
const graceMs = (seconds: number): number => Math.max(150, 80 * Math.min(seconds, 10));

/** Combines the better plan, the better bound and the better period-by-period baseline. */
function combine(job: Job, held: Plan | undefined, fresh: Plan): Plan {
  if (!held) return fresh;
  const chosen = comparePlans(job, fresh, held) <= 0 ? fresh : held;
  const periodByPeriod = betterBaseline(job, held.periodByPeriod, fresh.periodByPeriod);
  const better = periodByPeriod === chosen.periodByPeriod ? chosen : { ...chosen, periodByPeriod };
  if (held.bound === undefined || fresh.bound === undefined) return better;
  const bound = (job.objective?.type === 'value' ? Math.min : Math.max)(held.bound, fresh.bound);
  const leastStock = Math.max(held.leastStock ?? 0, fresh.leastStock ?? 0);
  if (bound === better.bound && leastStock === (better.leastStock ?? 0)) return better;
  return {
    ...better,
    ...assemblePlan(job, better.patterns, [], bound),
    ...(leastStock > 0 && { leastStock }),
  };
}

const STOPPED = phrase('planning was stopped before a plan was found');

function emptyPlan(job: Job): Plan {
  const unplanned = job.parts.map(({ id, quantity, weight }) =>
    weight ? unplannedWeight(id, weight[0], STOPPED) : unplannedPart(id, quantity, STOPPED),
  );
  return assemblePlan(job, [], unplanned, NaN);
}

export class Planning {
  readonly #job: Job;
  readonly #options: PlannerOptions;
  readonly #threads: readonly SolverThread[];
  readonly #deadline: number;
  readonly #flags = newFlags();
  readonly #watch: StallWatch | undefined;
  readonly #outcome = Promise.withResolvers<Plan>();
  readonly #running = new Set<SolverThread>();
  readonly #ports: MessagePort[] = [];
  readonly #timers: NodeJS.Timeout[] = [];
  /** The findings so far, which are sent to a lane that joins late. */
  #shared: Finding = { bound: -Infinity };
  #best: Plan | undefined;
  #wasHurried = false;
  #isOverdue = false;
  #isOver = false;

  constructor(job: Job, options: PlannerOptions, threads: readonly SolverThread[]) {
    this.#job = job;
    this.#options = options;
    this.#threads = threads;
    this.#deadline = Date.now() + 1000 * (options.seconds ?? DEFAULT_SECONDS);
    // A published method runs as its authors meant it to.
    const maySkip = options.finishSooner && (options.method ?? 'default') === 'default';
    this.#watch = maySkip ? new StallWatch(job, options.seconds ?? DEFAULT_SECONDS) : undefined;
  }

  run(): Promise<Plan> {
    const { signal, seconds = DEFAULT_SECONDS } = this.#options;
    const abort = (): void => {
      Atomics.store(this.#flags, FLAGS.stop, 1);
      this.#after(Math.min(graceMs(seconds), STOP_WAIT_MS), () => this.#giveUpWaiting());
      const { parts, stock } = this.#job;
      if (parts.length + stock.length > MANY_LINES)
        this.#after(STOP_WAIT_MS, () => this.#receive(this.#best ?? emptyPlan(this.#job)));
    };
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    this.#startLane(0);
    this.#after(HEAD_START_MS, () => this.#startOtherLanes());
    this.#after(1000 * seconds + graceMs(seconds), () => this.#giveUpWaiting());
    if (this.#watch) this.#watchForStall(this.#watch, Date.now());
    return this.#outcome.promise.finally(() => signal?.removeEventListener('abort', abort));
  }

  #after(milliseconds: number, act: () => void): void {
    // A longer delay than a timer can hold would fire at once.
    if (!this.#isOver && milliseconds < 2 ** 31) this.#timers.push(setTimeout(act, milliseconds));
  }

  #watchForStall(watch: StallWatch, started: number): void {
    const isStalled = watch.isStalled(this.#best, (Date.now() - started) / 1000);
    this.#wasHurried ||= isStalled;
    Atomics.store(this.#flags, FLAGS.hurry, Number(isStalled));
    this.#after(WATCH_EVERY_MS, () => this.#watchForStall(watch, started));
  }

  #startOtherLanes(): void {
    if (Atomics.load(this.#flags, FLAGS.stop) !== 0) return;
    // A thread may still be finishing the previous job.
    if (this.#threads.slice(1).some((thread) => thread.isBusy))
      return this.#after(10, () => this.#startOtherLanes());
    for (let index = 1; index < this.#threads.length; index++) this.#startLane(index);
  }

  #startLane(index: number): void {
    const { seed, method, settings, onProgress } = this.#options;
    const thread = this.#threads[index];
    const lane = { index, count: this.#threads.length };
    const quietSeconds = onProgress && index === 0 ? 0 : 0.25;
    const task = {
      type: 'plan',
      job: this.#job,
      options: { seed, method, settings },
      lane,
      quietSeconds,
    } as const;
    const findings = lane.count > 1 ? this.#openChannel() : undefined;
    this.#running.add(thread);
    thread
      .run({ task, deadline: this.#deadline, flags: this.#flags, findings }, (plan) => this.#receive(plan))
      .then((plan) => this.#laneDone(index, plan as Plan))
      .catch((error: unknown) => this.#fail(error));
  }

  #openChannel(): MessagePort {
    const { port1: near, port2: far } = new MessageChannel();
    near.on('message', (finding: Finding) => {
      this.#shared = {
        runs: finding.runs ?? this.#shared.runs,
        bound: Math.max(finding.bound, this.#shared.bound),
      };
      for (const port of this.#ports) if (port !== near) port.postMessage(finding);
    });
    near.postMessage(this.#shared);
    this.#ports.push(near);
    return far;
  }

  #receive(plan: Plan): void {
    if (this.#isOver) return;
    const before = this.#best;
    this.#best = combine(this.#job, before, plan);
    if (this.#best !== before) this.#options.onProgress?.(this.#best);
    if (this.#isOverdue) this.#giveUpWaiting();
  }

  #laneDone(index: number, plan: Plan): void {
    if (this.#isOver) return;
    this.#running.delete(this.#threads[index]);
    this.#best = combine(this.#job, this.#best, plan);
    const finish = (): void => {
      const endedEarly = this.#wasHurried && this.#best!.status !== 'optimal' && Date.now() < this.#deadline;
      this.#end(() => this.#outcome.resolve(endedEarly ? { ...this.#best!, endedEarly } : this.#best!));
    };
    const isProven = plan.status === 'optimal';
    // Other lanes may yet do better on the tie-breaks, which matters most where leftovers are kept.
    if (this.#running.size === 0 || (isProven && index === 0 && !this.#job.leftovers)) finish();
    // Gathering has its own time, and each lane ends it when it finds nothing more.
    else if (isProven && !this.#job.leftovers?.gather) this.#after(TIE_BREAK_WAIT_MS, finish);
  }

  /** A slow step must not break the time limit. Only the very first plan is waited for. */
  #giveUpWaiting(): void {
    const best = this.#best;
    this.#isOverdue = true;
    if (!best) return;
    this.#end(() => this.#outcome.resolve(best));
    for (const thread of this.#running) void thread.kill();
  }

  #fail(error: unknown): void {
    this.#end(() =>
      this.#outcome.reject(error instanceof InputError ? error : new SolverFailure(error, this.#best)),
    );
  }

  #end(deliver: () => void): void {
    if (this.#isOver) return;
    this.#isOver = true;
    Atomics.store(this.#flags, FLAGS.stop, 1);
    this.#timers.forEach(clearTimeout);
    for (const port of this.#ports) port.close();
    deliver();
  }
}
