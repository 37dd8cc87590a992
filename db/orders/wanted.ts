// The open demand of orders: the parts that are neither cut nor released.
import { withoutNulls, type Store } from '../store.ts';
import type { Cells, LinePart, LineWords, WantedLine } from '../types/orders.ts';
import { toGrams } from './reading/cell-reader.ts';
import { IS_OPEN, RELEASED, RELEASED_WEIGHT, WEIGHT_SLACK } from './line-rows.ts';
import { releasedLoans } from './revisions/loans.ts';

export const wordsOf = ({ name, mark, assembly, note }: Cells): LineWords =>
  withoutNulls({
    name: name?.trim() || null,
    mark: mark?.trim() || null,
    assembly: assembly?.trim() || null,
    note: note?.trim() || null,
  });

/** The rest of a line after subtracting `pieces` pieces that weigh `kilograms` in total. */
export function remainderOf(part: LinePart, pieces: number, kilograms: number): LinePart | undefined {
  if (part.window) {
    const [least, most] = part.window.map((weight) => toGrams(weight - kilograms));
    const weight = Math.max(least, toGrams(part.weight! - kilograms));
    return least > WEIGHT_SLACK ? { ...part, weight, window: [least, most] } : undefined;
  }
  if (pieces >= part.quantity) return undefined;
  const rest = { ...part, quantity: part.quantity - pieces };
  return part.maxQuantity ? { ...rest, maxQuantity: part.maxQuantity - pieces } : rest;
}

/** In the order of the lines. Nothing for what is on hold or deleted. */
export function wantedLines(store: Store, order: number): WantedLine[] {
  const rows = store.all<
    Record<'line' | 'number' | 'pieces' | 'kilograms', number> & Record<'part' | 'cells', string>
  >(
    `SELECT order_lines.id AS line, position + 1 AS number, part, cells,
            cut + ${RELEASED} AS pieces, delivered + ${RELEASED_WEIGHT} AS kilograms
     FROM order_lines JOIN orders ON orders.id = order_id
     WHERE order_id = ? AND done < quantity AND NOT deleted AND NOT hold ORDER BY position`,
    order,
  );
  const loans = releasedLoans(store, order);
  return rows.flatMap(({ line, number, part, cells, pieces, kilograms }) => {
    const lent = loans.get(line) ?? { count: 0, kilograms: 0 };
    const rest = remainderOf(JSON.parse(part), pieces + lent.count, kilograms + lent.kilograms);
    return rest && !rest.hold ? { ...rest, ...wordsOf(JSON.parse(cells)), line, number } : [];
  });
}

/** The orders that stock is bought for: open, accepted and not on hold. */
export const firmOrders = (store: Store): number[] =>
  store.column(
    `SELECT id FROM orders WHERE NOT deleted AND NOT enquiry AND NOT hold
       AND id IN (SELECT order_id FROM order_lines WHERE ${IS_OPEN})`,
  );
