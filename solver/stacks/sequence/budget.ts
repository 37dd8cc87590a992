import type { Clock } from '../../engine/search/clock.ts';

/** Operations on one word of a bit set that take about a microsecond. */
const STEPS_PER_UNIT = 200;
const STEPS_BETWEEN_LOOKS = 100_000;

/**
 * A work limit with a deadline. Counting the work makes results repeatable, and the clock is checked only occasionally.
 */
export class Budget {
  readonly #clock: Clock;
  readonly #most: number;
  #spent = 0;
  #nextLook = 0;
  #late = false;

  constructor(clock: Clock, effort: number) {
    this.#clock = clock;
    this.#most = effort * STEPS_PER_UNIT;
  }

  get spent(): number {
    return this.#spent;
  }

  spend(steps: number): void {
    this.#spent += steps;
  }

  get exhausted(): boolean {
    if (this.#spent >= this.#nextLook) {
      this.#nextLook = this.#spent + STEPS_BETWEEN_LOOKS;
      this.#late = this.#clock.expired;
    }
    return this.#late || this.#spent >= this.#most;
  }
}
