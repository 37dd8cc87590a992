// Which lots parts were cut from, asked either way.
import { withoutNulls, type Store } from '../store.ts';
import type { Draw, FinishedCoil, JobCuts, TraceRow } from '../types/rack.ts';

const FINISHED = `
  SELECT finished_coils.code AS id, draws.job_id AS job, draws.pattern, part, piece, finished_coils.width,
         finished_coils.weight, weighed, draws.lot, draws.assumed AS lotAssumed, ifnull(leftovers.code, '') AS parent
  FROM finished_coils JOIN draws ON draws.id = finished_coils.draw_id LEFT JOIN leftovers ON leftovers.id = leftover_id`;

export const finishedCoils = (
  store: Store,
  by: 'draws.job_id' | 'operation_id' | 'leftover_id' | 'finished_coils.code',
  value: number | string,
): FinishedCoil[] =>
  store
    .all<FinishedCoil>(`${FINISHED} WHERE ${by} = ? ORDER BY finished_coils.id`, value)
    .map((coil) => ({ ...coil, weighed: Boolean(coil.weighed), lotAssumed: Boolean(coil.lotAssumed) }));

export function cutsOf(store: Store, job: number): JobCuts {
  const draws = store.all<Draw>(
    `SELECT draws.id, draws.job_id AS job, draws.pattern, count, draws.lot, draws.assumed AS lotAssumed, code AS piece
     FROM draws LEFT JOIN leftovers ON leftovers.id = leftover_id WHERE draws.job_id = ? ORDER BY operation_id, draws.id`,
    job,
  );
  return {
    draws: draws.map((draw) => withoutNulls({ ...draw, lotAssumed: Boolean(draw.lotAssumed) })),
    finished: finishedCoils(store, 'draws.job_id', job),
  };
}

const TRACED = {
  order: 'cut_parts.order_id = ?',
  plan: 'plan_jobs.plan_id = ?',
  lot: 'draws.lot = ? COLLATE NOCASE',
};

export function tracedParts(store: Store, by: keyof typeof TRACED, value: number | string): TraceRow[] {
  const rows = store.all<Omit<TraceRow, 'draws'> & { draws: string }>(
    `SELECT json_group_array(draws.id) AS draws, max(at) AS at, plan_jobs.plan_id AS plan, plan_jobs.material_id AS material,
            cut_parts.order_id AS "order", reference, customer, line_id AS line, name, cut_parts.length, cut_parts.width,
            sum(count * cut_parts.quantity) AS quantity, sum(count * cut_parts.weight) AS weight, draws.lot,
            draws.assumed AS lotAssumed, code AS piece,
            coalesce(nullif(leftovers.supplier, ''), nullif(deliveries.supplier, '')) AS supplier
     FROM cut_parts JOIN draws ON draws.id = cut_parts.draw_id JOIN plan_jobs ON plan_jobs.id = draws.job_id
     JOIN operations ON operations.id = operation_id
     LEFT JOIN orders ON orders.id = cut_parts.order_id LEFT JOIN order_lines ON order_lines.id = line_id
     LEFT JOIN leftovers ON leftovers.id = draws.leftover_id LEFT JOIN settlements ON settlements.id = settlement_id
     LEFT JOIN deliveries ON deliveries.id = coalesce(settlements.delivery_id, draws.delivery_id, leftovers.delivery_id)
     WHERE ${TRACED[by]}
     GROUP BY plan_jobs.id, line_id, name, cut_parts.length, cut_parts.width, draws.lot, draws.assumed, code, deliveries.supplier
     ORDER BY cut_parts.order_id, plan_jobs.material_id, position, name, min(draws.id)`,
    value,
  );
  return rows.map((row) =>
    withoutNulls({ ...row, draws: JSON.parse(row.draws), lotAssumed: Boolean(row.lotAssumed) }),
  );
}
