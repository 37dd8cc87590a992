// Plans as the screens show them.
import { sum } from '../../solver/model/size.ts';
import { bandTotals } from '../orders/lines.ts';
import { findStock } from '../stock/levels.ts';
import { PAGE_ROWS, toJson, withoutNulls, type Store } from '../store.ts';
import type { Page, Paging } from '../types/catalogue.ts';
import type { MadeLeftover, PlanDetail, PlanJob, PlanState, PlanSummary, StockNeed } from '../types/plans.ts';
import {
  getPlanRecord,
  jobsOf,
  lastCut,
  partsMade,
  piecesCut,
  repeatsLeft,
  repeatsToCut,
  stockTaken,
} from './records.ts';
import type { JobRecord, PlanRecord, StoredSummary } from './records.ts';
import { freeFor, staleReasons } from './stale.ts';

const MADE = `SELECT code AS id, pattern, planned, length, width, place, lot, weight, on_rack AS onRack FROM leftovers`;

const toMade = (row: MadeLeftover): MadeLeftover => withoutNulls({ ...row, onRack: Boolean(row.onRack) });

export const madeBy = (store: Store, operation: number): MadeLeftover[] =>
  store
    .all<MadeLeftover>(
      `${MADE} WHERE leftovers.id IN (SELECT leftover_id FROM movements WHERE operation_id = ? AND cause = 'leftOver')`,
      operation,
    )
    .map(toMade);

function needsOf(store: Store, plan: PlanRecord, record: JobRecord): StockNeed[] {
  const left = stockTaken(record, plan.state === 'done' ? [] : repeatsLeft(record));
  return [...stockTaken(record, repeatsToCut(record))].map(([stock, quantity]) => {
    const id = record.basis.stock[stock]?.stock;
    if (id === undefined) return { stock, quantity, toBuy: 0 };
    const level = findStock(store, id);
    const free = level ? freeFor(store, record.id, level) : 0;
    return { stock, quantity, toBuy: Math.max(0, (left.get(stock) ?? 0) - free) };
  });
}

function viewJob(store: Store, plan: PlanRecord, record: JobRecord): PlanJob {
  const { id, job, failure, edits, labels, cut } = record;
  const { material, machineName, parts, stock, leftoversOmitted } = record.basis;
  const banded = [...partsMade(record, repeatsToCut(record))].map(([part, quantity]) => ({
    ...parts[part],
    material: material.id,
    quantity,
  }));
  return {
    ...{
      id,
      material,
      machineName,
      job,
      plan: record.plan,
      failure,
      parts,
      stock,
      leftoversOmitted,
      ...edits,
      cut,
    },
    labels: plan.state === 'draft' ? {} : labels,
    needs: needsOf(store, plan, record),
    bands: bandTotals(banded),
    made: store.all<MadeLeftover>(`${MADE} WHERE job_id = ? ORDER BY leftovers.id`, id).map(toMade),
  };
}

function summarise(store: Store, plan: PlanRecord, jobs: readonly JobRecord[]): PlanSummary {
  const { id, state, createdAt, request } = plan;
  const summaries = store
    .all<{ id: number; summary: string }>(
      'SELECT id, summary FROM plan_jobs WHERE plan_id = ? ORDER BY id',
      id,
    )
    .map((row) => ({ id: row.id, ...(JSON.parse(row.summary) as StoredSummary) }));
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
    const summary = summarise(store, plan, plan.state === 'done' ? [] : jobsOf(store, id));
    return searching.includes(id) ? { ...summary, state: 'planning' } : summary;
  });
  return { rows, total: ids.length };
}
