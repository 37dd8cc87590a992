// The lines of orders. Cells are stored as typed, beside what was read from them.
import { SHOP_LIMITS } from '../limits.ts';
import { listMaterials } from '../materials.ts';
import { refuse } from '../refusal.ts';
import { sameSize } from '../sizes.ts';
import { ratesByMaterial } from '../stock/levels.ts';
import { fromJson, nameKey, toJson, type Store } from '../store.ts';
import type { BandTotal, Cells, LinePart, OrderLine } from '../types/orders.ts';
import { readLine, type Catalogue, type LineReading, type Notation } from './read-line.ts';

type Row = Pick<OrderLine, 'id' | 'done' | 'released'> & {
  cells: string;
  errors: string | null;
  part: string | null;
};

export const RELEASED = '(SELECT total(quantity) FROM claims WHERE line_id = order_lines.id)';
export const IS_OPEN = '(done < quantity OR errors IS NOT NULL)';
const SELECT = `SELECT id, cells, errors, part, done, ${RELEASED} AS released FROM order_lines`;

const toLine = (row: Row): OrderLine => ({
  ...row,
  cells: JSON.parse(row.cells),
  errors: fromJson(row.errors) ?? {},
  part: fromJson(row.part),
});

export const linesOf = (store: Store, order: number): OrderLine[] =>
  store.all<Row>(`${SELECT} WHERE order_id = ? ORDER BY position`, order).map(toLine);

export const getLine = (store: Store, id: number): OrderLine =>
  toLine(store.get<Row>(`${SELECT} WHERE id = ?`, id) ?? refuse('Order line {id} does not exist.', { id }));

export const catalogueOf = (store: Store): Catalogue => ({
  materials: new Map(listMaterials(store).map((material) => [nameKey(material.name), material])),
  weights: ratesByMaterial(store, 'weight'),
});

const notationOf = (store: Store, order: number): Notation =>
  store.get<Notation>('SELECT unit, language FROM orders WHERE id = ? AND NOT deleted', order) ??
  refuse('Order {order} does not exist.', { order });

const columnsOf = (
  cells: Cells,
  { errors, part, material }: LineReading,
): Record<string, string | number | null> => ({
  material_id: material ?? null,
  quantity: part?.quantity ?? 0,
  errors: Object.keys(errors).length > 0 ? toJson(errors) : null,
  part: toJson(part),
  cells: JSON.stringify(cells),
});

function refuseUnderWay({ done, released }: OrderLine, number: number): never {
  const least = done + released;
  refuse(
    'Line {number} has parts that are cut or released ({least}). It must keep its material, its size and at least that quantity.',
    { number, least },
  );
}

const isUnderWay = ({ done, released }: OrderLine): boolean => done + released > 0;

/** A line that is under way keeps the size that was cut, even if its material's usual band has changed since. */
function keptPart(line: OrderLine, part: LinePart | undefined): LinePart | undefined {
  const before = line.part!;
  const alike =
    part?.material === before.material &&
    part.class === before.class &&
    sameSize(part.finished ?? part, before.finished ?? before);
  if (!alike || part.quantity < line.done + line.released) return undefined;
  return { ...before, quantity: part.quantity, weight: part.weight, value: part.value };
}

interface LineChanges {
  lines?: { id?: number; at?: number; cells: Cells }[];
  remove?: number[];
}

/** Returns the ids of the saved lines. */
export function saveLines(
  store: Store,
  order: number,
  changes: LineChanges,
  catalogue = catalogueOf(store),
): number[] {
  const notation = notationOf(store, order);
  const before = store.column('SELECT id FROM order_lines WHERE order_id = ? ORDER BY position', order);
  const positions = new Map(before.map((id, at) => [id, at]));
  const removed = new Set(changes.remove?.filter((id) => positions.has(id)));
  for (const id of removed) {
    const line = getLine(store, id);
    if (isUnderWay(line)) refuseUnderWay(line, positions.get(id)! + 1);
    store.run('DELETE FROM order_lines WHERE id = ?', id);
  }

  const sequence = before.filter((id) => !removed.has(id));
  const saved = (changes.lines ?? []).map(({ id, at = sequence.length, cells }) => {
    const reading = readLine(cells, notation, catalogue);
    if (id === undefined) {
      const added = store.insert('order_lines', {
        order_id: order,
        position: at,
        ...columnsOf(cells, reading),
      });
      sequence.splice(at, 0, added);
      positions.set(added, at);
      return added;
    }
    const number = (positions.get(id) ?? refuse('Line {id} of this order does not exist.', { id })) + 1;
    const line = getLine(store, id);
    if (isUnderWay(line)) reading.part = keptPart(line, reading.part) ?? refuseUnderWay(line, number);
    store.update('order_lines', id, columnsOf(cells, reading));
    return id;
  });

  const most = SHOP_LIMITS.linesPerOrder;
  if (sequence.length > most) refuse('An order holds at most {most} lines.', { most });
  sequence.forEach((id, position) => {
    if (positions.get(id) !== position) store.update('order_lines', id, { position });
  });
  return saved;
}

/** After a material or its stock has changed: reads again the untouched lines that name it, or name none that exists. */
export function rereadLines(store: Store, material: number): void {
  const catalogue = catalogueOf(store);
  const rows = store.all<Row & Notation>(
    `SELECT order_lines.id, cells, errors, part, unit, language FROM orders JOIN order_lines ON order_id = orders.id
     WHERE NOT deleted AND ${IS_OPEN} AND ifnull(material_id, @material) = @material AND done + ${RELEASED} = 0`,
    { material },
  );
  for (const row of rows) {
    const cells: Cells = JSON.parse(row.cells);
    const columns = columnsOf(cells, readLine(cells, row, catalogue));
    if (columns.part !== row.part || columns.errors !== row.errors)
      store.update('order_lines', row.id, columns);
  }
}

export function renameMaterialInLines(store: Store, material: number, name: string): void {
  store.run(
    "UPDATE order_lines SET cells = json_set(cells, '$.material', ?) WHERE material_id = ?",
    name,
    material,
  );
}

export function bandTotals(
  parts: Iterable<Pick<LinePart, 'material' | 'quantity' | 'finished' | 'banding'>>,
): BandTotal[] {
  const totals = new Map<string, BandTotal>();
  for (const { material, quantity, finished, banding = [] } of parts) {
    banding.forEach((thickness, edge) => {
      if (thickness === null) return;
      const key = `${material} ${thickness}`;
      const metres = (quantity * (edge < 2 ? finished!.length : finished!.width)) / 1000;
      totals.set(key, { material, thickness, metres: metres + (totals.get(key)?.metres ?? 0) });
    });
  }
  return [...totals.values()].sort((a, b) => a.material - b.material || a.thickness - b.thickness);
}
