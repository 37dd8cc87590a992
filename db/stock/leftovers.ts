// A leftover is one physical piece, and so is a master coil. People know it by its code; other tables by its row id.
import type { Defect, Dimensions, Kind } from '../../solver/model/job.ts';
import { coilValue, ratesOf, valueOf, valueShare } from '../costs/rates.ts';
import { defectsToStore, withDefects } from '../defects/stored.ts';
import { getMaterial } from '../catalogue/materials.ts';
import type { Money } from '../money.ts';
import { openPeriod } from '../periods/periods.ts';
import { refuse } from '../refusal.ts';
import { extentOf, sizeFor } from '../sizes.ts';
import { withoutNulls, type Store } from '../store.ts';
import type { Cause, NewLeftover } from '../types/rack.ts';
import { nextCode } from './labels.ts';
import { beginOperation, measuresOf, move, recordStay, sameMeasures, type Operation } from './ledger.ts';
import { postRestatement } from './restate.ts';
import { postedMaterial } from './totals.ts';

export interface Piece extends Dimensions {
  id: number;
  code: string;
  material: number;
  kind: Kind;
  lot: string;
  assumed: 0 | 1;
  place: string;
  weight?: number;
  master: 0 | 1;
  defects?: Defect[];
  /** Of a tonne. */
  price?: number;
  /** Its share of what its stock cost. */
  value?: Money;
  supplier: string;
  onRack: 0 | 1;
  parent?: number;
  delivery?: number;
  /** The plan that has reserved it. */
  reservedBy?: number;
}

export const RESERVED_BY = `(SELECT plan_id FROM claims JOIN plan_jobs ON plan_jobs.id = claims.job_id
                             WHERE claims.leftover_id = leftovers.id)`;

export function findPiece(store: Store, code: string): Piece | undefined {
  const row = store.get<Piece>(
    `SELECT id, code, material_id AS material, length, width, lot, assumed, place, weight, on_rack AS onRack,
            kind, master, defects, price, value, supplier, parent_id AS parent, delivery_id AS delivery, ${RESERVED_BY} AS reservedBy
     FROM leftovers WHERE code = ?`,
    code,
  );
  return row && withDefects(withoutNulls<Piece>(row));
}

export function pieceOnRack(store: Store, code: string): Piece {
  const piece = findPiece(store, code) ?? refuse('There is no leftover or coil {code}.', { code });
  if (!piece.onRack) refuse('{code} is no longer on the rack.', { code });
  return piece;
}

export function refuseReserved({ code, reservedBy }: Pick<Piece, 'code' | 'reservedBy'>): void {
  if (!reservedBy) return;
  refuse('Plan {reservedBy} has reserved {code}. Withdraw that plan first.', { reservedBy, code });
}

/** Where a leftover that was cut comes from. */
export interface Origin {
  parent?: number;
  delivery?: number;
  draw?: number;
  job?: number;
  pattern?: number;
  planned?: string;
}

/** Whether a code is free for use: new, or that of a piece whose arrival has been undone. */
export const codeIsFree = (store: Store, code: string): boolean =>
  !store.number(
    `SELECT count(*) FROM leftovers JOIN movements ON leftover_id = leftovers.id
     JOIN operations ON operations.id = operation_id WHERE code = ? AND reverses_id IS NULL AND undone_by IS NULL`,
    code,
  );

/** How a piece enters the rack. A piece entered by hand counts as found, not as bought. */
interface Entry {
  cause?: Cause;
  origin?: Origin;
  master?: boolean;
  money?: Money;
  /** A leftover without a value gets an estimate. A coil with a price per tonne is valued at that price. */
  value?: Money;
}

function refuseTaken({ code, kind, master, onRack, place }: Piece): never {
  if (master && kind !== 'coil') refuse('The id {code} already belongs to another piece.', { code });
  if (!master) refuse('The id {code} already belongs to a leftover.', { code });
  if (!onRack) refuse('Coil {code} has been in stock before. A number names one coil only.', { code });
  if (place) refuse('Coil {code} is already in stock, at {place}.', { code, place });
  refuse('Coil {code} is already in stock.', { code });
}

/** Puts a piece on the rack, and returns its code. */
export function shelve(store: Store, operation: Operation, piece: NewLeftover, entry: Entry = {}): string {
  const { origin, cause = origin ? 'leftOver' : 'counted', master = false, money } = entry;
  const { material, id: code = nextCode(store, master ? 'coil' : 'leftover'), lot = '' } = piece;
  const known = piece.id === undefined ? undefined : findPiece(store, code);
  if (known && !codeIsFree(store, code)) refuseTaken(known);
  const { kind } = postedMaterial(store, material);
  const price = entry.value ?? (master ? undefined : valueOf({ ...piece, kind }, ratesOf(store, material)));
  const id = store.save('leftovers', known?.id, {
    code,
    material_id: material,
    kind,
    length: piece.length,
    width: piece.width,
    weight: piece.weight,
    place: piece.place ?? '',
    lot,
    assumed: Number(lot !== '' && piece.lotAssumed === true),
    since: piece.since ?? store.today(),
    master: Number(master),
    defects: defectsToStore(piece.defects),
    price: piece.pricePerTonne,
    supplier: piece.supplier ?? '',
    parent_id: origin?.parent,
    delivery_id: origin?.delivery,
    draw_id: origin?.draw,
    job_id: origin?.job,
    pattern: origin?.pattern,
    planned: origin?.planned,
  });
  move(store, operation, { material, cause, leftover: id, quantity: 1, ...measuresOf(piece), price, money });
  return code;
}

export function addLeftovers(
  store: Store,
  operation: Operation,
  input: NewLeftover & { quantity?: number },
): string[] {
  const { quantity = 1, length, width, ...rest } = input;
  if (input.id !== undefined && quantity > 1)
    refuse('The id {id} can name only one piece.', { id: input.id });
  const leftover = { ...rest, ...sizeFor(getMaterial(store, input.material), { length, width }) };
  return Array.from({ length: quantity }, () => shelve(store, operation, leftover));
}

export function takeOff(store: Store, operation: Operation, piece: Piece, cause: Cause): void {
  move(store, operation, {
    material: piece.material,
    cause,
    leftover: piece.id,
    quantity: -1,
    ...measuresOf(piece),
  });
}

/** A missing piece is `counted` out even if it is reserved: the plan then says that it is stale. */
export function removeLeftovers(
  store: Store,
  codes: readonly string[],
  cause: 'scrapped' | 'counted',
): number {
  const operation = beginOperation(store, 'stock');
  for (const code of new Set(codes)) {
    const piece = pieceOnRack(store, code);
    if (cause === 'scrapped') refuseReserved(piece);
    takeOff(store, operation, piece, cause);
  }
  return operation.id;
}

/** Counts a piece out with its old measurements, and in again with the new ones. */
export function remeasurePiece(
  store: Store,
  operation: Operation,
  piece: Piece,
  now: Dimensions & { weight?: number },
): void {
  const share =
    piece.kind === 'coil' && piece.weight && now.weight
      ? now.weight / piece.weight
      : extentOf(now) / extentOf(piece);
  takeOff(store, operation, piece, 'counted');
  move(store, operation, {
    price: valueShare(piece.value, share),
    material: piece.material,
    cause: 'counted',
    leftover: piece.id,
    quantity: 1,
    ...measuresOf(now),
  });
}

export type PieceChanges = Omit<
  NewLeftover,
  'material' | 'since' | 'defects' | 'pricePerTonne' | 'lot' | 'lotAssumed'
> & {
  id: string;
  pricePerTonne?: number | null;
};

/** Returns the operation that posted a new size, or a coil's new weight, if there was one. */
export function updateLeftover(store: Store, changes: PieceChanges): number | undefined {
  const piece = pieceOnRack(store, changes.id);
  const { length = piece.length, width = piece.width, place = piece.place } = changes;
  const { supplier = piece.supplier, pricePerTonne: price = piece.price } = changes;
  const size = sizeFor(getMaterial(store, piece.material), { length, width });
  const isWeighed = changes.weight !== undefined && changes.weight !== piece.weight;
  // An unchanged weight follows the new size, unless it is a master coil's, which came from a scale.
  const share = piece.master ? 1 : extentOf(size) / extentOf(piece);
  const now = { ...size, weight: isWeighed ? changes.weight : piece.weight && piece.weight * share };
  const operation = sameMeasures(piece.kind, piece, now) ? undefined : beginOperation(store, 'stock');
  if (operation) remeasurePiece(store, operation, piece, now);
  store.update('leftovers', piece.id, {
    place,
    supplier,
    price,
    ...(isWeighed && { weight: changes.weight }),
  });
  const isRepriced = piece.kind === 'coil' && price !== piece.price && price != null;
  if (isRepriced && now.weight) store.update('leftovers', piece.id, { value: coilValue(price, now.weight) });
  if (piece.master && price === null) store.update('leftovers', piece.id, { value: null });
  recordStay(store, openPeriod(store).id, piece.id);
  if (price !== piece.price) postRestatement(store, piece.material);
  return operation?.id;
}
