/** A time without end counts as a year, so that shares and differences of it are still numbers. */
const MOST_SECONDS = 365 * 24 * 3600;

/** The stop rule of a search: a deadline, and whatever else says that the work is no longer wanted. */
export class Clock {
  readonly #deadline: number;
  readonly #stopped: () => boolean;

  constructor(seconds: number, stopped: () => boolean = () => false) {
    this.#deadline = performance.now() + Math.min(seconds, MOST_SECONDS) * 1000;
    this.#stopped = stopped;
  }

  get expired(): boolean {
    return performance.now() >= this.#deadline || this.#stopped();
  }

  get secondsLeft(): number {
    return this.#stopped() ? 0 : Math.max(0, this.#deadline - performance.now()) / 1000;
  }

  /** A clock for one step, which may take this share of the time that is left, and `seconds` at most. */
  slice(share: number, seconds = Infinity): Clock {
    return new Clock(Math.min(share * this.secondsLeft, seconds), this.#stopped);
  }

  /** The same deadline with one more reason to stop. */
  orWhen(stopped: () => boolean): Clock {
    return new Clock(this.secondsLeft, () => this.#stopped() || stopped());
  }
}
