// The shortages of each stock size, by day. They depend on orders, stock and released plans, never on drafts.
import { sum } from '../../solver/model/size.ts';
import { arrivalIfOrdered, lastDayToOrder } from './arrivals.ts';
import { addDays, daysBetween } from '../calendar.ts';
import { estimatedWork, estimateGroups } from '../schedule/estimates.ts';
import { Machines } from '../schedule/placement.ts';
import { readReleasedWork } from '../schedule/schedule.ts';
import type { ShopState } from '../schedule/shop-state.ts';
import { PIECE_SLACK, type SuppliedRun } from '../schedule/supply.ts';
import { byDue, type Work } from '../schedule/work.ts';
import { owedOf } from '../stock/owed.ts';
import type { Store } from '../store.ts';
import type { StockToBuy } from '../types/buying.ts';
import type { Day, StockLevel } from '../types/catalogue.ts';
import type { Lack } from '../types/rack.ts';

/** Pieces that must be bought so that they arrive by the day `needed`. */
export interface Shortage {
  needed: Day;
  /** An estimate may have a fraction. */
  pieces: number;
  cause: Work['state'] | 'minimum';
  orders: number[];
}

export interface Shortages {
  shop: ShopState;
  /** Holds only sizes that are short. Each list is sorted by day. */
  bySize: Map<StockLevel, Shortage[]>;
  lacking: Lack[];
  estimating: boolean;
  /** The last day up to this one on which some machine works, but not one before today. */
  lastWorkingDay(day: Day): Day;
}

/** A run that takes new stock, with the last day on which it can start. */
type Use = SuppliedRun & { needed: Day; state: Work['state'] };

const isShort = ({ waitsFor }: Use): boolean => waitsFor !== undefined && waitsFor.source !== 'expected';

function shortagesOf({ store, today }: ShopState, size: StockLevel, uses: readonly Use[]): Shortage[] {
  const soonest = arrivalIfOrdered(size, today);
  const shortages: Shortage[] = [];
  const { minimum = 0 } = size;
  let left = size.onHand + Math.max(0, size.expected - owedOf(store, size.id));
  const refill = (pieces: number, day: Day): void => {
    if (pieces > PIECE_SLACK)
      shortages.push({ needed: day > soonest ? day : soonest, pieces, cause: 'minimum', orders: [] });
  };
  refill(minimum - left, today);
  for (const use of uses.toSorted((a, b) => a.needed.localeCompare(b.needed))) {
    const { pieces, state, serves } = use;
    // Work without a date cannot be late, but there is no reason to wait either.
    const needed = use.due === undefined && use.needed < soonest ? soonest : use.needed;
    if (isShort(use))
      shortages.push({ needed, pieces, cause: state, orders: serves.map(({ order }) => order) });
    else refill(Math.min(pieces, minimum - (left -= pieces)), needed);
  }
  return shortages.sort((a, b) => a.needed.localeCompare(b.needed));
}

/** Ignores enquiries, and lines that are on hold and not released. */
export function findShortages(store: Store): Shortages {
  const { shop, jobs, supply, released, times } = readReleasedWork(store);
  const groups = estimateGroups(shop, jobs.coilsTaken).filter(({ enquiry }) => !enquiry);
  const estimated = groups.flatMap((group) => estimatedWork(shop, group)).sort(byDue);
  const machines = new Machines(times);
  // Scheduling backwards from the due dates gives each run's latest start, allowing for the machine's other work.
  const uses = [...released, ...estimated.map(supply.take)]
    .sort(byDue)
    .reverse()
    .flatMap(({ machine, runs, state }) => {
      const starts = machines.timetableOf(machine).placeLatest(runs);
      return runs.map((run, at): Use => ({ ...run, state, needed: addDays(shop.today, starts[at]) }));
    });
  const usesBySize = Map.groupBy(uses.reverse(), ({ stock }) => stock);
  const bySize = [...shop.sizes.values()].map(
    (size) => [size, shortagesOf(shop, size, usesBySize.get(size.id) ?? [])] as const,
  );
  const lacks = Map.groupBy(
    estimated.filter(({ lack }) => lack),
    ({ material }) => material.id,
  );
  return {
    shop,
    bySize: new Map(bySize.filter(([, shortages]) => shortages.length > 0)),
    lacking: [...lacks].map(([material, work]) => ({
      material,
      size: sum(work, ({ lack }) => lack!.size),
      weight: sum(work, ({ lack }) => lack!.weight),
    })),
    lastWorkingDay(day) {
      const all = [...shop.machines.keys(), ...(shop.machines.size === 0 ? [null] : [])].map(times);
      let offset = daysBetween(shop.today, day);
      while (offset > 0 && all.every((time) => time.on(offset) === 0)) offset--;
      return addDays(shop.today, offset);
    },
    estimating: groups.some(({ isCurrent }) => !isCurrent),
  };
}

const wholePieces = (shortages: readonly Shortage[]): number =>
  Math.ceil(sum(shortages, ({ pieces }) => pieces) - 1000 * PIECE_SLACK) || 0;

/** One purchase that covers these shortages of a size. */
export function purchaseFor(
  { shop, lastWorkingDay }: Shortages,
  size: StockLevel,
  shortages: readonly Shortage[],
): StockToBuy {
  const { id: stock, pack = 1 } = size;
  const [{ needed }] = shortages;
  const pieces = wholePieces(shortages);
  const forOrders = wholePieces(shortages.filter(({ cause }) => cause !== 'minimum'));
  // The next delivery settles owed stock first, so the purchase must cover that too.
  const owed = Math.max(0, owedOf(shop.store, stock) - size.expected);
  const orders = new Set(shortages.flatMap((shortage) => shortage.orders));
  return {
    ...{ stock, forOrders, forMinimum: pieces - forOrders, owed, needed },
    quantity: pieces > 0 ? pack * Math.ceil((pieces + owed) / pack) : 0,
    estimated: shortages.some(({ cause }) => cause === 'unplanned'),
    orderBy: lastWorkingDay(lastDayToOrder(size, needed)),
    orders: [...orders].map((order) => shop.orders.get(order)!.reference),
  };
}
