// New bars and sheets that have an id of their own, because defects were marked on them.
import type { Defect, Dimensions, Stock, Trim } from '../../solver/model/job.ts';
import type { Unit } from '../../solver/model/size.ts';
import { hasDefects } from '../../solver/model/usable.ts';
import { getMaterial } from '../catalogue/material-rows.ts';
import { fromMoney, type Money } from '../money.ts';
import { refuse } from '../refusal.ts';
import { defectsInUnit, dimensionsOf, inUnit, sameSize } from '../sizes.ts';
import { addPieces, batchesOnHand, type Batch } from '../stock/deliveries.ts';
import { nextCode } from '../stock/labels.ts';
import { measuresOf, move, type Operation } from '../stock/ledger.ts';
import { findPiece, shelve, type Piece } from '../stock/leftovers.ts';
import { fromJson, withoutNulls, type Store } from '../store.ts';
import type { StockLevel, StockSize } from '../types/catalogue.ts';
import type { ImportStock } from '../types/imports.ts';
import type { NewLeftover } from '../types/rack.ts';
import { costOf } from '../catalogue/weights.ts';
import { sameDefects } from './places.ts';
import { withDefects } from './stored.ts';

/** Takes one piece out of its size's count and gives it an id. It keeps its lot and price, and is still new stock. */
export function giveId(
  store: Store,
  operation: Operation,
  stock: StockSize,
  { delivery, lot, price }: Omit<Batch, 'quantity'>,
  own: Pick<NewLeftover, 'id' | 'defects' | 'place' | 'since' | 'lotAssumed'> = {},
): Piece {
  const { material } = stock;
  const { id = nextCode(store), place = stock.place, lotAssumed } = own;
  move(store, operation, {
    material,
    cause: 'counted',
    delivery,
    quantity: -1,
    lotAssumed,
    ...measuresOf(stock),
  });
  const came = store.get<{ supplier: string; day: string }>(
    'SELECT supplier, day FROM deliveries WHERE id = ?',
    delivery,
  )!;
  const facts = { id, place, lot, supplier: came.supplier, since: own.since ?? came.day };
  const code = shelve(
    store,
    operation,
    { ...own, material, ...dimensionsOf(stock), ...facts },
    { master: true, cause: 'counted', origin: { delivery }, value: price ?? undefined },
  );
  const piece = findPiece(store, code)!;
  store.update('leftovers', piece.id, { from_stock: stock.id });
  return piece;
}

/** Counts in pieces of a size that each have the same defects. */
export function countInWithDefects(
  store: Store,
  operation: Operation,
  stock: StockSize,
  row: ImportStock & { quantity: number },
): void {
  const { quantity, id, defects, place, since, lot, lotAssumed, supplier } = row;
  if (id !== undefined && quantity > 1) refuse('The id {id} can name only one piece.', { id });
  const cost = row.price
    ? costOf(getMaterial(store, stock.material), { ...stock, price: row.price })
    : row.cost;
  addPieces(store, operation, stock, { quantity, lot, supplier, cost, state: 'counted' });
  const batch = batchesOnHand(store, stock.id).at(-1)!;
  for (let made = 0; made < quantity; made++)
    giveId(store, operation, stock, batch, { id, defects, place, since, lotAssumed });
}

/** The trim of a new piece whose stock size has its own trim. It replaces the machine's trim. */
export function ownTrimOf(store: Store, code: string): Trim | undefined {
  const [trim = null] = store.column<string | null>(
    'SELECT trim FROM leftovers JOIN stock ON stock.id = from_stock WHERE code = ? AND master',
    code,
  );
  return fromJson(trim);
}

export interface NewPiece extends Dimensions {
  code: string;
  stock: number;
  defects?: Defect[];
  value?: Money;
  lot: string;
  lotAssumed: 0 | 1;
  place: string;
}

/** The new pieces with an id that no plan has reserved, oldest first. */
export const freeNewPieces = (store: Store, material: number): NewPiece[] =>
  store
    .all<NewPiece>(
      `SELECT code, from_stock AS stock, length, width, defects, value, lot, assumed AS lotAssumed, place
       FROM leftovers INDEXED BY rack WHERE material_id = ? AND on_rack = 1 AND master AND kind <> 'coil'
         AND id NOT IN (SELECT leftover_id FROM claims WHERE leftover_id NOT NULL) ORDER BY since, id`,
      material,
    )
    .map((row) => withDefects(withoutNulls<NewPiece>(row)));

/** The ids of the free pieces that are the same as an entry of a job's new stock with defects. */
export const newPiecesLike = (store: Store, material: number, entry: Stock, unit?: Unit): string[] =>
  (hasDefects(entry) ? freeNewPieces(store, material) : [])
    .filter((piece) => sameSize(inUnit(piece, unit), entry))
    .filter((piece) => sameDefects(defectsInUnit(piece, unit), entry.defects))
    .map(({ code }) => code);

/**
 * The piece as an entry of a job's stock. Its cost is the price paid, but at most the price of an available undamaged
 * piece of its size. Otherwise no plan would ever use it.
 */
export function entryOfNewPiece(store: Store, piece: NewPiece, levels: readonly StockLevel[]): Stock {
  const { code, value, defects } = piece;
  const size = levels.find((level) => level.id === piece.stock && sameSize(level, piece));
  const most = (size && (size.buyable || size.onHand > 0) ? size.cost : undefined) ?? Infinity;
  return {
    id: /^S\d/.test(code) ? `${code} (rack)` : code,
    ...dimensionsOf(piece),
    ...{ quantity: 1, defects, trim: ownTrimOf(store, code) },
    cost: value === undefined ? size?.cost : Math.min(fromMoney(value), most),
  };
}
