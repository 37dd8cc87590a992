import { sum } from '../../solver/model/size.ts';
import { valueShare } from '../costs/rates.ts';
import { getMaterial } from '../catalogue/materials.ts';
import { refuse } from '../refusal.ts';
import { sameSize, sizeFor } from '../sizes.ts';
import { nameKey, toJson, withoutNulls, type Store } from '../store.ts';
import type { StockLevel, StockSize, Unsaved } from '../types/catalogue.ts';
import { addUndoStep, updateUndoably } from '../undo/steps.ts';
import { costOf, pieceCost } from '../catalogue/weights.ts';
import { addPieces, batchesOnHand, firstPieces, type Batch } from './deliveries.ts';
import { beginOperation, measuresOf, move, sameMeasures, type Operation } from './ledger.ts';
import { getStock, listStock } from './levels.ts';
import { owedOf, restateOwed } from './owed.ts';
import { followCatalogue } from './restate.ts';

export function refuseReservedStock(store: Store, stock: number): never {
  const plan = store.number(
    'SELECT plan_id FROM claims JOIN plan_jobs ON id = job_id WHERE stock_id = ?',
    stock,
  );
  refuse('Plan {plan} has reserved this stock. Withdraw that plan first.', { plan });
}

/** The batches on hand of one lot, or of all. */
const batchesOf = (store: Store, stock: number, lot?: string): Batch[] =>
  batchesOnHand(store, stock).filter((batch) => lot === undefined || nameKey(batch.lot) === nameKey(lot));

const piecesIn = (batches: readonly Batch[]): number => sum(batches, ({ quantity }) => quantity);

/** Takes the oldest pieces. If it has to choose among lots, that choice and what remains of each are marked as assumed. */
function removePieces(
  store: Store,
  operation: Operation,
  stock: StockSize,
  batches: readonly Batch[],
  count: number,
  cause: 'counted' | 'scrapped',
): void {
  const lotAssumed =
    count > 0 && count < piecesIn(batches) && new Set(batches.map(({ lot }) => nameKey(lot))).size > 1;
  const entry = { material: stock.material, cause, lotAssumed, ...measuresOf(stock) };
  for (const { delivery, quantity } of firstPieces(batches, count))
    move(store, operation, { ...entry, delivery, quantity: -quantity });
  if (lotAssumed)
    for (const { delivery } of batches)
      updateUndoably(store, operation, 'deliveries', delivery, { on_hand_assumed: 1 });
}

/** The pieces on hand are counted out at the old size or weight and in at the new, so that the ledger still adds up. */
function remeasure(
  store: Store,
  stock: StockLevel,
  to: Pick<StockSize, 'length' | 'width' | 'weight'>,
  priceFactor: number,
): void {
  if (stock.reserved > 0 && !sameSize(stock, to)) refuseReservedStock(store, stock.id);
  const operation = beginOperation(store, 'stock');
  const batches = batchesOnHand(store, stock.id);
  removePieces(store, operation, stock, batches, stock.onHand, 'counted');
  restateOwed(store, operation, stock, -1);
  store.update('stock', stock.id, to);
  restateOwed(store, operation, { ...stock, ...to }, 1);
  for (const { delivery, quantity, price } of batches) {
    store.update('deliveries', delivery, { price: valueShare(price, priceFactor) });
    move(store, operation, {
      material: stock.material,
      cause: 'counted',
      delivery,
      quantity,
      ...measuresOf(to),
    });
  }
}

/** If the caller gives only an unchanged `cost`, the supplier's `price` is kept too. */
function priceFor(input: Unsaved<StockSize>, before?: StockSize): Pick<StockSize, 'cost' | 'price'> {
  const { cost, price = cost === before?.cost ? before?.price : undefined } = input;
  return price?.per === 'piece' ? { cost: price.amount } : { cost, price };
}

/** The pieces `onHand` of a new size are opening stock: they are counted in, not bought. */
export function saveStock(
  store: Store,
  input: Unsaved<StockSize> & { onHand?: number; lot?: string },
): StockLevel {
  const material = getMaterial(store, input.material);
  const before = input.id === undefined ? undefined : getStock(store, input.id);
  if (before && before.material !== material.id) refuse('Stock cannot change its material. Add a new size.');
  const { weight, place, trim, buyable, onHand, lot, supplier = before?.supplier } = input;
  const { leadDays = before?.leadDays, pack = before?.pack, minimum = before?.minimum } = input;
  const measures = { ...sizeFor(material, input), weight };
  const priced = priceFor(input, before);
  const cost = (input.price ? pieceCost : costOf)(material, { ...measures, ...priced });
  if (before && !sameMeasures(material.kind, before, measures)) {
    // What was bought by the metre or the tonne is worth more if there is more of it.
    const atOldPrice = costOf(material, { ...before, ...measures });
    remeasure(store, before, measures, atOldPrice && before.cost ? atOldPrice / before.cost : 1);
  }
  const row = {
    material_id: material.id,
    ...measures,
    cost,
    price: toJson(priced.price),
    supplier: supplier || null,
    lead_days: leadDays ?? 0,
    pack: pack || null,
    minimum: minimum || null,
    place,
    trim: toJson(trim),
    buyable: Number(buyable),
  };
  const stock = getStock(store, store.save('stock', input.id, row));
  followCatalogue(store, material.id);
  if (!before && onHand)
    addPieces(store, beginOperation(store, 'stock'), stock, { quantity: onHand, lot, state: 'counted' });
  return getStock(store, stock.id);
}

export type StockChanges = Partial<
  Pick<StockSize, 'price' | 'supplier' | 'leadDays' | 'place' | 'buyable'>
> & {
  /** Prices are multiplied by this. */
  priceFactor?: number;
};

/** Gives many sizes the same values. Returns the operation. */
export function changeStock(store: Store, ids: readonly number[], changes: StockChanges): number {
  const { priceFactor = 1, ...values } = changes;
  const scaled = (amount: number): number =>
    priceFactor === 1 ? amount : Math.round(amount * priceFactor * 100) / 100;
  const sizes = [...new Set(ids)].map((id) => getStock(store, id));
  for (const { onHand, ...size } of sizes) {
    const price = size.price && { ...size.price, amount: scaled(size.price.amount) };
    saveStock(store, {
      ...size,
      cost: size.cost && scaled(size.cost),
      price,
      ...withoutNulls<StockChanges>(values),
    });
  }
  const operation = beginOperation(store, 'stock');
  addUndoStep(store, operation, { type: 'restoreSizes', sizes });
  return operation.id;
}

/** The material's stock of this size, and for coils of this weight, which is added if it has none. */
export function stockOfSize(store: Store, wanted: Unsaved<StockSize>): { stock: StockLevel; added: boolean } {
  const material = getMaterial(store, wanted.material);
  const size = sizeFor(material, wanted);
  const known = listStock(store, wanted.material).find((stock) =>
    wanted.weight
      ? sameMeasures(material.kind, stock, { ...size, weight: wanted.weight })
      : sameSize(stock, size),
  );
  return { stock: known ?? saveStock(store, wanted), added: !known };
}

export function deleteStock(store: Store, id: number): void {
  const { material, onHand, reserved, expected } = getStock(store, id);
  if (reserved > 0) refuseReservedStock(store, id);
  if (onHand + expected > 0)
    refuse('Pieces of this size are on hand or expected. Count them out or cancel the delivery first.');
  if (owedOf(store, id) > 0)
    refuse(
      'Pieces of this size have been cut and are still owed. Receive them, or say that they were in stock.',
    );
  store.update('stock', id, { deleted: 1 });
  followCatalogue(store, material);
}

/** A count is always accepted, even if it leaves a released plan short. With a `lot`, it counts only that lot. */
export function countStock(
  store: Store,
  counts: readonly { stock: number; onHand: number; lot?: string }[],
): number {
  const operation = beginOperation(store, 'stock');
  for (const { lot, ...count } of counts) {
    const stock = getStock(store, count.stock);
    const batches = batchesOf(store, stock.id, lot);
    const gained = count.onHand - piecesIn(batches);
    if (gained > 0) addPieces(store, operation, stock, { quantity: gained, lot, state: 'counted' });
    else removePieces(store, operation, stock, batches, -gained, 'counted');
    const confirmed = store.column(
      'SELECT id FROM deliveries WHERE stock_id = ? AND lot = ? COLLATE NOCASE AND on_hand_assumed',
      stock.id,
      lot,
    );
    for (const delivery of confirmed)
      updateUndoably(store, operation, 'deliveries', delivery, { on_hand_assumed: 0 });
  }
  return operation.id;
}

export function scrapStock(store: Store, id: number, quantity: number, lot?: string): number {
  const stock = getStock(store, id);
  const batches = batchesOf(store, id, lot);
  const onHand = piecesIn(batches);
  if (quantity > onHand) refuse('There are only {onHand} on hand.', { onHand });
  if (quantity > stock.onHand - stock.reserved) refuseReservedStock(store, id);
  const operation = beginOperation(store, 'stock');
  removePieces(store, operation, stock, batches, quantity, 'scrapped');
  return operation.id;
}
