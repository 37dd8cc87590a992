// When machines work: their hours in the week, and the shop's days off.
import { addDays, daysBetween } from '../calendar.ts';
import { refuse } from '../refusal.ts';
import type { Store } from '../store.ts';
import type { Day } from '../types/catalogue.ts';

const LONGEST_BREAK_DAYS = 366;

export const listDaysOff = (store: Store): Day[] =>
  store.column<Day>('SELECT day FROM days_off WHERE day >= ? ORDER BY day', store.today());

export function setDaysOff(store: Store, from: Day, to: Day, off: boolean): void {
  if (to < from) refuse('The last day off is before the first.');
  if (!off) return store.run('DELETE FROM days_off WHERE day BETWEEN ? AND ?', from, to);
  if (to < store.today()) refuse('These days have passed.');
  if (daysBetween(from, to) >= LONGEST_BREAK_DAYS) refuse('Enter at most one year of days off at a time.');
  for (let later = 0; later <= daysBetween(from, to); later++)
    store.run('INSERT OR IGNORE INTO days_off VALUES (?)', addDays(from, later));
}
