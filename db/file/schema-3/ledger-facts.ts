// Fills in the facts of old movements that SQL cannot calculate. Earlier releases read weights, values and rates from
// the catalogue, so the catalogue's values on the day of the upgrade are stored.
import { recordPlannedCosts } from '../../costs/posted.ts';
import { recordRates } from '../../costs/job-rates.ts';
import { kgPerSizeOf, ratesOf } from '../../costs/rates.ts';
import { recordLoss, sharesOfLost } from '../../lots/lost-parts.ts';
import { deletedMaterials, listMaterials } from '../../catalogue/material-rows.ts';
import { toMoney } from '../../money.ts';
import { getJobRecord } from '../../plans/records.ts';
import { listStock } from '../../stock/levels.ts';
import { weighPeriods } from '../../stock/totals.ts';
import type { Store } from '../../store.ts';

function valuePieces(store: Store, material: number): void {
  const { perSize, perTonne } = ratesOf(store, material);
  const values = { material, perSize, perTonne, unit: toMoney(1) };
  const value = (row: string): string => `
    CASE WHEN NOT piece.master OR piece.price NOT NULL THEN CAST(round(@unit * ifnull(
      iif(piece.kind = 'coil', ${row}.weight * ifnull(piece.price, @perTonne) / 1000, NULL),
      ifnull(${row}.length, 1) * ifnull(${row}.width, 1) * @perSize)) AS INTEGER) END`;
  const ofPiece = 'FROM leftovers piece WHERE piece.id = leftover_id AND piece.material_id = @material';
  store.run(`UPDATE leftovers AS piece SET value = ${value('piece')} WHERE material_id = @material`, values);
  store.run(`UPDATE stays SET value = ${value('stays')} ${ofPiece}`, values);
  store.run(`UPDATE movements SET price = ${value('movements')} ${ofPiece}`, values);
}

function findLostParts(store: Store): void {
  const losses = store.all<Record<'operation' | 'line' | 'quantity' | 'weight' | 'spoiled', number>>(
    `SELECT operation_id AS operation, line_id AS line, -quantity AS quantity, weight / quantity AS weight,
            EXISTS (SELECT 1 FROM movements WHERE operation_id = progress.operation_id AND cause = 'spoiled') AS spoiled
     FROM progress WHERE quantity < 0 ORDER BY operation_id`,
  );
  for (const { operation, line, quantity, weight, spoiled } of losses)
    for (const share of sharesOfLost(store, line, quantity, { before: operation }))
      recordLoss(store, share, {
        operation,
        line,
        cause: spoiled ? 'spoiled' : 'unwanted',
        weight: weight || undefined,
      });
  // A line could be removed only after all of its parts had been lost.
  store.run(`
    INSERT INTO lost_parts
    SELECT NULL, lost.operation_id, draw_id, part.order_id, NULL, name, part.length, part.width, count * part.quantity,
           part.weight / part.quantity, cause, 0, NULL, NULL
    FROM cut_parts part JOIN draws ON draws.id = draw_id JOIN plan_jobs job ON job.id = job_id
    JOIN movements lost ON lost.id = (
      SELECT min(m.id) FROM movements m JOIN operations ON operations.id = m.operation_id
      WHERE m.material_id = job.material_id AND cause IN ('spoiled', 'unwanted') AND reverses_id IS NULL
        AND undone_by IS NULL AND m.operation_id > draws.operation_id
        AND abs(ifnull(m.length - part.length, 0)) + abs(ifnull(m.width - part.width, 0)) < 0.01
        AND NOT EXISTS (SELECT 1 FROM progress WHERE operation_id = m.operation_id))
    WHERE line_id IS NULL AND part.order_id NOT NULL`);
  store.run(`
    UPDATE movements SET (order_id, lot, lot_assumed) = (
      SELECT min(order_id), nullif(min(lot), ''), ifnull(max(lost.assumed OR draws.assumed) OR count(DISTINCT lot) > 1, 0)
      FROM lost_parts lost JOIN draws ON draws.id = draw_id WHERE lost.operation_id = movements.operation_id
        AND abs(ifnull(movements.length - length, 0)) + abs(ifnull(movements.width - width, 0)) < 0.01)
    WHERE part_count NOT NULL`);
}

export function completeOldMovements(store: Store): void {
  for (const material of [...listMaterials(store), ...deletedMaterials(store)]) {
    const { id } = material;
    const kgPerSize = kgPerSizeOf(material, listStock(store, id));
    store.update('materials', id, { kg_per_size: kgPerSize });
    if (kgPerSize !== undefined) weighPeriods(store, id, kgPerSize, 1);
    valuePieces(store, id);
  }
  store.run(`
    UPDATE totals SET value = (SELECT total(quantity * price) FROM movements
                               WHERE period_id = totals.period_id AND material_id = totals.material_id)`);
  findLostParts(store);
  const cutJobs = store.all<{ id: number; material: number; kind: string }>(
    `SELECT plan_jobs.id, material_id AS material, kind FROM plan_jobs JOIN materials ON materials.id = material_id
     WHERE plan_jobs.id IN (SELECT job_id FROM cuts)`,
  );
  for (const { id, material, kind } of cutJobs) {
    recordRates(store, id, material);
    // Earlier releases showed the posted cost only for coil plans. The figures of other plans must not change.
    if (kind === 'coil') recordPlannedCosts(store, getJobRecord(store, id));
  }
}
