import type { Clock } from './clock.ts';
import type { Random } from './random.ts';

/** Which of the threads that work on a job this is. Lanes should try different things; lane 0 must do well alone. */
export interface Lane {
  readonly index: number;
  readonly count: number;
}

export const ALONE: Lane = { index: 0, count: 1 };

/** What every search is given besides its problem. */
export interface Effort {
  readonly clock: Clock;
  readonly random: Random;
  readonly lane: Lane;
}
