import { lastDayToOrder } from './arrivals.ts';
import { addDays } from '../calendar.ts';
import type { Store } from '../store.ts';
import type { Buying } from '../types/buying.ts';
import { bandsToBuy } from './bands.ts';
import { listExpected } from './receiving.ts';
import { findShortages, purchaseFor } from './shortages.ts';

/** With `withinDays`, lists only the stock that must be ordered within that many days. */
export function getBuying(store: Store, withinDays?: number): Buying {
  const found = findShortages(store);
  const { shop, bySize, lacking, estimating, lastWorkingDay } = found;
  const lastDay = withinDays === undefined ? undefined : addDays(shop.today, withinDays);
  const stock = [...bySize].flatMap(([size, all]) => {
    const shortages = all.filter(
      ({ needed }) => !lastDay || lastWorkingDay(lastDayToOrder(size, needed)) <= lastDay,
    );
    return shortages.length > 0 ? purchaseFor(found, size, shortages) : [];
  });
  return {
    stock: stock.filter(({ quantity }) => quantity > 0).sort((a, b) => a.orderBy.localeCompare(b.orderBy)),
    bands: bandsToBuy(shop),
    expected: listExpected(store),
    lacking,
    estimating,
  };
}
