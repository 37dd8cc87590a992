// Changes to a plan that move no stock.
import { isDeepStrictEqual } from 'node:util';
import type { Job } from '../../solver/model/job.ts';
import type { Plan, PlanPattern } from '../../solver/model/plan.ts';
import { refuse } from '../refusal.ts';
import { beginOperation } from '../stock/ledger.ts';
import type { Store } from '../store.ts';
import type { PlanRequest } from '../types/plans.ts';
import { addUndoStep } from '../undo/steps.ts';
import { createDraft } from './jobs/draft.ts';
import { choicesOf, layoutFingerprint, withChoices } from './hand-work.ts';
import { adoptLetters } from './jobs/letters.ts';
import {
  getJobRecord,
  getPlanRecord,
  insertPlan,
  jobsOf,
  orderFingerprints,
  piecesCut,
  updateJob,
} from './records.ts';
import type { Edits, JobRecord } from './records.ts';
import { withdrawPlan } from './release.ts';

const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

/** Whether the job has the same parts and rules, and no other stock. Posting relies on that. */
function isVariant(job: Job, stored: Job): boolean {
  const core = (of: Job): unknown =>
    plain({
      ...of,
      stock: null,
      parts: of.parts.map((part) => ({ ...part, stack: null })),
      machine: { ...of.machine, maxOpenStacks: null },
    });
  const stock = new Map(stored.stock.map((entry) => [entry.id, entry]));
  return (
    isDeepStrictEqual(core(job), core(stored)) &&
    job.stock.every((entry) => isDeepStrictEqual(plain(entry), stock.get(entry.id)))
  );
}

function isReordering({ plan: before, cut }: JobRecord, { patterns }: Plan): boolean {
  const unmatched: PlanPattern[] = [...(before?.patterns ?? [])];
  const allMatch = patterns.every((pattern, at) => {
    if (cut[at] > 0 && !isDeepStrictEqual(plain(pattern), before!.patterns[at])) return false;
    const wanted = plain(pattern);
    const match = unmatched.findIndex(
      (other) => other.stock === pattern.stock && isDeepStrictEqual(other, wanted),
    );
    return match >= 0 && unmatched.splice(match, 1).length > 0;
  });
  return allMatch && unmatched.length === 0;
}

/** The plan must have been verified against the job. Stock that is left out is remembered, so that it can return. */
export function replaceJobPlan(
  store: Store,
  id: number,
  changes: Partial<Edits> & { job: Job; plan: Plan; solved?: boolean },
): number {
  const record = getJobRecord(store, id);
  const {
    job,
    plan,
    pinned = record.edits.pinned,
    ruledOut = record.edits.ruledOut,
    edited = true,
  } = changes;
  // Refuses a plan that has been discarded.
  getPlanRecord(store, record.planId);
  const { state } = record;
  const original = { ...record.job, stock: record.basis.offered ?? record.job.stock };
  if (!isVariant(job, original))
    refuse('An edit cannot change the parts, the stock or the rules of a plan. Plan it again.');
  if (state !== 'draft' && (state === 'done' || !isReordering(record, plan)))
    refuse(
      'Plan {planId} is no longer a draft: only the order of its uncut patterns can change while it is released.',
      { planId: record.planId },
    );
  const before = new Set(record.plan?.patterns.map(layoutFingerprint));
  const ofSolver = [
    ...(record.edits.edited ? [] : before),
    ...(changes.solved ? plan.patterns.map(layoutFingerprint).filter((layout) => !before.has(layout)) : []),
  ];
  const basis = {
    ...record.basis,
    solved: edited ? [...new Set([...(record.basis.solved ?? []), ...ofSolver])] : record.basis.solved,
    offered: job.stock.length < original.stock.length ? original.stock : undefined,
  };
  const edits = { pinned: pinned.filter((at) => at < plan.patterns.length), ruledOut, edited };
  // The period-by-period comparison stays valid after an edit, unless the stack limit changes.
  const isSameLimit = job.machine?.maxOpenStacks === record.job.machine?.maxOpenStacks;
  const { periodByPeriod = isSameLimit ? record.plan?.periodByPeriod : undefined } = plan;
  updateJob(store, { ...record, job, plan: { ...plan, periodByPeriod }, basis, failure: undefined, edits });
  return record.planId;
}

export function copyDraft(store: Store, id: number): number {
  return insertPlan(store, getPlanRecord(store, id).request, orderFingerprints(store, id), jobsOf(store, id));
}

export function discardPlan(store: Store, id: number): number {
  if (piecesCut(store, id) > 0)
    refuse('Some of plan {id} has been cut, so it stays on record. Undo the cutting first.', { id });
  withdrawPlan(store, id);
  store.update('plans', id, { deleted: 1 });
  const operation = beginOperation(store, 'delete');
  addUndoStep(store, operation, { type: 'restoreDeleted', table: 'plans', id });
  return operation.id;
}

export const existingOrders = (store: Store, { orders }: PlanRequest): number[] =>
  orders.filter((order) => store.number('SELECT NOT deleted FROM orders WHERE id = ?', order));

/** Withdraws or discards a plan. Returns a new draft for its orders' remaining parts, with the same choices. */
export function redraft(store: Store, id: number, changes: Partial<PlanRequest> = {}): number {
  const { request } = getPlanRecord(store, id);
  const jobs = jobsOf(store, id);
  const ruledOut = [...new Set(jobs.flatMap(({ edits }) => edits.ruledOut))];
  for (const record of jobs) adoptLetters(store, record);
  const choices = jobs.map((record) => choicesOf(store, record, request));
  // A change for the whole plan replaces what was chosen for single materials.
  for (const key of ['stackBy', 'maxOpenStacks', 'onlyOnHand'] as const)
    if (key in changes) for (const own of choices) delete own[key];
  if (piecesCut(store, id) > 0) withdrawPlan(store, id);
  else discardPlan(store, id);
  return createDraft(store, {
    ...withChoices(request, choices),
    orders: existingOrders(store, request),
    ruledOut,
    ...changes,
  });
}
