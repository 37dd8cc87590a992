// Master coils: each is one piece, with its own number, heat, width and weight.
import { isOfSize } from '../../solver/model/coil-size.ts';
import { coilValue, pricePerTonneOf } from '../costs/rates.ts';
import { getMaterial } from '../catalogue/materials.ts';
import { fromMoney } from '../money.ts';
import { refuse } from '../refusal.ts';
import { exact } from '../sizes.ts';
import type { Store } from '../store.ts';
import type { StockSize } from '../types/catalogue.ts';
import type { NewCoil } from '../types/rack.ts';
import { batchesOnHand, getDelivery, takeOffExpected, type Batch } from './deliveries.ts';
import { beginOperation, measuresOf, move, type Operation } from './ledger.ts';
import { findPiece, shelve, type Piece } from './leftovers.ts';
import { getStock, listStock } from './levels.ts';
import { refuseReservedStock } from './new-stock.ts';
import { owedOf, settleWithCoil } from './owed.ts';

/** What a tonne of the coils in a batch cost. */
export const pricePerTonneIn = (stock: StockSize, { price }: Pick<Batch, 'price'>): number | undefined =>
  pricePerTonneOf(price == null ? stock : { ...stock, cost: fromMoney(price) });

function checked(store: Store, coil: NewCoil): NewCoil {
  const { kind, name } = getMaterial(store, coil.material);
  if (kind !== 'coil') refuse('{name} does not come in coils.', { name });
  if (!(coil.width > 0 && coil.weight > 0)) refuse('A coil of {name} needs a width and a weight.', { name });
  return { ...coil, width: exact(coil.width) };
}

/** Adds a coil as opening stock, not as a purchase. Returns the coil's number. */
export const addCoil = (store: Store, operation: Operation, coil: NewCoil): string =>
  shelve(store, operation, checked(store, coil), { master: true });

/** A coil that settles an owed coil has already been slit, so it does not stay in stock. */
function receiveCoil(store: Store, operation: Operation, given: NewCoil, settles: boolean): string {
  const sizes = listStock(store, given.material).filter((size) => isOfSize(given, size));
  const { pricePerTonne = sizes.map(pricePerTonneOf).find((price) => price !== undefined) } = given;
  const coil = { ...checked(store, given), pricePerTonne };
  const money = coilValue(pricePerTonne ?? 0, coil.weight);
  const code = shelve(store, operation, coil, { master: true, cause: 'received', money });
  const owed = sizes.find(({ id }) => owedOf(store, id) > 0);
  if (owed && settles) settleWithCoil(store, operation, owed, findPiece(store, code)!);
  return code;
}

/** Takes one coil out of its size's count, and makes it a numbered piece. */
export function singleOut(
  store: Store,
  operation: Operation,
  stock: StockSize,
  { delivery, lot, price }: Omit<Batch, 'quantity'>,
  coil: Partial<NewCoil> & { lotAssumed?: boolean } = {},
): Piece {
  const { material, place } = stock;
  move(store, operation, { material, cause: 'counted', delivery, quantity: -1, ...measuresOf(stock) });
  const [supplier] = store.column<string>('SELECT supplier FROM deliveries WHERE id = ?', delivery);
  const piece = {
    id: coil.id,
    material,
    width: coil.width ?? stock.width,
    weight: coil.weight ?? stock.weight,
    lot: coil.lot || lot,
    lotAssumed: coil.lotAssumed,
    place: coil.place || place,
    supplier: coil.supplier || supplier,
    pricePerTonne: coil.pricePerTonne ?? pricePerTonneIn(stock, { price }),
  };
  return findPiece(
    store,
    shelve(store, operation, piece, {
      master: true,
      cause: 'counted',
      origin: { delivery },
      value: price ?? undefined,
    }),
  )!;
}

function numberCounted(store: Store, operation: Operation, size: number, coil: NewCoil): string {
  const stock = getStock(store, size);
  if (stock.material !== coil.material) refuse('Stock cannot change its material. Add a new size.');
  const batches = batchesOnHand(store, size);
  if (batches.length === 0) refuse('There are more coils in the list than this size has on hand.');
  if (stock.onHand <= stock.reserved) refuseReservedStock(store, size);
  const batch = batches.find(({ lot }) => lot === coil.lot) ?? batches[0];
  return singleOut(store, operation, stock, batch, checked(store, coil)).code;
}

export interface CoilEntry {
  coils: NewCoil[];
  /** They were in the shop already, so they are counted in and not bought. */
  opening?: boolean;
  /** They are the coils that this size has on hand without numbers. */
  counted?: number;
  /** The delivery that they were expected with. */
  expected?: number;
  /** Whether they settle owed coils, which were slit before they were received. True by default. */
  settle?: boolean;
}

export function enterCoils(
  store: Store,
  entry: CoilEntry,
  operation = beginOperation(store, 'stock'),
): { operation: number; codes: string[] } {
  const { coils, opening, counted, expected, settle = true } = entry;
  if (expected !== undefined) {
    const { id, material, width } = getDelivery(store, expected);
    const come = coils.filter((coil) => coil.material === material && isOfSize(coil, { width }));
    takeOffExpected(store, operation, id, come.length);
    if (come.length === 0) refuse('Delivery {id} is of another size.', { id });
  }
  const seen = new Set<string>();
  const codes = coils.map((coil) => {
    if (coil.id && seen.size === seen.add(coil.id.toLowerCase()).size)
      refuse('Coil {code} is in the list twice.', { code: coil.id });
    if (counted !== undefined) return numberCounted(store, operation, counted, coil);
    return opening ? addCoil(store, operation, coil) : receiveCoil(store, operation, coil, settle);
  });
  return { operation: operation.id, codes };
}
