// Plans a whole plan or one of its materials again, and undoes that.
import { refuse } from '../refusal.ts';
import { findPiece, refuseReserved } from '../stock/leftovers.ts';
import { fromJson, toJson, type Store } from '../store.ts';
import type { MaterialChoices, PlanRequest } from '../types/plans.ts';
import { demandOfOrders } from './jobs/demand.ts';
import { createDraft, jobFor } from './jobs/draft.ts';
import { discardPlan, existingOrders, redraft } from './edit.ts';
import { choicesOf, withChoices } from './hand-work.ts';
import { adoptLetters, reservedLooks } from './jobs/letters.ts';
import {
  getJobRecord,
  getPlanRecord,
  jobsOf,
  repeatsLeft,
  stockTaken,
  updateJob,
  type JobRecord,
  type Stage,
} from './records.ts';
import { setStage, withdrawPlan } from './release.ts';
import { staleReasons } from './stale.ts';

/** The state of a plan before it was planned again. */
interface Before {
  plan: number;
  stages: [job: number, stage: Stage][];
  /** If one job was replaced within its plan: that job, and the plan's request. */
  replaced?: { record: JobRecord; request: PlanRequest };
}

/** The new jobs, which are not solved yet, and the jobs that they replace. */
export interface Replanned {
  plan: number;
  jobs: JobRecord[];
  earlier: JobRecord[];
}

function noteBefore(store: Store, plan: number, earlier: JobRecord[], replaced?: Before['replaced']): void {
  const before: Before = {
    plan: earlier[0].planId,
    stages: earlier.map(({ id, stage }) => [id, stage]),
    replaced,
  };
  store.run('REPLACE INTO replans VALUES (?, ?)', plan, toJson(before));
}

export function replanAll(store: Store, id: number, changes?: Partial<PlanRequest>): Replanned {
  const earlier = jobsOf(store, id);
  const plan = redraft(store, id, changes);
  noteBefore(store, plan, earlier);
  return { plan, jobs: jobsOf(store, plan), earlier };
}

/** A job with no cuts is replaced by a draft in the same plan. The rest of a partly cut job gets a new plan. */
export function replanJob(store: Store, id: number, changes: Omit<MaterialChoices, 'material'>): Replanned {
  const record = getJobRecord(store, id);
  const { planId, basis } = record;
  const given = getPlanRecord(store, planId).request;
  const choices = choicesOf(store, record, given);
  // Another machine has its own limit of open stacks.
  if ((changes.machine ?? basis.machine?.id) !== basis.machine?.id) delete choices.maxOpenStacks;
  const chosen = withChoices(given, [{ ...choices, ...changes }]);
  const request = { ...chosen, orders: existingOrders(store, given), ruledOut: record.edits.ruledOut };
  adoptLetters(store, record);
  withdrawPlan(store, planId, [id]);
  const demand = demandOfOrders(store, request.orders).filter(
    ({ material }) => material === basis.material.id,
  );
  if (demand.length === 0)
    refuse('The orders of this plan need no more of {name}.', { name: basis.material.name });

  if (getJobRecord(store, id).state !== 'draft') {
    const plan = createDraft(store, { ...request, materials: [basis.material.id] });
    noteBefore(store, plan, [record]);
    return { plan, jobs: jobsOf(store, plan), earlier: [record] };
  }
  const fresh = jobFor(store, demand, request, reservedLooks(store, request.orders));
  updateJob(store, { ...record, plan: undefined, failure: undefined, ...fresh });
  store.update('plans', planId, { request: toJson(chosen) });
  noteBefore(store, planId, [record], { record, request: given });
  return { plan: planId, jobs: [getJobRecord(store, id)], earlier: [record] };
}

const beforeOf = (store: Store, plan: number): Before | undefined =>
  fromJson(store.column<string>('SELECT before FROM replans WHERE plan_id = ?', plan)[0] ?? null);

/** The ids of the jobs that `undoReplan` would take back; none once one of them is no longer a draft. */
export function replannedJobs(store: Store, plan: number, jobs: readonly JobRecord[]): number[] {
  const row = store.get<{ job: number | null }>(
    "SELECT before ->> '$.replaced.record.id' AS job FROM replans WHERE plan_id = ?",
    plan,
  );
  const made = row ? jobs.filter(({ id }) => id === (row.job ?? id)) : [];
  return made.every(({ state }) => state === 'draft') ? made.map(({ id }) => id) : [];
}

/** A job is released again as it was, even if it is out of date, unless that would claim something twice. */
function refuseClaimed(store: Store, record: JobRecord): void {
  for (const entry of stockTaken(record, repeatsLeft(record)).keys()) {
    const code = record.basis.stock[entry]?.leftover;
    if (code !== undefined) refuseReserved(findPiece(store, code)!);
  }
}

/** Discards the result of the latest replanning and restores the earlier state. Returns the restored plan. */
export function undoReplan(store: Store, id: number): number {
  const plan = getPlanRecord(store, id);
  const before =
    beforeOf(store, id) ?? refuse('Plan {id} has not been planned again, or that is undone already.', { id });
  const { stages, replaced } = before;
  const made = replaced ? [getJobRecord(store, replaced.record.id)] : jobsOf(store, id);
  if (made.some(({ state }) => state !== 'draft'))
    refuse('Plan {id} has been released since. Take it back to a draft first.', { id });
  if (stages.some(([, stage]) => stage === 'released') && staleReasons(store, plan, made).length > 0)
    refuse('Orders or stock have changed since, so plan {id} cannot be released again as it was.', {
      id: before.plan,
    });
  store.run('DELETE FROM replans WHERE plan_id = ?', id);
  if (replaced) {
    updateJob(store, replaced.record);
    store.update('plans', id, { request: toJson(replaced.request) });
  } else {
    discardPlan(store, id);
    store.update('plans', before.plan, { deleted: 0 });
  }
  const records = stages.map(([job]) => getJobRecord(store, job));
  for (const [at, [job, stage]] of stages.entries()) {
    if (stage === 'released' && records[at].stage !== 'released') refuseClaimed(store, records[at]);
    store.update('plan_jobs', job, { stage });
  }
  setStage(
    store,
    before.plan,
    records.filter((_, at) => stages[at][1] === 'released'),
    'released',
  );
  return before.plan;
}
