// Plans as the screens show them.
import type { Phrase } from '../../solver/model/phrase.ts';
import { sum } from '../../solver/model/size.ts';
import { listMachines } from '../catalogue/machines.ts';
import { bandTotals } from '../orders/band-totals.ts';
import { findPiece } from '../stock/leftovers.ts';
import { cutsOf } from '../lots/trace.ts';
import { PAGE_ROWS, toJson, withoutNulls, type Store } from '../store.ts';
import type { Page, Paging } from '../types/catalogue.ts';
import type { MadeLeftover, PlanDetail, PlanJob, PlanState, PlanSummary, StockNeed } from '../types/plans.ts';
import type { Draw } from '../types/rack.ts';
import { changesUnder } from './changes.ts';
import {
  getJobRecord,
  getPlanRecord,
  isFromFile,
  jobsOf,
  lastCut,
  partsMade,
  piecesCut,
  repeatsToCut,
  stockTaken,
  summariseJob,
} from './records.ts';
import type { JobRecord, PlanRecord, StoredSummary } from './records.ts';
import { replannedJobs } from './replan.ts';
import { whyBarred } from './release.ts';
import { costOverPlan } from '../costs/posted.ts';
import { postedWeights } from './posting/posted-totals.ts';
import { sharesOf } from '../costs/shares.ts';
import { stackByOf } from './jobs/stacks.ts';
import { staleness, stalePatterns, staleReasons } from './stale.ts';
import { trimOffersOf } from './trim-offers.ts';
import { plansReserving, supplyRuns, waitingPatterns, waitsOf, type SupplyRun } from './waiting.ts';
import { planWarnings } from './warnings.ts';

const MADE = `SELECT code AS id, pattern, planned, length, width, place, lot, weight, on_rack AS onRack FROM leftovers`;

const toMade = (row: MadeLeftover): MadeLeftover => withoutNulls({ ...row, onRack: Boolean(row.onRack) });

export const madeBy = (store: Store, operation: number): MadeLeftover[] =>
  store
    .all<MadeLeftover>(
      `${MADE} WHERE leftovers.id IN (SELECT leftover_id FROM movements WHERE operation_id = ? AND cause = 'leftOver')`,
      operation,
    )
    .map(toMade);

/** A job that is done counts what was cut; any other, all that it is to cut. */
const repeatsCounted = (record: JobRecord): number[] =>
  record.state === 'done' ? record.cut : repeatsToCut(record);

function needsOf(record: JobRecord, runs: readonly SupplyRun[]): StockNeed[] {
  const byStock = Map.groupBy(runs, ({ pattern }) => record.plan!.patterns[pattern].stock);
  return [...stockTaken(record, repeatsCounted(record))].map(([stock, quantity]) => {
    const from = (source: SupplyRun['source']): number =>
      sum(byStock.get(stock) ?? [], (run) => (run.period === 1 && run.source === source ? run.count : 0));
    return withoutNulls({ stock, quantity, toBuy: from('purchase'), expected: from('expected') || null });
  });
}

function postedOf(store: Store, record: JobRecord): Pick<PlanJob, 'booked' | 'costOverPlan'> {
  // A job file's later periods may cut its own leftovers again, which these sums would count twice.
  if (record.state !== 'done' || isFromFile(record)) return {};
  return { booked: postedWeights(store, record), costOverPlan: costOverPlan(store, record) };
}

/** The job's stock with current facts: a lot may have been corrected, a coil weighed again, or a numbered coil used. */
function stockAsItIs(store: Store, record: JobRecord, draws: readonly Draw[]): PlanJob['stock'] {
  const { job, plan, basis, state } = record;
  const stock = { ...basis.stock };
  const drawsByStock = Map.groupBy(draws, ({ pattern }) => plan!.patterns[pattern].stock);
  for (const id of new Set(plan?.patterns.map((pattern) => pattern.stock))) {
    const [source, taken = []] = [stock[id], drawsByStock.get(id)];
    const piece = source?.leftover === undefined ? undefined : findPiece(store, source.leftover);
    if (piece) {
      const isCoilInUse = job.kind === 'coil' && (state === 'released' || taken.length > 0);
      const weight = (isCoilInUse && (taken[0]?.weight ?? piece.weight)) || source.weight;
      stock[id] = withoutNulls({
        ...source,
        lot: piece.lot,
        lotAssumed: piece.assumed ? true : null,
        weight,
      });
    } else if (source && job.kind === 'coil' && taken.some((draw) => draw.piece))
      stock[id] = { ...source, slit: taken.flatMap((draw) => draw.piece ?? []) };
  }
  return stock;
}

function viewJob(store: Store, record: JobRecord, stale: Phrase[]): PlanJob {
  const { id, state, job, failure, edits, labels, cut } = record;
  const { material, machine, machineName, parts, sets, onItsSide, leftoversOmitted, remarks } = record.basis;
  const closed = state === 'done';
  const asPosted = postedOf(store, record);
  const runs = supplyRuns(store, record);
  const cuts = cutsOf(store, id);
  const lacksStock =
    runs.some(({ source }) => source !== 'onHand') || (!closed && record.plan?.status === 'partial');
  const banded = [...partsMade(record, repeatsCounted(record))].map(([part, quantity]) => ({
    ...parts[part],
    material: material.id,
    quantity,
  }));
  return {
    ...{ id, state, stale, material, machineName, job, plan: record.plan, failure, remarks },
    ...{ parts, sets, onItsSide, leftoversOmitted, ...edits, cut, closed },
    // The type of saw changes the lists only, so it needs no new plan.
    machine: machine && {
      ...machine,
      doubleMitre: listMachines(store).find((now) => now.id === machine.id)?.doubleMitre,
    },
    stock: stockAsItIs(store, record, cuts.draws),
    stalePatterns: state === 'released' && stale.length > 0 ? stalePatterns(store, record) : [],
    lastCut: store.column('SELECT operation_id FROM cuts WHERE job_id = ? ORDER BY 1 DESC LIMIT 1', id)[0],
    stackBy: stackByOf(job, parts),
    labels: state === 'draft' ? {} : labels,
    handWork: record.basis.handWork,
    trimOffers: state === 'draft' ? trimOffersOf(record) : [],
    needs: needsOf(record, runs),
    waits: waitsOf(store, record, runs),
    waiting: waitingPatterns(store, runs),
    reservedBy: lacksStock ? plansReserving(store, record) : [],
    ...asPosted,
    shares: sharesOf(record, closed ? cut : undefined, asPosted.costOverPlan),
    firstPeriodShares:
      record.basis.terms?.lookAhead && !closed ? sharesOf(record, repeatsToCut(record)) : undefined,
    bands: bandTotals(banded, store),
    ...cuts,
    made: store.all<MadeLeftover>(`${MADE} WHERE job_id = ? ORDER BY leftovers.id`, id).map(toMade),
  };
}

/** The stored summaries are wrong for a job that was closed partly cut, or cut only in its first period. */
const needsRecords = ({ state, withdrawn, request }: PlanRecord): boolean =>
  state !== 'done' || Boolean(withdrawn || request.lookAhead);

function summarise(store: Store, plan: PlanRecord, jobs: readonly JobRecord[], stale: Phrase[]): PlanSummary {
  const { id, state, createdAt, request } = plan;
  const records = new Map(jobs.map((record) => [record.id, record]));
  const planned = store
    .all<{ id: number; summary: string }>(
      'SELECT id, summary FROM plan_jobs WHERE plan_id = ? ORDER BY id',
      id,
    )
    .map((row) => {
      const record = records.get(row.id);
      const summary = {
        id: row.id,
        state: record?.state ?? state,
        ...(JSON.parse(row.summary) as StoredSummary),
      };
      if (!record || (record.stage !== 'closed' && !request.lookAhead)) return summary;
      const counted = summariseJob(record, repeatsCounted(record));
      const { cost, stockPieces, patterns, weight } = counted;
      return record.state === 'done'
        ? { ...summary, ...counted }
        : { ...summary, firstPeriod: { cost, stockPieces, patterns, weight, yield: counted.yield } };
    });
  const drafts = jobs.filter((record) => record.state === 'draft');
  const summaries = planned.map((summary) => {
    if (summary.state !== 'done') return summary;
    const { booked } = summary.kind === 'coil' ? postedOf(store, getJobRecord(store, summary.id)) : {};
    const weights = booked && { weight: booked.stock, yield: booked.parts / booked.stock };
    return { ...summary, ...weights, cost: summary.cost && summary.cost + costOverPlan(store, summary) };
  });
  return {
    id,
    state,
    createdAt,
    request,
    orders: store.all(
      'SELECT id, reference, customer FROM plan_orders JOIN orders ON id = order_id WHERE plan_id = ?',
      id,
    ),
    summaries,
    pieces: sum(summaries, ({ piecesToCut }) => piecesToCut),
    piecesCut: piecesCut(store, id),
    stale,
    barred: drafts.length > 0 ? whyBarred(store, id, drafts) : undefined,
    changes: jobs.flatMap((record) => (record.state === 'released' ? changesUnder(store, record) : [])),
    lastCut: lastCut(store, id),
  };
}

export function getPlan(store: Store, id: number): PlanDetail {
  const plan = getPlanRecord(store, id);
  const jobs = jobsOf(store, id);
  const invalidLines = store.number(
    'SELECT count(errors) FROM plan_orders JOIN order_lines USING (order_id) WHERE plan_id = ?',
    id,
  );
  const stale = staleness(store, plan, jobs);
  const summary = summarise(store, plan, jobs, stale.all);
  return {
    ...summary,
    warnings: planWarnings(store, plan, jobs, summary),
    jobs: jobs.map((record) => viewJob(store, record, stale.byJob.get(record.id)!)),
    invalidLines,
    replanned: replannedJobs(store, id, jobs),
  };
}

/** `searching` are the drafts that count as `planning`. */
export function listPlans(
  store: Store,
  { offset = 0, limit = PAGE_ROWS, states, order }: Paging & { states?: PlanState[]; order?: number },
  searching: readonly number[] = [],
): Page<PlanSummary> {
  const ids = store.column(
    `SELECT id FROM plans WHERE NOT deleted
       AND (@states IS NULL OR iif(state = 'draft' AND id IN (SELECT value FROM json_each(@searching)), 'planning', state)
                               IN (SELECT value FROM json_each(@states)))
       AND (@order IS NULL OR id IN (SELECT plan_id FROM plan_orders WHERE order_id = @order))
     ORDER BY id DESC`,
    { states: toJson(states), searching: toJson(searching), order },
  );
  const rows = ids.slice(offset, offset + limit).map((id): PlanSummary => {
    const plan = getPlanRecord(store, id);
    const jobs = needsRecords(plan) ? jobsOf(store, id) : [];
    const summary = summarise(store, plan, jobs, staleReasons(store, plan, jobs));
    return searching.includes(id) && plan.state === 'draft' ? { ...summary, state: 'planning' } : summary;
  });
  return { rows, total: ids.length };
}
