// Applies a revised list to an order, and undoes that. Dropped lines are kept, because they record what was cut.
import { createHash } from 'node:crypto';
import { refuse } from '../../refusal.ts';
import { beginOperation, type Operation } from '../../stock/ledger.ts';
import type { Store } from '../../store.ts';
import type { Cells, Column, RevisionOptions } from '../../types/orders.ts';
import { addUndoStep, type RevisionStep } from '../../undo/steps.ts';
import { catalogueOf } from '../reading/catalogue.ts';
import { COLUMNS } from '../columns.ts';
import { compareRevision, fatesOf } from './compare.ts';
import { notationOf } from '../head.ts';
import { columnsOf, getLine, IS_OPEN } from '../line-rows.ts';
import { checkLineCount, checkSets } from '../lines.ts';
import { updateLoans } from './loans.ts';
import { readLine } from '../reading/read-line.ts';
import { isUnderWay, readUnderWay } from '../under-way.ts';

export { compareRevision };

/** The most lines that are compared in a search for the order that a list revises. */
const LINES_COMPARED = 5000;
const SIZES: Column[] = ['material', 'length', 'width'];

/** The values of `order_lines.dropped`. */
export const DROPPED = { no: 0, gone: 1, replaced: 2 } as const;

const typedLines = (store: Store, order: number): { id: number; cells: Cells }[] =>
  store
    .all<{ id: number; cells: string }>(
      'SELECT id, cells FROM order_lines WHERE order_id = ? AND NOT dropped ORDER BY position',
      order,
    )
    .map(({ id, cells }) => ({ id, cells: JSON.parse(cells) }));

const fingerprintOf = (store: Store, order: number): string =>
  createHash('sha256')
    .update(JSON.stringify(typedLines(store, order), ['id', 'cells', ...COLUMNS]))
    .digest('base64url');

/** Returns the operation. An import gives its own, so that it is undone as a whole. */
export function applyRevision(
  store: Store,
  order: number,
  list: readonly Cells[],
  {
    operation = beginOperation(store, 'import'),
    ...options
  }: RevisionOptions & { operation?: Operation } = {},
): number {
  const fates = fatesOf(store, order, list, options);
  const touched = new Set(
    fates.flatMap(({ old, cells, change }) => (old && (change || !cells) ? old.id : [])),
  );
  const before = typedLines(store, order).map(({ id, cells }) => (touched.has(id) ? { id, cells } : { id }));
  const added: number[] = [];
  const drop = (id: number, dropped: number): void =>
    store.update('order_lines', id, { dropped, quantity: 0, done: 0, amount: 0, errors: null });

  checkLineCount(fates.filter(({ cells }) => cells).length);
  fates.forEach(({ old, cells, reading, change, replaced }, position) => {
    if (!cells) return drop(old!.id, DROPPED.gone);
    if (old && isUnderWay(old) && change?.fault)
      refuse('Line {number} has parts that are cut or released, so it cannot hold an error: {fault}', {
        number: change.number,
        fault: change.fault,
      });
    if (old && !change && before[position]?.id === old.id) return;
    if (old && !replaced)
      return store.update('order_lines', old.id, {
        position,
        ...(reading && columnsOf(cells, reading, old)),
      });
    if (old) drop(old.id, DROPPED.replaced);
    added.push(store.insert('order_lines', { order_id: order, position, ...columnsOf(cells, reading!) }));
  });
  checkSets(store, order, catalogueOf(store));
  updateLoans(store, order);
  const step: RevisionStep = {
    type: 'takeBackRevision',
    order,
    before,
    added,
    fingerprint: fingerprintOf(store, order),
  };
  if (options.due) {
    step.due = [notationOf(store, order).due, options.due];
    store.update('orders', order, { due: options.due });
  }
  addUndoStep(store, operation, step);
  return operation.id;
}

export function takeBackRevision(
  store: Store,
  { order, before, added, due, fingerprint }: RevisionStep,
): void {
  const [notation, catalogue] = [notationOf(store, order), catalogueOf(store)];
  const { reference } = notation;
  if (fingerprintOf(store, order) !== fingerprint)
    refuse('Order {reference} has been edited since this revision. Undo those edits first.', { reference });
  const refuseBegun = (): never =>
    refuse('Parts that this revision brought to order {reference} have since been released or cut.', {
      reference,
    });

  if (due && due[1] === notation.due) store.update('orders', order, { due: due[0] });
  for (const id of added) {
    if (isUnderWay(getLine(store, id))) refuseBegun();
    store.run('DELETE FROM order_lines WHERE id = ?', id);
  }
  before.forEach(({ id, cells }, position) => {
    store.update('order_lines', id, { position, dropped: DROPPED.no });
    if (!cells) return;
    const line = getLine(store, id);
    const reading = isUnderWay(line)
      ? readUnderWay(line, cells, notation, catalogue)
      : readLine(cells, notation, catalogue);
    if (isUnderWay(line) && !reading.part) refuseBegun();
    store.update('order_lines', id, columnsOf(cells, reading, line));
  });
  checkSets(store, order, catalogue);
  updateLoans(store, order);
}

/** The open order or enquiry that this list most likely revises: most lines of each are in the other, many unchanged. */
export function likelyRevised(store: Store, list: readonly Cells[]): number | undefined {
  const candidates = store.column(
    `SELECT order_id FROM order_lines JOIN orders ON orders.id = order_id WHERE NOT deleted AND NOT dropped
       AND order_id IN (SELECT order_id FROM order_lines WHERE ${IS_OPEN})
     GROUP BY order_id HAVING count(*) BETWEEN @size / 2 AND @size * 2
     ORDER BY abs(count(*) - @size), order_id DESC LIMIT @most`,
    { size: list.length, most: Math.ceil(LINES_COMPARED / (list.length + 1)) },
  );
  const scored = candidates.map((order) => {
    const fates = fatesOf(store, order, list);
    const paired = fates.filter(({ old, cells }) => old && cells);
    const sameSize = paired.filter(({ change }) => !change?.columns.some((column) => SIZES.includes(column)));
    const lines = fates.length - (fates.length - paired.length) / 2;
    const isLikely = paired.length >= lines / 2 && sameSize.length >= lines / 3;
    return { order, score: isLikely ? (paired.length + sameSize.length) / lines : 0 };
  });
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.order;
}
