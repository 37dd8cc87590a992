// The cost of a job's cuts in the ledger. Each cut has the cost of the piece that it used.
import { isPriced } from '../../solver/model/rules.ts';
import { patternFigures } from '../../solver/model/figures.ts';
import { fromMoney, toMoney, type Money } from '../money.ts';
import type { JobRecord } from '../plans/records.ts';
import type { Store } from '../store.ts';

/** The total cost of each pattern's cut repeats. It is undefined if one of their pieces had no price. */
export function postedCosts(store: Store, job: number): Map<number, number | undefined> {
  const rows = store.all<{ pattern: number; cost: Money | null }>(
    `SELECT pattern, iif(count(cost) = count(*), sum(count * cost), NULL) AS cost FROM draws
     WHERE job_id = ? GROUP BY pattern`,
    job,
  );
  return new Map(rows.map(({ pattern, cost }) => [pattern, cost === null ? undefined : fromMoney(cost)]));
}

/** Stores the planned cost on those of a job's draws of new stock that do not have one yet. */
export function recordPlannedCosts(store: Store, { id, job, plan }: JobRecord): void {
  if (!plan || !isPriced(job)) return;
  const figures = patternFigures(job, plan.patterns);
  const unrecorded = 'job_id = ? AND planned_cost IS NULL';
  for (const at of store.column(`SELECT DISTINCT pattern FROM draws WHERE ${unrecorded}`, id))
    if (!figures[at].stock.leftover)
      store.run(
        `UPDATE draws SET planned_cost = ? WHERE ${unrecorded} AND pattern = ?`,
        toMoney(figures[at].price),
        id,
        at,
      );
}

/** The posted cost of the new stock that a job has cut, minus its planned cost, rounded to cents. */
export function costOverPlan(store: Store, { id }: { id: number }): number {
  const over = store.number('SELECT total(count * (cost - planned_cost)) FROM draws WHERE job_id = ?', id);
  return Math.round(100 * fromMoney(over)) / 100 + 0;
}
