// Actions on a damaged bar or sheet. Damage is recorded even if a plan has reserved the piece. That plan is then shown
// as out of date.
import type { Defect, Dimensions, Stock } from '../../solver/model/job.ts';
import { sum } from '../../solver/model/size.ts';
import { ratesOf, valueOf, valueShare } from '../costs/rates.ts';
import { getMaterial } from '../catalogue/materials.ts';
import { bareJob } from '../plans/jobs/draft.ts';
import { refuse } from '../refusal.ts';
import { dimensionsOf, extentOf } from '../sizes.ts';
import { addPieces, batchesOnHand, type Batch } from '../stock/deliveries.ts';
import { beginOperation, measuresOf, move, type Operation } from '../stock/ledger.ts';
import { findPiece, pieceOnRack, shelve, takeOff, type Piece } from '../stock/leftovers.ts';
import { getStock } from '../stock/levels.ts';
import { nameKey, type Store } from '../store.ts';
import type { Material, StockLevel } from '../types/catalogue.ts';
import type { Damage, DamagedPiece, GoodPart } from '../types/defects.ts';
import { addUndoStep, updateUndoably } from '../undo/steps.ts';
import { goodPartsOf } from './good-parts.ts';
import { giveId, ownTrimOf } from './pieces.ts';
import { firstOutside } from './places.ts';
import { defectsToStore } from './stored.ts';

/** Refuses defects that such a piece cannot have. */
export function checkDefects({ kind, name }: Material, size: Dimensions, defects: readonly Defect[]): void {
  if (kind === 'coil')
    refuse('Defects can be marked on bars and sheets, but {name} comes in coils.', { name });
  const misshapen = defects.findIndex(({ y, width }) =>
    kind === 'panel' ? !width : (y ?? width) !== undefined,
  );
  if (misshapen >= 0)
    refuse(
      'Defect {number} needs {kind, select, bar {a place and a length only} other {a length and a width}}.',
      { number: misshapen + 1, kind },
    );
  const number = firstOutside(defects, size) + 1;
  if (number > 0) refuse('Defect {number} reaches outside the piece.', { number });
}

/** The piece as an entry of a job's stock. */
function checked(store: Store, { piece, defects }: Damage): { material: Material; entry: Stock } {
  const found = 'id' in piece ? pieceOnRack(store, piece.id) : getStock(store, piece.stock);
  const material = getMaterial(store, found.material);
  checkDefects(material, found, defects);
  const edges =
    'code' in found ? { leftover: !found.master, trim: ownTrimOf(store, found.code) } : { trim: found.trim };
  return { material, entry: { id: '', ...dimensionsOf(found), ...edges, defects } };
}

function begin(store: Store, reason = ''): Operation {
  const operation = beginOperation(store, 'stock');
  store.update('operations', operation.id, { damage: reason.trim() });
  return operation;
}

/**
 * If a buyable size has nothing on hand, the piece must have arrived before its delivery was entered, so it is owed.
 */
function batchToTake(
  store: Store,
  operation: Operation,
  stock: StockLevel,
  lot?: string,
): Batch & { lotAssumed: boolean } {
  if (stock.onHand === 0 && stock.buyable)
    addPieces(store, operation, stock, { quantity: 1, lot, state: 'owed' });
  const batches = batchesOnHand(store, stock.id);
  if (batches.length === 0) refuse('No piece of this size is on hand.');
  if (lot === undefined)
    return { ...batches[0], lotAssumed: new Set(batches.map((batch) => nameKey(batch.lot))).size > 1 };
  const named =
    batches.find((batch) => nameKey(batch.lot) === nameKey(lot)) ??
    batches.find((batch) => !batch.lot) ??
    refuse('No piece of lot {lot} is on hand.', { lot });
  return { ...named, lot: named.lot || lot, lotAssumed: false };
}

/** Stores the defects on the piece, which gets an id if it has none. */
function putDefects(store: Store, operation: Operation, { piece: target, defects }: Damage): Piece {
  let piece: Piece;
  if ('id' in target) piece = pieceOnRack(store, target.id);
  else {
    const stock = getStock(store, target.stock);
    const batch = batchToTake(store, operation, stock, target.lot);
    piece = giveId(store, operation, stock, batch, { lotAssumed: batch.lotAssumed });
  }
  const [before, after] = [defectsToStore(piece.defects), defectsToStore(defects)];
  store.update('leftovers', piece.id, { defects: after });
  addUndoStep(store, operation, { type: 'restoreDefects', piece: piece.id, before, after });
  return piece;
}

export function markDefects(store: Store, damage: Damage): { operation: number; code: string } {
  checked(store, damage);
  const hasId = 'id' in damage.piece;
  if (!hasId && damage.defects.length === 0) refuse('Mark at least one defect.');
  const operation = begin(store, damage.reason);
  const { id, code, material, ...piece } = putDefects(store, operation, damage);
  // No stock moves, but an empty movement makes the change visible in the history.
  if (hasId)
    move(store, operation, { material, cause: 'counted', leftover: id, quantity: 0, ...measuresOf(piece) });
  return { operation: operation.id, code };
}

export function goodParts(store: Store, damage: Damage): GoodPart[] {
  const { material, entry } = checked(store, damage);
  return goodPartsOf(bareJob(store, material), entry);
}

/** Cuts the piece into its good parts, or those of them whose indexes are in `keep`. The rest is waste. */
export function keepGoodParts(
  store: Store,
  { keep, place, ...damage }: Damage & { keep?: number[]; place?: string },
): { operation: number; codes: string[] } {
  if (damage.defects.length === 0) refuse('Mark at least one defect.');
  const kept = goodParts(store, damage).filter((_, at) => keep?.includes(at) ?? true);
  if (kept.length === 0) refuse('No good part is left to keep. Scrap the piece instead.');
  const operation = begin(store, damage.reason);
  const piece = putDefects(store, operation, damage);
  const { id, material, lot, delivery, master } = piece;
  const value = valueOf(piece, ratesOf(store, material));
  move(store, operation, {
    ...{ material, cause: 'cut', leftover: id, quantity: -1, ...measuresOf(piece) },
    waste: extentOf(piece) - sum(kept, extentOf),
    money: master ? value : 0,
  });
  const codes = kept.map((part) => {
    const code = shelve(
      store,
      operation,
      {
        material,
        ...dimensionsOf(part),
        lot,
        lotAssumed: Boolean(piece.assumed),
        place: place ?? piece.place,
      },
      { origin: { delivery }, value: valueShare(value, extentOf(part) / extentOf(piece)) },
    );
    updateUndoably(store, operation, 'leftovers', findPiece(store, code)!.id, { parent_id: id });
    return code;
  });
  return { operation: operation.id, codes };
}

/** Returns the operation. */
export function scrapDamaged(store: Store, piece: DamagedPiece, reason: string): number {
  const operation = begin(store, reason);
  if ('id' in piece) takeOff(store, operation, pieceOnRack(store, piece.id), 'scrapped');
  else {
    const stock = getStock(store, piece.stock);
    const { delivery, lot, lotAssumed } = batchToTake(store, operation, stock, piece.lot);
    const entry = { material: stock.material, delivery, lot, lotAssumed, ...measuresOf(stock) };
    move(store, operation, { ...entry, cause: 'scrapped', quantity: -1 });
  }
  return operation.id;
}
