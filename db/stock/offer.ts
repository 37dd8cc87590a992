// Lists the coils and lots that a plan can choose from.
import { nameKey, withoutNulls, type Store } from '../store.ts';
import type { Day } from '../types/catalogue.ts';
import type { LotOnHand } from '../types/rack.ts';

export interface FreeCoil {
  /** Its number. A job names it as it does a leftover: in `StockSource.leftover`. */
  code: string;
  /** False for a remainder coil. */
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
  store
    .all<LotOnHand>(
      `SELECT stock_id AS stock, lot, sum(on_hand) AS onHand, max(on_hand_assumed) AS assumed FROM deliveries
       WHERE stock_id = ? AND on_hand > 0 GROUP BY lot COLLATE NOCASE ORDER BY min(id)`,
      stock,
    )
    .map(({ assumed, ...lot }) => (assumed ? { ...lot, assumed: true } : lot));

/** The lot that was last named at the saw for a size, for as long as pieces of it are on hand. */
export function lotInHand(store: Store, stock: number): { stock: number; lot: string } | undefined {
  const [named] = store.column<string>(
    `SELECT draws.lot FROM deliveries JOIN draws ON delivery_id = deliveries.id
     WHERE stock_id = ? AND draws.lot <> '' AND NOT assumed ORDER BY operation_id DESC, draws.id DESC LIMIT 1`,
    stock,
  );
  const isThere =
    named && lotsOnHand(store, stock).some(({ lot }) => !lot || nameKey(lot) === nameKey(named));
  return isThere ? { stock, lot: named } : undefined;
}
