// A coil is booked as it came off the scale, which need not be as it was planned.
import { patternsAsCut } from '../../solver/model/as-cut.ts';
import { patternFigures } from '../../solver/model/figures.ts';
import type { WeightTotals } from '../../solver/model/plan-weights.ts';
import { sum } from '../../solver/model/size.ts';
import type { Store } from '../store.ts';
import { isPriced, type JobRecord } from './records.ts';

export function bookedWeights(store: Store, { planId, job, basis }: JobRecord): WeightTotals | undefined {
  if (job.kind !== 'coil') return undefined;
  const { parts, leftovers, waste } = store.get<Omit<WeightTotals, 'stock'>>(
    `SELECT total(parts_weight) AS parts, total(waste_weight) AS waste,
            total(quantity * weight) FILTER (WHERE cause = 'leftOver') AS leftovers
     FROM operations JOIN movements ON operation_id = operations.id
     WHERE plan_id = ? AND kind = 'cut' AND undone_by IS NULL AND material_id = ? AND cause IN ('cut', 'leftOver')`,
    planId,
    basis.material.id,
  )!;
  return parts > 0 ? { stock: parts + leftovers + waste, parts, leftovers, waste } : undefined;
}

/** How much more the master coils that have been slit cost in the books than in the plan. */
export function costOverPlan(store: Store, { planId, job, plan, cut, basis }: JobRecord): number {
  if (job.kind !== 'coil' || !plan || !isPriced(job)) return 0;
  const booked = store.number(
    `SELECT total(money) FROM operations JOIN movements ON operation_id = operations.id
     LEFT JOIN leftovers ON leftovers.id = leftover_id
     WHERE plan_id = ? AND kind = 'cut' AND undone_by IS NULL AND movements.material_id = ? AND cause = 'cut'
       AND ifnull(master, 1)`,
    planId,
    basis.material.id,
  );
  const patterns = patternsAsCut(plan.patterns, cut);
  const figures = patternFigures(job, patterns);
  const planned = sum(patterns.keys(), (at) =>
    figures[at].stock.leftover ? 0 : patterns[at].count * figures[at].price,
  );
  return Math.round(100 * (booked - planned)) / 100;
}
