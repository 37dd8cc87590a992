/** An infinite time limit counts as a year, so that fractions and differences of it are finite. */
const MOST_SECONDS = 365 * 24 * 3600;

/** Gives the time in seconds since any fixed moment. */
export type Timer = () => number;

const wallTime: Timer = () => performance.now() / 1000;

/**
 * For tests: time passes by `tick` seconds whenever a search looks at the clock, and not otherwise. Searches look after
 * each small piece of work, so this counts work, and a busy machine runs the same code as an idle one.
 */
export function workTimer(tick = 1e-4): Timer {
  let looks = 0;
  return () => tick * looks++;
}

/** The stop rule of a search: a deadline, and an optional condition that stops it earlier. */
export class Clock {
  /** The timer, for searches that divide their time between steps. */
  readonly now: Timer;
  readonly #deadline: number;
  readonly #stopped: () => boolean;

  constructor(seconds: number, stopped: () => boolean = () => false, timer = wallTime) {
    this.now = timer;
    this.#deadline = timer() + Math.min(seconds, MOST_SECONDS);
    this.#stopped = stopped;
  }

  get expired(): boolean {
    return this.now() >= this.#deadline || this.#stopped();
  }

  get secondsLeft(): number {
    return this.#stopped() ? 0 : Math.max(0, this.#deadline - this.now());
  }

  /** A clock for one step, which may take this share of the time that is left, and `seconds` at most. */
  slice(share: number, seconds = Infinity): Clock {
    return new Clock(Math.min(share * this.secondsLeft, seconds), this.#stopped, this.now);
  }

  /** The same deadline with one more reason to stop. */
  orWhen(stopped: () => boolean): Clock {
    return new Clock(this.secondsLeft, () => this.#stopped() || stopped(), this.now);
  }
}
