import type { Job, Stock } from '../model/job.ts';
import type { PlanPattern } from '../model/plan.ts';
import { sizeOf } from '../model/rules.ts';

export interface Pick {
  stock: Stock;
  count: number;
}

/** The stock to bring to the machine: new stock first, then leftovers from the rack, each from the largest down. */
export function pickList(job: Job, patterns: readonly PlanPattern[]): Pick[] {
  const counts = new Map<string, number>();
  for (const { stock, count } of patterns) counts.set(stock, (counts.get(stock) ?? 0) + count);
  return job.stock
    .filter((stock) => counts.has(stock.id))
    .map((stock) => ({ stock, count: counts.get(stock.id)! }))
    .sort(
      (a, b) =>
        Number(a.stock.leftover ?? false) - Number(b.stock.leftover ?? false) ||
        sizeOf(job.kind, b.stock) - sizeOf(job.kind, a.stock),
    );
}
