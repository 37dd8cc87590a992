// Where the stock of a job comes from and when, and which orders have to wait for it.
import { homeLocale, inEachLanguage, phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { PlanPattern } from '../../solver/model/plan.ts';
import { sum } from '../../solver/model/size.ts';
import { arrivalsOf, takeArrivals, type Arrival } from '../buying/arrivals.ts';
import { daysBetween } from '../calendar.ts';
import { outlook } from '../periods/periods.ts';
import { findStock } from '../stock/levels.ts';
import { toJson, type Store } from '../store.ts';
import type { Day, StockLevel } from '../types/catalogue.ts';
import type { MaterialWait, PlanJob } from '../types/plans.ts';
import { coilsBoughtFor } from './posting/sources.ts';
import { repeatsLeft, unfolded, type JobRecord } from './records.ts';
import { IS_EARLIER_CLAIM, reservedBefore, usableBy } from './stale.ts';

/** When a job's stock comes, and when its parts are needed. */
export interface Timing {
  today: Day;
  /** By the id of the job's stock: the pieces that are free for this job. Entries of one size share a list. Leftovers and coils on hand are absent. */
  arrivals: ReadonlyMap<string, readonly Arrival[]>;
  /** By part id; never before today. A part without a date is absent. */
  neededBy: ReadonlyMap<string, Day>;
}

/** Repeats of one pattern whose stock comes together. */
export interface SupplyRun extends Omit<Arrival, 'quantity'> {
  pattern: number;
  count: number;
  period: number;
  /** The id of the stock size; absent for a leftover or a numbered coil. */
  stock?: number;
  /** Of the pattern's most urgent part. */
  due?: Day;
}

/** By part id, as the orders have them now. */
function dueDates(store: Store, { basis }: JobRecord): Map<string, Day | null> {
  const rows = store.all<{ line: number; due: Day | null }>(
    `SELECT order_lines.id AS line, ifnull(part ->> 'due', orders.due) AS due
     FROM order_lines JOIN orders ON orders.id = order_id WHERE order_lines.id IN (SELECT value FROM json_each(?))`,
    toJson(Object.values(basis.parts).map(({ line }) => line)),
  );
  const byLine = new Map(rows.map(({ line, due }) => [line, due]));
  return new Map(Object.entries(basis.parts).map(([part, { line }]) => [part, byLine.get(line) ?? null]));
}

function neededByOf(store: Store, record: JobRecord): Map<string, Day> {
  const { job, basis } = record;
  const [today, dues] = [store.today(), dueDates(store, record)];
  const periodEnd = basis.terms?.lookAhead ? outlook(store).span(1).ends : undefined;
  return new Map(
    job.parts.flatMap(({ id }): [string, Day][] => {
      const day = basis.parts[id]?.postponedTo ?? dues.get(id) ?? periodEnd;
      return day ? [[id, day > today ? day : today]] : [];
    }),
  );
}

/** The uncut repeats of each pattern. Later periods count only while the job is a draft, as they are not released. */
function repeatsToSupply(record: JobRecord): number[] {
  if (record.state === 'draft') return record.plan?.patterns.map(({ count }) => count) ?? [];
  return record.state === 'done' ? [] : repeatsLeft(record);
}

/** The patterns' indexes with the day by which each is needed, most urgent first. */
function byUrgency(
  patterns: readonly PlanPattern[],
  neededBy: Timing['neededBy'],
): { at: number; period: number; due?: Day }[] {
  const rows = patterns.map(({ pieces, period = 1 }, at) => {
    const [due]: (Day | undefined)[] = pieces.flatMap(({ part }) => neededBy.get(part) ?? []).sort();
    return { at, due, period };
  });
  return rows.sort(
    (a, b) =>
      a.period - b.period || Number(!a.due) - Number(!b.due) || (a.due ?? '').localeCompare(b.due ?? ''),
  );
}

/** The pieces of a size that remain after the jobs that were released earlier take theirs. */
function arrivalsFor(store: Store, record: JobRecord, level: StockLevel): Arrival[] {
  const arrivals = arrivalsOf(store, level);
  takeArrivals(arrivals, reservedBefore(store, record.id, level.id));
  const onHand = usableBy(store, record, level) + coilsBoughtFor(store, record, level).length;
  const coming = record.basis.terms?.onlyOnHand ? [] : arrivals.filter(({ source }) => source !== 'onHand');
  return [{ source: 'onHand', day: store.today(), quantity: onHand }, ...coming];
}

export function timingOf(store: Store, record: JobRecord): Timing {
  const arrivals = new Map<string, Arrival[]>();
  const bySize = Map.groupBy(Object.entries(record.basis.stock), ([, { stock }]) => stock);
  for (const [stock, entries] of bySize) {
    if (stock === undefined) continue;
    const level = findStock(store, stock);
    const ofSize = level ? arrivalsFor(store, record, level) : [];
    for (const [entry] of entries) arrivals.set(entry, ofSize);
  }
  return { today: store.today(), arrivals, neededBy: neededByOf(store, record) };
}

/** Gives the earliest stock to the most urgent patterns. Pieces without any source count as bought today. */
export function allocate(
  { today, arrivals, neededBy }: Timing,
  patterns: readonly PlanPattern[],
  repeats: readonly number[] = patterns.map(({ count }) => count),
): SupplyRun[] {
  const left = structuredClone(arrivals);
  const madeOn = new Map<string, Day>();
  const toCut = byUrgency(patterns, neededBy).filter(({ at }) => repeats[at] > 0);
  const groups = Map.groupBy(toCut, ({ at, period }) => `${period} ${patterns[at].stock}`);
  return [...groups.values()].flatMap((group) => {
    const { stock } = patterns[group[0].at];
    const rest: Arrival = {
      source: left.has(stock) ? 'purchase' : 'onHand',
      day: madeOn.get(stock) ?? today,
      quantity: Infinity,
    };
    const pieces = takeArrivals(
      [...(left.get(stock) ?? []), rest],
      sum(group, ({ at }) => repeats[at]),
    );
    return group.flatMap(({ at, due, period }) => {
      const taken = takeArrivals(pieces, repeats[at]);
      for (const { id } of patterns[at].leftovers ?? []) madeOn.set(id, taken.at(-1)!.day);
      return taken.map(({ quantity, ...arrival }) => ({
        ...arrival,
        pattern: at,
        count: quantity,
        period,
        due,
      }));
    });
  });
}

/** For every repeat that a job has yet to cut: where its stock comes from, and when. */
export function supplyRuns(store: Store, record: JobRecord): SupplyRun[] {
  const { plan, basis } = record;
  if (!plan || record.state === 'done') return [];
  return allocate(timingOf(store, record), plan.patterns, repeatsToSupply(record)).map((run) => ({
    ...run,
    stock: basis.stock[plan.patterns[run.pattern].stock]?.stock,
  }));
}

export function waitingPatterns(store: Store, runs: readonly SupplyRun[]): PlanJob['waiting'] {
  const waiting: PlanJob['waiting'] = {};
  for (const { pattern, count, day, period } of runs)
    if (period === 1 && day > store.today())
      waiting[pattern] = { count: (waiting[pattern]?.count ?? 0) + count, until: day };
  return waiting;
}

/** Latest first. Parts of later periods are listed only if their stock comes too late. */
export function waitsOf(store: Store, record: JobRecord, runs = supplyRuns(store, record)): MaterialWait[] {
  const coming = runs.filter(({ day }) => day > store.today());
  if (coming.length === 0) return [];
  const [dues, { patterns }] = [dueDates(store, record), unfolded(record)];
  const waits = new Map<number, MaterialWait>();
  for (const { pattern, count, period, day, source } of coming.toSorted((a, b) => a.day.localeCompare(b.day)))
    for (const { part } of patterns[pattern].pieces) {
      const [origin, due = null] = [record.basis.parts[part], dues.get(part)];
      const daysLate = due ? Math.max(0, daysBetween(due, day)) : 0;
      if (!origin || (period > 1 && daysLate === 0 && !origin.postponedTo)) continue;
      const { order, reference } = origin;
      const before = waits.get(order);
      waits.set(order, {
        ...{ order, reference, until: day, source: source === 'expected' ? source : 'purchase' },
        ...(before && before.daysLate > daysLate
          ? { due: before.due, daysLate: before.daysLate }
          : { due, daysLate }),
        pieces: (before?.pieces ?? 0) + count,
      });
    }
  return [...waits.values()].sort((a, b) => b.daysLate - a.daysLate);
}

const dayInWords = (day: Day): Phrase =>
  inEachLanguage((language) =>
    new Date(day).toLocaleDateString(homeLocale(language), { dateStyle: 'medium', timeZone: 'UTC' }),
  );

/** One sentence for each order that waits. */
export const waitingInWords = (store: Store, record: JobRecord): Phrase[] =>
  waitsOf(store, record).map(({ reference, pieces, until, daysLate }) =>
    phrase(
      'Order {reference} is waiting for material: {pieces, plural, one {# part} other {# parts}} of {name} until {until}{daysLate, plural, =0 {} one {, # day late} other {, # days late}}.',
      { reference, pieces, daysLate, name: record.basis.material.name, until: dayInWords(until) },
    ),
  );

/** The plans that have reserved new stock or master coils which this job would otherwise be offered. */
export const plansReserving = (store: Store, { id, basis }: JobRecord): number[] =>
  store.column(
    `SELECT DISTINCT plan_id FROM claims JOIN plan_jobs ON plan_jobs.id = claims.job_id
     WHERE (stock_id NOT NULL OR leftover_id NOT NULL) AND material_id = @material AND ${IS_EARLIER_CLAIM}
       AND (EXISTS (SELECT 1 FROM deliveries WHERE stock_id = claims.stock_id AND on_hand > 0)
            OR EXISTS (SELECT 1 FROM leftovers WHERE id = claims.leftover_id AND master)) ORDER BY 1`,
    { material: basis.material.id, job: id },
  );
