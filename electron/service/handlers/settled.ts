import type { Store } from '../../../db/store.ts';
import type { Core } from './core.ts';

/** Changes a plan whose search has ended, in one transaction. */
export function onSettled<Result>(
  { shop, searches }: Core,
  plan: number,
  work: (store: Store) => Result,
): Result {
  searches.settle(plan);
  return shop.store.write(() => work(shop.store));
}
