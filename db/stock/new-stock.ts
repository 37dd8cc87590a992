import { getMaterial } from '../materials.ts';
import { refuse } from '../refusal.ts';
import { dimensionsOf, sameSize, sizeFor } from '../sizes.ts';
import { toJson, type Store } from '../store.ts';
import type { StockLevel, StockSize, Unsaved } from '../types/catalogue.ts';
import { addPieces, oldestPieces } from './deliveries.ts';
import { beginOperation, move, type Operation } from './ledger.ts';
import { getStock, listStock } from './levels.ts';

export function refuseReservedStock(store: Store, stock: number): never {
  const plan = store.number(
    'SELECT plan_id FROM claims JOIN plan_jobs ON id = job_id WHERE stock_id = ?',
    stock,
  );
  refuse('Plan {plan} has reserved this stock. Withdraw that plan first.', { plan });
}

function removePieces(
  store: Store,
  operation: Operation,
  stock: StockSize,
  count: number,
  cause: 'counted' | 'scrapped',
): void {
  for (const { delivery, quantity } of oldestPieces(store, stock.id, count))
    move(store, operation, {
      material: stock.material,
      cause,
      delivery,
      quantity: -quantity,
      ...dimensionsOf(stock),
    });
}

/** The pieces on hand are counted out at the old size and in at the new, so that the ledger still adds up. */
function resize(store: Store, stock: StockLevel, size: Pick<StockSize, 'length' | 'width'>): void {
  if (stock.reserved > 0) refuseReservedStock(store, stock.id);
  const operation = beginOperation(store, 'stock');
  const batches = oldestPieces(store, stock.id, stock.onHand);
  removePieces(store, operation, stock, stock.onHand, 'counted');
  store.update('stock', stock.id, size);
  for (const { delivery, quantity } of batches)
    move(store, operation, { material: stock.material, cause: 'counted', delivery, quantity, ...size });
}

export function saveStock(
  store: Store,
  input: Unsaved<StockSize> & { onHand?: number; lot?: string },
): StockLevel {
  const material = getMaterial(store, input.material);
  const size = sizeFor(material, input);
  const before = input.id === undefined ? undefined : getStock(store, input.id);
  if (before && before.material !== material.id) refuse('Stock cannot change its material. Add a new size.');
  if (before && !sameSize(before, size)) resize(store, before, size);
  const { cost, weight, place, trim, buyable, onHand, lot } = input;
  const row = {
    material_id: material.id,
    ...size,
    cost,
    weight,
    place,
    trim: toJson(trim),
    buyable: Number(buyable),
  };
  const stock = getStock(store, store.save('stock', input.id, row));
  if (!before && onHand) addPieces(store, beginOperation(store, 'stock'), stock, { quantity: onHand, lot });
  return getStock(store, stock.id);
}

/** The material's stock of this size, which is added if it has none. */
export function stockOfSize(store: Store, wanted: Unsaved<StockSize>): { stock: StockLevel; added: boolean } {
  const size = sizeFor(getMaterial(store, wanted.material), wanted);
  const known = listStock(store, wanted.material).find((stock) => sameSize(stock, size));
  return { stock: known ?? saveStock(store, wanted), added: !known };
}

export function deleteStock(store: Store, id: number): void {
  const { onHand, reserved, expected } = getStock(store, id);
  if (reserved > 0) refuseReservedStock(store, id);
  if (onHand + expected > 0)
    refuse('Pieces of this size are on hand or expected. Count them out or cancel the delivery first.');
  store.update('stock', id, { deleted: 1 });
}

/** A count is the truth, so it may leave a released plan short. */
export function countStock(store: Store, counts: readonly { stock: number; onHand: number }[]): number {
  const operation = beginOperation(store, 'stock');
  for (const count of counts) {
    const stock = getStock(store, count.stock);
    const gained = count.onHand - stock.onHand;
    if (gained > 0) addPieces(store, operation, stock, { quantity: gained, state: 'counted' });
    else removePieces(store, operation, stock, -gained, 'counted');
  }
  return operation.id;
}

export function scrapStock(store: Store, id: number, quantity: number): number {
  const stock = getStock(store, id);
  if (quantity > stock.onHand) refuse('There are only {onHand} on hand.', { onHand: stock.onHand });
  if (quantity > stock.onHand - stock.reserved) refuseReservedStock(store, id);
  const operation = beginOperation(store, 'stock');
  removePieces(store, operation, stock, quantity, 'scrapped');
  return operation.id;
}
