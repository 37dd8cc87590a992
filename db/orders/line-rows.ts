// How lines are stored: the cells as typed, beside what was read from them.
import { extentOf } from '../sizes.ts';
import { refuse } from '../refusal.ts';
import { fromJson, toJson, type Store } from '../store.ts';
import type { Cells, LinePart, OrderLine } from '../types/orders.ts';
import type { LineReading } from './reading/read-line.ts';

export const RELEASED = '(SELECT total(quantity) FROM claims WHERE line_id = order_lines.id)';
export const RELEASED_WEIGHT = '(SELECT total(weight) FROM claims WHERE line_id = order_lines.id)';
export const IS_OPEN = '(done < quantity OR errors IS NOT NULL)';

type Row = Omit<OrderLine, 'cells' | 'errors' | 'part' | 'borrowed'> & {
  borrowed: number;
  borrowedWeight: number;
  cells: string;
  errors: string | null;
  part: string | null;
};

/** `rest` is SQL from the code, never from a user. */
export const selectLines = (store: Store, rest: string, ...values: number[]): OrderLine[] =>
  store
    .all<Row>(
      `SELECT id, cells, errors, part, done, cut, delivered, borrowed, borrowed_weight AS borrowedWeight,
              ${RELEASED} AS released, ${RELEASED_WEIGHT} AS releasedWeight FROM order_lines WHERE ${rest}`,
      ...values,
    )
    .map(({ borrowed, borrowedWeight, ...row }) => ({
      ...row,
      ...(borrowed !== 0 && { borrowed: { count: borrowed, kilograms: borrowedWeight } }),
      cells: JSON.parse(row.cells),
      errors: fromJson(row.errors) ?? {},
      part: fromJson(row.part),
    }));

export const linesOf = (store: Store, order: number): OrderLine[] =>
  selectLines(store, 'order_id = ? AND NOT dropped ORDER BY position', order);

export const getLine = (store: Store, id: number): OrderLine =>
  selectLines(store, 'id = ?', id)[0] ?? refuse('Order line {id} does not exist.', { id });

export type Progress = Pick<OrderLine, 'cut' | 'delivered'>;

/** A tolerance in kg. A part run is planned exactly to a line's limit, and rounding strips to grams can miss it. */
export const WEIGHT_SLACK = 0.1;

export function doneOf(part: LinePart | undefined, { cut, delivered }: Progress): number {
  if (!part) return 0;
  return part.window ? Number(delivered >= part.window[0] - WEIGHT_SLACK) : Math.min(cut, part.quantity);
}

/** The length, width or area of the material in one part. */
export const sizeOfPart = (part: LinePart): number => part.meanLength ?? extentOf(part);

/** The basis of a line's weight: its total length or area, or for strips the kilograms ordered. */
function amountOf(part: LinePart | undefined): number {
  if (!part) return 0;
  if (part.kind === 'coil') return part.window ? part.weight! : 0;
  return part.quantity * sizeOfPart(part);
}

export const columnsOf = (
  cells: Cells,
  { errors, part, material }: LineReading,
  progress: Progress = { cut: 0, delivered: 0 },
): Record<string, string | number | null> => ({
  material_id: material ?? null,
  quantity: part?.quantity ?? 0,
  done: doneOf(part, progress),
  amount: amountOf(part),
  errors: Object.keys(errors).length > 0 ? toJson(errors) : null,
  part: toJson(part),
  cells: JSON.stringify(cells),
});
