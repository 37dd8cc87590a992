// Makes the quick plans behind the estimates of Today and Buying. It has a thread of its own, so no real plan waits for it.
import { setTimeout as sleep } from 'node:timers/promises';
import { isWritable } from '../../db/file/writable.ts';
import { saveEstimates, type EstimateGroup } from '../../db/schedule/estimates.ts';
import { quickJob } from '../../db/schedule/quick-plan.ts';
import { outdatedEstimates } from '../../db/schedule/schedule.ts';
import type { Estimate } from '../../db/schedule/work.ts';
import { nextTurn } from '../../db/turns.ts';
import type { Job } from '../../solver/model/job.ts';
import { parseJob } from '../../solver/parse/index.ts';
import type { Planner } from '../../solver/threads/planner.ts';
import type { ServiceEvent } from './core-api.ts';
import { failureOf } from './failure.ts';
import type { Searches } from './searches.ts';
import type { Shop } from './shop.ts';

/** Changes come in bursts while an order is typed, so the work starts a moment later. */
const START_AFTER_MS = 400;
const REPORT_EVERY_MS = 3000;

const secondsFor = ({ parts }: Job): number => Math.min(2, 0.5 + parts.length / 400);

interface Setup {
  shop: Shop;
  planner: Planner;
  searches: Searches;
  emit(event: ServiceEvent): void;
  log(place: string, error: unknown): void;
}

export class Estimator {
  readonly #setup: Setup;
  #running?: { stop: AbortController; ended: Promise<void>; isAwaited?: boolean };

  constructor(setup: Setup) {
    this.#setup = setup;
  }

  get isWorking(): boolean {
    return this.#running !== undefined;
  }

  /** Resolves when every estimate is up to date. It never rejects: after a failure, the estimates by size remain. */
  async update({ soon = false } = {}): Promise<void> {
    const { shop, log } = this.#setup;
    if (!this.#running && isWritable(shop.file)) {
      const stop = new AbortController();
      const ended = sleep(soon ? START_AFTER_MS : 0, undefined, { signal: stop.signal })
        .then(() => this.#updateAll(stop.signal))
        .catch((error: unknown) => void (stop.signal.aborted || log('estimates', error)))
        .finally(() => (this.#running = undefined));
      this.#running = { stop, ended };
    }
    if (this.#running && !soon) this.#running.isAwaited = true;
    await this.#running?.ended;
  }

  async stop(): Promise<void> {
    this.#running?.stop.abort();
    await this.#running?.ended;
  }

  async close(): Promise<void> {
    await this.stop();
    await this.#setup.planner.close();
  }

  async #updateAll(signal: AbortSignal): Promise<void> {
    const { shop, searches, emit } = this.#setup;
    const { store } = shop;
    const outdated = (): EstimateGroup[] => store.read(() => outdatedEstimates(store));
    let reportedAt = performance.now();
    for (let groups = outdated(); groups.length > 0; groups = outdated()) {
      for (const group of groups) {
        // The planner's own plans get the processor first, unless a caller waits for the estimates.
        while (searches.running.length > 0 && !this.#running?.isAwaited)
          await sleep(200, undefined, { signal });
        const estimates = await this.#estimate(group, signal);
        signal.throwIfAborted();
        store.write(() => saveEstimates(store, group, estimates));
        if (group !== groups.at(-1) && performance.now() - reportedAt < REPORT_EVERY_MS) continue;
        emit({ type: 'changed', by: 'estimates' });
        reportedAt = performance.now();
      }
    }
  }

  /** Returns no estimates if no plan can be made. The estimates by size then remain, and the group is not retried. */
  async #estimate(group: EstimateGroup, signal: AbortSignal): Promise<Record<string, Estimate>> {
    const { shop, planner, log } = this.#setup;
    await nextTurn();
    try {
      const quick = shop.store.read(() => quickJob(shop.store, group));
      if (!quick) return group.stored;
      const { job, estimatesFrom } = quick;
      return estimatesFrom(
        await planner.plan(parseJob(job), { seconds: secondsFor(job), signal, finishSooner: true }),
      );
    } catch (error) {
      if (failureOf(error).kind !== 'input') log('estimates', error);
      return {};
    }
  }
}
