// Orders as lists show them. Long orders are summed from indexes, without reading their lines.
import { sum } from '../../solver/model/size.ts';
import { listMaterials } from '../catalogue/materials.ts';
import { outlook } from '../periods/periods.ts';
import { nameKey, PAGE_ROWS, type Store } from '../store.ts';
import type { Page, Paging } from '../types/catalogue.ts';
import type { OrderSummary } from '../types/orders.ts';
import { weightOf } from '../catalogue/weights.ts';
import { getOrderHead } from './head.ts';
import { IS_OPEN } from './line-rows.ts';

/**
 * An order is not done until its surplus parts are stored or scrapped. Strips above their tolerance do not block it.
 */
const HAS_SURPLUS = `cut > quantity AND (dropped OR (NOT by_weight AND cut > ifnull(part ->> 'maxQuantity', quantity)))`;

const anyLine = (condition: string): string =>
  `EXISTS (SELECT 1 FROM order_lines WHERE order_id = orders.id AND ${condition})`;
const IS_DONE = `(NOT ${anyLine(IS_OPEN)} AND NOT ${anyLine(HAS_SURPLUS)} AND ${anyLine('cut > 0')})`;

type Tally = Pick<OrderSummary, 'lineCount' | 'invalidLines' | 'parts' | 'done' | 'cut'> &
  Record<'amount' | 'unweighed' | 'dropped', number> & { material: number | null };

const TALLIES = `
  SELECT material_id AS material, total(quantity > 0 OR errors NOT NULL) AS lineCount, count(errors) AS invalidLines,
         total(quantity) AS parts, total(done) AS done, total(cut) AS cut, min(dropped) AS dropped,
         total(amount) AS amount, total(quantity > 0 AND amount = 0) AS unweighed
  FROM order_lines WHERE order_id = ? GROUP BY material_id ORDER BY min(id)`;

const overLines = (figure: string, index: string, condition: string): string =>
  `(SELECT ${figure} FROM order_lines INDEXED BY ${index} WHERE order_id = @id AND ${condition})`;

const RARE_COUNTS = `
  SELECT (SELECT total(claims.quantity) FROM claims CROSS JOIN order_lines ON id = line_id WHERE order_id = @id) AS released,
    ${overLines("total(min(cut, part ->> 'maxQuantity') - quantity)", 'lines_cut_beyond', 'cut > quantity AND NOT dropped')} AS overs,
    ${overLines('count(*)', 'lines_cut_beyond', HAS_SURPLUS)} AS surplusLines,
    ${overLines('count(*)', 'held_lines', 'held AND done < quantity')} AS heldLines,
    ${overLines('count(*)', 'lines_by_weight', 'by_weight AND NOT dropped')} AS linesByWeight`;
type RareCounts = Pick<OrderSummary, 'released' | 'overs' | 'surplusLines' | 'heldLines' | 'linesByWeight'>;

export function summarise(
  store: Store,
  id: number,
  periods = outlook(store),
  materials = listMaterials(store),
): OrderSummary {
  const head = getOrderHead(store, id);
  const tallies = store.all<Tally>(TALLIES, id);
  const [lineCount, invalidLines, parts, done, cut] = (
    ['lineCount', 'invalidLines', 'parts', 'done', 'cut'] as const
  ).map((name) => sum(tallies, (tally) => tally[name]));
  const rare = store.get<RareCounts>(RARE_COUNTS, { id })!;
  const weights = tallies.map(({ material: used, amount }) => {
    const material = materials.find((known) => known.id === used);
    if (!material || amount === 0 || material.kind === 'coil') return amount;
    return weightOf(material, { length: amount });
  });
  const isDone = cut > 0 && done === parts && invalidLines + rare.surplusLines === 0;
  return {
    id,
    ...head,
    ...{ lineCount, invalidLines, parts, done, cut, ...rare },
    materials: tallies.flatMap(({ material, dropped }) => (material && !dropped ? material : [])),
    weight: sum(weights, (weight) => weight ?? 0),
    allWeighed: !weights.includes(undefined) && tallies.every(({ unweighed }) => unweighed === 0),
    state: isDone ? 'done' : rare.released > 0 ? 'released' : 'open',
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
