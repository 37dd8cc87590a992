// A draw is alike pieces of one lot that were cut to one pattern. Parts and leftovers have their lot from it.
import { nameKey, type Store } from '../store.ts';

/** The draws that were cut from what a draw left over, from what those left, and so on; itself included. */
const DESCENDANTS = `
  WITH RECURSIVE family (id, lot) AS (
    SELECT id, lot FROM draws WHERE id = ?
    UNION SELECT draws.id, draws.lot FROM family JOIN leftovers ON draw_id = family.id
          JOIN draws ON leftover_id = leftovers.id AND draws.lot = family.lot)
  SELECT id, lot FROM family`;

/** Gives a draw a lot, and with it everything that came from it and has not been given another. */
export function relot(store: Store, draw: number, lot: string, assumed: boolean): void {
  const values = { lot, assumed: Number(assumed && lot !== '') };
  for (const { id, lot: before } of store.all<{ id: number; lot: string }>(DESCENDANTS, draw)) {
    store.update('draws', id, values);
    store.run('UPDATE leftovers SET lot = @lot, assumed = @assumed WHERE draw_id = @id AND lot = @before', {
      ...values,
      id,
      before,
    });
  }
}

/** Makes a draw of its own of the last so many pieces of a draw, with their parts and leftovers. */
function splitOff(store: Store, draw: number, count: number): void {
  const values = { draw, count };
  const copy = store.number(
    `INSERT INTO draws SELECT NULL, operation_id, job_id, pattern, @count, delivery_id, leftover_id, lot, assumed, NULL
     FROM draws WHERE id = @draw RETURNING id`,
    values,
  );
  store.run('UPDATE draws SET count = count - @count WHERE id = @draw', values);
  store.run(
    `INSERT INTO cut_parts SELECT ?, order_id, line_id, name, length, width, quantity, weight
     FROM cut_parts WHERE draw_id = ?`,
    copy,
    draw,
  );
  store.run(
    `UPDATE leftovers SET draw_id = @copy WHERE id IN (
       SELECT id FROM (SELECT id, row_number() OVER (PARTITION BY planned ORDER BY id DESC) AS place
                       FROM leftovers WHERE draw_id = @draw) WHERE place <= @count)`,
    { ...values, copy },
  );
}

/** So many pieces that were cut while they were owed are taken to be of the lot that has made up for them. */
export function giveLotToOwed(
  store: Store,
  debt: number,
  pieces: number,
  lot: string,
  settlement: number,
): void {
  const draws = store.all<{ id: number; count: number; lot: string }>(
    'SELECT id, count, lot FROM draws WHERE delivery_id = ? AND settlement_id IS NULL ORDER BY id',
    debt,
  );
  let left = pieces;
  for (const draw of draws) {
    if (left <= 0) return;
    if (draw.count > left) splitOff(store, draw.id, draw.count - left);
    left -= draw.count;
    store.update('draws', draw.id, { settlement_id: settlement });
    // A lot that was named at the saw stands, but is in doubt if another has come.
    if (lot !== '' && nameKey(lot) !== nameKey(draw.lot)) relot(store, draw.id, draw.lot || lot, true);
  }
}
