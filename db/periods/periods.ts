// One period is open at a time. Every movement is posted to it, so the figures of closed periods never change.
import { addDays, periodEnd, periodsBetween, periodStart } from '../calendar.ts';
import { refuse } from '../refusal.ts';
import { getSettings } from '../settings.ts';
import type { Store } from '../store.ts';
import type { Day } from '../types/catalogue.ts';
import type { Period } from '../types/rack.ts';

const later = (a: Day, b: Day): Day => (a > b ? a : b);

export function listPeriods(store: Store): Period[] {
  return store
    .all<Period>('SELECT id, starts, ends, closed_at IS NOT NULL AS closed FROM periods ORDER BY id')
    .map((period) => ({ ...period, closed: Boolean(period.closed) }));
}

export const openPeriod = (store: Store): Period => ({
  ...store.get<Period>('SELECT id, starts, ends FROM periods ORDER BY id DESC LIMIT 1')!,
  closed: false,
});

function endFor(store: Store, starts: Day): Day {
  return periodEnd(later(starts, store.today()), getSettings(store).periodLength);
}

export function openFirstPeriod(store: Store): void {
  if (store.number('SELECT EXISTS (SELECT 1 FROM periods)')) return;
  const starts = periodStart(store.today(), getSettings(store).periodLength);
  store.run(
    'INSERT OR IGNORE INTO periods (id, starts, ends) VALUES (1, ?, ?)',
    starts,
    endFor(store, starts),
  );
}

/** After a change to the length of periods. */
export function refitOpenPeriod(store: Store): void {
  const { id, starts } = openPeriod(store);
  store.update('periods', id, { ends: endFor(store, starts) });
}

export function closePeriod(store: Store, id: number): Period {
  const open = openPeriod(store);
  if (id > open.id) refuse('Period {id} has not begun.', { id });
  if (id < open.id) return open;
  // A period that stayed open too long holds the later movements too, so it is extended to cover them.
  const ends = later(open.ends, addDays(periodStart(store.today(), getSettings(store).periodLength), -1));
  store.update('periods', id, { ends, closed_at: store.now() });
  const starts = addDays(ends, 1);
  store.insert('periods', { starts, ends: endFor(store, starts) });
  return openPeriod(store);
}

/** The periods from now on, numbered from 1. The first runs at least to the end of today's. */
export interface Outlook {
  periodOf(day: Day | null): number;
  span(ahead: number): { starts: Day; ends: Day };
}

export function outlook(store: Store): Outlook {
  const open = openPeriod(store);
  const length = getSettings(store).periodLength;
  const last = later(open.ends, store.today());
  const end = (ahead: number): Day => periodEnd(last, length, ahead - 1);
  return {
    periodOf: (day) => (day === null ? 1 : 1 + Math.max(0, periodsBetween(last, day, length))),
    span: (ahead) => ({ starts: ahead === 1 ? open.starts : addDays(end(ahead - 1), 1), ends: end(ahead) }),
  };
}
