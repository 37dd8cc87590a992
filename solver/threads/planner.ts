import { availableParallelism } from 'node:os';
import { checkOptions } from '../check-options.ts';
import type { Job } from '../model/job.ts';
import { DEFAULT_SECONDS } from '../model/options.ts';
import type { CuttingOrder, Plan, SequenceJob } from '../model/plan.ts';
import { Planning, type PlannerOptions } from './planning.ts';
import { FLAGS, newFlags } from './protocol.ts';
import { SolverFailure } from './solver-failure.ts';
import { SolverThread } from './solver-thread.ts';

export type { PlannerOptions };
export { SolverFailure };

export interface PlannerSetup {
  /** The bundled worker file. The default is its source file. */
  workerFile?: string | URL;
  /** The default is one for each core, up to four. */
  threads?: number;
}

/** Runs the solver in worker threads, so that the caller never waits and a stop always works. Calls are queued. */
export class Planner {
  readonly #threads: readonly SolverThread[];
  #queue: Promise<unknown> = Promise.resolve();

  constructor({ workerFile, threads = Math.min(4, availableParallelism()) }: PlannerSetup = {}) {
    const file = workerFile ?? new URL('worker.ts', import.meta.url);
    this.#threads = Array.from({ length: threads }, () => new SolverThread(file));
  }

  /** Starts the first thread ahead of its first job. */
  warmUp(): void {
    this.#threads[0].start();
  }

  /** The job must be valid: see `parseJob`. Rejects with an `InputError` or a `SolverFailure`. */
  plan(job: Job, options: PlannerOptions = {}): Promise<Plan> {
    const lanes = (options.method ?? 'default') === 'default' ? this.#threads.length : 1;
    return this.#inTurn(() => {
      checkOptions(options);
      return new Planning(job, options, this.#idleFirst().slice(0, lanes)).run();
    });
  }

  sequence(
    job: SequenceJob,
    { seconds = DEFAULT_SECONDS, signal }: Pick<PlannerOptions, 'seconds' | 'signal'> = {},
  ): Promise<CuttingOrder> {
    return this.#inTurn(async () => {
      checkOptions({ seconds });
      const flags = newFlags();
      const abort = (): void => void Atomics.store(flags, FLAGS.stop, 1);
      if (signal?.aborted) abort();
      signal?.addEventListener('abort', abort);
      try {
        const request = {
          task: { type: 'sequence', job },
          deadline: Date.now() + 1000 * seconds,
          flags,
        } as const;
        return (await this.#idleFirst()[0].run(request)) as CuttingOrder;
      } catch (error) {
        throw new SolverFailure(error);
      } finally {
        signal?.removeEventListener('abort', abort);
      }
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.kill()));
  }

  /** A job ends when one thread has finished it, so one is always idle; the others may still be finishing. */
  #idleFirst(): SolverThread[] {
    return this.#threads.toSorted((a, b) => Number(a.isBusy) - Number(b.isBusy));
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }
}
