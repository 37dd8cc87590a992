// Selects the pieces of stock for a cut: those that the operator names, or else assumed ones.
import { isOfSize } from '../../../solver/model/coil-size.ts';
import type { Dimensions } from '../../../solver/model/job.ts';
import type { PlanPattern } from '../../../solver/model/plan.ts';
import { sum } from '../../../solver/model/size.ts';
import { newPiecesLike } from '../../defects/pieces.ts';
import { correctPiece } from '../../lots/correct.ts';
import { toMoney, type Money } from '../../money.ts';
import { refuse } from '../../refusal.ts';
import { dimensionsOf, stockInMillimetres } from '../../sizes.ts';
import { pricePerTonneIn, singleOut } from '../../stock/coils.ts';
import {
  addPieces,
  batchesOnHand,
  deliveriesOfLot,
  firstPieces,
  type Batch,
} from '../../stock/deliveries.ts';
import type { Operation } from '../../stock/ledger.ts';
import {
  findPiece,
  pieceOnRack,
  refuseReserved,
  remeasurePiece,
  shelve,
  type Piece,
} from '../../stock/leftovers.ts';
import { getStock } from '../../stock/levels.ts';
import { freeCoils } from '../../stock/offer.ts';
import { nameKey, type Store } from '../../store.ts';
import type { StockLevel, StockSize } from '../../types/catalogue.ts';
import type { Taken } from '../../types/rack.ts';
import type { JobRecord } from '../records.ts';
import { freeFor } from '../stale.ts';

/** Identical pieces to cut: some pieces of one delivery, or one leftover or coil. */
export interface Source extends Dimensions {
  quantity: number;
  lot: string;
  assumed: boolean;
  weight?: number;
  /** Of a tonne. */
  price?: number;
  /** Of one piece. */
  value?: Money;
  delivery?: number;
  piece?: Piece;
}

/** The whole coils of a size that arrived after the plan was made. They count as the coils that it planned to buy. */
export function coilsBoughtFor(store: Store, { basis, planId, job }: JobRecord, size: StockSize): string[] {
  if (job.kind !== 'coil') return [];
  const offered = new Set(Object.values(basis.stock).map(({ leftover }) => leftover));
  const isFresh = (code: string): boolean =>
    store.number(
      `SELECT min(at) >= (SELECT created_at FROM plans WHERE id = ?) AND NOT max(cause = 'putBack' AND undone_by IS NULL AND reverses_id IS NULL)
       FROM leftovers JOIN movements ON leftover_id = leftovers.id JOIN operations ON operations.id = operation_id
       WHERE code = ?`,
      planId,
      code,
    ) === 1;
  return freeCoils(store, size.material)
    .filter((coil) => coil.master && isOfSize(coil, size) && !offered.has(coil.code) && isFresh(coil.code))
    .map(({ code }) => code);
}

const sameName = (a: string, b: string): boolean => nameKey(a) === nameKey(b);

export class Sources {
  readonly #store: Store;
  readonly #operation: Operation;
  readonly #record: JobRecord;

  constructor(store: Store, operation: Operation, record: JobRecord) {
    this.#store = store;
    this.#operation = operation;
    this.#record = record;
  }

  for(pattern: PlanPattern, count: number, taken: Taken): Source[] {
    const { stock, leftover } = this.#record.basis.stock[pattern.stock] ?? {};
    const { job, basis } = this.#record;
    const entry = job.stock.find(({ id }) => id === pattern.stock);
    if (stock !== undefined) {
      // The boards of a job file may be on the rack already, with the same defects.
      const alike = newPiecesLike(this.#store, basis.material.id, entry!, job.unit).slice(0, count);
      return [
        ...alike.map((code) => this.#ofPiece(code, taken)),
        ...this.#ofSize(getStock(this.#store, stock), pattern, count - alike.length, taken),
      ];
    }
    if (leftover !== undefined && taken.coil && !sameName(taken.coil, leftover))
      refuse('This pattern is planned for {planned}, not for {code}.', {
        planned: leftover,
        code: taken.coil,
      });
    const codes = leftover === undefined ? this.#unlisted(pattern.stock, count) : [leftover];
    // A remainder that was never weighed is posted at its planned weight.
    return codes.map((code) => this.#ofPiece(code, taken, entry?.weight));
  }

  #ofPiece(code: string, { lot, weight }: Taken, planned?: number): Source {
    const store = this.#store;
    const found = pieceOnRack(store, code);
    if (found.reservedBy !== this.#record.planId) refuseReserved(found);
    if (lot && found.lot && !found.assumed && !sameName(lot, found.lot))
      refuse('{code} is of lot {own}, not of {lot}.', { code, own: found.lot, lot });
    if (lot && (!found.lot || found.assumed)) correctPiece(store, found.id, lot, !found.master);
    const now = weight ?? found.weight ?? planned;
    if (found.kind === 'coil' && now !== found.weight)
      remeasurePiece(store, this.#operation, found, { ...dimensionsOf(found), weight: now });
    const piece = findPiece(store, code)!;
    return { ...piece, quantity: 1, assumed: Boolean(piece.assumed), delivery: undefined, piece };
  }

  #ofSize(level: StockLevel, pattern: PlanPattern, count: number, taken: Taken): Source[] {
    const store = this.#store;
    if (taken.coil && (level.onHand === 0 || findPiece(store, taken.coil)))
      return [this.#inPlaceOf(level, taken.coil, taken)];
    // What an earlier plan has reserved is taken only if the operator says so, and that plan can buy more.
    const free = taken.lot && level.buyable ? level.onHand : freeFor(store, this.#record.id, level);
    const batches = firstPieces(this.#batchesOf(level, count, taken.lot), Math.min(count, free));
    const short = count - sum(batches, ({ quantity }) => quantity);
    const bought = coilsBoughtFor(store, this.#record, level)
      .filter((code) => !taken.lot || sameName(findPiece(store, code)!.lot, taken.lot))
      .slice(0, short)
      .map((code) => this.#inPlaceOf(level, code, taken))
      .map((source) => ({ ...source, assumed: !taken.lot && source.lot !== '' }));
    const sources = [...batches.flatMap((batch) => this.#ofBatch(level, batch, pattern, taken)), ...bought];
    if (short > bought.length) {
      // A used-up lot cannot supply more pieces. An unknown lot belongs to a delivery that has not been entered yet.
      const hasRunOut =
        taken.lot && deliveriesOfLot(store, taken.lot).some(({ stock }) => stock === level.id);
      const owed = { quantity: short - bought.length, lot: hasRunOut ? '' : (taken.lot ?? '') };
      const delivery = addPieces(store, this.#operation, level, { ...owed, state: 'owed' });
      sources.push(
        ...this.#ofBatch(level, { ...owed, delivery }, pattern, { ...taken, lot: owed.lot || undefined }),
      );
    }
    return sources;
  }

  /** The batches of the lot, then those without a lot. Refuses if they are too few while other lots are on hand. */
  #batchesOf(level: StockLevel, count: number, lot?: string): Batch[] {
    const all = batchesOnHand(this.#store, level.id);
    if (!lot) return all;
    const fitting = [
      ...all.filter((batch) => sameName(batch.lot, lot)),
      ...all.filter((batch) => !batch.lot),
    ];
    const onHand = sum(fitting, ({ quantity }) => quantity);
    if (onHand < count && fitting.length < all.length)
      refuse(
        '{onHand, plural, =0 {No piece of lot {lot} is} one {Only # piece of lot {lot} is} other {Only # pieces of lot {lot} are}} on hand of {name}. Name another lot, or receive the delivery first.',
        { onHand, lot, name: this.#record.basis.material.name },
      );
    return fitting;
  }

  /** Coils are slit one by one. One that is named, weighed or stopped part-way becomes a piece of its own. */
  #ofBatch(level: StockLevel, batch: Batch, { run }: PlanPattern, taken: Taken): Source[] {
    const { weight, cost } = level;
    const value = batch.price ?? (cost && toMoney(cost));
    const lot = batch.lot || (taken.lot ?? '');
    const assumed = !taken.lot && lot !== '';
    const { delivery, quantity } = batch;
    const source = { delivery, quantity, ...dimensionsOf(level), lot, assumed, weight, value };
    if (this.#record.job.kind !== 'coil') return [source];
    return Array.from({ length: batch.quantity }, () => {
      if (!run && !taken.coil && !taken.weight)
        return { ...source, quantity: 1, price: pricePerTonneIn(level, batch) };
      const coil = { id: taken.coil, weight: taken.weight, lot, lotAssumed: assumed };
      const { code } = singleOut(this.#store, this.#operation, level, batch, coil);
      return { ...this.#ofPiece(code, {}), delivery: batch.delivery };
    });
  }

  #inPlaceOf(level: StockLevel, code: string, taken: Taken): Source {
    const coil =
      findPiece(this.#store, code) ?? refuse('Coil {code} is not in stock. Receive it first.', { code });
    if (coil.material !== level.material || coil.kind !== 'coil')
      refuse('{code} is not a coil of {name}.', { code, name: this.#record.basis.material.name });
    if (coil.width! < level.width!)
      refuse('{code} is narrower than the coil that this pattern is laid out on.', { code });
    refuseReserved(coil);
    return this.#ofPiece(code, taken, level.weight);
  }

  /** A job file may cut leftovers that the rack has never seen, or that its own earlier periods made. */
  #unlisted(id: string, count: number): string[] {
    const { job, basis, id: jobId } = this.#record;
    const listed = job.stock.find((entry) => entry.id === id);
    if (listed) {
      const { length, width, weight, defects } = stockInMillimetres(listed, job.unit);
      const leftover = { material: basis.material.id, length, width, weight, defects };
      return Array.from({ length: count }, () => shelve(this.#store, this.#operation, leftover));
    }
    const made =
      'SELECT code FROM leftovers WHERE job_id = ? AND planned = ? AND on_rack = 1 ORDER BY id LIMIT ?';
    return this.#store.column<string>(made, jobId, id, count);
  }
}
