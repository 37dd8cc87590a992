// The edge bands that open orders need. A purchase of a band is assigned to the orders that it was made for.
import { sum } from '../../solver/model/size.ts';
import { listBands } from '../catalogue/bands.ts';
import { bandTotals, orderBands } from '../orders/band-totals.ts';
import { firmOrders } from '../orders/wanted.ts';
import type { ShopState } from '../schedule/shop-state.ts';
import { earliestDue } from '../schedule/work.ts';
import { toJson, type Store } from '../store.ts';
import type { BandToBuy } from '../types/buying.ts';

/** A tolerance in metres, because sums of edge lengths have rounding errors. */
const SLACK = 1e-6;

/** By order: the metres of a band that have been ordered for it. */
function metresOrdered(store: Store, band: number): Map<number, number> {
  const rows = store.all<{ id: number; metres: number }>(
    `SELECT CAST(meant.key AS INTEGER) AS id, total(meant.value) AS metres
     FROM purchase_lines JOIN purchase_orders ON purchase_orders.id = order_id, json_each(band_orders) meant
     WHERE band_id = ? AND NOT cancelled GROUP BY 1`,
    band,
  );
  return new Map(rows.map(({ id, metres }) => [id, metres]));
}

/** Shares newly ordered metres among the firm orders that still need the band, most urgent first. */
export function shareAmongOrders(store: Store, band: number, metres: number): Record<number, number> {
  const ordered = metresOrdered(store, band);
  const shares: Record<number, number> = {};
  const byDue =
    'SELECT id FROM orders WHERE id IN (SELECT value FROM json_each(?)) ORDER BY due NULLS FIRST, id';
  let left = metres;
  for (const order of store.column(byDue, toJson(firmOrders(store)))) {
    const needed = orderBands(store, order).find((total) => total.band === band)?.metres ?? 0;
    const share = Math.min(left, needed - (ordered.get(order) ?? 0));
    if (share > SLACK) left -= shares[order] = share;
  }
  return shares;
}

export function bandsToBuy({ store, today, orders, materials }: ShopState): BandToBuy[] {
  const firm = new Set(firmOrders(store));
  // Lines with the same banding are merged at their mean size. Cut parts count too, as banding comes after cutting.
  const rows = store.all<
    Record<'material' | 'quantity' | 'length' | 'width', number> & Record<'edges' | 'ids', string>
  >(
    `SELECT material_id AS material, json_extract(part, '$.banding', '$.bands') AS edges, total(quantity) AS quantity,
            total(quantity * (part ->> '$.finished.length')) / total(quantity) AS length,
            total(quantity * (part ->> '$.finished.width')) / total(quantity) AS width,
            json_group_array(DISTINCT order_id) AS ids
     FROM order_lines WHERE order_id IN (SELECT value FROM json_each(?)) AND NOT dropped AND banded
       AND NOT instr(part, '"hold":true') GROUP BY 1, 2`,
    toJson([...firm]),
  );
  const parts = rows.map(({ material, quantity, edges, ids, ...finished }) => {
    const [banding, bands] = JSON.parse(edges);
    return { material, quantity, finished, banding, bands, ids: JSON.parse(ids) as number[] };
  });
  const prices = new Map(listBands(store).map(({ id, price }) => [id, price]));

  return bandTotals(parts, store).flatMap(({ band, name, material, thickness, metres }): BandToBuy[] => {
    const ordered = band === undefined ? new Map<number, number>() : metresOrdered(store, band);
    const missing = Math.ceil(metres - sum(ordered, ([order, own]) => (firm.has(order) ? own : 0)) - SLACK);
    if (missing <= 0) return [];
    const users = parts
      .filter((part) => (band ? part.bands?.includes(band) : part.material === material))
      .flatMap(({ ids }) => ids);
    const unserved = users.filter((order) => !ordered.has(order));
    const due = earliestDue((unserved.length > 0 ? unserved : users).map((order) => orders.get(order)!));
    const [supplier] = store.column<string>(
      `SELECT supplier FROM purchase_lines JOIN purchase_orders ON purchase_orders.id = order_id
       WHERE band_id = ? ORDER BY purchase_lines.id DESC LIMIT 1`,
      band,
    );
    return [
      {
        ...{ band, thickness, supplier, metres: missing, price: prices.get(band ?? 0) },
        name: name ?? materials.get(material)!.name,
        needed: due !== null && due > today ? due : today,
      },
    ];
  });
}
