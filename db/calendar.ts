import type { Day, PeriodLength } from './types/catalogue.ts';

const DAY_MS = 86_400_000;

/** The date in the shop's local time. */
export const dayOf = (moment: Date): Day =>
  new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

export const addDays = (day: Day, days: number): Day =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);

export const daysBetween = (from: Day, to: Day): number => (Date.parse(to) - Date.parse(from)) / DAY_MS;

const monthNumber = (day: Day): number => Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7)) - 1;

/** Weeks start on Monday. */
export function periodStart(day: Day, length: PeriodLength): Day {
  if (length === 'month') return `${day.slice(0, 8)}01`;
  return length === 'day' ? day : addDays(day, -((new Date(day).getUTCDay() + 6) % 7));
}

/** The last day of the period that contains `day`, or of the period that is `later` periods after it. */
export function periodEnd(day: Day, length: PeriodLength, later = 0): Day {
  if (length === 'day') return addDays(day, later);
  if (length === 'week') return addDays(periodStart(day, length), 7 * later + 6);
  const next = monthNumber(day) + later + 1;
  return new Date(Date.UTC(Math.floor(next / 12), next % 12, 0)).toISOString().slice(0, 10);
}

export function periodsBetween(from: Day, to: Day, length: PeriodLength): number {
  if (length === 'month') return monthNumber(to) - monthNumber(from);
  return daysBetween(periodStart(from, length), periodStart(to, length)) / (length === 'week' ? 7 : 1);
}
