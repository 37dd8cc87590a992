// What the stock has for a plan to choose from, besides sizes and their levels.
import { withoutNulls, type Store } from '../store.ts';
import type { Day } from '../types/catalogue.ts';
import type { LotOnHand } from '../types/rack.ts';

export interface FreeCoil {
  /** Its number. A job names it as it does a leftover: in `StockSource.leftover`. */
  code: string;
  /** Otherwise it is a remainder. */
  master: boolean;
  width: number;
  /** A remainder of the first release may have none. */
  weight?: number;
  pricePerTonne?: number;
  lot: string;
  lotAssumed: boolean;
  place: string;
  since: Day;
}

/** The master coils and remainders of a material that no plan has reserved, oldest first. */
export const freeCoils = (store: Store, material: number): FreeCoil[] =>
  store
    .all<FreeCoil>(
      `SELECT code, master, width, weight, price AS pricePerTonne, lot, assumed AS lotAssumed, place, since
       FROM leftovers WHERE material_id = ? AND on_rack = 1
         AND id NOT IN (SELECT leftover_id FROM claims WHERE leftover_id NOT NULL) ORDER BY since, id`,
      material,
    )
    .map((row) => withoutNulls({ ...row, master: Boolean(row.master), lotAssumed: Boolean(row.lotAssumed) }));

/** Oldest first. */
export const lotsOnHand = (store: Store, stock: number): LotOnHand[] =>
  store.all(
    `SELECT stock_id AS stock, lot, sum(on_hand) AS onHand FROM deliveries WHERE stock_id = ? AND on_hand > 0
     GROUP BY lot COLLATE NOCASE ORDER BY min(id)`,
    stock,
  );
