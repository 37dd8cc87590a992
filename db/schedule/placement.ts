// Places work on the machines that cut it.
import { DEFAULT_HOURS } from '../../solver/describe/machine-time.ts';
import { daysBetween } from '../calendar.ts';
import type { ShopState } from './shop-state.ts';
import type { SuppliedWork } from './supply.ts';
import { Timetable, type Slot, type WorkingTime } from './timetable.ts';
import { listDaysOff } from './working-time.ts';

export type WorkingTimes = (machine: number | null) => WorkingTime;

export interface PlacedWork extends SuppliedWork {
  /** For each run. */
  slots: Slot[][];
}

export function workingTimes(
  { store, today, machines }: ShopState,
  cutToday: ReadonlyMap<number | null, { seconds: number }>,
): WorkingTimes {
  const daysOff = new Set(listDaysOff(store).map((day) => daysBetween(today, day)));
  const weekday = (new Date(today).getUTCDay() + 6) % 7;
  return (machine) => {
    const hours = machines.get(machine ?? 0)?.hours ?? DEFAULT_HOURS;
    return {
      on: (day) => (daysOff.has(day) ? 0 : 3600 * hours[(weekday + day) % 7]),
      usedToday: cutToday.get(machine)?.seconds ?? 0,
    };
  };
}

/** The free time of all machines. */
export class Machines {
  readonly #times: WorkingTimes;
  readonly #parent?: Machines;
  readonly #timetables = new Map<number | null, Timetable>();

  /** With a `parent`, it starts from a copy of the parent's free time. */
  constructor(times: WorkingTimes, parent?: Machines) {
    this.#times = times;
    this.#parent = parent;
  }

  timetableOf(machine: number | null): Timetable {
    if (!this.#timetables.has(machine))
      this.#timetables.set(
        machine,
        this.#parent?.timetableOf(machine).copy() ?? new Timetable(this.#times(machine)),
      );
    return this.#timetables.get(machine)!;
  }

  readonly place = (work: SuppliedWork): PlacedWork => ({
    ...work,
    slots: this.timetableOf(work.machine).placeEarliest(work.runs),
  });
}
