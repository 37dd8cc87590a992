// Traces lots in both directions: from an order or a plan to its lots, and from a lot to its parts.
import { withoutNulls, type Store } from '../store.ts';
import type { Draw, FinishedCoil, JobCuts, TraceRow } from '../types/rack.ts';

const FINISHED = `
  SELECT finished_coils.code AS id, draws.job_id AS job, draws.pattern, part, piece, finished_coils.width,
         finished_coils.weight, weighed, draws.lot, draws.assumed AS lotAssumed, ifnull(leftovers.code, '') AS parent,
         EXISTS (SELECT 1 FROM lost_parts WHERE draw_id = draws.id AND strip = piece) AS spoiled
  FROM finished_coils JOIN draws ON draws.id = finished_coils.draw_id LEFT JOIN leftovers ON leftovers.id = leftover_id`;

export const finishedCoils = (
  store: Store,
  by: 'draws.job_id' | 'operation_id' | 'leftover_id' | 'finished_coils.code',
  value: number | string,
): FinishedCoil[] =>
  store
    .all<FinishedCoil>(`${FINISHED} WHERE ${by} = ? ORDER BY finished_coils.id`, value)
    .map(({ spoiled, ...coil }) => ({
      ...coil,
      ...(spoiled ? { spoiled: true } : {}),
      weighed: Boolean(coil.weighed),
      lotAssumed: Boolean(coil.lotAssumed),
    }));

export function cutsOf(store: Store, job: number): JobCuts {
  const draws = store.all<Draw>(
    `SELECT draws.id, draws.job_id AS job, draws.pattern, count, draws.lot, draws.assumed AS lotAssumed, code AS piece,
            (SELECT movements.weight FROM movements WHERE leftovers.kind = 'coil' AND cause = 'cut'
               AND movements.leftover_id = leftovers.id AND movements.operation_id = draws.operation_id) AS weight
     FROM draws LEFT JOIN leftovers ON leftovers.id = leftover_id WHERE draws.job_id = ? ORDER BY operation_id, draws.id`,
    job,
  );
  return {
    draws: draws.map((draw) => withoutNulls({ ...draw, lotAssumed: Boolean(draw.lotAssumed) })),
    finished: finishedCoils(store, 'draws.job_id', job),
  };
}

const TRACED = {
  order: 'id IN (SELECT draw_id FROM cut_parts WHERE order_id = @value)',
  plan: 'job_id IN (SELECT id FROM plan_jobs WHERE plan_id = @value)',
  lot: 'lot = @value COLLATE NOCASE',
};

const PART = 'draw_id, order_id, line_id, name, length, width';

/** A lost part is taken off the parts that were cut, and gets a row of its own. */
export function tracedParts(store: Store, by: keyof typeof TRACED, value: number | string): TraceRow[] {
  const rows = store.all<Omit<TraceRow, 'draws'> & { draws: string; lost: string | null }>(
    `WITH traced AS MATERIALIZED (SELECT * FROM draws WHERE ${TRACED[by]}),
     lost AS (SELECT * FROM lost_parts WHERE draw_id IN (SELECT id FROM traced)),
     parts AS (
       SELECT ${PART}, lost, guessed, sum(pieces) AS pieces, sum(kg) AS kg FROM (
         SELECT ${PART}, count * quantity AS pieces, count * weight AS kg, NULL AS lost, 0 AS guessed
         FROM traced JOIN cut_parts ON draw_id = traced.id
         UNION ALL SELECT ${PART}, -quantity, -quantity * weight, NULL, 0 FROM lost
         UNION ALL SELECT ${PART}, quantity, quantity * weight, cause, assumed FROM lost)
       GROUP BY ${PART}, lost, guessed HAVING sum(pieces) > 0)
     SELECT json_group_array(draws.id) AS draws, max(at) AS at, plan_jobs.plan_id AS plan, plan_jobs.material_id AS material,
            parts.order_id AS "order", reference, customer, line_id AS line, name, parts.length, parts.width,
            sum(pieces) AS quantity, sum(kg) AS weight, draws.lot, lost, sum(count) AS stockPieces,
            draws.assumed OR guessed AS lotAssumed, code AS piece,
            coalesce(nullif(leftovers.supplier, ''), nullif(deliveries.supplier, '')) AS supplier
     FROM parts JOIN draws ON draws.id = parts.draw_id JOIN plan_jobs ON plan_jobs.id = draws.job_id
     JOIN operations ON operations.id = operation_id
     LEFT JOIN orders ON orders.id = parts.order_id LEFT JOIN order_lines ON order_lines.id = line_id
     LEFT JOIN leftovers ON leftovers.id = draws.leftover_id LEFT JOIN settlements ON settlements.id = settlement_id
     LEFT JOIN deliveries ON deliveries.id = coalesce(settlements.delivery_id, draws.delivery_id, leftovers.delivery_id)
     ${by === 'order' ? 'WHERE parts.order_id = @value' : ''}
     GROUP BY plan_jobs.id, line_id, name, parts.length, parts.width, draws.lot, lotAssumed, code, deliveries.supplier, lost
     ORDER BY parts.order_id, plan_jobs.material_id, position, name, lost, min(draws.id)`,
    { value },
  );
  return rows.map(({ lost, ...row }) =>
    withoutNulls({
      ...row,
      draws: JSON.parse(row.draws),
      lotAssumed: Boolean(row.lotAssumed),
      spoiled: lost !== null || undefined,
      unwanted: lost === 'unwanted' || undefined,
    }),
  );
}
