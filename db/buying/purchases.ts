// Purchases by period: those of the Buying screen, or those of one plan.
import { sum } from '../../solver/model/size.ts';
import { findShortages, purchaseFor } from './shortages.ts';
import { getMaterial } from '../catalogue/materials.ts';
import { outlook } from '../periods/periods.ts';
import { getPlanRecord, jobsOf } from '../plans/records.ts';
import { supplyRuns } from '../plans/waiting.ts';
import { dimensionsOf } from '../sizes.ts';
import { findStock } from '../stock/levels.ts';
import { withoutNulls, type Store } from '../store.ts';
import type { Material, StockLevel } from '../types/catalogue.ts';
import type { PeriodReport, Purchase } from '../types/rack.ts';
import { weightOf } from '../catalogue/weights.ts';

function purchaseOf(store: Store, size: StockLevel, quantity: number, ahead: number): Purchase {
  const { id: stock, material, cost, supplier } = size;
  const weight = weightOf(getMaterial(store, material), size);
  return withoutNulls({
    ...{ ahead, ...outlook(store).span(ahead), material, stock, ...dimensionsOf(size), quantity },
    ...{ cost: cost && cost * quantity, weight: weight && weight * quantity, supplier, estimated: false },
  });
}

const byPeriod = (a: Purchase, b: Purchase): number => a.ahead - b.ahead;

/** Lists purchases by period. The rest of a pack bought in one period is used in the next. */
export function whatToBuy(
  store: Store,
  materials: readonly Material[],
): Pick<PeriodReport, 'toBuy' | 'lacking'> {
  const found = findShortages(store);
  const { bySize, lacking } = found;
  const periods = outlook(store);
  const isAsked = ({ material }: { material: number }): boolean =>
    materials.some(({ id }) => id === material);
  const toBuy = [...bySize].flatMap(([size, shortages]) => {
    if (!isAsked(size)) return [];
    let [covered, bought] = [0, 0];
    return [...Map.groupBy(shortages, ({ needed }) => periods.periodOf(needed))].flatMap(([ahead, own]) => {
      const { quantity, owed } = purchaseFor(found, size, shortages.slice(0, (covered += own.length)));
      if (quantity <= bought) return [];
      const purchase = {
        ...purchaseOf(store, size, quantity - bought, ahead),
        ...(bought === 0 && owed > 0 && { owed }),
      };
      bought = quantity;
      return { ...purchase, estimated: own.some(({ cause }) => cause === 'unplanned') };
    });
  });
  return { toBuy: toBuy.sort(byPeriod), lacking: lacking.filter(isAsked) };
}

/** The pieces that the plan itself marks to buy, without packs or minimum stock. */
export function whatToBuyFor(store: Store, plan: number): Purchase[] {
  getPlanRecord(store, plan);
  const runs = jobsOf(store, plan).flatMap((record) => supplyRuns(store, record));
  const toBuy = runs.filter(({ source }) => source === 'purchase');
  return [...Map.groupBy(toBuy, ({ stock, period }) => `${stock} ${period}`).values()]
    .flatMap((own) => {
      const size = findStock(store, own[0].stock ?? 0);
      return size
        ? purchaseOf(
            store,
            size,
            sum(own, ({ count }) => count),
            own[0].period,
          )
        : [];
    })
    .sort(byPeriod);
}
