// Runs the solver on the jobs of drafts, and stores its plans as they are found.
import {
  chosenJobs,
  getJobRecord,
  getPlanRecord,
  updateJob,
  type JobRecord,
} from '../../db/plans/records.ts';
import { layoutFingerprint } from '../../db/plans/hand-work.ts';
import { postponed } from '../../db/plans/jobs/postpone.ts';
import { getPlan } from '../../db/plans/view.ts';
import { timingOf } from '../../db/plans/waiting.ts';
import { refuse } from '../../db/refusal.ts';
import { getSettings } from '../../db/settings.ts';
import { nextTurn } from '../../db/turns.ts';
import type { PlanDetail, PlanJob } from '../../db/types/plans.ts';
import { replan } from '../../solver/edit/index.ts';
import { InputError } from '../../solver/model/input-error.ts';
import { comparePlans } from '../../solver/model/figures.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { parseJob } from '../../solver/parse/index.ts';
import { SolverFailure, type Planner } from '../../solver/threads/planner.ts';
import type { ServiceEvent } from './core-api.ts';
import { failureOf } from './failure.ts';
import { timingAfter } from './planning/in-time.ts';
import { plainSolvers, shopSolvers, type SearchOptions } from './planning/solvers.ts';
import type { Shop } from './shop.ts';

/** Each material of a plan gets a short search of this length before any material gets its full time. */
const FIRST_LOOK_SECONDS = 0.3;
const SAVE_EVERY_MS = 2000;

const INTERRUPTED = phrase('Planning ended before a plan was found. Plan it again.');

type SearchResult = Pick<JobRecord, 'plan' | 'failure' | 'job' | 'basis' | 'edits'>;

const resultOf = ({ plan, failure, job, basis, edits }: JobRecord): SearchResult => ({
  plan,
  failure,
  job,
  basis,
  edits,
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
  /** Results by job that are not stored yet, because they arrive quickly or because the disk is full. */
  readonly #unsaved = new Map<number, SearchResult & { storageFault?: Phrase }>();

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
    const {
      seconds = getSettings(store).planSeconds,
      seed,
      method,
      settings,
    } = getPlanRecord(store, id).request;
    const jobs = only ?? store.column('SELECT id FROM plan_jobs WHERE plan_id = ? ORDER BY id', id);
    const stop = new AbortController();
    const options = { seconds, seed, method, settings, signal: stop.signal, finishSooner: true };
    const ended = nextTurn()
      .then(() => this.#searchAll(chosenJobs(store, id, jobs), options))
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
  storeLatestPlans(id: number, jobs?: readonly number[]): void {
    const searched = this.#running.get(id)?.jobs ?? [];
    const isBusy = (): boolean =>
      !jobs ||
      jobs.some((job) => searched.includes(job)) ||
      getPlanRecord(this.#setup.shop.store, id).state === 'draft';
    if (searched.length > 0 && isBusy()) refuse('Plan {id} is still being planned. Stop it or wait.', { id });
    for (const job of this.#unsaved.keys()) this.#save(job);
  }

  /** Returns the stored plan with the latest search results. */
  detail(id: number): PlanDetail {
    const { store } = this.#setup.shop;
    const stored = store.read(() => getPlan(store, id));
    const searched = this.#running.get(id)?.jobs ?? [];
    const jobs = stored.jobs.map((storedJob): PlanJob => {
      const isRunning = searched.includes(storedJob.id);
      const { storageFault, basis, edits, ...result } = this.#unsaved.get(storedJob.id) ?? {};
      const job = { ...storedJob, ...result, ...edits, parts: basis?.parts ?? storedJob.parts };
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

  async #searchAll(jobs: JobRecord[], options: SearchOptions): Promise<void> {
    const { signal } = options;
    const finished = new Set<JobRecord>();
    const byDefault = (options.method ?? 'default') === 'default';
    const looksFirst = jobs.length > 1 && byDefault && options.seconds > FIRST_LOOK_SECONDS;
    for (const seconds of looksFirst ? [FIRST_LOOK_SECONDS, options.seconds] : [options.seconds]) {
      for (const record of jobs.filter((job) => !finished.has(job))) {
        const isFirstLook = seconds < options.seconds;
        if (record.edits.pinned.length > 0 && isFirstLook) continue;
        if (record.edits.pinned.length === 0 || !(await this.#planAroundPins(record, options))) {
          const began = performance.now();
          if (!signal.aborted || !record.plan) await this.#search(record, { ...options, seconds });
          const endedByItself =
            performance.now() - began < 900 * seconds &&
            (record.plan?.status === 'optimal' || record.plan?.endedEarly);
          if (isFirstLook && !endedByItself && !record.failure) continue;
          if (byDefault) await this.#adjust(record, options);
          if (byDefault && (await this.#postpone(record, options))) {
            await this.#search(record, options);
            await this.#adjust(record, options);
          }
        }
        finished.add(record);
        this.#setup.emit({ type: 'plan.jobFinished', id: record.planId, job: record.id });
      }
    }
  }

  /** Stores a change to a job that is being searched, and shows its plan. */
  #change(record: JobRecord, changes: Partial<SearchResult>): void {
    Object.assign(record, changes);
    this.#trySave(record);
    if (record.plan)
      this.#setup.emit({ type: 'plan.progress', id: record.planId, job: record.id, plan: record.plan });
  }

  /** Returns false, and drops the pins, if the other parts cannot be planned around them. */
  async #planAroundPins(record: JobRecord, options: SearchOptions): Promise<boolean> {
    const { shop, planner, log } = this.#setup;
    const { job, edits, basis } = record;
    const start = record.plan!;
    try {
      // Only a search of the whole job gives a bound that shows what the pins cost.
      const { bound, leastStock } = await plainSolvers(planner, {
        ...options,
        seconds: options.seconds / 3,
      }).plan(job);
      const timing = timingAfter(timingOf(shop.store, record), start.patterns);
      const solvers = shopSolvers(planner, record, timing, options);
      const { plan, pinned } = await replan(
        { job, plan: { ...start, bound, leastStock }, ...edits },
        solvers,
      );
      const added = plan.patterns.filter((_, at) => !pinned.includes(at)).map(layoutFingerprint);
      const solved = [...(basis.solved ?? []), ...added];
      this.#change(record, { plan, edits: { ...edits, pinned }, basis: { ...basis, solved } });
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) log('planning around pins', error);
      const handWork = { kept: 0, lost: edits.pinned.length + (basis.handWork?.lost ?? 0) };
      this.#change(record, {
        plan: undefined,
        edits: { ...edits, pinned: [], edited: false },
        basis: { ...basis, handWork },
      });
      return false;
    }
  }

  /** Looks for a plan that takes stock on hand, and stock that comes in time. */
  async #adjust(record: JobRecord, options: SearchOptions): Promise<void> {
    const { shop, planner, log } = this.#setup;
    if (!record.plan) return;
    try {
      const plan = await shopSolvers(planner, record, timingOf(shop.store, record), options).adjust(
        record.job,
        record.plan,
      );
      if (plan !== record.plan) this.#change(record, { plan });
    } catch (error) {
      // The first plan remains valid.
      log('planning from stock on hand', error);
    }
  }

  /** Returns whether parts were moved to later periods. The job then has no plan. */
  async #postpone(record: JobRecord, options: SearchOptions): Promise<boolean> {
    const { shop, planner, log } = this.#setup;
    const { job, basis } = record;
    if (!record.plan || !basis.terms?.lookAhead) return false;
    try {
      // Parts that are unplanned may only be waiting for a delivery of a later period.
      const mayWait = record.plan.status === 'partial' && job.stock.some(({ period = 1 }) => period > 1);
      const atOnce = { ...job, stock: job.stock.map((entry) => ({ ...entry, period: undefined })) };
      const { patterns } = mayWait
        ? await shopSolvers(planner, record, timingOf(shop.store, record), options).plan(atOnce)
        : record.plan;
      const moved = postponed(shop.store, record, patterns);
      if (!moved) return false;
      this.#change(record, { ...moved, plan: undefined });
      this.#setup.emit({ type: 'changed', by: 'search' });
      return true;
    } catch (error) {
      log('waiting for stock', error);
      return false;
    }
  }

  async #search(record: JobRecord, options: SearchOptions): Promise<void> {
    const { planner, emit, log } = this.#setup;
    // Parsing a large job is slow, and so was the step before it, so other calls run first.
    await nextTurn();
    const earlier = record.plan;
    let savedAt = -Infinity;
    const onPlan = (plan: Plan): void => {
      if (earlier && comparePlans(record.job, plan, earlier) > 0 && plan.status !== 'optimal') return;
      record.plan = plan;
      this.#unsaved.set(record.id, resultOf(record));
      if (performance.now() - savedAt > SAVE_EVERY_MS) {
        this.#trySave(record);
        savedAt = performance.now();
      }
      emit({ type: 'plan.progress', id: record.planId, job: record.id, plan });
    };
    try {
      onPlan(await planner.plan(parseJob(record.job), { ...options, onProgress: onPlan }));
    } catch (error) {
      if (error instanceof SolverFailure && error.best) onPlan(error.best);
      const { kind, phrase: words } = failureOf(error);
      if (kind !== 'input') log('planning', error);
      record.failure = words;
    }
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

  #trySave(record: JobRecord): void {
    this.#unsaved.set(record.id, resultOf(record));
    try {
      this.#save(record.id);
    } catch (error) {
      this.#setup.log('saving a plan', error);
      this.#unsaved.set(record.id, { ...resultOf(record), storageFault: failureOf(error).phrase });
    }
  }
}
