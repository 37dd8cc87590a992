// Parts that have been cut and will not be delivered. Each is recorded against its draw, so that it has a lot.
import type { Dimensions } from '../../solver/model/job.ts';
import { sum } from '../../solver/model/size.ts';
import { valueShare } from '../costs/rates.ts';
import type { Money } from '../money.ts';
import { refuse } from '../refusal.ts';
import { dimensionsOf, extentOf } from '../sizes.ts';
import { move, type Operation } from '../stock/ledger.ts';
import { shelve } from '../stock/leftovers.ts';
import { nameKey, type Store } from '../store.ts';
import type { LineLots, PartOrigin } from '../types/lots.ts';

export interface LostParts extends Dimensions, PartOrigin {
  line: number;
  material: number;
  quantity: number;
  /** For strips: their total weight in kilograms. */
  weight?: number;
  /** For mitred parts: the mean length, and the length that remains when both ends are cut square. */
  meanLength?: number;
  squareLength?: number;
  /** `spoiled` parts are needed again. The others are no longer wanted. */
  to: 'spoiled' | 'scrap' | 'rack';
  place?: string;
  /** The lot is a guess: the parts may have been cut from another lot, for another line. */
  guessed?: boolean;
}

/** Parts of a line from one draw. */
interface Share {
  draw?: number;
  lot: string;
  /** The draw's lot is assumed. */
  assumed: boolean;
  /** It is assumed that these are the parts that were lost. */
  guessed?: boolean;
  quantity: number;
  /** Of one strip. */
  weight?: number;
  strip?: number;
}

/** The line's cut parts that have not been lost, latest first. */
const partsLeft = (store: Store, line: number, before = Number.MAX_SAFE_INTEGER): Share[] =>
  store
    .all<Share>(
      `SELECT draws.id AS draw, lot, assumed, total(weight) / sum(quantity) AS weight, sum(count * quantity)
                - (SELECT total(quantity) FROM lost_parts WHERE draw_id = draws.id AND line_id = @line) AS quantity
       FROM cut_parts JOIN draws ON draws.id = draw_id WHERE line_id = @line AND operation_id < @before
       GROUP BY draws.id ORDER BY draws.id DESC`,
      { line, before },
    )
    .flatMap((share) => (share.quantity > 0 ? { ...share, assumed: Boolean(share.assumed) } : []));

function stripsLeft(store: Store, line: number): (Share & { coils: string[]; weight: number })[] {
  const shares = new Map(partsLeft(store, line).map((share) => [share.draw, share]));
  return store
    .all<{ draw: number; strip: number; weight: number; coils: string }>(
      `SELECT draw_id AS draw, piece AS strip, total(weight) AS weight, json_group_array(code ORDER BY id) AS coils
       FROM finished_coils coil WHERE line_id = ?
         AND NOT EXISTS (SELECT 1 FROM lost_parts WHERE draw_id = coil.draw_id AND strip = coil.piece)
       GROUP BY draw_id, piece ORDER BY min(id)`,
      line,
    )
    .filter(({ draw }) => shares.has(draw))
    .map((strip) => ({ ...shares.get(strip.draw)!, ...strip, quantity: 1, coils: JSON.parse(strip.coils) }));
}

/** The lots and strips of the parts that were cut for these lines. */
export function lotsOfLines(store: Store, lines: readonly number[]): LineLots {
  const byLot = Map.groupBy(
    lines.flatMap((line) => partsLeft(store, line)),
    ({ lot }) => nameKey(lot),
  );
  return {
    lots: [...byLot.values()].map((shares) => ({
      lot: shares[0].lot,
      lotAssumed: shares.some(({ assumed }) => assumed),
      quantity: sum(shares, ({ quantity }) => quantity),
    })),
    strips: lines
      .flatMap((line) => stripsLeft(store, line))
      .map(({ coils, lot, assumed, weight }) => ({ coils, lot, lotAssumed: assumed, weight })),
  };
}

/** The line's parts that match the given lot or coil, latest first. With `before`, only those of earlier operations. */
function partsNamed(
  store: Store,
  line: number,
  { lot, coil, before }: PartOrigin & { before?: number },
): Share[] {
  const shares =
    coil === undefined
      ? partsLeft(store, line, before)
      : stripsLeft(store, line).filter(({ coils }) => coils.map(nameKey).includes(nameKey(coil)));
  return shares.filter((share) => lot === undefined || nameKey(share.lot) === nameKey(lot));
}

export const countNamed = (store: Store, line: number, origin: PartOrigin): number =>
  sum(partsNamed(store, line, origin), ({ quantity }) => quantity);

/** Assigns `quantity` lost parts of a line to the draws that they came from. */
export function sharesOfLost(
  store: Store,
  line: number,
  quantity: number,
  origin: PartOrigin & { before?: number; guessed?: boolean },
): Share[] {
  const left = partsNamed(store, line, origin);
  const lots = new Set(left.map((share) => nameKey(share.lot)));
  const guessed = origin.guessed || (lots.size > 1 && quantity < sum(left, (share) => share.quantity));
  let wanted = quantity;
  return [...left, { lot: '', assumed: false, quantity }].flatMap((share) => {
    const taken = Math.min(wanted, share.quantity);
    wanted -= taken;
    return taken > 0 ? { ...share, quantity: taken, guessed } : [];
  });
}

/** What these strips weighed when they were slit; 0 for other parts. */
export const weightOfNamed = (store: Store, line: number, quantity: number, origin: PartOrigin): number =>
  sum(sharesOfLost(store, line, quantity, origin), (share) => share.quantity * (share.weight ?? 0));

interface Loss {
  operation: number;
  line: number;
  cause: 'spoiled' | 'unwanted';
  /** Of one strip. */
  weight?: number;
  /** The id of the leftover that the part became. */
  code?: string;
}

export function recordLoss(store: Store, { draw, quantity, guessed, strip }: Share, loss: Loss): void {
  store.run(
    `INSERT INTO lost_parts SELECT NULL, @operation, draw_id, order_id, line_id, name, length, width, @quantity, @weight,
       @cause, @guessed, @strip, (SELECT id FROM leftovers WHERE code = @code)
     FROM cut_parts WHERE draw_id = @draw AND line_id = @line LIMIT 1`,
    { weight: null, code: null, ...loss, draw, quantity, strip, guessed: Number(guessed === true) },
  );
}

interface Source extends Record<'parent' | 'delivery' | 'pricePerTonne', number | undefined> {
  cost?: Money;
  /** The length or area of the piece that was cut. */
  size: number;
}

const sourceOf = (store: Store, draw?: number): Partial<Source> =>
  store.get<Source>(
    `SELECT draws.leftover_id AS parent, ifnull(draws.delivery_id, leftovers.delivery_id) AS delivery,
            leftovers.price AS pricePerTonne, cost,
            (SELECT ifnull(length, 1) * ifnull(width, 1) FROM movements
             WHERE operation_id = draws.operation_id AND cause = 'cut'
               AND iif(draws.leftover_id IS NULL, delivery_id = draws.delivery_id, leftover_id = draws.leftover_id)) AS size
     FROM draws LEFT JOIN leftovers ON leftovers.id = leftover_id WHERE draws.id = ?`,
    draw,
  ) ?? {};

/** Turns cut parts into waste or leftovers. Returns the ids of the leftovers. */
export function loseParts(store: Store, operation: Operation, lost: LostParts): string[] {
  const { material, line, to, place } = lost;
  const size = dimensionsOf(lost);
  const kept = lost.squareLength ? { length: lost.squareLength } : size;
  const weight = lost.weight ? lost.weight / lost.quantity : undefined;
  const loss: Loss = { operation: operation.id, line, cause: to === 'spoiled' ? to : 'unwanted', weight };
  const order = store.number('SELECT order_id FROM order_lines WHERE id = ?', line);
  const shares = sharesOfLost(store, line, lost.quantity, lost);

  for (const [lot, alike] of Map.groupBy(shares, (share) => share.lot)) {
    const partCount = sum(alike, ({ quantity }) => quantity);
    const parts = partCount * (lost.meanLength ?? extentOf(size));
    const kilograms = partCount * (weight ?? 0);
    move(store, operation, {
      ...{ material, cause: loss.cause, quantity: 0, ...size, weight, partCount, order, lot },
      lotAssumed: alike.some(({ assumed, guessed }) => assumed || guessed),
      parts: -parts,
      waste: to === 'rack' ? parts - partCount * extentOf(kept) : parts,
      partsWeight: -kilograms,
      wasteWeight: to === 'rack' ? 0 : kilograms,
    });
  }
  if (to !== 'rack') {
    for (const share of shares) recordLoss(store, share, loss);
    return [];
  }
  return shares.flatMap((share) => {
    const { draw, lot, assumed, guessed } = share;
    const { parent, delivery, pricePerTonne, cost, size: whole } = sourceOf(store, draw);
    const piece = { material, ...kept, weight, place, lot, lotAssumed: assumed || guessed, pricePerTonne };
    const value = whole ? valueShare(cost, extentOf(kept) / whole) : undefined;
    return Array.from({ length: share.quantity }, () => {
      const code = shelve(store, operation, piece, { origin: { parent, delivery, draw }, value });
      recordLoss(store, { ...share, quantity: 1 }, { ...loss, code });
      return code;
    });
  });
}

/**
 * Call this before undoing an operation. It restores the parts that the operation lost, and refuses to undo a cut whose
 * parts were lost later.
 */
export function takeBackLosses(store: Store, operation: number): void {
  const exists = (condition: string): boolean =>
    store.number(`SELECT EXISTS (SELECT 1 FROM lost_parts WHERE ${condition})`, operation) > 0;
  if (exists('draw_id IN (SELECT id FROM draws WHERE operation_id = ?)'))
    refuse('Parts of this cut have since been recorded as spoiled. Undo that first.');
  if (exists('operation_id = ? AND line_id IS NULL'))
    refuse('The spoiled parts have since been released or cut again, or are no longer ordered.');
  store.run(
    `UPDATE leftovers SET draw_id = NULL, parent_id = NULL
     WHERE id IN (SELECT leftover_id FROM lost_parts WHERE operation_id = ?)`,
    operation,
  );
  store.run('DELETE FROM lost_parts WHERE operation_id = ?', operation);
}
