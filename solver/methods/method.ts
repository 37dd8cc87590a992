import type { Search } from '../engine/search/search.ts';
import type { Job } from '../model/job.ts';
import type { MethodInfo, MethodSettings } from '../model/options.ts';
import type { Phrase } from '../model/phrase.ts';

/** A published method. It runs on one thread, on jobs of one period, and its plan is not polished afterwards. */
export interface Method extends MethodInfo {
  /** Why it does not suit a job of one of its kinds; undefined if it does. */
  unsuited(job: Job): Phrase | undefined;
  /** Offers its plan and any true bound to `search`. `settings` holds a value for each of its options. */
  run(search: Search, settings: MethodSettings): void;
}
