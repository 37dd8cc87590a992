// The sizes of new stock, and how much of each there is.
import { getMaterial } from '../catalogue/material-rows.ts';
import { refuse } from '../refusal.ts';
import { fromJson, withoutNulls, type Store } from '../store.ts';
import type { StockLevel } from '../types/catalogue.ts';
import { costOf } from '../catalogue/weights.ts';

type Row = Omit<StockLevel, 'trim' | 'price'> & Record<'trim' | 'price', string | null>;

const SELECT = `
  SELECT id, material_id AS material, length, width, cost, price, weight, supplier, place, trim, buyable,
    nullif(lead_days, 0) AS leadDays, pack, minimum,
    (SELECT total(on_hand) FROM deliveries WHERE stock_id = stock.id AND on_hand > 0) AS onHand,
    (SELECT total(quantity) FROM claims WHERE stock_id = stock.id) AS reserved,
    (SELECT total(quantity) FROM deliveries WHERE stock_id = stock.id AND state = 'expected') AS expected
  FROM stock WHERE NOT deleted`;

/** A price by weight or area is recalculated, since the material's weight may have been changed. */
function toLevel(store: Store, row: Row): StockLevel {
  const [trim, price] = [fromJson(row.trim), fromJson(row.price)];
  const level = withoutNulls<StockLevel>({ ...row, trim, price, buyable: Boolean(row.buyable) });
  return price ? withoutNulls({ ...level, cost: costOf(getMaterial(store, level.material), level) }) : level;
}

export function listStock(store: Store, material?: number): StockLevel[] {
  const rows =
    material === undefined
      ? store.all<Row>(`${SELECT} ORDER BY material_id, length DESC, width DESC`)
      : store.all<Row>(`${SELECT} AND material_id = ? ORDER BY length DESC, width DESC`, material);
  return rows.map((row) => toLevel(store, row));
}

export const findStock = (store: Store, id: number): StockLevel | undefined =>
  store.all<Row>(`${SELECT} AND id = ?`, id).map((row) => toLevel(store, row))[0];

export const getStock = (store: Store, id: number): StockLevel =>
  findStock(store, id) ?? refuse('Stock size {id} does not exist.', { id });
