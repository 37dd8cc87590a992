// Every change to stock passes through `move`, which writes the movement and all that follows from it.
import type { Dimensions } from '../../solver/model/job.ts';
import { openPeriod } from '../periods.ts';
import { refuse } from '../refusal.ts';
import { extentOf, sameSize } from '../sizes.ts';
import { toJson, withoutNulls, type Store } from '../store.ts';
import type { Cause } from '../types/rack.ts';

export type OperationKind = 'stock' | 'cut' | 'spoil' | 'import' | 'delete' | 'undo';

/** The ids of what an import added. */
export type Created = Record<'orders' | 'stock' | 'expected' | 'materials' | 'machines', number[]>;

/** What an operation did besides moving stock, as far as undoing it needs to know. */
export interface OperationDetail {
  /** The plan was a draft before this cut. */
  wasDraft?: boolean;
  deleted?: { table: 'orders' | 'plans'; id: number };
  /** Pieces taken off an expected delivery. */
  settled?: { delivery: number; quantity: number };
  created?: Created;
}

/** One thing that a planner did. Its movements stand or fall together. */
export interface Operation {
  id: number;
  period: number;
}

export function beginOperation(store: Store, kind: OperationKind, plan?: number): Operation {
  const period = openPeriod(store).id;
  return {
    id: store.insert('operations', { kind, at: store.now(), period_id: period, plan_id: plan }),
    period,
  };
}

export function noteDetail(store: Store, operation: Operation, detail: OperationDetail): void {
  store.update('operations', operation.id, { detail: toJson(detail) });
}

/** Names a delivery or a leftover; spoiled parts name neither. Its dimensions are those of one piece. */
export interface Move extends Dimensions {
  material: number;
  cause: Cause;
  quantity: number;
  delivery?: number;
  leftover?: number;
  /** The size that became parts, and waste. */
  parts?: number;
  waste?: number;
  /** Paid for what is received; saved by a leftover that is cut. */
  money?: number;
  reverses?: number;
}

type Piece = { length: number | null; width: number | null };

function moveDelivery(store: Store, id: number, entry: Move): void {
  const stock = store.get<Piece & { id: number; name: string; onHand: number }>(
    `SELECT stock.id, length, width, name, on_hand AS onHand FROM deliveries
     JOIN stock ON stock.id = stock_id JOIN materials ON materials.id = material_id WHERE deliveries.id = ?`,
    id,
  )!;
  if (!sameSize(stock, entry))
    refuse('The size of this stock of {name} has been changed since.', { name: stock.name });
  if (stock.onHand + entry.quantity < 0)
    refuse('Some of this delivery of {name} has since been cut, scrapped or counted out.', {
      name: stock.name,
    });
  store.update('deliveries', id, { on_hand: stock.onHand + entry.quantity });
  store.run('UPDATE stock SET deleted = 0 WHERE id = ? AND deleted', stock.id);
}

function refuseMoved(store: Store, id: number, code: string): never {
  const [cause] = store.column<Cause>(
    'SELECT cause FROM movements WHERE leftover_id = ? ORDER BY id DESC',
    id,
  );
  if (cause === 'cut') refuse('{code} has since been cut.', { code });
  if (cause === 'scrapped') refuse('{code} has since been scrapped.', { code });
  refuse('{code} has since been measured again, reported missing or taken back.', { code });
}

function moveLeftover(store: Store, period: number, id: number, entry: Move): void {
  const piece = store.get<Piece & { code: string; weight: number | null; onRack: number }>(
    'SELECT code, length, width, weight, on_rack AS onRack FROM leftovers WHERE id = ?',
    id,
  )!;
  const { length, width } = entry;
  if (entry.quantity > 0) {
    if (piece.onRack) refuseMoved(store, id, piece.code);
    const weight = piece.weight && piece.weight * (extentOf(entry) / extentOf(piece));
    store.update('leftovers', id, { on_rack: 1, length, width, weight });
    store.insert('stays', { leftover_id: id, first_period: period, length, width });
  } else {
    if (!piece.onRack || !sameSize(piece, entry)) refuseMoved(store, id, piece.code);
    store.update('leftovers', id, { on_rack: 0 });
    store.run('DELETE FROM stays WHERE leftover_id = ? AND first_period = ?', id, period);
    store.run('UPDATE stays SET gone_period = ? WHERE leftover_id = ? AND gone_period IS NULL', period, id);
  }
}

const TOTALS = [
  'bought',
  'bought_pieces',
  'bought_cost',
  'parts',
  'left_over',
  'waste',
  'scrapped',
  'counted',
  'drawn',
  'saved',
  'rack_pieces',
  'rack_size',
] as const;

const ADD_TO_TOTALS = `
  INSERT INTO totals (period_id, material_id, ${TOTALS.join(', ')}) VALUES (?, ?${', ?'.repeat(TOTALS.length)})
  ON CONFLICT DO UPDATE SET ${TOTALS.map((name) => `${name} = ${name} + excluded.${name}`).join(', ')}`;

function addToTotals(store: Store, period: number, entry: Move): void {
  const { cause, quantity, parts, waste, money } = entry;
  const size = quantity * extentOf(entry);
  const isLeftover = entry.leftover !== undefined;
  const change: Partial<Record<(typeof TOTALS)[number], number>> = {
    parts,
    waste,
    ...(cause === 'received' && { bought: size, bought_pieces: quantity, bought_cost: money }),
    ...(cause === 'cut' && isLeftover && { drawn: -size, saved: money }),
    ...(cause === 'leftOver' && { left_over: size }),
    ...(cause === 'scrapped' && { scrapped: -size }),
    ...(cause === 'counted' && { counted: size }),
    ...(isLeftover && { rack_pieces: quantity, rack_size: size }),
  };
  store.run(ADD_TO_TOTALS, period, entry.material, ...TOTALS.map((name) => change[name] ?? 0));
}

export function move(store: Store, operation: Operation, entry: Move): void {
  if (entry.delivery !== undefined) moveDelivery(store, entry.delivery, entry);
  if (entry.leftover !== undefined) moveLeftover(store, operation.period, entry.leftover, entry);
  store.insert('movements', {
    operation_id: operation.id,
    period_id: operation.period,
    material_id: entry.material,
    cause: entry.cause,
    reverses_id: entry.reverses,
    delivery_id: entry.delivery,
    leftover_id: entry.leftover,
    quantity: entry.quantity,
    length: entry.length,
    width: entry.width,
    parts: entry.parts ?? 0,
    waste: entry.waste ?? 0,
    money: entry.money ?? 0,
  });
  addToTotals(store, operation.period, entry);
}

/** The movements that take back those of an operation, in the order to make them. */
export function counterMoves(store: Store, operation: number): Move[] {
  const rows = store.all<Move>(
    `SELECT material_id AS material, cause, -quantity AS quantity, delivery_id AS delivery, leftover_id AS leftover,
            length, width, -parts AS parts, -waste AS waste, -money AS money, id AS reverses
     FROM movements WHERE operation_id = ? ORDER BY id DESC`,
    operation,
  );
  return rows.map((row) => withoutNulls<Move>(row));
}
