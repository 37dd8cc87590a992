// Saves order lines, and reads them again when a material, band or machine has changed.
import { SHOP_LIMITS } from '../limits.ts';
import { refuse } from '../refusal.ts';
import { nameKey, type Store } from '../store.ts';
import type { Cells, Column, OrderLine } from '../types/orders.ts';
import { catalogueOf, type Catalogue } from './reading/catalogue.ts';
import { BAND_COLUMNS, FIRST_COLUMNS } from './columns.ts';
import { notationOf } from './head.ts';
import { columnsOf, getLine, IS_OPEN, linesOf, RELEASED, selectLines } from './line-rows.ts';
import { updateLoans } from './revisions/loans.ts';
import { readLine, type LineReading } from './reading/read-line.ts';
import { setFault, setKeyOf } from './sets.ts';
import { editUnderWay, isUnderWay, refuseUnderWay } from './under-way.ts';

export { catalogueOf, getLine, IS_OPEN, linesOf, RELEASED };

function keepReading(store: Store, line: OrderLine, reading: LineReading): void {
  const [before, now] = [line, reading].map(({ errors, part }) => JSON.stringify([errors, part]));
  if (before !== now) store.update('order_lines', line.id, columnsOf(line.cells, reading));
}

export const setLinesOf = (store: Store, order: number): OrderLine[] =>
  selectLines(store, `order_id = ? AND NOT dropped AND names_set`, order).filter(({ cells }) =>
    cells.set?.trim(),
  );

/** An error in one line of a matched set marks all of its lines, so that no part is planned without the others. */
export function checkSets(store: Store, order: number, catalogue: Catalogue): void {
  const notation = notationOf(store, order);
  const members = setLinesOf(store, order)
    .map((line) => ({ line, reading: isUnderWay(line) ? line : readLine(line.cells, notation, catalogue) }))
    .filter(({ reading: { part } }) => !part || part.set);
  for (const set of Map.groupBy(members, ({ line }) => setKeyOf(line.cells)).values()) {
    const fault = setFault(set.map(({ reading }) => reading.part));
    for (const { line, reading } of set) {
      if (isUnderWay(line)) continue;
      const { part } = reading;
      keepReading(store, line, fault && part ? { errors: { set: fault }, material: part.material } : reading);
    }
  }
}

export function checkLineCount(count: number): void {
  const most = SHOP_LIMITS.linesPerOrder;
  if (count > most) refuse('An order holds at most {most} lines.', { most });
}

interface LineChanges {
  lines?: { id?: number; at?: number; cells: Cells }[];
  remove?: number[];
  /** The cells replace all of a line's cells. Otherwise, omitted columns that the first release lacked are kept. */
  whole?: boolean;
}

const laterCells = (cells: Cells): Cells =>
  Object.fromEntries(Object.entries(cells).filter(([column]) => !FIRST_COLUMNS.includes(column as Column)));

/** Returns the ids of the saved lines. */
export function saveLines(
  store: Store,
  order: number,
  changes: LineChanges,
  catalogue = catalogueOf(store),
): number[] {
  const notation = notationOf(store, order);
  const before = store.column(
    'SELECT id FROM order_lines WHERE order_id = ? AND NOT dropped ORDER BY position',
    order,
  );
  const positions = new Map(before.map((id, at) => [id, at]));
  const removed = new Set(changes.remove?.filter((id) => positions.has(id)));
  for (const id of removed) {
    const line = getLine(store, id);
    if (isUnderWay(line)) refuseUnderWay(line, positions.get(id)! + 1);
    store.run('DELETE FROM order_lines WHERE id = ?', id);
  }

  const sequence = before.filter((id) => !removed.has(id));
  const saved = (changes.lines ?? []).map(({ id, at = sequence.length, cells: given }) => {
    if (id === undefined) {
      const columns = columnsOf(given, readLine(given, notation, catalogue));
      const added = store.insert('order_lines', { order_id: order, position: at, ...columns });
      sequence.splice(at, 0, added);
      positions.set(added, at);
      return added;
    }
    const number = (positions.get(id) ?? refuse('Line {id} of this order does not exist.', { id })) + 1;
    const line = getLine(store, id);
    const cells = changes.whole ? given : { ...laterCells(line.cells), ...given };
    const reading = isUnderWay(line)
      ? editUnderWay(line, number, cells, notation, catalogue)
      : readLine(cells, notation, catalogue);
    store.update('order_lines', id, columnsOf(cells, reading, line));
    return id;
  });

  checkLineCount(sequence.length);
  sequence.forEach((id, position) => {
    if (positions.get(id) !== position) store.update('order_lines', id, { position });
  });
  checkSets(store, order, catalogue);
  updateLoans(store, order);
  return saved;
}

/** Reads again the lines that meet `condition` and are neither cut nor released. */
function reread(store: Store, condition: string, ...values: number[]): void {
  const untouched = `(${IS_OPEN} OR borrowed > 0) AND cut - borrowed + ${RELEASED} = 0 AND ${condition}`;
  const orders = store.column(
    `SELECT id FROM orders WHERE NOT deleted AND id IN (SELECT order_id FROM order_lines WHERE ${untouched})`,
    ...values,
  );
  if (orders.length === 0) return;
  const catalogue = catalogueOf(store);
  for (const order of orders) {
    const notation = notationOf(store, order);
    for (const line of selectLines(store, `order_id = ? AND ${untouched}`, order, ...values))
      keepReading(store, line, readLine(line.cells, notation, catalogue));
    checkSets(store, order, catalogue);
    updateLoans(store, order);
  }
}

/**
 * Call this after a material or its stock has changed. It reads its lines again, and those with an unknown material.
 */
export const rereadLines = (store: Store, material: number): void =>
  reread(store, '(material_id IS NULL OR material_id = ?)', material);

/** Call this after a plan is withdrawn. The order's lines kept their old sizes while they were released. */
export const rereadOrder = (store: Store, order: number): void => reread(store, 'order_id = ?', order);

/** Call this after a band, a machine or a tolerance has changed. */
export const rereadAllLines = (store: Store): void =>
  reread(store, '(errors NOT NULL OR banded OR by_weight)');

/**
 * The first release turned a weight into whole strips. This converts lines that are not started to orders by weight.
 */
export const rereadOldWeights = (store: Store): void =>
  reread(
    store,
    `order_id IN (SELECT id FROM orders WHERE net_bands) AND cells -> 'weight' NOT NULL AND NOT by_weight`,
  );

export function renameMaterialInLines(store: Store, material: number, name: string): void {
  store.run(
    "UPDATE order_lines SET cells = json_set(cells, '$.material', ?) WHERE material_id = ?",
    name,
    material,
  );
}

export function renameBandInLines(store: Store, before: string, name: string): void {
  for (const column of BAND_COLUMNS)
    store.run(
      `UPDATE order_lines SET cells = json_set(cells, @path, @name)
       WHERE cells -> @path NOT NULL AND name_key(cells ->> @path) = @key
         AND (part IS NULL OR part -> 'bands' ->> @edge IS NOT NULL)`,
      { path: `$.${column}`, name, key: nameKey(before), edge: `$[${BAND_COLUMNS.indexOf(column)}]` },
    );
}

export const bandInUse = (store: Store, band: number): boolean =>
  store.number(
    `SELECT EXISTS (SELECT 1 FROM order_lines JOIN orders ON orders.id = order_id, json_each(part, '$.bands') edge
                    WHERE NOT deleted AND NOT dropped AND banded AND edge.value = ?)`,
    band,
  ) > 0;
