// Plans as the screens show them.
import { sum } from '../../solver/model/size.ts';
import { bandTotals } from '../orders/band-totals.ts';
import { findStock } from '../stock/levels.ts';
import { cutsOf } from '../stock/trace.ts';
import { PAGE_ROWS, toJson, withoutNulls, type Store } from '../store.ts';
import type { Page, Paging } from '../types/catalogue.ts';
import type { MadeLeftover, PlanDetail, PlanJob, PlanState, PlanSummary, StockNeed } from '../types/plans.ts';
import { coilsBoughtFor } from './book-sources.ts';
import { changesUnder } from './changes.ts';
import {
  getJobRecord,
  getPlanRecord,
  isFromFile,
  jobsOf,
  lastCut,
  partsMade,
  piecesCut,
  repeatsLeft,
  repeatsToCut,
  stockTaken,
  summariseJob,
} from './records.ts';
import type { JobRecord, PlanRecord, StoredSummary } from './records.ts';
import { whyBarred } from './release.ts';
import { bookedWeights, costOverPlan } from './booked.ts';
import { sharesOf } from './shares.ts';
import { stackByOf } from './stacks.ts';
import { staleReasons, usableBy } from './stale.ts';

const MADE = `SELECT code AS id, pattern, planned, length, width, place, lot, weight, on_rack AS onRack FROM leftovers`;

const toMade = (row: MadeLeftover): MadeLeftover => withoutNulls({ ...row, onRack: Boolean(row.onRack) });

export const madeBy = (store: Store, operation: number): MadeLeftover[] =>
  store
    .all<MadeLeftover>(
      `${MADE} WHERE leftovers.id IN (SELECT leftover_id FROM movements WHERE operation_id = ? AND cause = 'leftOver')`,
      operation,
    )
    .map(toMade);

/** A plan that is done counts what was cut; any other, all that it is to cut. */
const repeatsCounted = (plan: PlanRecord, record: JobRecord): number[] =>
  plan.state === 'done' ? record.cut : repeatsToCut(record);

function needsOf(store: Store, plan: PlanRecord, record: JobRecord): StockNeed[] {
  const left = stockTaken(record, plan.state === 'done' ? [] : repeatsLeft(record));
  return [...stockTaken(record, repeatsCounted(plan, record))].map(([stock, quantity]) => {
    const id = record.basis.stock[stock]?.stock;
    if (id === undefined) return { stock, quantity, toBuy: 0 };
    const level = findStock(store, id);
    const free = level ? usableBy(store, record, level) + coilsBoughtFor(store, record, level).length : 0;
    return { stock, quantity, toBuy: Math.max(0, (left.get(stock) ?? 0) - free) };
  });
}

function bookedOf(
  store: Store,
  plan: PlanRecord,
  record: JobRecord,
): Pick<PlanJob, 'booked' | 'costOverPlan'> {
  // A job file's later periods may cut its own leftovers again, which these sums would count twice.
  if (plan.state !== 'done' || record.job.kind !== 'coil' || isFromFile(record)) return {};
  return { booked: bookedWeights(store, record), costOverPlan: costOverPlan(store, record) };
}

function viewJob(store: Store, plan: PlanRecord, record: JobRecord): PlanJob {
  const { id, job, failure, edits, labels, cut } = record;
  const { material, machine, machineName, parts, sets, onItsSide, stock, leftoversOmitted, remarks } =
    record.basis;
  const closed = plan.state === 'done';
  const asBooked = bookedOf(store, plan, record);
  const banded = [...partsMade(record, repeatsCounted(plan, record))].map(([part, quantity]) => ({
    ...parts[part],
    material: material.id,
    quantity,
  }));
  return {
    ...{ id, material, machine, machineName, job, plan: record.plan, failure, remarks },
    ...{ parts, sets, onItsSide, stock, leftoversOmitted, ...edits, cut, closed },
    stackBy: stackByOf(job, parts),
    labels: plan.state === 'draft' ? {} : labels,
    needs: needsOf(store, plan, record),
    ...asBooked,
    shares: sharesOf(record, closed ? cut : undefined, asBooked.costOverPlan),
    bands: bandTotals(banded, store),
    ...cutsOf(store, id),
    made: store.all<MadeLeftover>(`${MADE} WHERE job_id = ? ORDER BY leftovers.id`, id).map(toMade),
  };
}

/** Such a plan may have been cut in part only, which its stored summaries do not know. */
const isCutShort = ({ state, withdrawn, request }: PlanRecord): boolean =>
  state === 'done' && Boolean(withdrawn || request.lookAhead);

function summarise(store: Store, plan: PlanRecord, jobs: readonly JobRecord[]): PlanSummary {
  const { id, state, createdAt, request } = plan;
  const planned = isCutShort(plan)
    ? jobs.map((record) => ({ id: record.id, ...summariseJob(record, record.cut) }))
    : store
        .all<{ id: number; summary: string }>(
          'SELECT id, summary FROM plan_jobs WHERE plan_id = ? ORDER BY id',
          id,
        )
        .map((row) => ({ id: row.id, ...(JSON.parse(row.summary) as StoredSummary) }));
  const summaries = planned.map((summary) => {
    if (state !== 'done' || summary.kind !== 'coil') return summary;
    const { booked, costOverPlan = 0 } = bookedOf(store, plan, getJobRecord(store, summary.id));
    const weights = booked && { weight: booked.stock, yield: booked.parts / booked.stock };
    return { ...summary, ...weights, cost: summary.cost && summary.cost + costOverPlan };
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
    stale: staleReasons(store, plan, jobs),
    barred: state === 'draft' ? whyBarred(store, id, jobs) : undefined,
    changes: state === 'released' ? jobs.flatMap((record) => changesUnder(store, record)) : [],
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
  return {
    ...summarise(store, plan, jobs),
    jobs: jobs.map((record) => viewJob(store, plan, record)),
    invalidLines,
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
       AND (@states IS NULL OR iif(id IN (SELECT value FROM json_each(@searching)), 'planning', state)
                               IN (SELECT value FROM json_each(@states)))
       AND (@order IS NULL OR id IN (SELECT plan_id FROM plan_orders WHERE order_id = @order))
     ORDER BY id DESC`,
    { states: toJson(states), searching: toJson(searching), order },
  );
  const rows = ids.slice(offset, offset + limit).map((id): PlanSummary => {
    const plan = getPlanRecord(store, id);
    const summary = summarise(
      store,
      plan,
      plan.state === 'done' && !isCutShort(plan) ? [] : jobsOf(store, id),
    );
    return searching.includes(id) ? { ...summary, state: 'planning' } : summary;
  });
  return { rows, total: ids.length };
}
