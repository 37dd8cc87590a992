// What pieces are worth. The rack, the periods and the bookings all ask here.
import type { Dimensions } from '../../solver/model/job.ts';
import { extentOf } from '../sizes.ts';
import type { Store } from '../store.ts';
import { pricePerTonneOf } from './coils.ts';
import { isCoil } from './ledger.ts';
import { listStock, lowestRate } from './levels.ts';

/** The lowest prices of a material's new stock. */
export interface Rates {
  perSize?: number;
  perTonne?: number;
}

export function ratesOf(store: Store, material: number): Rates {
  const sizes = listStock(store, material);
  const [ofCoils] = store.column<number | null>(
    'SELECT min(price) FROM leftovers WHERE material_id = ? AND length IS NULL AND on_rack = 1 AND master',
    material,
  );
  const prices = [...sizes.map(pricePerTonneOf), ofCoils].filter((price) => price != null);
  return {
    perSize: lowestRate(sizes, 'cost'),
    perTonne: prices.length > 0 ? Math.min(...prices) : undefined,
  };
}

/** A coil goes by its weight and its own price per tonne. Anything else is worth what as much new stock costs. */
export function worthOf(
  piece: Dimensions & { weight?: number; price?: number },
  rates: Rates,
): number | undefined {
  const perTonne = piece.price ?? rates.perTonne;
  if (isCoil(piece) && piece.weight && perTonne !== undefined) return (perTonne * piece.weight) / 1000;
  return rates.perSize && rates.perSize * extentOf(piece);
}
