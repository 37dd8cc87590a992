// Booking: stock leaves the rack, and becomes parts, leftovers and waste.
import type { Dimensions } from '../../solver/model/job.ts';
import type { PlanPattern } from '../../solver/model/plan.ts';
import { sum } from '../../solver/model/size.ts';
import { addProgress } from '../orders/progress.ts';
import { refuse } from '../refusal.ts';
import { dimensionsOf, extentOf, inMillimetres } from '../sizes.ts';
import { addPieces, oldestPieces } from '../stock/deliveries.ts';
import { beginOperation, move, noteDetail, type Operation } from '../stock/ledger.ts';
import { codeIsFree, pieceOnRack, refuseReserved, shelve } from '../stock/leftovers.ts';
import { getStock, listStock, lowestRate } from '../stock/levels.ts';
import type { Store } from '../store.ts';
import {
  getJobRecord,
  getPlanRecord,
  jobsOf,
  lastCut,
  partsMade,
  piecesCut,
  repeatsLeft,
  type JobRecord,
} from './records.ts';
import { dropClaims, releasePlan, renewClaims } from './release.ts';
import { freeFor, refuseStale, stockChanges } from './stale.ts';

/** Alike pieces that go under the saw: some of one delivery, or one leftover. */
interface Source extends Dimensions {
  quantity: number;
  lot: string;
  weight?: number;
  delivery?: number;
  leftover?: number;
}

/** Books the cuts of one job within an operation. */
class Booking {
  readonly #store: Store;
  readonly #operation: Operation;
  readonly #record: JobRecord;
  readonly #place: string;
  readonly #material: number;
  readonly #partSizes: Map<string, number>;
  readonly #pricePerSize: number;

  constructor(store: Store, operation: Operation, record: JobRecord, place = '') {
    const { parts, unit } = record.job;
    this.#store = store;
    this.#operation = operation;
    this.#record = record;
    this.#place = place;
    this.#material = record.basis.material.id;
    this.#partSizes = new Map(parts.map((part) => [part.id, extentOf(inMillimetres(part, unit))]));
    this.#pricePerSize = lowestRate(listStock(store, this.#material), 'cost') ?? 0;
  }

  /** Cuts so many repeats of each pattern. */
  cut(repeats: readonly number[]): void {
    const [store, record] = [this.#store, this.#record];
    refuseStale(record.planId, stockChanges(store, record, repeats));
    record.plan?.patterns.forEach((pattern, at) => {
      if (repeats[at] === 0) return;
      for (const source of this.#sourcesFor(pattern.stock, repeats[at])) this.#cutFrom(source, pattern, at);
      store.insert('cuts', {
        operation_id: this.#operation.id,
        job_id: record.id,
        pattern: at,
        count: repeats[at],
      });
    });
    for (const [part, quantity] of partsMade(record, repeats)) {
      const line = record.basis.parts[part]?.line;
      if (line !== undefined) addProgress(store, this.#operation, line, quantity);
    }
    renewClaims(store, record);
  }

  #sourcesFor(id: string, count: number): Source[] {
    const store = this.#store;
    const { stock, leftover } = this.#record.basis.stock[id] ?? {};
    if (stock === undefined) {
      const codes = leftover === undefined ? this.#unlistedLeftovers(id, count) : [leftover];
      return codes.map((code) => {
        const piece = pieceOnRack(store, code);
        if (piece.reservedBy !== this.#record.planId) refuseReserved(piece);
        return { ...piece, quantity: 1, leftover: piece.id };
      });
    }
    const level = getStock(store, stock);
    const missing = count - freeFor(store, this.#record.id, level);
    if (missing > 0) addPieces(store, this.#operation, level, { quantity: missing, state: 'bought' });
    return oldestPieces(store, stock, count).map((batch) => ({
      ...batch,
      ...dimensionsOf(level),
      weight: level.weight,
    }));
  }

  /** A job file may cut leftovers that the rack has never seen, or that its own earlier periods made. */
  #unlistedLeftovers(id: string, count: number): string[] {
    const { job, id: jobId } = this.#record;
    const listed = job.stock.find((entry) => entry.id === id);
    if (listed) {
      const leftover = { material: this.#material, ...inMillimetres(listed, job.unit) };
      return Array.from({ length: count }, () => shelve(this.#store, this.#operation, leftover));
    }
    const made =
      'SELECT code FROM leftovers WHERE job_id = ? AND planned = ? AND on_rack = 1 ORDER BY id LIMIT ?';
    return this.#store.column<string>(made, jobId, id, count);
  }

  #cutFrom(source: Source, pattern: PlanPattern, at: number): void {
    const [record, material] = [this.#record, this.#material];
    const { quantity, lot, delivery, leftover: parent } = source;
    const leftovers = (pattern.leftovers ?? []).map((piece) => ({
      planned: piece.id,
      size: inMillimetres(piece, record.job.unit),
    }));
    const parts = quantity * sum(pattern.pieces, ({ part }) => this.#partSizes.get(part)!);
    const waste = quantity * (extentOf(source) - sum(leftovers, ({ size }) => extentOf(size))) - parts;
    move(this.#store, this.#operation, {
      material,
      cause: 'cut',
      quantity: -quantity,
      ...dimensionsOf(source),
      ...(parent === undefined ? { delivery } : { leftover: parent, money: parts * this.#pricePerSize }),
      parts,
      waste,
    });
    for (const { planned, size } of leftovers) {
      const weight = source.weight && source.weight * (extentOf(size) / extentOf(source));
      const origin = { parent, delivery, job: record.id, pattern: at, planned };
      for (const id of this.#freeLabels(planned, quantity))
        shelve(
          this.#store,
          this.#operation,
          { id, material, ...size, place: this.#place, lot, weight },
          origin,
        );
    }
    record.cut[at] += quantity;
  }

  /** Undoing an earlier cut frees its labels, so the next to use need not be the last. */
  #freeLabels(planned: string, count: number): (string | undefined)[] {
    const { id, labels } = this.#record;
    const free = this.#store.column<string>(
      'SELECT value FROM json_each(?) WHERE NOT EXISTS (SELECT 1 FROM leftovers WHERE code = value AND job_id = ?) LIMIT ?',
      JSON.stringify(labels[planned]),
      id,
      count,
    );
    return Array.from({ length: count }, (_, at) =>
      free[at] && codeIsFree(this.#store, free[at]) ? free[at] : undefined,
    );
  }
}

function beginCut(store: Store, plan: number): Operation {
  const { state } = getPlanRecord(store, plan);
  if (state === 'done') refuse('Plan {plan} is done. Plan what remains again.', { plan });
  releasePlan(store, plan);
  const operation = beginOperation(store, 'cut', plan);
  if (state === 'draft') noteDetail(store, operation, { wasDraft: true });
  return operation;
}

function finishIfAllCut(store: Store, plan: number): void {
  const toCut = store.number(
    "SELECT total(summary ->> 'piecesToCut') FROM plan_jobs WHERE plan_id = ?",
    plan,
  );
  if (piecesCut(store, plan) === toCut) store.update('plans', plan, { state: 'done' });
}

/** Returns the operation; for a plan that is booked already, the one that finished it. */
export function bookPlan(store: Store, id: number, place?: string): number {
  const { state, withdrawn } = getPlanRecord(store, id);
  if (state === 'done' && !withdrawn) return lastCut(store, id)!;
  const operation = beginCut(store, id);
  for (const record of jobsOf(store, id))
    new Booking(store, operation, record, place).cut(repeatsLeft(record));
  finishIfAllCut(store, id);
  return operation.id;
}

interface PatternCut {
  job: number;
  pattern: number;
  count?: number;
  alreadyCut?: number;
  place?: string;
}

/** Returns the operation; for a second press, that of the first. */
export function cutPattern(store: Store, { job, pattern, alreadyCut, place, ...input }: PatternCut): number {
  const record = getJobRecord(store, job);
  const number = pattern + 1;
  const left = repeatsLeft(record).at(pattern) ?? refuse('Pattern {number} does not exist.', { number });
  const { count = left } = input;
  const done = record.cut[pattern];
  if (done > (alreadyCut ?? Infinity) || (done > 0 && count === 0))
    return store.number('SELECT max(operation_id) FROM cuts WHERE job_id = ? AND pattern = ?', job, pattern);
  if (left === 0 && done === 0) refuse('Pattern {number} belongs to a later period.', { number });
  if (count > left) refuse('Pattern {number} has only {left} left to cut.', { number, left });
  const operation = beginCut(store, record.planId);
  // Read again, as releasing has given it its labels.
  new Booking(store, operation, getJobRecord(store, job), place).cut(
    record.cut.map((_, at) => (at === pattern ? count : 0)),
  );
  finishIfAllCut(store, record.planId);
  return operation.id;
}

/** Once the movements of a cut have been reversed, puts its plan back to where it stood. */
export function takeBackCut(store: Store, operation: number, id: number, wasDraft: boolean): void {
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
  const { withdrawn } = getPlanRecord(store, id);
  if (piecesCut(store, id) === 0 && (wasDraft || withdrawn)) {
    dropClaims(store, id);
    store.update('plans', id, { state: 'draft', withdrawn: 0 });
  } else if (!withdrawn) {
    for (const record of jobsOf(store, id)) renewClaims(store, record);
    store.update('plans', id, { state: 'released' });
  }
}
