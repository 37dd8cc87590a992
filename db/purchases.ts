// What to buy for the periods ahead: what plans and unplanned lines need, less what is on hand or expected.
import { sum } from '../solver/model/size.ts';
import { getMaterial } from './materials.ts';
import { firmOrders } from './orders/wanted.ts';
import { outlook, type Outlook } from './periods.ts';
import { coilsBoughtFor } from './plans/book-sources.ts';
import { demandOf, type Demand } from './plans/demand.ts';
import { getPlanRecord, jobsOf, repeatsLeft, type JobRecord } from './plans/records.ts';
import { staleReasons } from './plans/stale.ts';
import { dimensionsOf, extentOf, holds, sidesOf } from './sizes.ts';
import { expectedDeliveries } from './stock/deliveries.ts';
import { findStock, listStock } from './stock/levels.ts';
import { freeCoils } from './stock/offer.ts';
import { owedOf } from './stock/owed.ts';
import { withoutNulls, type Store } from './store.ts';
import type { Material, StockLevel } from './types/catalogue.ts';
import type { Lack, PeriodReport, Purchase } from './types/rack.ts';
import { weightOf } from './weights.ts';

/** The share of new stock that is taken to become parts where there is no plan to say. */
const ASSUMED_YIELD = 0.9;
const DRAFTS_CONSIDERED = 20;

/** Pieces of a stock size that a plan takes in a period. */
interface Need {
  ahead: number;
  stock: number;
  pieces: number;
}

/** The jobs of the newest sound and complete drafts for firm orders, no two of which share a line. */
function currentDrafts(store: Store, firm: ReadonlySet<number>): JobRecord[] {
  const covered = new Set<number>();
  const drafts = store.column(
    "SELECT id FROM plans WHERE state = 'draft' AND NOT deleted ORDER BY id DESC LIMIT ?",
    DRAFTS_CONSIDERED,
  );
  return drafts.flatMap((id) => {
    const jobs = jobsOf(store, id);
    if (staleReasons(store, getPlanRecord(store, id), jobs).length > 0) return [];
    return jobs.filter(({ plan, basis }) => {
      if (Object.values(basis.parts).some(({ order }) => !firm.has(order))) return false;
      const lines = Object.values(basis.parts).map(({ line }) => line);
      if (!plan || plan.status === 'partial' || lines.length === 0 || lines.some((line) => covered.has(line)))
        return false;
      for (const line of lines) covered.add(line);
      return true;
    });
  });
}

/** What a job has yet to take of each size. A released one has reserved its first period, and needs no later one. */
function needsOf(record: JobRecord, isReleased = false): Need[] {
  const left = repeatsLeft(record);
  return (record.plan?.patterns ?? []).flatMap(({ stock: entry, count, period = 1 }, at) => {
    const stock = record.basis.stock[entry]?.stock;
    return stock === undefined ? [] : { ahead: period, stock, pieces: isReleased ? left[at] : count };
  });
}

/** The coils that jobs will slit: those that they name, and those that have come for the sizes that they buy. */
function coilsSpokenFor(store: Store, jobs: readonly JobRecord[]): { codes: Set<string>; arrivals: Need[] } {
  const ofCoils = jobs.filter(({ job }) => job.kind === 'coil');
  const codes = new Set(
    ofCoils.flatMap(
      ({ plan, basis }) => plan?.patterns.flatMap(({ stock }) => basis.stock[stock]?.leftover ?? []) ?? [],
    ),
  );
  const arrivals = ofCoils.flatMap((record) =>
    needsOf(record, true).flatMap(({ stock, pieces }): Need[] => {
      const size = findStock(store, stock);
      const come = size ? coilsBoughtFor(store, record, size).filter((code) => !codes.has(code)) : [];
      for (const code of come.slice(0, pieces)) codes.add(code);
      return [{ ahead: 1, stock, pieces: -Math.min(pieces, come.length) }];
    }),
  );
  return { codes, arrivals };
}

/** The first pieces to come only make up for those that have been cut already. */
function arrivalsOf(store: Store, periods: Outlook, stock: number): Need[] {
  let owed = owedOf(store, stock);
  return expectedDeliveries(store, stock).map(({ day, quantity }) => {
    const settled = Math.min(owed, quantity);
    owed -= settled;
    return { ahead: periods.periodOf(day), stock, pieces: settled - quantity };
  });
}

/** A size or a single coil, and how many pieces of it are to spare. They are counted in fractions, so that a rest carries on. */
type Supply = Pick<StockLevel, 'length' | 'width' | 'weight'> & { spare: number };

/** Takes a line that no plan covers from what is to spare. Returns the share of it that is left to buy. */
function takeFrom(supplies: readonly Supply[], line: Demand): number {
  let share = 1;
  for (const supply of supplies) {
    const pieces = Math.min(share * piecesFor(supply, line), Math.max(0, supply.spare));
    supply.spare -= pieces;
    share -= pieces / piecesFor(supply, line);
  }
  return share;
}

/** Such a part takes a whole piece, whatever share of it its size is. */
const fitsOnce = (supply: Supply, line: Demand): boolean =>
  line.kind !== 'coil' &&
  sidesOf(line.kind).every((side) => !holds(supply, { ...line, [side]: 2 * line[side]! }));

function piecesFor(supply: Supply, line: Demand): number {
  if (fitsOnce(supply, line)) return line.quantity;
  const share = line.window
    ? line.weight! / supply.weight!
    : (line.quantity * extentOf(line)) / extentOf(supply);
  return share / ASSUMED_YIELD;
}

/** Smaller parts can use what such parts leave. Rests go by twentieths of their size, so that they stay few. */
function addRests(rests: Map<string, Supply>, { id, length = 0, width }: StockLevel, line: Demand): void {
  const twentieths = Math.floor(20 * (1 - line.length! / length));
  const key = `${id} ${twentieths}`;
  const spare = (rests.get(key)?.spare ?? 0) + line.quantity;
  rests.set(key, { length: (length * twentieths) / 20, width, spare });
}

/** Follows one material's stock through the periods. `coils` are on hand, and no plan counts on them. */
function purchasesOf(
  store: Store,
  material: Material,
  needs: Need[],
  lines: Demand[] = [],
  coils: Supply[] = [],
): { purchases: Purchase[]; lack: Lack } {
  const lack = { material: material.id, size: 0, weight: 0 };
  const periods = outlook(store);
  const levels = listStock(store, material.id).map((level) => ({
    ...level,
    spare: level.onHand - level.reserved,
    owed: Math.max(0, owedOf(store, level.id) - level.expected),
  }));
  const pricePerSize = (level: StockLevel): number =>
    (level.cost ?? Number.MAX_VALUE) / ((material.kind === 'coil' && level.weight) || extentOf(level));
  const cheapestFirst = levels.toSorted(
    (a, b) => Number(b.buyable) - Number(a.buyable) || pricePerSize(a) - pricePerSize(b),
  );
  const arrivals = levels.flatMap(({ id }) => arrivalsOf(store, periods, id));
  const changes = Map.groupBy([...needs, ...arrivals], ({ ahead }) => ahead);
  const linesDue = Map.groupBy(lines, ({ period }) => period);

  const purchases = [...new Set([1, ...changes.keys(), ...linesDue.keys()])]
    .sort((a, b) => a - b)
    .flatMap((ahead) => {
      for (const level of levels)
        level.spare -= sum(changes.get(ahead) ?? [], ({ stock, pieces }) =>
          stock === level.id ? pieces : 0,
        );
      const estimated = new Set<number>();
      const rests = new Map<string, Supply>();
      for (const line of (linesDue.get(ahead) ?? []).toSorted((a, b) => extentOf(b) - extentOf(a))) {
        const serves = (supply: Supply): boolean =>
          holds(supply, line) && Boolean(!line.window || supply.weight);
        const share = takeFrom([...rests.values(), ...coils, ...cheapestFirst].filter(serves), line);
        const size = cheapestFirst.find(serves);
        if (size && fitsOnce(size, line)) addRests(rests, size, line);
        if (share < 1e-9) continue;
        if (size) {
          size.spare -= share * piecesFor(size, line);
          estimated.add(size.id);
        } else if (line.window) lack.weight += Math.round((share * line.weight!) / ASSUMED_YIELD);
        else lack.size += (share * line.quantity * extentOf(line)) / ASSUMED_YIELD;
      }
      return levels.flatMap((level) => {
        const quantity = Math.ceil(-level.spare - 1e-9);
        if (quantity <= 0) return [];
        level.spare += quantity;
        // The next delivery makes up for what is owed first, so it has to bring that too.
        const { owed } = level;
        level.owed = 0;
        return {
          ahead,
          ...periods.span(ahead),
          ...purchaseOf(material, level, quantity + owed),
          ...(owed > 0 && { owed }),
          estimated: estimated.has(level.id),
        };
      });
    });
  return { purchases, lack };
}

function purchaseOf(
  material: Material,
  size: StockLevel,
  quantity: number,
): Omit<Purchase, 'ahead' | 'starts' | 'ends' | 'estimated'> {
  const { id: stock, cost, supplier } = size;
  const weight = weightOf(material, size);
  const totals = { cost: cost && cost * quantity, weight: weight && weight * quantity };
  return withoutNulls({ material: material.id, stock, ...dimensionsOf(size), quantity, ...totals, supplier });
}

const releasedCoilJobs = (store: Store): JobRecord[] =>
  store
    .column(
      `SELECT DISTINCT plan_id FROM claims JOIN plan_jobs ON plan_jobs.id = job_id
       JOIN materials ON materials.id = material_id WHERE stock_id NOT NULL AND kind = 'coil'`,
    )
    .flatMap((plan) => jobsOf(store, plan));

/** Nothing is bought for enquiries, or for what is on hold. */
export function whatToBuy(
  store: Store,
  materials: readonly Material[],
): Pick<PeriodReport, 'toBuy' | 'lacking'> {
  const periods = outlook(store);
  const firm = firmOrders(store);
  const drafts = currentDrafts(store, new Set(firm));
  const covered = new Set(drafts.flatMap(({ basis }) => Object.values(basis.parts).map(({ line }) => line)));
  const unplanned = firm
    .flatMap((order) => demandOf(store, order, periods))
    .filter(({ line }) => !covered.has(line));
  const lines = Map.groupBy(unplanned, ({ material }) => material);
  const { codes, arrivals } = coilsSpokenFor(store, [...releasedCoilJobs(store), ...drafts]);
  const needs = [...drafts.flatMap((record) => needsOf(record)), ...arrivals];
  const followed = materials.map((material) => {
    const coils = material.kind === 'coil' ? freeCoils(store, material.id) : [];
    const spare = coils
      .filter(({ master, code }) => master && !codes.has(code))
      .map((coil) => ({ ...coil, spare: 1 }));
    return purchasesOf(store, material, needs, lines.get(material.id), spare);
  });
  return {
    toBuy: followed.flatMap(({ purchases }) => purchases).sort((a, b) => a.ahead - b.ahead),
    lacking: followed.map(({ lack }) => lack).filter(({ size, weight }) => size + weight > 0),
  };
}

/** What one plan needs beyond what is on hand or expected, once the released plans have had theirs. */
export function whatToBuyFor(store: Store, plan: number): Purchase[] {
  const { state } = getPlanRecord(store, plan);
  const jobs = state === 'done' ? [] : jobsOf(store, plan);
  const { arrivals } = coilsSpokenFor(store, [
    ...releasedCoilJobs(store),
    ...(state === 'draft' ? jobs : []),
  ]);
  return jobs
    .flatMap((record) => {
      const material = getMaterial(store, record.basis.material.id);
      const own = needsOf(record, state === 'released');
      return purchasesOf(
        store,
        material,
        state === 'draft' ? [...own, ...arrivals] : arrivals,
      ).purchases.flatMap((purchase) => {
        const { stock, ahead } = purchase;
        const needed = sum(own, (need) => (need.stock === stock && need.ahead === ahead ? need.pieces : 0));
        const quantity = needed > 0 ? Math.min(purchase.quantity, needed + (purchase.owed ?? 0)) : 0;
        return quantity > 0
          ? { ...purchase, ...purchaseOf(material, findStock(store, stock)!, quantity) }
          : [];
      });
    })
    .sort((a, b) => a.ahead - b.ahead);
}
