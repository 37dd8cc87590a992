// Runs the solver on the jobs of drafts, and stores what it finds as it comes.
import {
  chosenJobs,
  getJobRecord,
  getPlanRecord,
  updateJob,
  type JobRecord,
} from '../../db/plans/records.ts';
import { getPlan } from '../../db/plans/view.ts';
import { refuse } from '../../db/refusal.ts';
import { getSettings } from '../../db/settings.ts';
import { nextTurn } from '../../db/turns.ts';
import type { PlanDetail, PlanJob, PlanRequest } from '../../db/types/plans.ts';
import { comparePlans } from '../../solver/model/figures.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { parseJob } from '../../solver/parse/index.ts';
import { SolverFailure, type Planner } from '../../solver/threads/planner.ts';
import type { ServiceEvent } from './core-api.ts';
import { failureOf } from './failure.ts';
import { preferOnHand, type Yard } from './on-hand-first.ts';
import type { Shop } from './shop.ts';

/** Each material of a plan gets a first look of this length before any gets its full time. */
const FIRST_LOOK_SECONDS = 0.3;
/** Of a material's time, and on top of it, for a plan that takes stock on hand in place of stock to buy. */
const STEERING_SHARE = 1 / 3;
const SAVE_EVERY_MS = 2000;

const INTERRUPTED = phrase('Planning ended before a plan was found. Plan it again.');

type Finding = Pick<PlanJob, 'plan' | 'failure'>;

const yardOf = ({ job, basis }: JobRecord): Yard => ({
  job,
  sources: basis.stock,
  allowance: basis.material.onHandAllowance,
});

interface Setup {
  shop: Shop;
  planner: Planner;
  emit(event: ServiceEvent): void;
  log(place: string, error: unknown): void;
}

export class Searches {
  readonly #setup: Setup;
  readonly #running = new Map<number, { jobs: number[]; stop: AbortController; ended: Promise<void> }>();
  /** By job: findings that are newer than the file, because they are coming fast or because the disk is full. */
  readonly #unsaved = new Map<number, Finding & { storageFault?: Phrase }>();

  constructor(setup: Setup) {
    this.#setup = setup;
  }

  get running(): number[] {
    return [...this.#running.keys()];
  }

  /** Searches the jobs of a plan that have these ids, or all. */
  start(id: number, only?: number[]): void {
    const { shop, emit, log } = this.#setup;
    const { store } = shop;
    const { seconds = getSettings(store).planSeconds, ...rest } = getPlanRecord(store, id).request;
    const request = { ...rest, seconds };
    const jobs = only ?? store.column('SELECT id FROM plan_jobs WHERE plan_id = ? ORDER BY id', id);
    const stop = new AbortController();
    const ended = nextTurn()
      .then(() => this.#searchAll(chosenJobs(store, id, jobs), request, stop.signal))
      .catch((error: unknown) => log('planning', error))
      .then(() => {
        this.#running.delete(id);
        emit({ type: 'plan.finished', id });
        emit({ type: 'changed', by: 'search' });
      });
    this.#running.set(id, { jobs, stop, ended });
  }

  async wait(id: number): Promise<void> {
    await this.#running.get(id)?.ended;
  }

  stop(id: number): void {
    this.#running.get(id)?.stop.abort();
  }

  async stopAll(): Promise<void> {
    for (const id of this.running) this.stop(id);
    await Promise.all(this.running.map((id) => this.wait(id)));
    this.#unsaved.clear();
  }

  /** Makes sure that the file holds the plan that the planner sees, before anything is done with it. */
  settle(id: number, jobs?: readonly number[]): void {
    const searched = this.#running.get(id)?.jobs ?? [];
    const isBusy = (): boolean =>
      !jobs ||
      jobs.some((job) => searched.includes(job)) ||
      getPlanRecord(this.#setup.shop.store, id).state === 'draft';
    if (searched.length > 0 && isBusy()) refuse('Plan {id} is still being planned. Stop it or wait.', { id });
    for (const job of this.#unsaved.keys()) this.#save(job);
  }

  /** The stored plan with the latest findings. */
  detail(id: number): PlanDetail {
    const { store } = this.#setup.shop;
    const stored = store.read(() => getPlan(store, id));
    const searched = this.#running.get(id)?.jobs ?? [];
    const jobs = stored.jobs.map((storedJob): PlanJob => {
      const isRunning = searched.includes(storedJob.id);
      const { storageFault, ...finding } = this.#unsaved.get(storedJob.id) ?? {};
      const job = { ...storedJob, ...finding };
      const cut = (job.plan?.patterns ?? []).map((_, at) => job.cut[at] ?? 0);
      return {
        ...job,
        cut,
        state: isRunning ? 'planning' : job.state,
        failure: storageFault ?? job.failure ?? (job.plan || isRunning ? undefined : INTERRUPTED),
      };
    });
    return {
      ...stored,
      jobs,
      state: searched.length > 0 && stored.state === 'draft' ? 'planning' : stored.state,
    };
  }

  async #searchAll(
    jobs: JobRecord[],
    request: PlanRequest & { seconds: number },
    signal: AbortSignal,
  ): Promise<void> {
    const finished = new Set<JobRecord>();
    const byDefault = (request.method ?? 'default') === 'default';
    const looksFirst = jobs.length > 1 && byDefault && request.seconds > FIRST_LOOK_SECONDS;
    for (const seconds of looksFirst ? [FIRST_LOOK_SECONDS, request.seconds] : [request.seconds]) {
      for (const record of jobs.filter((job) => !finished.has(job))) {
        const began = performance.now();
        if (!signal.aborted || !record.plan) await this.#search(record, { ...request, seconds }, signal);
        const endedByItself = performance.now() - began < 900 * seconds && record.plan?.status === 'optimal';
        if (seconds < request.seconds && !endedByItself && !record.failure) continue;
        if (byDefault && !signal.aborted)
          await this.#steer(record, { ...request, seconds: request.seconds * STEERING_SHARE }, signal);
        finished.add(record);
        this.#setup.emit({ type: 'plan.jobFinished', id: record.planId, job: record.id });
      }
    }
  }

  async #steer(record: JobRecord, { seconds, seed }: PlanRequest, signal: AbortSignal): Promise<void> {
    const { planner, emit, log } = this.#setup;
    if (!record.plan) return;
    try {
      const plan = await preferOnHand(yardOf(record), record.plan, (job) =>
        planner.plan(parseJob(job), { seconds, seed, signal }),
      );
      if (plan === record.plan) return;
      record.plan = plan;
      this.#unsaved.set(record.id, { plan });
      this.#trySave(record);
      emit({ type: 'plan.progress', id: record.planId, job: record.id, plan });
    } catch (error) {
      // The plan that was found first still stands.
      log('planning from stock on hand', error);
    }
  }

  async #search(
    record: JobRecord,
    { seconds, seed, method, settings }: PlanRequest,
    signal: AbortSignal,
  ): Promise<void> {
    const { planner, emit, log } = this.#setup;
    // Parsing a large job takes a while, and so has what came before it.
    await nextTurn();
    const earlier = record.plan;
    let savedAt = -Infinity;
    const hear = (plan: Plan): void => {
      if (earlier && comparePlans(record.job, plan, earlier) > 0 && plan.status !== 'optimal') return;
      record.plan = plan;
      this.#unsaved.set(record.id, { plan });
      if (performance.now() - savedAt > SAVE_EVERY_MS) {
        this.#trySave(record);
        savedAt = performance.now();
      }
      emit({ type: 'plan.progress', id: record.planId, job: record.id, plan });
    };
    try {
      hear(
        await planner.plan(parseJob(record.job), {
          seconds,
          seed,
          method,
          settings,
          signal,
          onProgress: hear,
        }),
      );
    } catch (error) {
      if (error instanceof SolverFailure && error.best) hear(error.best);
      const { kind, phrase: words } = failureOf(error);
      if (kind !== 'input') log('planning', error);
      record.failure = words;
    }
    this.#unsaved.set(record.id, { plan: record.plan, failure: record.failure });
    this.#trySave(record);
  }

  #save(job: number): void {
    const { store } = this.#setup.shop;
    store.write(() => {
      const record = getJobRecord(store, job);
      // Another process may have released it meanwhile.
      if (record.state === 'draft') updateJob(store, { ...record, ...this.#unsaved.get(job) });
    });
    this.#unsaved.delete(job);
  }

  #trySave({ id, plan, failure }: JobRecord): void {
    try {
      this.#save(id);
    } catch (error) {
      this.#setup.log('saving a plan', error);
      this.#unsaved.set(id, { plan, failure, storageFault: failureOf(error).phrase });
    }
  }
}
