// With look-ahead, a part whose stock arrives too late is moved to the period in which the stock arrives.
import type { Job, Part } from '../../../solver/model/job.ts';
import type { PlanPattern } from '../../../solver/model/plan.ts';
import { sum } from '../../../solver/model/size.ts';
import { outlook } from '../../periods/periods.ts';
import { withoutNulls, type Store } from '../../store.ts';
import type { Day } from '../../types/catalogue.ts';
import { jobPeriod } from './demand.ts';
import type { JobRecord, NewJob } from '../records.ts';
import { allocate, timingOf } from '../waiting.ts';

/** Pieces of a part, the period in which they can be cut, and the day on which their stock is there. */
interface Batch {
  period: number;
  day: Day;
  count: number;
}

/** Splits a part by period. Pieces that are on time count first, so that overs are never postponed. */
function split(part: Part, batches: readonly Batch[], isDivisible: boolean): [Part, Day?][] {
  const due = part.period ?? 1;
  const late = batches.filter(({ period }) => period > due).sort((a, b) => a.day.localeCompare(b.day));
  const inTime = sum(batches, ({ period, count }) => (period > due ? 0 : count));
  const last = late.at(-1);
  if (!last || (inTime > 0 && (!isDivisible || inTime >= part.quantity))) return [[part]];
  if (!isDivisible) return [[{ ...part, period: last.period }, last.day]];
  const pieces: [Part, Day?][] = [];
  let left = part.quantity - inTime;
  for (const [period, same] of Map.groupBy(late, (batch) => batch.period)) {
    const quantity =
      period === last.period
        ? left
        : Math.min(
            left,
            sum(same, ({ count }) => count),
          );
    const id = inTime === 0 && pieces.length === 0 ? part.id : `${part.id}>${period}`;
    if (quantity > 0)
      pieces.push([withoutNulls({ ...part, id, period, quantity, maxQuantity: null }), same.at(-1)!.day]);
    left -= quantity;
  }
  return inTime > 0 ? [[withoutNulls({ ...part, quantity: inTime, maxQuantity: null })], ...pieces] : pieces;
}

/**
 * Returns the job with every part postponed that `patterns` would cut before its stock arrives, or undefined if none.
 * Matched sets and lines by weight move only as a whole.
 */
export function postponed(
  store: Store,
  record: JobRecord,
  patterns: readonly PlanPattern[],
): Pick<NewJob, 'job' | 'basis'> | undefined {
  const { job, basis } = record;
  const periods = outlook(store);
  const batches = new Map(job.parts.map(({ id }): [string, Batch[]] => [id, []]));
  for (const { pattern, count, day } of allocate(timingOf(store, record), patterns))
    for (const { part } of patterns[pattern].pieces)
      batches.get(part)!.push({ period: jobPeriod(periods.periodOf(day)), day, count });
  const sources = { ...basis.parts };
  const parts = job.parts.flatMap((part) =>
    split(part, batches.get(part.id)!, !part.weight && !basis.sets?.[part.id]).map(([piece, postponedTo]) => {
      if (postponedTo) sources[piece.id] = { ...basis.parts[part.id], postponedTo };
      return piece;
    }),
  );
  if (parts.every((part, at) => part === job.parts[at])) return undefined;
  // Cutting early would bring the moved parts back to before their stock.
  const horizon: Job['horizon'] = job.horizon && { ...job.horizon, early: 0 };
  return { job: { ...job, parts, horizon }, basis: { ...basis, parts: sources } };
}
