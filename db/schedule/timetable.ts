// Lays work out over machines' working days. It reads no shop file. Days are counted from today, which is 0.
import { sum } from '../../solver/model/size.ts';

/** The day of something that cannot happen. */
export const NEVER = Infinity;

/** Work that would end later than this has no day. It also ends the search on a machine with no hours. */
const LAST_DAY = 3660;
/** In seconds. It absorbs the error of adding fractions. */
const SLACK = 1e-6;

export interface WorkingTime {
  /** The working seconds of a day. */
  on(day: number): number;
  /** Seconds of today that are used already. */
  usedToday: number;
}

/** A part of a piece of work that is cut without waiting in between. */
export interface Step {
  seconds: number;
  /** The day on which its stock is there. */
  from: number;
  /** The day by which it should be cut; absent if it has no date. */
  due?: number;
}

export interface Slot {
  day: number;
  seconds: number;
}

/** The time that is still free on one machine. */
export class Timetable {
  readonly #time: WorkingTime;
  #free: number[] = [];
  /** No earlier day has time left. */
  #firstFree = 0;

  constructor(time: WorkingTime) {
    this.#time = time;
  }

  copy(): Timetable {
    const twin = new Timetable(this.#time);
    [twin.#free, twin.#firstFree] = [[...this.#free], this.#firstFree];
    return twin;
  }

  #freeOn(day: number): number {
    for (let next = this.#free.length; next <= day; next++)
      this.#free.push(Math.max(0, this.#time.on(next) - (next === 0 ? this.#time.usedToday : 0)));
    return this.#free[day];
  }

  /** Takes free time from `first` on, in the given direction. It takes less than `seconds` if the days run out. */
  #take(seconds: number, first: number, direction: 1 | -1): Slot[] {
    const slots: Slot[] = [];
    for (let day = first, left = seconds; day >= 0 && day <= LAST_DAY; day += direction) {
      if (this.#freeOn(day) <= SLACK) continue;
      const taken = Math.min(left, this.#free[day]);
      this.#free[day] -= taken;
      left -= taken;
      slots.push({ day, seconds: taken });
      if (left <= SLACK) break;
    }
    return slots;
  }

  /**
   * Gives each step in turn the earliest free time after its stock has come. Time that is left free while a step waits
   * goes to work that is placed later. A step that can never be finished has no slots, nor have those after it.
   */
  placeEarliest(steps: readonly Step[]): Slot[][] {
    let day = 0;
    return steps.map(({ seconds, from }) => {
      while (this.#firstFree <= LAST_DAY && this.#freeOn(this.#firstFree) <= SLACK) this.#firstFree++;
      const slots = this.#take(seconds, Math.max(day, from, this.#firstFree), 1);
      const isFinished = slots.length > 0 && seconds - sum(slots, (slot) => slot.seconds) <= 2 * SLACK;
      day = isFinished ? slots.at(-1)!.day : NEVER;
      return isFinished ? slots : [];
    });
  }

  /**
   * Gives each step the latest free time that meets its due date and those of later steps. Returns the day on which
   * each step must start. That is today for a step with no date or too little time.
   */
  placeLatest(steps: readonly Step[]): number[] {
    let limit = NEVER;
    const starts = steps.toReversed().map(({ seconds, due = NEVER }) => {
      if (Math.min(limit, due) === NEVER) return 0;
      limit = this.#take(seconds, Math.min(limit, due, LAST_DAY), -1).at(-1)?.day ?? 0;
      return limit;
    });
    return starts.reverse();
  }
}

export const lastDayOf = (slots: readonly Slot[]): number => slots.at(-1)?.day ?? NEVER;
