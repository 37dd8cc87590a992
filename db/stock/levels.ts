// The sizes of new stock, and how much of each there is.
import { refuse } from '../refusal.ts';
import { extentOf } from '../sizes.ts';
import { fromJson, withoutNulls, type Store } from '../store.ts';
import type { StockLevel, StockSize } from '../types/catalogue.ts';

type Row = Omit<StockLevel, 'trim'> & { trim: string | null };

const SELECT = `
  SELECT id, material_id AS material, length, width, cost, weight, place, trim, buyable,
    (SELECT total(on_hand) FROM deliveries WHERE stock_id = stock.id AND on_hand > 0) AS onHand,
    (SELECT total(quantity) FROM claims WHERE stock_id = stock.id) AS reserved,
    (SELECT total(quantity) FROM deliveries WHERE stock_id = stock.id AND state = 'expected') AS expected
  FROM stock WHERE NOT deleted`;

const toLevel = (row: Row): StockLevel =>
  withoutNulls({ ...row, trim: fromJson(row.trim), buyable: Boolean(row.buyable) });

export function listStock(store: Store, material?: number): StockLevel[] {
  const rows =
    material === undefined
      ? store.all<Row>(`${SELECT} ORDER BY material_id, length DESC, width DESC`)
      : store.all<Row>(`${SELECT} AND material_id = ? ORDER BY length DESC, width DESC`, material);
  return rows.map(toLevel);
}

export const findStock = (store: Store, id: number): StockLevel | undefined =>
  store.all<Row>(`${SELECT} AND id = ?`, id).map(toLevel)[0];

export const getStock = (store: Store, id: number): StockLevel =>
  findStock(store, id) ?? refuse('Stock size {id} does not exist.', { id });

/** The lowest price or weight per size among the stock that has one. */
export function lowestRate(stock: readonly StockSize[], of: 'cost' | 'weight'): number | undefined {
  const rates = stock.flatMap((size) => (size[of] === undefined ? [] : size[of] / extentOf(size)));
  return rates.length > 0 ? Math.min(...rates) : undefined;
}

/** `lowestRate` for every material, by its id. */
export function ratesByMaterial(store: Store, of: 'cost' | 'weight'): Map<number, number | undefined> {
  const groups = Map.groupBy(listStock(store), ({ material }) => material);
  return new Map([...groups].map(([material, stock]) => [material, lowestRate(stock, of)]));
}
