import type { Day } from '../../electron/service/api.ts';
import type { App } from '../app/app.svelte.ts';

const DAY_MS = 86_400_000;
/** A day that is further away is written with its year. */
const NEAR_DAYS = 150;
const A_MONDAY = Date.parse('2024-01-01');

/** Making a formatter is slow, and long lists name many days. */
const formats = new Map<string, Intl.DateTimeFormat>();

function written({ locale }: App, moment: number, options: Intl.DateTimeFormatOptions): string {
  const key = locale + JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }));
  return formats.get(key)!.format(moment);
}

/** Mon 8 Mar. */
export function dayName(app: App, day: Day): string {
  const isNear = Math.abs(Date.parse(day) - Date.parse(app.status.today)) < NEAR_DAYS * DAY_MS;
  return isNear
    ? written(app, Date.parse(day), { weekday: 'short', day: 'numeric', month: 'short' })
    : app.format.date(day);
}

/** For a cell of a table, where a capital letter suits. */
export const dayOrToday = (app: App, day: Day): string =>
  day === app.status.today ? app.t('Today') : dayName(app, day);

/** Mon 8. */
export const shortDayName = (app: App, day: Day): string =>
  written(app, Date.parse(day), { weekday: 'short', day: 'numeric' });

/** Monday is 0. */
export const weekdayName = (app: App, weekday: number): string =>
  written(app, A_MONDAY + weekday * DAY_MS, { weekday: 'long' });
