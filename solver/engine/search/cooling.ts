// The cooling schedule and acceptance rule shared by all simulated annealing searches.
import type { Random } from './random.ts';

/** The temperatures at the start and at the end of a run. */
export interface Schedule {
  readonly first: number;
  readonly last: number;
}

/** Geometric cooling; `progress` goes from 0 to 1. */
export const temperatureAt = ({ first, last }: Schedule, progress: number): number =>
  first * (last / first) ** progress;

/** How much worse the next plan may be and still be taken (Metropolis). It is drawn first, so a move can give up early. */
export const drawAllowance = (temperature: number, random: Random): number =>
  -temperature * Math.log(1 - random.next());
