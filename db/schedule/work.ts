// The types of scheduled work, which comes from plans and from estimates.
import type { Day, Material } from '../types/catalogue.ts';
import type { ScheduledWork } from '../types/schedule.ts';

/** The parts of one order that have one due date. */
export interface Commitment {
  order: number;
  due: Day | null;
}

/** Pieces of one kind of stock that are cut in a row: the uncut repeats of a pattern, or a part of an estimate. */
export interface Run {
  /** Its index in the plan. */
  pattern?: number;
  pieces: number;
  seconds: number;
  /** The size of new stock. A leftover or a numbered coil has none: it is on the rack. */
  stock?: number;
  serves: Commitment[];
}

export interface Work extends Pick<ScheduledWork, 'state' | 'plan' | 'job' | 'due' | 'onHold'> {
  material: Material;
  machine: number | null;
  runs: Run[];
  /** It takes no piece whose lot is unknown. */
  knownLots?: boolean;
  /** No stock holds some of its parts: their length or area, and the kilograms of those that go by weight. */
  lack?: { size: number; weight: number };
}

/** Sorts no date after every date. */
export const compareDays = (a: Day | null, b: Day | null): number =>
  a === b ? 0 : b === null || (a !== null && a < b) ? -1 : 1;

export const byDue = (a: { due: Day | null }, b: { due: Day | null }): number => compareDays(a.due, b.due);

export const earliestDue = (all: readonly { due: Day | null }[]): Day | null =>
  all.reduce<Day | null>((first, { due }) => (compareDays(due, first) < 0 ? due : first), null);

/** What the wanted lines of one order and material are expected to take. */
export interface Estimate extends Pick<Work, 'lack'> {
  runs: Omit<Run, 'serves'>[];
  /** The leftovers and numbered coils that it counts on. */
  codes?: string[];
}
