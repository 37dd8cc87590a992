// A coil is posted with its scale weights, which may differ from the planned weights.
import type { WeightTotals } from '../../../solver/model/plan-weights.ts';
import type { Store } from '../../store.ts';
import type { JobRecord } from '../records.ts';

export function postedWeights(store: Store, { planId, job, basis }: JobRecord): WeightTotals | undefined {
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
