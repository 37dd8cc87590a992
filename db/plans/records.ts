// The rows of plans and their jobs.
import { netFigures } from '../../solver/describe/net-figures.ts';
import { patternsAsCut } from '../../solver/model/as-cut.ts';
import type { Job } from '../../solver/model/job.ts';
import type { Phrase } from '../../solver/model/phrase.ts';
import { planWeights } from '../../solver/model/plan-weights.ts';
import type { Plan, PlanPattern } from '../../solver/model/plan.ts';
import { isPriced } from '../../solver/model/rules.ts';
import { unfoldJob, unfoldSets } from '../../solver/model/sets.ts';
import { sum } from '../../solver/model/size.ts';
import { refuse } from '../refusal.ts';
import { fromJson, toJson, type Store } from '../store.ts';
import type { Instant } from '../types/catalogue.ts';
import type { JobSummary, PlanJob, PlanRequest, PlanState } from '../types/plans.ts';
import type { Terms } from './jobs/supply.ts';

export interface PlanRecord {
  id: number;
  /** `planning` is never stored, because only the process that runs a search knows about it. */
  state: Exclude<PlanState, 'planning'>;
  /** It was ended before all of it was cut. */
  withdrawn: 0 | 1;
  createdAt: Instant;
  request: PlanRequest;
}

/** The links between a job and the shop's records. */
type Basis = Pick<PlanJob, 'material' | 'machineName' | 'machine' | 'parts' | 'sets' | 'onItsSide'> &
  Pick<PlanJob, 'stock' | 'leftoversOmitted' | 'remarks' | 'handWork'> & {
    /** The terms that its stock was selected by. */
    terms?: Terms;
    /** A fingerprint of the rules that it was made under. A job from a file brings its own rules, and has none. */
    rules?: string;
    /** By order, a fingerprint of what it wanted of this material. Earlier releases kept one for the whole plan. */
    demand?: Record<number, string>;
    /** Once it has been edited: fingerprints of the patterns that the solver made. The others are hand layouts. */
    solved?: string[];
    /** The job's stock as it was at first, while an edit leaves some of it out. */
    offered?: Job['stock'];
  };

export type Edits = Pick<PlanJob, 'pinned' | 'ruledOut' | 'edited'>;

export interface NewJob {
  job: Job;
  basis: Basis;
  edits: Edits;
  plan?: Plan;
  failure?: Phrase;
}

/** What the planner has done with a job. A closed one was ended before all of it was cut. */
export type Stage = 'draft' | 'released' | 'closed';

export interface JobRecord extends NewJob, Pick<PlanJob, 'id' | 'labels' | 'cut'> {
  planId: number;
  stage: Stage;
  /** Follows from its stage and its cuts. */
  state: PlanRecord['state'];
}

/** Kept beside a job, so that lists need not read whole plans. */
export type StoredSummary = Omit<JobSummary, 'id' | 'state'> & { piecesToCut: number };

export const isFromFile = ({ basis }: NewJob): boolean => basis.rules === undefined;

/** How many repeats of each pattern are to be cut: none in later periods, unless the job is posted from a file. */
export const repeatsToCut = (record: NewJob): number[] =>
  (record.plan?.patterns ?? []).map(({ count, period = 1 }) =>
    period === 1 || isFromFile(record) ? count : 0,
  );

export const repeatsLeft = (record: JobRecord): number[] =>
  repeatsToCut(record).map((count, at) => count - record.cut[at]);

/** The number of pieces that the given repeats use, by stock id. */
export function stockTaken({ plan }: NewJob, repeats: readonly number[]): Map<string, number> {
  const taken = new Map<string, number>();
  plan?.patterns.forEach(({ stock }, at) => {
    if (repeats[at] > 0) taken.set(stock, (taken.get(stock) ?? 0) + repeats[at]);
  });
  return taken;
}

/** A record's job and plan with the members of matched sets in their places, as they are listed and posted. */
export const unfolded = ({ job, plan, basis }: NewJob): { job: Job; patterns: PlanPattern[] } => ({
  job: unfoldJob(job, basis.sets),
  patterns: plan ? unfoldSets(job, plan, basis.sets).plan.patterns : [],
});

/** The number of parts that the given repeats produce, by part id. A matched set counts as its members. */
export function partsMade(record: NewJob, repeats: readonly number[]): Map<string, number> {
  const made = new Map<string, number>();
  unfolded(record).patterns.forEach(({ pieces }, at) => {
    if (repeats[at] > 0) for (const { part } of pieces) made.set(part, (made.get(part) ?? 0) + repeats[at]);
  });
  return made;
}

/** Summarises the whole plan, or the given repeats of each pattern. */
export function summariseJob(record: NewJob, repeats?: readonly number[]): StoredSummary {
  const { plan, basis } = record;
  const { job, patterns: all } = unfolded(record);
  const patterns = repeats ? patternsAsCut(all, repeats) : all;
  const figures = netFigures(job, patterns);
  return {
    material: basis.material.id,
    materialName: basis.material.name,
    kind: job.kind,
    status: plan?.status,
    cost: plan && isPriced(job) ? figures.cost : undefined,
    stockPieces: figures.stockPieces,
    patterns: patterns.length,
    yield: figures.partSize / (figures.stockSize || 1),
    unplanned: sum(
      plan?.unplanned ?? [],
      ({ part, quantity }) => (quantity || 1) * (basis.sets?.[part]?.length ?? 1),
    ),
    weight: planWeights(job, patterns, basis.stock)?.stock,
    piecesToCut: sum(repeatsToCut(record), (count) => count),
  };
}

const columnsOf = (record: NewJob): Record<string, string | null> => ({
  summary: toJson(summariseJob(record)),
  failure: toJson(record.failure),
  edits: toJson(record.edits),
  basis: toJson(record.basis),
  job: toJson(record.job),
  plan: toJson(record.plan),
});

/** `orders` holds the fingerprint of each order's demand. Returns the draft's number. */
export function insertPlan(
  store: Store,
  request: PlanRequest,
  orders: ReadonlyMap<number, string>,
  jobs: readonly NewJob[],
): number {
  const id = store.insert('plans', { state: 'draft', created_at: store.now(), request: toJson(request) });
  for (const [order, fingerprint] of orders)
    store.insert('plan_orders', { plan_id: id, order_id: order, fingerprint });
  for (const record of jobs)
    store.insert('plan_jobs', {
      plan_id: id,
      material_id: record.basis.material.id,
      stage: 'draft',
      ...columnsOf(record),
    });
  return id;
}

export function updateJob(store: Store, record: JobRecord): void {
  store.update('plan_jobs', record.id, columnsOf(record));
}

export function getPlanRecord(store: Store, id: number): PlanRecord {
  const row = store.get<Omit<PlanRecord, 'request'> & { request: string }>(
    'SELECT id, state, withdrawn, created_at AS createdAt, request FROM plans WHERE id = ? AND NOT deleted',
    id,
  );
  const { request, ...rest } = row ?? refuse('Plan {id} does not exist.', { id });
  return { ...rest, request: JSON.parse(request) };
}

export const orderFingerprints = (store: Store, plan: number): Map<number, string> =>
  new Map(
    store
      .all<{ id: number; fingerprint: string }>(
        'SELECT order_id AS id, fingerprint FROM plan_orders WHERE plan_id = ?',
        plan,
      )
      .map(({ id, fingerprint }) => [id, fingerprint]),
  );

export function getJobRecord(store: Store, id: number): JobRecord {
  type Row = Record<'job' | 'basis' | 'edits' | 'labels', string> & Record<'plan' | 'failure', string | null>;
  const row =
    store.get<Row & Pick<JobRecord, 'planId' | 'stage'> & { planIsDone: number }>(
      `SELECT plan_jobs.*, plan_id AS planId, plans.state = 'done' AS planIsDone
       FROM plan_jobs JOIN plans ON plans.id = plan_id WHERE plan_jobs.id = ?`,
      id,
    ) ?? refuse('Job {id} does not exist.', { id });
  const plan = fromJson<Plan>(row.plan);
  const cut = plan?.patterns.map(() => 0) ?? [];
  const cuts = store.all<{ pattern: number; count: number }>(
    'SELECT pattern, count FROM cuts WHERE job_id = ?',
    id,
  );
  for (const { pattern, count } of cuts) cut[pattern] += count;
  const record = {
    id,
    planId: row.planId,
    stage: row.stage,
    job: JSON.parse(row.job),
    basis: JSON.parse(row.basis),
    edits: JSON.parse(row.edits),
    labels: JSON.parse(row.labels),
    failure: fromJson<Phrase>(row.failure),
    plan,
    cut,
  };
  const isAllCut = cuts.length > 0 && repeatsToCut(record).every((count, at) => cut[at] >= count);
  return { ...record, state: row.stage === 'closed' || row.planIsDone || isAllCut ? 'done' : row.stage };
}

export const planOfJob = (store: Store, id: number): number =>
  store.column('SELECT plan_id FROM plan_jobs WHERE id = ?', id)[0] ??
  refuse('Job {id} does not exist.', { id });

export const jobsOf = (store: Store, plan: number): JobRecord[] =>
  store
    .column('SELECT id FROM plan_jobs WHERE plan_id = ? ORDER BY id', plan)
    .map((id) => getJobRecord(store, id));

/** The jobs of a plan that have these ids; all of them if no ids are given. */
export function chosenJobs(store: Store, plan: number, ids?: readonly number[]): JobRecord[] {
  if (!ids) return jobsOf(store, plan);
  return [...new Set(ids)].map((id) => {
    const record = getJobRecord(store, id);
    return record.planId === plan ? record : refuse('Job {id} is not part of plan {plan}.', { id, plan });
  });
}

export const piecesCut = (store: Store, plan: number): number =>
  store.number('SELECT total(count) FROM plan_jobs JOIN cuts ON job_id = id WHERE plan_id = ?', plan);

export const lastCut = (store: Store, plan: number): number | undefined =>
  store.column(
    "SELECT id FROM operations WHERE plan_id = ? AND kind = 'cut' AND undone_by IS NULL ORDER BY id DESC LIMIT 1",
    plan,
  )[0];
