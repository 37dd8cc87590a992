// Posts a pattern or a whole plan as cut, and undoes that.
import { refuse } from '../../refusal.ts';
import { beginOperation, type Operation } from '../../stock/ledger.ts';
import type { Store } from '../../store.ts';
import type { Taken } from '../../types/rack.ts';
import { addUndoStep } from '../../undo/steps.ts';
import { Posting } from './posting.ts';
import { chosenJobs, getJobRecord, getPlanRecord, lastCut, repeatsLeft } from '../records.ts';
import { releasePlan, renewPlanState, reopenAfterUndo } from '../release.ts';

/** Releases what is still a draft: the jobs with these ids, or the whole plan. */
function beginCut(store: Store, plan: number, jobs?: readonly number[]): Operation {
  const { state } = getPlanRecord(store, plan);
  if (state === 'done') refuse('Plan {plan} is done. Plan what remains again.', { plan });
  const released = releasePlan(store, plan, jobs);
  const operation = beginOperation(store, 'cut', plan);
  addUndoStep(store, operation, {
    type: 'takeBackCut',
    plan,
    wasDraft: state === 'draft' && !jobs,
    released,
  });
  return operation;
}

/** Returns the operation. If the plan is already posted, returns the operation that finished it. */
export function postPlan(
  store: Store,
  id: number,
  place?: string,
  taken: readonly (Taken & { job: number; pattern: number })[] = [],
  jobs?: readonly number[],
): number {
  const { state, withdrawn } = getPlanRecord(store, id);
  if (state === 'done' && !withdrawn) return lastCut(store, id)!;
  if (jobs && chosenJobs(store, id, jobs).every((job) => job.state === 'done' && job.stage !== 'closed'))
    return store.number('SELECT max(operation_id) FROM cuts WHERE job_id = ?', jobs[0]);
  const operation = beginCut(store, id, jobs);
  const open = chosenJobs(store, id, jobs).filter((job) => job.state === 'released');
  if (open.length === 0) refuse('Plan {plan} is done. Plan what remains again.', { plan: id });
  for (const record of open) {
    const reported = taken
      .filter(({ job }) => job === record.id)
      .map((each) => [each.pattern, each] as const);
    new Posting(store, operation, record, place).cut(repeatsLeft(record), new Map(reported));
  }
  renewPlanState(store, id);
  return operation.id;
}

interface PatternCut extends Taken {
  job: number;
  pattern: number;
  count?: number;
  alreadyCut?: number;
  place?: string;
}

/** Returns the operation. A repeated request, such as a double click, returns the first request's operation. */
export function cutPattern(store: Store, { job, pattern, alreadyCut, place, ...input }: PatternCut): number {
  const record = getJobRecord(store, job);
  const number = pattern + 1;
  const left = repeatsLeft(record).at(pattern) ?? refuse('Pattern {number} does not exist.', { number });
  const { count = left, ...taken } = input;
  const done = record.cut[pattern];
  if (done > (alreadyCut ?? Infinity) || (done > 0 && count === 0))
    return store.number('SELECT max(operation_id) FROM cuts WHERE job_id = ? AND pattern = ?', job, pattern);
  if (left === 0 && done === 0) refuse('Pattern {number} belongs to a later period.', { number });
  if (count > left) refuse('Pattern {number} has only {left} left to cut.', { number, left });
  const plan = record.planId;
  if (record.stage === 'closed') refuse('Plan {plan} is done. Plan what remains again.', { plan });
  const operation = beginCut(store, plan, getPlanRecord(store, plan).state === 'draft' ? undefined : [job]);
  // Read again, as releasing has given it its labels.
  new Posting(store, operation, getJobRecord(store, job), place).cut(
    record.cut.map((_, at) => (at === pattern ? count : 0)),
    new Map([[pattern, taken]]),
  );
  renewPlanState(store, plan);
  return operation.id;
}

/** Restores the plan's earlier state. Call it after the movements of the cut have been reversed. */
export function takeBackCut(
  store: Store,
  operation: number,
  id: number,
  wasDraft: boolean,
  released?: number[],
): void {
  store.run(
    `UPDATE leftovers SET job_id = NULL, pattern = NULL, planned = NULL, parent_id = NULL
     WHERE id IN (SELECT leftover_id FROM movements WHERE operation_id = ? AND cause = 'leftOver')`,
    operation,
  );
  store.run(
    'DELETE FROM cuts WHERE job_id IN (SELECT id FROM plan_jobs WHERE plan_id = ?) AND operation_id = ?',
    id,
    operation,
  );
  store.run('DELETE FROM draws WHERE operation_id = ?', operation);
  reopenAfterUndo(store, id, wasDraft, released);
}
