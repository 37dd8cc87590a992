// Finds the changes that make a plan out of date.
import { InputError } from '../../solver/model/input-error.ts';
import type { Stock } from '../../solver/model/job.ts';
import { joined, phrase, type Phrase } from '../../solver/model/phrase.ts';
import { isWeighed } from '../../solver/model/rules.ts';
import { ownTrimOf } from '../defects/pieces.ts';
import { defectsBeyond } from '../defects/places.ts';
import { listMachines } from '../catalogue/machines.ts';
import { listMaterials } from '../catalogue/materials.ts';
import { defectsInUnit, inUnit, sameSize, stockInMillimetres } from '../sizes.ts';
import { findPiece } from '../stock/leftovers.ts';
import { findStock } from '../stock/levels.ts';
import type { Store } from '../store.ts';
import type { StockLevel } from '../types/catalogue.ts';
import type { PlanRequest } from '../types/plans.ts';
import { demandFingerprint, demandOf, demandOfOrders, fingerprintsByOrder, within } from './jobs/demand.ts';
import { requestFor, rulesFingerprint } from './jobs/draft.ts';
import {
  isFromFile,
  orderFingerprints,
  repeatsLeft,
  stockTaken,
  type JobRecord,
  type PlanRecord,
} from './records.ts';
import { newStockFor, piecesWithLot } from './jobs/supply.ts';

/** Whether a claim comes before those of `@job`: its job was released earlier, or `@job` is a draft. */
export const IS_EARLIER_CLAIM = `(NOT EXISTS (SELECT 1 FROM claims WHERE job_id = @job)
  OR (SELECT turn FROM releases WHERE job = claims.job_id) < (SELECT turn FROM releases WHERE job = @job))`;

export const reservedBefore = (store: Store, job: number, stock: number): number =>
  store.number(`SELECT total(quantity) FROM claims WHERE stock_id = @stock AND ${IS_EARLIER_CLAIM}`, {
    stock,
    job,
  });

/** The pieces on hand that a job may take: those not reserved by earlier plans or, for a draft, by any. */
export const freeFor = (store: Store, job: number, { id, onHand }: StockLevel): number =>
  Math.max(0, onHand - reservedBefore(store, job, id));

/** Like `freeFor`, but counts only pieces with a lot if the job requires known lots. */
export function usableBy(store: Store, { id, basis }: JobRecord, level: StockLevel): number {
  return Math.min(
    freeFor(store, id, level),
    basis.terms?.knownLots ? piecesWithLot(store, level.id) : Infinity,
  );
}

function leftoverChange(store: Store, record: JobRecord, entry: Stock, code: string): Phrase | undefined {
  const piece = findPiece(store, code);
  if (!piece?.onRack || piece.material !== record.basis.material.id)
    return phrase('{code} is no longer on the rack.', { code });
  if (!sameSize(inUnit(piece, record.job.unit), entry))
    return phrase('{code} has another size now.', { code });
  if (defectsBeyond(defectsInUnit(piece, record.job.unit), entry.defects).length > 0)
    return phrase('A defect has been marked on {code}.', { code });
  if (
    piece.master &&
    String(ownTrimOf(store, code)) !== String(stockInMillimetres(entry, record.job.unit).trim)
  )
    return phrase('The trim of {code} has changed.', { code });
  const { reservedBy = record.planId } = piece;
  if (reservedBy === record.planId) return undefined;
  return phrase('Plan {reservedBy} has reserved {code}.', { reservedBy, code });
}

function newStockChange(
  store: Store,
  record: JobRecord,
  entry: Stock,
  id: number,
  needed: number,
): Phrase | undefined {
  const { name } = record.basis.material;
  const level = findStock(store, id);
  const planned = stockInMillimetres(entry, record.job.unit);
  if (
    !level ||
    !sameSize(level, planned) ||
    (!isFromFile(record) && String(level.trim) !== String(planned.trim))
  )
    return phrase('A stock size of {name} has changed or been deleted.', { name });
  const { terms, stock } = record.basis;
  const withExpected = { ...level, onHand: level.onHand + level.expected };
  const coming = stock[entry.id].expected
    ? freeFor(store, record.id, withExpected) - freeFor(store, record.id, level)
    : 0;
  const free = usableBy(store, record, level) + coming;
  // The stock listed in a job file is taken to exist.
  if ((level.buyable && !terms?.onlyOnHand) || isFromFile(record) || free >= needed) return undefined;
  return phrase('Stock of {name} is short: {needed} needed, {free} free.', { name, needed, free });
}

/** The reasons why the given repeats cannot be cut from the current stock. */
export function stockChanges(
  store: Store,
  record: JobRecord,
  repeats: readonly number[] = repeatsLeft(record),
): Phrase[] {
  const taken = stockTaken(record, repeats);
  return record.job.stock.flatMap((entry) => {
    const [needed, { stock, leftover } = {}] = [taken.get(entry.id), record.basis.stock[entry.id]];
    if (needed && leftover !== undefined) return leftoverChange(store, record, entry, leftover) ?? [];
    if (needed && stock !== undefined) return newStockChange(store, record, entry, stock, needed) ?? [];
    return [];
  });
}

/** The patterns of which not even one more repeat can be cut. */
export function stalePatterns(store: Store, record: JobRecord): number[] {
  const left = repeatsLeft(record);
  const oneOf = (pattern: number): number[] => left.map((_, at) => Number(at === pattern));
  return [...left.keys()].filter((at) => left[at] > 0 && stockChanges(store, record, oneOf(at)).length > 0);
}

function orderChanged(store: Store, order: number): Phrase {
  const [reference] = store.column<string>('SELECT reference FROM orders WHERE id = ?', order);
  return phrase('Order {reference} has changed, or another plan has taken some of it.', { reference });
}

/** Finds changed orders by the fingerprints that cover all of the plan's materials. */
export const wholePlanChanges = (store: Store, { id, request }: PlanRecord): Phrase[] =>
  [...orderFingerprints(store, id)].flatMap(([order, fingerprint]) =>
    demandFingerprint(demandOf(store, order), request) === fingerprint ? [] : orderChanged(store, order),
  );

/** By job id. Under `undefined` are the orders that now want a material for which a draft has no job. */
function orderChanges(
  store: Store,
  plan: PlanRecord,
  drafts: readonly JobRecord[],
): Map<number | undefined, Phrase[]> {
  if (drafts.length === 0) return new Map();
  const orders = [...orderFingerprints(store, plan.id).keys()];
  const wanted = within(demandOfOrders(store, orders), plan.request);
  const whole = drafts.some(({ basis }) => !basis.demand) ? wholePlanChanges(store, plan) : [];
  const changes = new Map<number | undefined, Phrase[]>();
  for (const { id, basis } of drafts) {
    const now = fingerprintsByOrder(wanted, basis.material.id, plan.request);
    const changed = orders.filter((order) => now[order] !== basis.demand?.[order]);
    changes.set(id, basis.demand ? changed.map((order) => orderChanged(store, order)) : whole);
  }
  const materials = store.column('SELECT material_id FROM plan_jobs WHERE plan_id = ?', plan.id);
  if (drafts.length < materials.length) return changes;
  const grown = new Set(
    wanted.filter(({ material }) => !materials.includes(material)).map(({ order }) => order.id),
  );
  return changes.set(
    undefined,
    [...grown].map((order) => orderChanged(store, order)),
  );
}

function ruleChanges(store: Store, record: JobRecord, request: PlanRequest): Phrase[] {
  const { id, name } = record.basis.material;
  const material = listMaterials(store).find((known) => known.id === id);
  const { machine = material?.machine } = requestFor(request, id);
  const hasMachine = machine === undefined || listMachines(store).some((known) => known.id === machine);
  const rules = material && hasMachine && rulesFingerprint(store, { ...material, machine });
  if (material && (isFromFile(record) || rules === record.basis.rules)) return [];
  return [phrase('The settings of {name} or of its machine have changed.', { name })];
}

/** Changes after which a draft can still be cut but may not be the best: new prices, weights or more stock. */
function offerChanges(store: Store, record: JobRecord, request: PlanRequest): Phrase[] {
  const { job, plan, basis } = record;
  const { material } = basis;
  const { name } = material;
  if (isFromFile(record)) return [];
  const before = new Map((basis.offered ?? job.stock).map((entry) => [entry.id, entry]));
  const now = newStockFor(store, material, basis.terms ?? request).stock;
  const taken = stockTaken(record, repeatsLeft(record));
  // This does not block a released plan, which posts the coil's real weight.
  const weightNow = (id: string): number | undefined => {
    const { leftover } = basis.stock[id] ?? {};
    return (leftover === undefined ? now.find((entry) => entry.id === id) : findPiece(store, leftover))
      ?.weight;
  };
  const isOtherWeight = ({ id, weight }: Stock): boolean =>
    taken.has(id) && (weightNow(id) ?? weight) !== weight;
  if (isWeighed(job) && job.stock.some(isOtherWeight))
    return [phrase('A coil of {name} has another weight now.', { name })];
  if (now.some(({ id, cost }) => taken.has(id) && cost !== before.get(id)?.cost))
    return [phrase('Prices of {name} have changed.', { name })];
  const hasGrown = ({ id, quantity = Infinity }: Stock): boolean =>
    !before.has(id) || quantity > (before.get(id)!.quantity ?? Infinity);
  if (plan?.status !== 'partial' || !now.some(hasGrown)) return [];
  return [phrase('There is more stock of {name} now, which may hold the unplanned parts.', { name })];
}

/**
 * Why these jobs of a plan are out of date: all reasons, and those of each job by its id. A released job holds its
 * order lines and keeps the rules that it was released with, so only a change in stock makes it out of date.
 */
export function staleness(
  store: Store,
  plan: PlanRecord,
  jobs: readonly JobRecord[],
): { all: Phrase[]; byJob: Map<number, Phrase[]> } {
  const drafts = jobs.filter(({ state }) => state === 'draft');
  const ofOrders = orderChanges(store, plan, drafts);
  const reasonsOf = (record: JobRecord): Phrase[] => {
    if (record.state !== 'draft') return record.state === 'done' ? [] : stockChanges(store, record);
    return [
      ...ofOrders.get(record.id)!,
      ...ruleChanges(store, record, plan.request),
      ...offerChanges(store, record, plan.request),
      ...stockChanges(store, record),
    ];
  };
  const byJob = new Map(jobs.map((record) => [record.id, reasonsOf(record)]));
  const reasons = [...[...ofOrders.values()].flat(), ...[...byJob.values()].flat()];
  return { all: [...new Map(reasons.map((reason) => [reason.en, reason])).values()], byJob };
}

export const staleReasons = (store: Store, plan: PlanRecord, jobs: readonly JobRecord[]): Phrase[] =>
  staleness(store, plan, jobs).all;

export function refuseStale(id: number, reasons: readonly Phrase[]): void {
  if (reasons.length === 0) return;
  throw new InputError(
    phrase('Plan {id} is out of date. {reasons} Plan it again.', {
      id,
      reasons: joined(reasons.slice(0, 3)),
    }),
  );
}
