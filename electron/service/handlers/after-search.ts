import type { Store } from '../../../db/store.ts';
import { nextTurn } from '../../../db/turns.ts';
import type { PlanDetail } from '../../../db/types/plans.ts';
import type { Core } from './core.ts';

/** Changes a plan, or some of its jobs, whose search has ended, in one transaction. */
export function afterSearch<Result>(
  { shop, searches }: Core,
  plan: number,
  work: (store: Store) => Result,
  jobs?: readonly number[],
): Result {
  searches.storeLatestPlans(plan, jobs);
  return shop.store.write(() => work(shop.store));
}

/** Returns the plan after a change. Both steps are slow on a large plan, so other calls run between them. */
export async function thenDetail({ searches }: Core, plan: number): Promise<PlanDetail> {
  await nextTurn();
  return searches.detail(plan);
}
