// Finishing sooner. A search that has stalled is not stopped: its clock runs faster. So every later step, such as
// gathering leftovers, still gets its turn, and time is normal again as soon as one of them finds something.
import type { Timer } from '../engine/search/clock.ts';
import { comparePlans } from '../model/figures.ts';
import type { Job } from '../model/job.ts';
import type { Plan } from '../model/plan.ts';

/** A plan is close to its bound within this share of its objective. */
const CLOSE = 0.03;
/** The smallest gain that counts as progress, as a share of the objective. */
const LEAST_GAIN = 0.0005;
/** The time without progress that counts as a stall: the largest of these seconds and these shares of the limit and the time used. */
const PATIENCE = { seconds: 0.4, ofLimit: 0.05, ofElapsed: 0.5 };
const HURRY = 20;

export class StallWatch {
  readonly #job: Job;
  readonly #patience: number;
  /** The plan of the last progress and its time, and the plan that was seen last. */
  #marked: Plan | undefined;
  #markedAt = 0;
  #seen: Plan | undefined;

  constructor(job: Job, limitSeconds: number) {
    this.#job = job;
    this.#patience = Math.max(PATIENCE.seconds, PATIENCE.ofLimit * Math.min(limitSeconds, 600));
  }

  /** Whether `best`, which is the best plan after `seconds`, is close to its bound and has stopped improving. */
  isStalled(best: Plan | undefined, seconds: number): boolean {
    if (best?.bound === undefined) return false;
    if (best !== this.#seen && this.#isProgress(best)) [this.#marked, this.#markedAt] = [best, seconds];
    this.#seen = best;
    const isClose = Math.abs(best.objective - best.bound) <= CLOSE * Math.abs(best.objective);
    return (
      isClose && seconds - this.#markedAt >= Math.max(this.#patience, PATIENCE.ofElapsed * this.#markedAt)
    );
  }

  /** A clear gain in the objective, or a better tie-break at the same objective. */
  #isProgress(plan: Plan): boolean {
    if (!this.#marked || !this.#seen) return true;
    if (Math.abs(plan.objective - this.#marked.objective) > LEAST_GAIN * Math.abs(plan.objective))
      return true;
    return plan.objective === this.#seen.objective && comparePlans(this.#job, plan, this.#seen) < 0;
  }
}

/** A timer that runs many times faster than `real` for as long as it `isHurried`. */
export function hurriedTimer(isHurried: () => boolean, real: Timer = () => performance.now() / 1000): Timer {
  let last = real();
  let gained = 0;
  return () => {
    const now = real();
    if (isHurried()) gained += (HURRY - 1) * (now - last);
    last = now;
    return now + gained;
  };
}
