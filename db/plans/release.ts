// Releasing a plan reserves what it has yet to cut, so that no two plans claim one piece or one part.
import { patternsAsCut } from '../../solver/model/as-cut.ts';
import { InputError } from '../../solver/model/input-error.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { planWeights } from '../../solver/model/plan-weights.ts';
import { rereadOrder } from '../orders/lines.ts';
import { refuse } from '../refusal.ts';
import { findPiece, nextCode } from '../stock/leftovers.ts';
import { toJson, type Store } from '../store.ts';
import {
  getPlanRecord,
  jobsOf,
  orderFingerprints,
  partsMade,
  piecesCut,
  repeatsLeft,
  repeatsToCut,
  stockTaken,
  type JobRecord,
} from './records.ts';
import { refuseStale, staleReasons } from './stale.ts';

/** Makes a job's claims agree with what remains of it. */
export function renewClaims(store: Store, record: JobRecord): void {
  const { id, basis } = record;
  const left = repeatsLeft(record);
  store.run('DELETE FROM claims WHERE job_id = ?', id);
  for (const [entry, quantity] of stockTaken(record, left)) {
    const { stock, leftover } = basis.stock[entry] ?? {};
    if (stock !== undefined) store.insert('claims', { job_id: id, stock_id: stock, quantity });
    if (leftover !== undefined)
      store.insert('claims', { job_id: id, leftover_id: findPiece(store, leftover)!.id, quantity });
  }
  const isCoil = record.job.kind === 'coil';
  const weights = isCoil
    ? planWeights(record.job, patternsAsCut(record.plan?.patterns ?? [], left), basis.stock)
    : undefined;
  for (const [part, quantity] of partsMade(record, left)) {
    const line = basis.parts[part]?.line;
    if (line !== undefined)
      store.insert('claims', { job_id: id, line_id: line, quantity, weight: weights?.byPart.get(part) });
  }
}

export function dropClaims(store: Store, plan: number): void {
  store.run('DELETE FROM claims WHERE job_id IN (SELECT id FROM plan_jobs WHERE plan_id = ?)', plan);
  // Lines that are free again follow the bands and tolerances of today.
  for (const order of orderFingerprints(store, plan).keys()) rereadOrder(store, order);
}

/** Leftovers get their rack ids now, so that their labels can go to the saw with the cut sheet. */
function assignLabels(store: Store, record: JobRecord): void {
  const labels: JobRecord['labels'] = {};
  repeatsToCut(record).forEach((count, at) => {
    for (const { id } of record.plan!.patterns[at].leftovers ?? [])
      labels[id] = Array.from(
        { length: count },
        (_, repeat) => record.labels[id]?.[repeat] ?? nextCode(store),
      );
  });
  store.update('plan_jobs', record.id, { labels: toJson(labels) });
}

/** Why a draft that is up to date still cannot be released or booked. */
export function whyBarred(store: Store, id: number, jobs: readonly JobRecord[]): Phrase | undefined {
  const [reference] = store.column<string>(
    'SELECT reference FROM plan_orders JOIN orders ON id = order_id WHERE plan_id = ? AND enquiry',
    id,
  );
  if (reference !== undefined)
    return phrase('Order {reference} is an enquiry. Accept it before this plan is released.', { reference });
  const name = jobs.find(({ plan }) => plan?.unplanned.some(({ aside }) => aside))?.basis.material.name;
  if (name === undefined) return undefined;
  return phrase('Parts of {name} lie on the tray. Place them before this plan is released.', { name });
}

export function releasePlan(store: Store, id: number): void {
  const plan = getPlanRecord(store, id);
  if (plan.state !== 'draft') return;
  const jobs = jobsOf(store, id);
  refuseStale(id, staleReasons(store, plan, jobs));
  const barred = whyBarred(store, id, jobs);
  if (barred) throw new InputError(barred);
  if (!jobs.some((record) => repeatsToCut(record).some((count) => count > 0)))
    refuse('Plan {id} has nothing to cut in this period.', { id });
  for (const record of jobs) {
    assignLabels(store, record);
    renewClaims(store, record);
  }
  store.update('plans', id, { state: 'released' });
}

export function withdrawPlan(store: Store, id: number): void {
  if (getPlanRecord(store, id).state !== 'released') return;
  dropClaims(store, id);
  store.update('plans', id, piecesCut(store, id) > 0 ? { state: 'done', withdrawn: 1 } : { state: 'draft' });
}
