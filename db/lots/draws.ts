// A draw is a group of identical pieces of one lot that were cut to one pattern. Parts and leftovers inherit its lot.
import { valueShare } from '../costs/rates.ts';
import type { Money } from '../money.ts';
import { revaluePiece } from '../stock/restate.ts';
import { nameKey, type Store } from '../store.ts';

/** A draw or a piece, with all that was cut or left over from it. */
export type Family = { draw: number; piece?: undefined } | { piece: number; draw?: undefined };

const FAMILY = `
  WITH RECURSIVE family (draw, piece) AS (
    SELECT @draw, @piece
    UNION SELECT NULL, leftovers.id FROM family JOIN leftovers ON draw_id = family.draw
    UNION SELECT NULL, leftovers.id FROM family JOIN leftovers ON parent_id = family.piece AND draw_id IS NULL
    UNION SELECT draws.id, NULL FROM family JOIN draws ON leftover_id = family.piece
    UNION SELECT draws.id, NULL FROM family JOIN settlements ON settlements.leftover_id = family.piece
          JOIN draws ON settlement_id = settlements.id)`;

interface Relot {
  lot: string;
  /** If absent, each row keeps its own `assumed` flag. */
  assumed?: boolean;
  /** Changes only the rows that have this lot now. */
  only?: string;
}

export function relot(store: Store, { draw, piece }: Family, { lot, assumed, only }: Relot): void {
  const values = { draw, piece, lot, only, assumed: assumed === undefined ? null : Number(assumed) };
  for (const [table, member] of Object.entries({ draws: 'draw', leftovers: 'piece' }))
    store.run(
      `${FAMILY} UPDATE ${table} SET lot = @lot, assumed = @lot <> '' AND ifnull(@assumed, assumed)
       WHERE id IN (SELECT ${member} FROM family) AND lot = ifnull(@only, lot) COLLATE NOCASE`,
      values,
    );
}

/** A draw keeps at most as many lost parts as it has parts. The rest move to the draw that was split off. */
function moveLostParts(store: Store, draw: number, copy: number, piece?: number): void {
  store.run('UPDATE lost_parts SET draw_id = ? WHERE leftover_id = ?', copy, piece);
  const rows = store.all<Record<'id' | 'quantity' | 'excess', number>>(
    `SELECT id, quantity, sum(quantity) OVER (PARTITION BY line_id, name, length, width ORDER BY id) - (
       SELECT total(count * quantity) FROM cut_parts part JOIN draws ON draws.id = part.draw_id
       WHERE part.draw_id = @draw AND (part.line_id, part.name, part.length, part.width)
                                      IS (lost.line_id, lost.name, lost.length, lost.width)) AS excess
     FROM lost_parts lost WHERE draw_id = @draw`,
    { draw },
  );
  for (const { id, quantity, excess } of rows.filter((row) => row.excess > 0)) {
    if (excess >= quantity) store.update('lost_parts', id, { draw_id: copy });
    else {
      store.run(
        `INSERT INTO lost_parts SELECT NULL, operation_id, ?, order_id, line_id, name, length, width, ?, weight, cause,
           assumed, strip, leftover_id FROM lost_parts WHERE id = ?`,
        copy,
        excess,
        id,
      );
      store.update('lost_parts', id, { quantity: quantity - excess });
    }
  }
  store.run(
    'UPDATE leftovers SET draw_id = @copy WHERE id IN (SELECT leftover_id FROM lost_parts WHERE draw_id = @copy)',
    { copy },
  );
}

/**
 * Splits off and returns a draw of exactly `count` pieces, with their parts and leftovers. It takes the last pieces, or
 * the piece that the leftover `piece` came from.
 */
export function splitOff(store: Store, draw: number, count: number, piece?: number): number {
  if (count >= store.number('SELECT count FROM draws WHERE id = ?', draw)) return draw;
  const values = { draw, count, piece };
  const copy = store.number(
    `INSERT INTO draws (operation_id, job_id, pattern, count, delivery_id, leftover_id, lot, assumed, settlement_id, cost,
                        planned_cost)
     SELECT operation_id, job_id, pattern, @count, delivery_id, leftover_id, lot, assumed, settlement_id, cost,
           planned_cost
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
  // The n-th leftover of each planned size came from the n-th piece.
  store.run(
    `WITH made AS MATERIALIZED (
       SELECT id, row_number() OVER (PARTITION BY planned ORDER BY id DESC) AS place
       FROM leftovers WHERE draw_id = @draw AND planned NOT NULL)
     UPDATE leftovers SET draw_id = @copy WHERE id IN (
       SELECT id FROM made WHERE ifnull(place = (SELECT place FROM made WHERE id = @piece), place <= @count))`,
    { ...values, copy },
  );
  moveLostParts(store, draw, copy, piece);
  return copy;
}

/** Sets the cost per piece of a draw, and revalues its leftovers on the rack. Call `postRestatement` afterwards. */
export function repriceDraw(store: Store, draw: number, cost: Money | null): void {
  const [before] = store.column<Money | null>('SELECT cost FROM draws WHERE id = ?', draw);
  if (cost === null || cost === before) return;
  store.update('draws', draw, { cost });
  if (!before) return;
  const pieces = store.all<{ id: number; value: Money | null }>(
    'SELECT id, value FROM leftovers WHERE draw_id = ? AND on_rack AND price IS NULL',
    draw,
  );
  for (const { id, value } of pieces) revaluePiece(store, id, valueShare(value, cost / before));
}

/** Gives `quantity` owed pieces the lot and the price of the delivery that settled them. */
export function giveLotToOwed(
  store: Store,
  { debt, quantity, settlement }: Record<'debt' | 'quantity' | 'settlement', number>,
  lot: string,
  price: Money | null,
): void {
  const draws = store.all<{ id: number; count: number; lot: string }>(
    'SELECT id, count, lot FROM draws WHERE delivery_id = ? AND settlement_id IS NULL ORDER BY id',
    debt,
  );
  let left = quantity;
  for (const draw of draws) {
    if (left <= 0) return;
    if (draw.count > left) splitOff(store, draw.id, draw.count - left);
    left -= draw.count;
    store.update('draws', draw.id, { settlement_id: settlement });
    repriceDraw(store, draw.id, price);
    // A lot that was named at the saw is kept, but becomes assumed if the delivery has another lot.
    if (lot !== '' && nameKey(lot) !== nameKey(draw.lot))
      relot(store, { draw: draw.id }, { lot: draw.lot || lot, assumed: true, only: draw.lot });
  }
}
