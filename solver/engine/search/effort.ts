import type { Clock } from './clock.ts';
import type { Random } from './random.ts';

/**
 * Identifies one of the threads that work on a job. Lanes should try different things; lane 0 must also work well
 * alone.
 */
export interface Lane {
  readonly index: number;
  readonly count: number;
}

export const ALONE: Lane = { index: 0, count: 1 };

/** The resources that every search gets in addition to its problem. */
export interface Effort {
  readonly clock: Clock;
  readonly random: Random;
  readonly lane: Lane;
}
