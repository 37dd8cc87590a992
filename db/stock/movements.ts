import { PAGE_ROWS, withoutNulls, type Store } from '../store.ts';
import type { Page, Paging } from '../types/catalogue.ts';
import type { Movement } from '../types/rack.ts';

interface MovementQuery extends Paging {
  material?: number;
  period?: number;
  plan?: number;
  /** Only movements older than this one. */
  before?: number;
  /** The row id of a leftover. */
  leftover?: number;
}

/** Newest first. */
export function listMovements(store: Store, query: MovementQuery): Page<Movement> {
  const { offset = 0, limit = PAGE_ROWS, material, period, plan, leftover, before } = query;
  const conditions = [
    material !== undefined && 'material_id = @material',
    period !== undefined && 'period_id = @period',
    plan !== undefined && 'operation_id IN (SELECT id FROM operations WHERE plan_id = @plan)',
    leftover !== undefined && 'leftover_id = @leftover',
    before !== undefined && 'id < @before',
  ].filter(Boolean);
  const matching = `FROM movements ${conditions.length > 0 ? `WHERE ${conditions.join(' AND ')}` : ''}`;
  const values = { offset, limit, material, period, plan, leftover, before };
  const rows = store.all<Movement>(
    `SELECT m.id, operation_id AS operation, at, m.period_id AS period, m.material_id AS material, cause,
            reverses_id IS NOT NULL AS reversal, undone_by IS NOT NULL AS undone, m.quantity, m.length, m.width,
            m.weight, nullif(coalesce(leftovers.lot, deliveries.lot), '') AS lot,             code AS leftover, stock_id AS stock, plan_id AS plan
     FROM movements m JOIN operations ON operations.id = operation_id
     LEFT JOIN leftovers ON leftovers.id = leftover_id LEFT JOIN deliveries ON deliveries.id = m.delivery_id
     WHERE m.id IN (SELECT id ${matching} ORDER BY id DESC LIMIT @limit OFFSET @offset) ORDER BY m.id DESC`,
    values,
  );
  return {
    rows: rows.map((row) =>
      withoutNulls({ ...row, reversal: Boolean(row.reversal), undone: Boolean(row.undone) }),
    ),
    total: store.number(`SELECT count(*) ${matching}`, values),
  };
}
