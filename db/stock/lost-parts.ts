// Parts that have been cut and will not be delivered.
import type { Dimensions } from '../../solver/model/job.ts';
import { dimensionsOf, extentOf } from '../sizes.ts';
import type { Store } from '../store.ts';
import { isCoil, move, type Operation } from './ledger.ts';
import { shelve } from './leftovers.ts';

export interface LostParts extends Dimensions {
  line: number;
  material: number;
  quantity: number;
  /** Strips: the kilograms of all of them. */
  weight?: number;
  /** Mitred parts: the material that one holds, and the length of the square-ended piece that is in it. */
  meanLength?: number;
  squareLength?: number;
  /** `spoiled` parts are needed again. The others are no longer wanted. */
  to: 'spoiled' | 'scrap' | 'rack';
  place?: string;
}

/** The lot of a line's parts: the latest, which is only assumed if they are of several. */
function lotOf(store: Store, line: number): { lot?: string; lotAssumed: boolean; pricePerTonne?: number } {
  const lots = store.all<{ lot: string; assumed: number; price: number | null }>(
    `SELECT draws.lot, max(draws.assumed) AS assumed, min(price) AS price FROM cut_parts
     JOIN draws ON draws.id = cut_parts.draw_id LEFT JOIN leftovers ON leftovers.id = leftover_id
     WHERE line_id = ? GROUP BY 1 ORDER BY max(draws.id) DESC`,
    line,
  );
  const [latest] = lots;
  return {
    lot: latest?.lot,
    lotAssumed: lots.length > 1 || Boolean(latest?.assumed),
    pricePerTonne: latest?.price ?? undefined,
  };
}

/** They stop counting as parts, and become waste or leftovers. Returns the ids of the leftovers. */
export function loseParts(store: Store, operation: Operation, lost: LostParts): string[] {
  const { material, quantity, to, place } = lost;
  const size = dimensionsOf(lost);
  const kept = lost.squareLength ? { length: lost.squareLength } : size;
  const parts = quantity * (lost.meanLength ?? extentOf(size));
  const kilograms = (isCoil(size) && lost.weight) || 0;
  const weight = kilograms ? kilograms / quantity : undefined;
  move(store, operation, {
    material,
    cause: to === 'spoiled' ? to : 'unwanted',
    quantity: 0,
    ...size,
    parts: -parts,
    waste: to === 'rack' ? parts - quantity * extentOf(kept) : parts,
    weight,
    partsWeight: -kilograms,
    wasteWeight: to === 'rack' ? 0 : kilograms,
  });
  if (to !== 'rack') return [];
  const piece = { material, ...kept, weight, place, ...lotOf(store, lost.line) };
  return Array.from({ length: quantity }, () => shelve(store, operation, piece, { cause: 'leftOver' }));
}
