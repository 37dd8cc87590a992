// Releasing a plan reserves what it has yet to cut, so that no two plans claim one piece or one part.
import { patternsAsCut } from '../../solver/model/as-cut.ts';
import { InputError } from '../../solver/model/input-error.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { planWeights } from '../../solver/model/plan-weights.ts';
import { rereadOrder } from '../orders/lines.ts';
import { refuse } from '../refusal.ts';
import { nextCode } from '../stock/labels.ts';
import { findPiece } from '../stock/leftovers.ts';
import { toJson, type Store } from '../store.ts';
import { demandOfOrders, fingerprintsByOrder } from './jobs/demand.ts';
import {
  chosenJobs,
  getPlanRecord,
  jobsOf,
  orderFingerprints,
  partsMade,
  piecesCut,
  repeatsLeft,
  repeatsToCut,
  stockTaken,
  updateJob,
  type JobRecord,
  type Stage,
} from './records.ts';
import { refuseStale, staleReasons, wholePlanChanges } from './stale.ts';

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

/** Sets the stage of some jobs of a plan. Their claims and the plan's state follow. */
export function setStage(store: Store, plan: number, jobs: readonly JobRecord[], stage: Stage): void {
  for (const record of jobs) {
    store.update('plan_jobs', record.id, { stage });
    if (stage === 'released') renewClaims(store, record);
    else store.run('DELETE FROM claims WHERE job_id = ?', record.id);
  }
  // Lines that are no longer released use the current bands and tolerances.
  if (stage !== 'released' && jobs.length > 0)
    for (const order of orderFingerprints(store, plan).keys()) rereadOrder(store, order);
  renewPlanState(store, plan);
}

/** Derives a plan's state from its jobs and their cuts. */
export function renewPlanState(store: Store, plan: number): void {
  const jobs = store.all<{ stage: Stage; toCut: number; cut: number; awaitsPlan: number }>(
    `SELECT stage, summary ->> 'piecesToCut' AS toCut, summary ->> 'status' IS NULL AND failure IS NULL AS awaitsPlan,
            (SELECT total(count) FROM cuts WHERE job_id = plan_jobs.id) AS cut
     FROM plan_jobs WHERE plan_id = ?`,
    plan,
  );
  if (!jobs.some(({ stage, toCut, cut }) => cut > 0 || (stage === 'released' && toCut > 0))) {
    store.run("UPDATE plan_jobs SET stage = 'draft' WHERE plan_id = ? AND stage <> 'draft'", plan);
    return store.update('plans', plan, { state: 'draft', withdrawn: 0 });
  }
  const isOpen = jobs.some(
    ({ stage, toCut, cut, awaitsPlan }) =>
      stage !== 'closed' && (cut < toCut || (stage === 'draft' && awaitsPlan)),
  );
  if (!isOpen) store.run('DELETE FROM replans WHERE plan_id = ?', plan);
  const withdrawn = !isOpen && jobs.some(({ stage }) => stage === 'closed');
  store.update('plans', plan, { state: isOpen ? 'released' : 'done', withdrawn: Number(withdrawn) });
}

/** Leftovers get their rack ids now, so that their labels can go to the saw with the cut sheet. */
function assignLabels(store: Store, record: JobRecord): void {
  const labels: JobRecord['labels'] = {};
  repeatsToCut(record).forEach((count, at) => {
    for (const { id } of record.plan!.patterns[at].leftovers ?? [])
      labels[id] = Array.from({ length: count }, () => nextCode(store));
  });
  store.update('plan_jobs', record.id, { labels: toJson(labels) });
}

/** Why a draft that is up to date still cannot be released or posted. */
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

/** Gives the jobs of an old file their own fingerprints, because releasing some jobs changes the whole plan's. */
function addFingerprints(store: Store, plan: number): void {
  const older = jobsOf(store, plan).filter(({ basis }) => !basis.demand);
  const record = getPlanRecord(store, plan);
  if (older.length === 0 || record.state !== 'draft' || wholePlanChanges(store, record).length > 0) return;
  const wanted = demandOfOrders(store, [...orderFingerprints(store, plan).keys()]);
  for (const job of older) {
    const demand = fingerprintsByOrder(wanted, job.basis.material.id, record.request);
    updateJob(store, { ...job, basis: { ...job.basis, demand } });
  }
}

/** Releases the drafts among the jobs with these ids, or among all. Returns the ids of those that it released. */
export function releasePlan(store: Store, id: number, only?: readonly number[]): number[] {
  const plan = getPlanRecord(store, id);
  if (only) addFingerprints(store, id);
  const jobs = chosenJobs(store, id, only).filter(({ state }) => state === 'draft');
  if (jobs.length === 0) return [];
  refuseStale(id, staleReasons(store, plan, jobs));
  const barred = whyBarred(store, id, jobs);
  if (barred) throw new InputError(barred);
  if (plan.state === 'draft' && !jobs.some((record) => repeatsToCut(record).some((count) => count > 0)))
    refuse('Plan {id} has nothing to cut in this period.', { id });
  for (const record of jobs) {
    assignLabels(store, record);
    store.run('REPLACE INTO releases (job) VALUES (?)', record.id);
  }
  setStage(store, id, jobs, 'released');
  return jobs.map((record) => record.id);
}

/** A job with no cuts becomes a draft again, and any other is closed. Without `only`, one cut closes all jobs. */
export function withdrawPlan(store: Store, id: number, only?: readonly number[]): void {
  if (getPlanRecord(store, id).state !== 'released') return;
  const jobs = chosenJobs(store, id, only);
  if (!only) return setStage(store, id, jobs, piecesCut(store, id) > 0 ? 'closed' : 'draft');
  for (const record of jobs.filter(({ state }) => state === 'released'))
    setStage(store, id, [record], record.cut.some(Boolean) ? 'closed' : 'draft');
}

/** Restores a plan's state after an operation's cuts were deleted. `released` are the jobs that it had released. */
export function reopenAfterUndo(
  store: Store,
  id: number,
  wasDraft: boolean,
  released: readonly number[] = [],
): void {
  const jobs = jobsOf(store, id).filter(({ stage }) => stage === 'released');
  const isAllDraft = wasDraft && piecesCut(store, id) === 0;
  const drafts = jobs.filter((job) => isAllDraft || (released.includes(job.id) && !job.cut.some(Boolean)));
  for (const record of jobs) if (!drafts.includes(record)) renewClaims(store, record);
  setStage(store, id, drafts, 'draft');
}
