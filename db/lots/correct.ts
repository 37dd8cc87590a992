// Corrects lots. A lot belongs to the piece of stock that was delivered, so a correction first finds that piece, and
// then updates every part and leftover that came from it.
import { sum } from '../../solver/model/size.ts';
import { refuse } from '../refusal.ts';
import { getDelivery } from '../stock/deliveries.ts';
import { beginOperation, measuresOf, move } from '../stock/ledger.ts';
import { findPiece } from '../stock/leftovers.ts';
import type { Move } from '../stock/move.ts';
import { postRestatement } from '../stock/restate.ts';
import type { Store } from '../store.ts';
import type { LotCorrection } from '../types/lots.ts';
import { relot, splitOff, type Family } from './draws.ts';
import {
  deliveryRow,
  giveBack,
  piecesOfLot,
  reassignDraw,
  sameLot,
  splitDelivery,
  takeFrom,
} from './reassign.ts';

interface Row {
  id: number;
  material: number;
  lot: string;
  assumed: number;
}
type DrawRow = Row & { count: number } & Record<'piece' | 'delivery' | 'settledBy', number | null>;
type PieceRow = Row &
  Pick<Move, 'length' | 'width' | 'weight'> & { code: string; master: number } & Record<
    'draw' | 'parent',
    number | null
  >;

const drawRow = (store: Store, id: number): DrawRow =>
  store.get<DrawRow>(
    `SELECT draws.id, material_id AS material, lot, assumed, count, draws.leftover_id AS piece,
            draws.delivery_id AS delivery, settlements.leftover_id AS settledBy
     FROM draws JOIN plan_jobs ON plan_jobs.id = job_id LEFT JOIN settlements ON settlements.id = settlement_id
     WHERE draws.id = ?`,
    id,
  ) ?? refuse('That cut has been undone.');

const pieceRow = (store: Store, id: number): PieceRow =>
  store.get<PieceRow>(
    `SELECT id, code, material_id AS material, lot, assumed, master, length, width, weight, draw_id AS draw,
            parent_id AS parent
     FROM leftovers WHERE id = ?`,
    id,
  )!;

/** Finds the original stock of a piece: a piece that was entered singly, or one piece split off from a draw. */
function originOfPiece(store: Store, id: number): Family {
  const { draw, master, parent } = pieceRow(store, id);
  // The good part of a damaged piece was cut without a plan.
  if (draw === null && parent !== null) return originOfPiece(store, parent);
  return draw === null || master ? { piece: id } : originOfDraw(store, splitOff(store, draw, 1, id));
}

function originOfDraw(store: Store, id: number): Family {
  const { piece, settledBy, assumed } = drawRow(store, id);
  const source = piece ?? settledBy;
  if (source === null) return { draw: id };
  // The coil's heat is known, and only that it was this coil is assumed.
  const coil = pieceRow(store, source);
  return assumed && coil.master && !coil.assumed ? { draw: id } : originOfPiece(store, source);
}

const wasReceived = (store: Store, material: number, lot: string): boolean =>
  store.number(
    `SELECT EXISTS (SELECT 1 FROM stock JOIN deliveries ON stock_id = stock.id
                    WHERE material_id = @material AND lot = @lot COLLATE NOCASE AND quantity > 0)
         OR EXISTS (SELECT 1 FROM leftovers WHERE material_id = @material AND lot = @lot COLLATE NOCASE)`,
    { material, lot },
  ) > 0;

function recordCorrection(
  store: Store,
  what: Omit<Move, 'cause' | 'quantity'>,
  formerLot: string,
  lot: string,
): void {
  if (formerLot === lot) return;
  const operation = beginOperation(store, 'correction');
  move(store, operation, { ...what, cause: 'counted', quantity: 0, lot, lotAssumed: false, formerLot });
}

/** With `mustExist`, a lot that was never received is refused. Without it, the piece's record is taken to be wrong. */
function correctOrigin(store: Store, origin: Family, lot: string, mustExist: boolean): void {
  if (origin.piece !== undefined) {
    const piece = pieceRow(store, origin.piece);
    if (mustExist && piece.lot !== '' && !wasReceived(store, piece.material, lot))
      refuse('Lot {lot} has never been received. If {code} came with it, correct the lot of {code}.', {
        lot,
        code: piece.code,
      });
    relot(store, origin, { lot, assumed: false });
    return recordCorrection(
      store,
      { material: piece.material, leftover: piece.id, ...measuresOf(piece) },
      piece.lot,
      lot,
    );
  }
  const draw = drawRow(store, origin.draw);
  const from = draw.delivery === null || draw.piece !== null ? undefined : deliveryRow(store, draw.delivery);
  if (!from || from.state === 'owed' || from.lot === '' || sameLot(from.lot, lot)) {
    relot(store, origin, { lot, assumed: false });
    return recordCorrection(store, { material: draw.material, ...measuresOf(from ?? {}) }, draw.lot, lot);
  }
  if (mustExist && piecesOfLot(store, from.stock, lot) < draw.count)
    refuse(
      '{count, plural, one {This cut took # piece} other {This cut took # pieces}}, and no delivery of lot {lot} has so many on hand.',
      { count: draw.count, lot },
    );
  reassignDraw(store, draw.id, from, lot);
  postRestatement(store, draw.material);
}

/** Corrects a leftover or a coil, by its row id. */
export function correctPiece(store: Store, id: number, lot: string, mustExist = false): void {
  correctOrigin(store, originOfPiece(store, id), lot, mustExist);
}

/** After a draw is split by count, it is unknown which half each leftover came from, so their lots become assumed. */
function doubtLeftovers(store: Store, leftovers: readonly number[]): void {
  for (const piece of leftovers) relot(store, { piece }, { lot: pieceRow(store, piece).lot, assumed: true });
}

function correctCuts(store: Store, draws: readonly number[], lot: string, quantity = Infinity): void {
  const rows = [...new Set(draws)].map((id) => drawRow(store, id));
  const cut = sum(rows, ({ count }) => count);
  if (quantity !== Infinity && quantity > cut)
    refuse('{count, plural, one {This cut took only # piece.} other {This cut took only # pieces.}}', {
      count: cut,
    });
  let left = quantity;
  for (const { id, count, piece } of rows.reverse()) {
    if (left <= 0) return;
    const unsure = left < count ? store.column('SELECT id FROM leftovers WHERE draw_id = ?', id) : [];
    const isOfCoil = piece !== null && pieceRow(store, piece).master === 1;
    correctOrigin(store, originOfDraw(store, splitOff(store, id, Math.min(left, count))), lot, !isOfCoil);
    doubtLeftovers(store, unsure);
    left -= count;
  }
}

function correctWholeDelivery(store: Store, id: number, lot: string): void {
  const row = deliveryRow(store, id);
  store.update('deliveries', id, { lot });
  const families = store.all<Family>(
    `SELECT id AS draw, NULL AS piece FROM draws
     WHERE delivery_id = @id OR settlement_id IN (SELECT id FROM settlements WHERE delivery_id = @id)
     UNION ALL SELECT NULL, id FROM leftovers WHERE delivery_id = @id AND master`,
    { id },
  );
  // A cut without a lot was never named at the saw. One that was named with another lot keeps it.
  for (const family of families)
    relot(store, family, { lot, only: row.lot, assumed: row.lot === '' || undefined });
  recordCorrection(store, { material: row.material, delivery: id, ...measuresOf(row) }, row.lot, lot);
}

/** Corrects pieces on hand first. If cut pieces must be corrected too, the latest ones are assumed. */
function correctDelivery(store: Store, id: number, lot: string, quantity?: number): void {
  const delivery = getDelivery(store, id);
  if (delivery.state === 'expected' || delivery.state === 'owed' || delivery.quantity === 0)
    refuse('Delivery {id} has not been received.', { id });
  if (quantity === undefined || quantity === delivery.quantity) return correctWholeDelivery(store, id, lot);
  const draws = store.all<{ id: number; count: number }>(
    `SELECT id, count FROM draws WHERE delivery_id = ? AND leftover_id IS NULL AND lot = ? COLLATE NOCASE
     ORDER BY assumed DESC, id DESC`,
    id,
    delivery.lot,
  );
  const most = delivery.onHand + sum(draws, ({ count }) => count);
  if (quantity > most)
    refuse(
      'Only {most, plural, one {# piece} other {# pieces}} of this delivery can be corrected apart from the others.',
      { most },
    );
  const moved: number[] = [];
  let left = quantity - delivery.onHand;
  for (const draw of draws) {
    if (left > 0) moved.push(splitOff(store, draw.id, Math.min(left, draw.count)));
    left -= draw.count;
  }
  for (const draw of moved) giveBack(store, draw);
  const corrected = splitDelivery(store, id, quantity, lot);
  for (const draw of moved) takeFrom(store, draw, corrected, true);
  postRestatement(store, delivery.material);
}

export function correctLot(store: Store, correction: LotCorrection): void {
  const { lot } = correction;
  if ('delivery' in correction) return correctDelivery(store, correction.delivery, lot, correction.quantity);
  if ('draws' in correction) return correctCuts(store, correction.draws, lot, correction.quantity);
  const code = correction.piece;
  const piece = findPiece(store, code) ?? refuse('There is no leftover or coil {code}.', { code });
  correctPiece(store, piece.id, lot);
}

/** Confirms the assumed lots of these draws, or corrects them to the `named` lot. */
export function confirmLots(store: Store, draws: readonly number[], named?: string): void {
  if (named !== undefined) return correctCuts(store, draws, named);
  for (const id of new Set(draws)) {
    const { lot } = drawRow(store, id);
    relot(store, originOfDraw(store, id), { lot, assumed: false, only: lot });
    store.run('UPDATE lost_parts SET assumed = 0 WHERE draw_id = ?', id);
  }
}

/** Changes the lot of a piece on the rack, or only whether it is assumed. */
export function setLotOfPiece(
  store: Store,
  code: string,
  given: { lot?: string; lotAssumed?: boolean },
): void {
  const piece = findPiece(store, code)!;
  const { lot = piece.lot, lotAssumed } = given;
  if (lot !== piece.lot) correctPiece(store, piece.id, lot);
  if (lotAssumed !== undefined && lotAssumed !== (lot === piece.lot && Boolean(piece.assumed)))
    relot(store, originOfPiece(store, piece.id), { lot, assumed: lotAssumed, only: lot });
}
