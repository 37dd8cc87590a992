import type { Language } from '../../solver/model/phrase.ts';
import { sum } from '../../solver/model/size.ts';
import { listMaterials } from '../materials.ts';
import { outlook } from '../periods.ts';
import { refuse } from '../refusal.ts';
import { getSettings } from '../settings.ts';
import { beginOperation, noteDetail } from '../stock/ledger.ts';
import { nameKey, PAGE_ROWS, withoutNulls, type Store } from '../store.ts';
import type { Page, Paging } from '../types/catalogue.ts';
import type { LinePart, Order, OrderHead, OrderSummary } from '../types/orders.ts';
import { weightOf } from '../weights.ts';
import { bandTotals } from './band-totals.ts';
import { catalogueOf } from './catalogue.ts';
import { getOrderHead, headColumns, notationOf } from './head.ts';
import { IS_OPEN, linesOf, RELEASED } from './line-rows.ts';
import { saveLines } from './lines.ts';
import { readLine } from './read-line.ts';
import { setsOf } from './sets.ts';
import { surplusParts } from './surplus.ts';
import { isUnderWay, sameCut } from './under-way.ts';

export { getOrderHead };

/** An order is not done until such parts are put away. Strips beyond their window are only offered. */
const HAS_SURPLUS = `(cut > quantity AND (dropped OR (part -> 'window' IS NULL AND cut > ifnull(part ->> 'maxQuantity', quantity))))`;

const IS_DONE = `(NOT EXISTS (SELECT 1 FROM order_lines WHERE order_id = orders.id AND (${IS_OPEN} OR ${HAS_SURPLUS}))
                  AND EXISTS (SELECT 1 FROM order_lines WHERE order_id = orders.id AND cut > 0))`;

const COUNTS = [
  'lineCount',
  'invalidLines',
  'parts',
  'done',
  'released',
  'overs',
  'heldLines',
  'linesByWeight',
  'surplusLines',
  'cut',
] as const;
type Counts = Record<(typeof COUNTS)[number], number>;
type Tally = Counts & Record<'amount' | 'unweighed' | 'dropped', number> & { material: number | null };

function summarise(
  store: Store,
  id: number,
  periods = outlook(store),
  materials = listMaterials(store),
): OrderSummary {
  const head = getOrderHead(store, id);
  const tallies = store.all<Tally>(
    `SELECT material_id AS material, total(quantity > 0 OR errors NOT NULL) AS lineCount, count(errors) AS invalidLines,
            total(quantity) AS parts, total(done) AS done, total(${RELEASED}) AS released, total(cut) AS cut,
            total(iif(cut > quantity AND quantity > 0, ifnull(min(cut, part ->> 'maxQuantity') - quantity, 0), 0)) AS overs,
            total(done < quantity AND instr(part, '"hold":true')) AS heldLines, min(dropped) AS dropped,
            total(quantity = 1 AND instr(part, '"window":')) AS linesByWeight,
            total(${HAS_SURPLUS}) AS surplusLines, total(amount) AS amount, total(quantity > 0 AND amount = 0) AS unweighed
     FROM order_lines WHERE order_id = ? GROUP BY material_id ORDER BY min(position)`,
    id,
  );
  const counts = Object.fromEntries(
    COUNTS.map((name) => [name, sum(tallies, (tally) => tally[name])]),
  ) as Counts;
  const weights = tallies.map(({ material: used, amount }) => {
    const material = materials.find((known) => known.id === used);
    if (!material || amount === 0 || material.kind === 'coil') return amount;
    return weightOf(material, { length: amount });
  });
  const isDone =
    counts.cut > 0 && counts.done === counts.parts && counts.invalidLines + counts.surplusLines === 0;
  return {
    id,
    ...head,
    ...counts,
    materials: tallies.flatMap(({ material, dropped }) => (material && !dropped ? material : [])),
    weight: sum(weights, (weight) => weight ?? 0),
    allWeighed: !weights.includes(undefined) && tallies.every(({ unweighed }) => unweighed === 0),
    state: isDone ? 'done' : counts.released > 0 ? 'released' : 'open',
    period: periods.periodOf(head.due),
  };
}

export function listOrders(
  store: Store,
  query: Paging & { state?: 'open' | 'done' | 'enquiry'; text?: string },
): Page<OrderSummary> {
  const { offset = 0, limit = PAGE_ROWS, state, text = '' } = query;
  const ids = store.column(
    `SELECT id FROM orders WHERE NOT deleted AND (@state IS NULL OR @state = iif(enquiry, 'enquiry', iif(${IS_DONE}, 'done', 'open')))
       AND (@text = '' OR instr(name_key(reference || ' ' || customer || ' ' || note), @text))
     ORDER BY ${state === 'done' ? 'id DESC' : `${IS_DONE}, due NULLS LAST, id`}`,
    { state, text: nameKey(text) },
  );
  const [periods, materials] = [outlook(store), listMaterials(store)];
  return {
    rows: ids.slice(offset, offset + limit).map((id) => summarise(store, id, periods, materials)),
    total: ids.length,
  };
}

export function orderWithoutLines(store: Store, id: number): Omit<Order, 'lines'> {
  const banded = store.column<string>(
    `SELECT part FROM order_lines WHERE order_id = ? AND NOT dropped AND instr(part, '"banding"')`,
    id,
  );
  return {
    ...summarise(store, id),
    bands: bandTotals(
      banded.map((part): LinePart => JSON.parse(part)),
      store,
    ),
    sets: setsOf(store, id),
    surplus: surplusParts(store, id),
    quoted: store.column("SELECT quote ->> 'price' FROM orders WHERE id = ?", id)[0] ?? undefined,
  };
}

export const getOrder = (store: Store, id: number): Order => ({
  ...orderWithoutLines(store, id),
  lines: linesOf(store, id),
});

const BLANK_HEAD = {
  reference: '',
  customer: '',
  due: null,
  note: '',
  knownLots: false,
  enquiry: false,
  hold: false,
} as const;

/** An order keeps the language that it was begun in, so that 1.250 always reads as it did when it was typed. */
export function createOrder(store: Store, head: Partial<OrderHead>, language: Language): number {
  const id = store.number('SELECT max(id) FROM orders') + 1;
  const { unit, weightUnit = 'kg', squareAngle = 0 } = getSettings(store);
  const usual = { ...BLANK_HEAD, unit, weightUnit, square: squareAngle };
  return store.insert('orders', {
    id,
    language,
    ...headColumns(id, { ...usual, ...withoutNulls<object>(head) }),
  });
}

const NOTATION = ['unit', 'weightUnit', 'square'] as const;

export function updateOrder(store: Store, id: number, changes: Partial<OrderHead>): void {
  const before = notationOf(store, id);
  const { due = before.due } = changes;
  const after = { ...before, ...withoutNulls<object>(changes), due };
  if (
    after.enquiry &&
    !before.enquiry &&
    store.number(`SELECT total(cut + ${RELEASED}) FROM order_lines WHERE order_id = ?`, id)
  )
    refuse('Order {reference} has parts that are cut or released, so it cannot become an enquiry.', {
      reference: before.reference,
    });
  store.update('orders', id, headColumns(id, after));
  if (NOTATION.every((name) => after[name] === before[name])) return;

  const [lines, catalogue] = [linesOf(store, id), catalogueOf(store)];
  lines.forEach((line, at) => {
    if (!isUnderWay(line)) return;
    const [was, now] = [before, after].map((notation) => readLine(line.cells, notation, catalogue).part);
    if (!now || !sameCut(was, now) || was?.weight !== now.weight)
      refuse(
        'Line {number} has parts that are cut or released, and its numbers would then mean something else.',
        { number: at + 1 },
      );
  });
  saveLines(store, id, { lines }, catalogue);
}

/** Its rows stay, for the plans that name them and for undo. */
export function hideOrder(store: Store, id: number): void {
  const { reference, released } = summarise(store, id);
  if (released > 0)
    refuse('Order {reference} is in a released plan. Withdraw that plan first.', { reference });
  store.update('orders', id, { deleted: 1 });
}

export function deleteOrder(store: Store, id: number): number {
  hideOrder(store, id);
  const operation = beginOperation(store, 'delete');
  noteDetail(store, operation, { deleted: { table: 'orders', id } });
  return operation.id;
}
