// Copies pins and manual layouts from a job to the job that replaces it, if they are still valid.
import { isDeepStrictEqual } from 'node:util';
import { handWorkOf, layoutFingerprint } from '../../../db/plans/hand-work.ts';
import { updateJob, type JobRecord } from '../../../db/plans/records.ts';
import type { Replanned } from '../../../db/plans/replan.ts';
import type { Store } from '../../../db/store.ts';
import { restOfJob } from '../../../solver/edit/index.ts';
import { assemblePlan } from '../../../solver/model/figures.ts';
import type { Job, Part } from '../../../solver/model/job.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import type { Plan, PlanPattern } from '../../../solver/model/plan.ts';
import { verifyPlan } from '../../../solver/verify/index.ts';

const NOT_YET = phrase('It has not been planned yet.');

/** A plan of these patterns alone. The search plans the other parts around them. */
function planOf(job: Job, patterns: PlanPattern[]): Plan {
  const { en: reason, ...translations } = NOT_YET;
  const unplanned = restOfJob({ job, ruledOut: [] }, patterns).parts.map(({ id, quantity, weight }) => ({
    ...{ part: id, quantity, reason, translations },
    ...(weight && { weight: weight[0] }),
  }));
  return assemblePlan(job, patterns, unplanned, 0);
}

const shapeOf = (part?: Part): unknown => part && [part.length, part.width, part.angles];

/** Returns the pattern for `job`, with as many repeats as the stock and parts that remain after `kept` allow. */
function fitted(pattern: PlanPattern, earlier: Job, job: Job, kept: PlanPattern[]): PlanPattern | undefined {
  const rest = restOfJob({ job, ruledOut: [] }, kept);
  const stock = rest.stock.find(({ id }) => id === pattern.stock);
  let [count, period] = [Math.min(pattern.count, stock ? (stock.quantity ?? Infinity) : 0), Infinity];
  for (const [id, pieces] of Map.groupBy(pattern.pieces, ({ part }) => part)) {
    const [before, part] = [earlier, rest].map(({ parts }) => parts.find((other) => other.id === id));
    if (!part || !isDeepStrictEqual(shapeOf(part), shapeOf(before))) return undefined;
    if (!part.weight)
      count = Math.min(count, Math.floor((part.maxQuantity ?? part.quantity) / pieces.length));
    period = Math.min(period, part.period ?? 1);
  }
  return count > 0 ? { ...pattern, count, period: period > 1 ? period : undefined } : undefined;
}

function withHandWork(record: JobRecord, earlier: JobRecord): JobRecord {
  const { job, basis, edits } = record;
  const work = handWorkOf(earlier);
  if (work.length === 0) return record;
  let kept: PlanPattern[] = [];
  const solved: string[] = [];
  for (const { pattern, byHand } of work) {
    const next = fitted(pattern, earlier.job, job, kept);
    const patterns = next && [...kept, next].sort((a, b) => (a.period ?? 1) - (b.period ?? 1));
    if (!patterns || verifyPlan(job, planOf(job, patterns)).length > 0) continue;
    kept = patterns;
    if (!byHand) solved.push(layoutFingerprint(pattern));
  }
  return {
    ...record,
    plan: kept.length > 0 ? planOf(job, kept) : undefined,
    edits: { ...edits, pinned: [...kept.keys()], edited: solved.length < kept.length },
    basis: { ...basis, solved, handWork: { kept: kept.length, lost: work.length - kept.length } },
  };
}

/** Stores the patterns that are still valid as the pinned start of each new job. */
export function keepHandWork(store: Store, { jobs, earlier }: Replanned): void {
  for (const record of jobs) {
    const before = earlier.find(({ basis }) => basis.material.id === record.basis.material.id);
    const changed = before ? withHandWork(record, before) : record;
    if (changed !== record) updateJob(store, changed);
  }
}
