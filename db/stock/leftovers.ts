// A leftover is one physical piece. People know it by its code; other tables by its row id.
import type { Dimensions } from '../../solver/model/job.ts';
import { getMaterial } from '../materials.ts';
import { refuse } from '../refusal.ts';
import { dimensionsOf, sameSize, sizeFor } from '../sizes.ts';
import { withoutNulls, type Store } from '../store.ts';
import type { Cause, NewLeftover } from '../types/rack.ts';
import { beginOperation, move, type Operation } from './ledger.ts';

export interface Piece extends Dimensions {
  id: number;
  code: string;
  material: number;
  lot: string;
  place: string;
  weight?: number;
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
    `SELECT id, code, material_id AS material, length, width, lot, place, weight, on_rack AS onRack,
            parent_id AS parent, delivery_id AS delivery, ${RESERVED_BY} AS reservedBy
     FROM leftovers WHERE code = ?`,
    code,
  );
  return row && withoutNulls(row);
}

export function pieceOnRack(store: Store, code: string): Piece {
  const piece = findPiece(store, code) ?? refuse('Leftover {code} does not exist.', { code });
  if (!piece.onRack) refuse('{code} is no longer on the rack.', { code });
  return piece;
}

export function refuseReserved({ code, reservedBy }: Pick<Piece, 'code' | 'reservedBy'>): void {
  if (!reservedBy) return;
  refuse('Plan {reservedBy} has reserved {code}. Withdraw that plan first.', { reservedBy, code });
}

export const codeFor = (number: number): string => `L-${String(number).padStart(4, '0')}`;

/** Never gives a code twice, so a printed label cannot come to mean another piece. */
export function nextCode(store: Store): string {
  for (;;) {
    const code = codeFor(
      store.number(
        "INSERT INTO counters VALUES ('leftover', 1) ON CONFLICT DO UPDATE SET value = value + 1 RETURNING value",
      ),
    );
    if (!store.number('SELECT count(*) FROM leftovers WHERE code = ?', code)) return code;
  }
}

/** Where a leftover that was cut comes from. */
export interface Origin {
  parent?: number;
  delivery?: number;
  job: number;
  pattern: number;
  planned: string;
}

/** Whether a code is free for use: new, or that of a piece whose arrival has been undone. */
export const codeIsFree = (store: Store, code: string): boolean =>
  !store.number(
    `SELECT count(*) FROM leftovers JOIN movements ON leftover_id = leftovers.id
     JOIN operations ON operations.id = operation_id WHERE code = ? AND reverses_id IS NULL AND undone_by IS NULL`,
    code,
  );

/** Puts a leftover on the rack, and returns its code. */
export function shelve(store: Store, operation: Operation, leftover: NewLeftover, origin?: Origin): string {
  const {
    material,
    id: code = nextCode(store),
    place = '',
    lot = '',
    weight,
    since = store.today(),
  } = leftover;
  const size = dimensionsOf(leftover);
  const known = leftover.id === undefined ? undefined : findPiece(store, code);
  if (known && !codeIsFree(store, code)) refuse('The id {code} already belongs to a leftover.', { code });
  const id = store.save('leftovers', known?.id, {
    code,
    material_id: material,
    length: size.length,
    width: size.width,
    weight,
    place,
    lot,
    since,
    parent_id: origin?.parent,
    delivery_id: origin?.delivery,
    job_id: origin?.job,
    pattern: origin?.pattern,
    planned: origin?.planned,
  });
  // A piece that is entered by hand was not bought now: it has been found.
  move(store, operation, {
    material,
    cause: origin ? 'leftOver' : 'counted',
    leftover: id,
    quantity: 1,
    ...size,
  });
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

function takeOff(store: Store, operation: Operation, piece: Piece, cause: Cause): void {
  move(store, operation, {
    material: piece.material,
    cause,
    leftover: piece.id,
    quantity: -1,
    ...dimensionsOf(piece),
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

/** Returns the operation that booked a new size, if there was one. */
export function updateLeftover(
  store: Store,
  changes: Dimensions & { id: string; place?: string; lot?: string; weight?: number },
): number | undefined {
  const piece = pieceOnRack(store, changes.id);
  const {
    place = piece.place,
    lot = piece.lot,
    length = piece.length,
    width = piece.width,
    weight,
  } = changes;
  const size = sizeFor(getMaterial(store, piece.material), { length, width });
  const operation = sameSize(piece, size) ? undefined : beginOperation(store, 'stock');
  if (operation) {
    takeOff(store, operation, piece, 'counted');
    move(store, operation, {
      material: piece.material,
      cause: 'counted',
      leftover: piece.id,
      quantity: 1,
      ...size,
    });
  }
  store.update('leftovers', piece.id, { place, lot });
  // An unchanged weight follows the new size.
  if (weight !== undefined && weight !== piece.weight) store.update('leftovers', piece.id, { weight });
  return operation?.id;
}
