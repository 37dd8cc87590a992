// Every change to stock passes through `move`, which writes the movement and all that follows from it. A movement is
// complete in itself, so nothing that is changed in the catalogue later can change it.
import type { Kind } from '../../solver/model/job.ts';
import { coilValue } from '../costs/rates.ts';
import { checkDefectsWithin } from '../defects/stored.ts';
import type { Money } from '../money.ts';
import { openPeriod } from '../periods/periods.ts';
import { refuse } from '../refusal.ts';
import { extentOf, sameSize } from '../sizes.ts';
import { withoutNulls, type Store } from '../store.ts';
import type { Cause } from '../types/rack.ts';
import type { Move } from './move.ts';
import { addToTotals, postedMaterial, type PostedMaterial } from './totals.ts';

export type OperationKind = 'stock' | 'cut' | 'spoil' | 'import' | 'delete' | 'undo' | 'correction';

/** One action of a planner. Its movements are posted and undone together. */
export interface Operation {
  id: number;
  period: number;
  /** Set where movements are added to an earlier operation, to correct it. Undoing it then undoes them too. */
  correctedAt?: string;
}

export function beginOperation(store: Store, kind: OperationKind, plan?: number): Operation {
  const period = openPeriod(store).id;
  return {
    id: store.insert('operations', { kind, at: store.now(), period_id: period, plan_id: plan }),
    period,
  };
}

export const reopenOperation = (store: Store, id: number): Operation => ({
  id,
  period: openPeriod(store).id,
  correctedAt: store.now(),
});

type Measures = Partial<Record<'length' | 'width' | 'weight', number | null>>;

export const measuresOf = ({ length, width, weight }: Measures): Pick<Move, keyof Measures> =>
  withoutNulls({ length, width, weight });

/** Only a coil's weight does not follow from its size. */
export const sameMeasures = (kind: Kind, a: Measures, b: Measures): boolean =>
  sameSize(a, b) && (kind !== 'coil' || Math.abs((a.weight ?? 0) - (b.weight ?? 0)) < 1e-6);

/** The facts that a movement copies from its delivery or piece. */
type Facts = Pick<Move, 'lot' | 'lotAssumed' | 'price'> & { isLeftover?: boolean };

function moveDelivery(store: Store, id: number, entry: Move, { kind, name }: PostedMaterial): Facts {
  const delivery = store.get<Measures & { onHand: number; lot: string; price: Money | null }>(
    `SELECT length, width, weight, on_hand AS onHand, lot, deliveries.price
     FROM deliveries JOIN stock ON stock.id = stock_id WHERE deliveries.id = ?`,
    id,
  )!;
  if (!sameMeasures(kind, delivery, entry))
    refuse('The size or weight of this stock of {name} has been changed since.', { name });
  if (delivery.onHand + entry.quantity < 0)
    refuse('Some of this delivery of {name} has since been cut, scrapped or counted out.', { name });
  store.update('deliveries', id, { on_hand: delivery.onHand + entry.quantity });
  return { lot: delivery.lot, price: delivery.price ?? undefined };
}

function refuseMoved(store: Store, id: number, code: string): never {
  const [cause] = store.column<Cause>(
    'SELECT cause FROM movements WHERE leftover_id = ? AND quantity <> 0 ORDER BY id DESC',
    id,
  );
  if (cause === 'cut' || cause === 'putBack') refuse('{code} has since been cut.', { code });
  if (cause === 'scrapped') refuse('{code} has since been scrapped.', { code });
  refuse('{code} has since been measured again, reported missing or taken back.', { code });
}

/** Records a piece's state on the rack, or its absence, from this period on. Earlier periods are unchanged. */
export function recordStay(store: Store, period: number, id: number): void {
  store.run('DELETE FROM stays WHERE leftover_id = ? AND first_period = ?', id, period);
  store.run('UPDATE stays SET gone_period = ? WHERE leftover_id = ? AND gone_period IS NULL', period, id);
  store.run(
    `INSERT INTO stays (leftover_id, first_period, length, width, weight, value, place)
     SELECT id, ?, length, width, weight, value, place FROM leftovers WHERE id = ? AND on_rack`,
    period,
    id,
  );
}

interface PieceRow extends Measures, Record<'onRack' | 'master' | 'assumed', number> {
  code: string;
  lot: string;
  pricePerTonne: number | null;
  value: Money | null;
}

function moveLeftover(store: Store, period: number, id: number, entry: Move, kind: Kind): Facts {
  const piece = store.get<PieceRow>(
    `SELECT code, length, width, weight, on_rack AS onRack, master, lot, assumed, price AS pricePerTonne, value
     FROM leftovers WHERE id = ?`,
    id,
  )!;
  const facts = { lot: piece.lot, lotAssumed: Boolean(piece.assumed), isLeftover: !piece.master };
  if (entry.quantity === 0) return facts;
  let price = piece.value ?? undefined;
  if (entry.quantity > 0) {
    if (piece.onRack) refuseMoved(store, id, piece.code);
    if (!sameSize(piece, entry)) checkDefectsWithin(store, id, entry);
    const isCoil = kind === 'coil';
    const weight = isCoil ? entry.weight : piece.weight && piece.weight * (extentOf(entry) / extentOf(piece));
    price =
      isCoil && weight && piece.pricePerTonne !== null ? coilValue(piece.pricePerTonne, weight) : entry.price;
    store.update('leftovers', id, {
      on_rack: 1,
      length: entry.length,
      width: entry.width,
      weight,
      value: price,
    });
  } else {
    if (!piece.onRack || !sameMeasures(kind, piece, entry)) refuseMoved(store, id, piece.code);
    store.update('leftovers', id, { on_rack: 0 });
  }
  recordStay(store, period, id);
  return { ...facts, price };
}

function weightsOf(entry: Move, { kind, kgPerSize }: PostedMaterial): Partial<Move> {
  if (kind === 'coil') return {};
  const weigh = (size = 0): number | undefined => (kgPerSize === null ? undefined : size * kgPerSize);
  return {
    weight: entry.length ? weigh(extentOf(entry)) : undefined,
    partsWeight: weigh(entry.parts),
    wasteWeight: weigh(entry.waste),
  };
}

/** Returns the movement's id. */
export function move(store: Store, operation: Operation, given: Move): number {
  const { period } = operation;
  const material = postedMaterial(store, given.material);
  let facts: Facts = {};
  if (given.delivery !== undefined) facts = moveDelivery(store, given.delivery, given, material);
  if (given.leftover !== undefined) facts = moveLeftover(store, period, given.leftover, given, material.kind);
  // A counter-movement keeps the facts of the movement that it reverses.
  const entry: Move =
    given.reverses === undefined
      ? { ...facts, ...given, ...weightsOf(given, material), price: facts.price }
      : given;
  addToTotals(store, period, material, entry, facts.isLeftover ?? false);
  return store.insert('movements', {
    operation_id: operation.id,
    period_id: period,
    corrected_at: operation.correctedAt,
    material_id: entry.material,
    material_name: material.name,
    cause: entry.cause,
    reverses_id: entry.reverses,
    delivery_id: entry.delivery,
    leftover_id: entry.leftover,
    quantity: entry.quantity,
    length: entry.length,
    width: entry.width,
    parts: entry.parts ?? 0,
    waste: entry.waste ?? 0,
    weight: entry.weight,
    parts_weight: entry.partsWeight ?? 0,
    waste_weight: entry.wasteWeight ?? 0,
    price: entry.price,
    money: entry.money ?? 0,
    lot: entry.lot || null,
    lot_assumed: Number(entry.lotAssumed === true),
    former_lot: entry.formerLot,
    part_count: entry.partCount,
    order_id: entry.order,
    weight_change: entry.weightChange,
    rack_weight_change: entry.rackWeightChange,
    value_change: entry.valueChange,
  });
}

/** The counter-movements for an operation or a range of movement ids, in posting order. Reversed ones are skipped. */
export function counterMoves(store: Store, of: number | [first: number, last: number]): Move[] {
  // Pieces go back to their deliveries first: a corrected cut has returned some that may have been cut since.
  const rows = store.all<Move>(
    `SELECT material_id AS material, cause, -quantity AS quantity, delivery_id AS delivery, leftover_id AS leftover,
            length, width, -parts AS parts, -waste AS waste, weight, -parts_weight AS partsWeight,
            -waste_weight AS wasteWeight, price, -money AS money, lot, lot_assumed AS lotAssumed,
            part_count AS partCount, order_id AS "order", id AS reverses
     FROM movements m WHERE ${Array.isArray(of) ? 'id BETWEEN ? AND ?' : 'operation_id = ?'}
       AND (quantity <> 0 OR cause <> 'counted') AND NOT EXISTS (SELECT 1 FROM movements WHERE reverses_id = m.id)
     ORDER BY m.delivery_id NOT NULL AND m.quantity < 0 DESC, id DESC`,
    ...[of].flat(),
  );
  return rows.map((row) => withoutNulls<Move>({ ...row, lotAssumed: Boolean(row.lotAssumed) }));
}
