// Lots that were assumed, or not known, are confirmed or put right afterwards.
import { openPeriod } from '../periods.ts';
import { refuse } from '../refusal.ts';
import { nameKey, type Store } from '../store.ts';
import { batchesOnHand, getDelivery } from './deliveries.ts';
import { relot } from './draws.ts';
import { measuresOf, move } from './ledger.ts';
import { getStock } from './levels.ts';

interface Row {
  id: number;
  operation: number;
  count: number;
  lot: string;
  /** If its pieces were taken off a delivery that has a lot. */
  delivery: number | null;
}

/** The pieces that were booked are still there, and those of the other lot are not. Undoing the cut undoes this too. */
function takeFromLot(store: Store, { id, operation, count, delivery: booked }: Row, lot: string): string {
  const stock = getStock(store, getDelivery(store, booked!).stock);
  const batch =
    batchesOnHand(store, stock.id).find(
      (each) => nameKey(each.lot) === nameKey(lot) && each.quantity >= count,
    ) ??
    refuse(
      '{count, plural, one {This cut took # piece} other {This cut took # pieces}}, and no delivery of lot {lot} has so many on hand.',
      { count, lot },
    );
  const within = { id: operation, period: openPeriod(store).id };
  const entry = { material: stock.material, cause: 'cut', ...measuresOf(stock) } as const;
  move(store, within, { ...entry, delivery: booked!, quantity: count });
  move(store, within, { ...entry, delivery: batch.delivery, quantity: -count });
  store.update('draws', id, { delivery_id: batch.delivery });
  store.run('UPDATE leftovers SET delivery_id = ? WHERE draw_id = ?', batch.delivery, id);
  return batch.lot;
}

/** The planner vouches for the lots of these draws, or says which lot they were of. */
export function confirmLots(store: Store, draws: readonly number[], lot?: string): void {
  for (const id of new Set(draws)) {
    const draw =
      store.get<Row>(
        `SELECT id, operation_id AS operation, count, lot,
           (SELECT id FROM deliveries WHERE id = delivery_id AND lot <> '' AND state <> 'owed' AND leftover_id IS NULL) AS delivery
         FROM draws WHERE id = ?`,
        id,
      ) ?? refuse('That cut has been undone.');
    if (lot === undefined || nameKey(lot) === nameKey(draw.lot)) relot(store, id, draw.lot, false);
    else relot(store, id, draw.delivery ? takeFromLot(store, draw, lot) : lot, false);
  }
}
