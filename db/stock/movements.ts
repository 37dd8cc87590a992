import { fromMoney } from '../money.ts';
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
    `SELECT m.id, operation_id AS operation, ifnull(corrected_at, at) AS at, m.period_id AS period,
            m.material_id AS material, material_name AS materialName, cause, reverses_id IS NOT NULL AS reversal,
            undone_by IS NOT NULL AS undone, corrected_at NOT NULL OR operations.kind = 'correction' AS correction,
            m.quantity, m.length, m.width, m.weight, m.price AS cost, m.lot, lot_assumed AS lotAssumed,
            former_lot AS formerLot, damage, part_count AS parts, order_id AS "order", reference, weight_change AS weightChange,
            value_change AS valueChange, code AS leftover, stock_id AS stock, plan_id AS plan
     FROM movements m JOIN operations ON operations.id = operation_id LEFT JOIN orders ON orders.id = order_id
     LEFT JOIN leftovers ON leftovers.id = leftover_id LEFT JOIN deliveries ON deliveries.id = m.delivery_id
     WHERE m.id IN (SELECT id ${matching} ORDER BY id DESC LIMIT @limit OFFSET @offset) ORDER BY m.id DESC`,
    values,
  );
  return {
    rows: rows.map((row) =>
      withoutNulls({
        ...row,
        reversal: Boolean(row.reversal),
        undone: Boolean(row.undone),
        correction: Boolean(row.correction) || undefined,
        lotAssumed: Boolean(row.lotAssumed) || undefined,
        cost: row.cost && fromMoney(row.cost),
        valueChange: row.valueChange && fromMoney(row.valueChange),
      }),
    ),
    total: store.number(`SELECT count(*) ${matching}`, values),
  };
}
