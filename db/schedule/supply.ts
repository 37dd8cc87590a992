// Gives each piece of work its stock: first what is on hand, then what is expected, then a purchase.
import { arrivalsOf, type Arrival } from '../buying/arrivals.ts';
import { daysBetween } from '../calendar.ts';
import { piecesWithLot } from '../plans/jobs/supply.ts';
import { dimensionsOf } from '../sizes.ts';
import { getDelivery } from '../stock/deliveries.ts';
import type { Day } from '../types/catalogue.ts';
import type { StockWait } from '../types/schedule.ts';
import type { ShopState } from './shop-state.ts';
import { NEVER, type Step } from './timetable.ts';
import { byDue, earliestDue, type Run, type Work } from './work.ts';

/** Estimates count in fractions of a piece, whose sums are not exact. */
export const PIECE_SLACK = 1e-6;

/** The part of a run whose stock comes at one time. */
export interface SuppliedRun extends Run, Step {
  waitsFor?: StockWait;
}

export interface SuppliedWork extends Work {
  runs: SuppliedRun[];
}

interface Batch {
  quantity: number;
  from: number;
  lacksLot?: boolean;
  waitsFor?: StockWait;
}

function batchesOf({ store, today, sizes, materials }: ShopState, stock: number): Batch[] {
  const size = sizes.get(stock);
  if (!size) return [{ quantity: Infinity, from: NEVER }];
  const { material, supplier } = size;
  const named = { stock, material, materialName: materials.get(material)!.name, ...dimensionsOf(size) };
  const toBatches = ({ source, day, quantity, delivery }: Arrival): Batch[] => {
    if (source === 'onHand') {
      const withLot = piecesWithLot(store, stock);
      return [
        { quantity: quantity - withLot, from: 0, lacksLot: true },
        { quantity: withLot, from: 0 },
      ];
    }
    const seller = delivery === undefined ? supplier : getDelivery(store, delivery).supplier || undefined;
    const waitsFor = { ...named, source, day, delivery, supplier: seller };
    return [{ quantity, from: daysBetween(today, day), waitsFor }];
  };
  const missing: Batch = {
    quantity: Infinity,
    from: NEVER,
    waitsFor: { ...named, source: 'none', supplier },
  };
  return [...arrivalsOf(store, size).flatMap(toBatches), missing];
}

/** The pieces of each size that earlier work has left. */
export class Supply {
  readonly #shop: ShopState;
  readonly #parent?: Supply;
  readonly #batches = new Map<number, Batch[]>();

  /** With a `parent`, it starts from a copy of the parent's remaining stock. */
  constructor(shop: ShopState, parent?: Supply) {
    this.#shop = shop;
    this.#parent = parent;
  }

  #left(stock: number): Batch[] {
    if (!this.#batches.has(stock)) {
      const batches = this.#parent ? this.#parent.#left(stock) : batchesOf(this.#shop, stock);
      this.#batches.set(
        stock,
        batches.map((batch) => ({ ...batch })),
      );
    }
    return this.#batches.get(stock)!;
  }

  #supplyRun(run: Run, day: Day | null, knownLots = false): SuppliedRun[] {
    const due = day === null ? undefined : daysBetween(this.#shop.today, day);
    if (run.stock === undefined || run.pieces <= PIECE_SLACK) return [{ ...run, due, from: 0 }];
    const supplied: SuppliedRun[] = [];
    let wanted = run.pieces;
    for (const batch of this.#left(run.stock)) {
      const pieces = knownLots && batch.lacksLot ? 0 : Math.min(wanted, batch.quantity);
      if (pieces <= PIECE_SLACK) continue;
      batch.quantity -= pieces;
      wanted -= pieces;
      const { from, waitsFor } = batch;
      supplied.push({ ...run, pieces, seconds: (run.seconds * pieces) / run.pieces, due, from, waitsFor });
    }
    return supplied;
  }

  /** The most urgent runs get the earliest stock, and runs whose stock is there are cut first. */
  readonly take = (work: Work): SuppliedWork => {
    const runs = work.runs
      .map((run) => ({ run, due: earliestDue(run.serves) }))
      .sort(byDue)
      .flatMap(({ run, due }) => this.#supplyRun(run, due, work.knownLots))
      .sort((a, b) => (a.from === b.from ? (a.pattern ?? 0) - (b.pattern ?? 0) : a.from - b.from));
    return { ...work, runs };
  };
}

/** The run whose stock arrives last. */
export const lastToCome = (runs: readonly SuppliedRun[]): SuppliedRun | undefined =>
  runs.reduce<SuppliedRun | undefined>(
    (last, run) => (run.waitsFor && run.from >= (last?.from ?? 0) ? run : last),
    undefined,
  );
