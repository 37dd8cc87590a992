// The prices of pieces. A piece has the value that it was bought or cut with. One that has none is estimated at the
// lowest rate of its material's new stock.
import type { Dimensions, Kind } from '../../solver/model/job.ts';
import { fromMoney, toMoney, type Money } from '../money.ts';
import { exact, extentOf } from '../sizes.ts';
import { listStock } from '../stock/levels.ts';
import type { Store } from '../store.ts';
import type { Material, StockSize } from '../types/catalogue.ts';
import { weightOf } from '../catalogue/weights.ts';

type Measured = Dimensions & { cost?: number; weight?: number };

/** The lowest price or weight per unit of `measure`, among the pieces that have both. */
export function lowestRate<Piece extends Measured>(
  pieces: readonly Piece[],
  of: 'cost' | 'weight',
  measure: (piece: Piece) => number | undefined = extentOf,
): number | undefined {
  const rates = pieces.flatMap((piece) => {
    const [amount, size] = [piece[of], measure(piece)];
    return amount === undefined || !size ? [] : amount / size;
  });
  return rates.length > 0 ? rates.reduce((a, b) => Math.min(a, b)) : undefined;
}

/** The lowest weight per size of each material's new stock, by its id. */
export function lowestWeights(store: Store): Map<number, number | undefined> {
  const groups = Map.groupBy(listStock(store), ({ material }) => material);
  return new Map([...groups].map(([material, sizes]) => [material, lowestRate(sizes, 'weight')]));
}

export const pricePerTonneOf = ({ cost, weight }: Measured): number | undefined =>
  cost === undefined || !weight ? undefined : exact((1000 * cost) / weight);

export const coilValue = (pricePerTonne: number, weight: number): Money =>
  toMoney((pricePerTonne * weight) / 1000);

/** A share of a value, rounded to whole `Money`. */
export const valueShare = (value: Money | null | undefined, share: number): Money | undefined =>
  value == null ? undefined : Math.round(value * share);

/** Kilograms per mm of a bar, or per mm² of a panel. Coils are weighed one by one. */
export const kgPerSizeOf = (material: Material, sizes: readonly StockSize[]): number | undefined =>
  material.kind === 'coil' ? undefined : (weightOf(material, { length: 1 }) ?? lowestRate(sizes, 'weight'));

/** The lowest prices of a material's new stock. */
export interface Rates {
  perSize?: number;
  perTonne?: number;
}

export function ratesOf(store: Store, material: number): Rates {
  const sizes = listStock(store, material);
  const [ofCoils] = store.column<number | null>(
    `SELECT min(price) FROM leftovers INDEXED BY coil_prices
     WHERE material_id = ? AND on_rack = 1 AND master AND kind = 'coil'`,
    material,
  );
  const prices = [...sizes.map(pricePerTonneOf), ofCoils].filter((price) => price != null);
  return {
    perSize: lowestRate(sizes, 'cost'),
    perTonne: prices.length > 0 ? Math.min(...prices) : undefined,
  };
}

interface Valued extends Dimensions {
  kind: Kind;
  weight?: number | null;
  value?: Money | null;
}

export function valueOf(
  { value, kind, weight, ...size }: Valued,
  { perSize, perTonne }: Rates,
): Money | undefined {
  if (value != null) return value;
  if (kind === 'coil' && weight && perTonne !== undefined) return coilValue(perTonne, weight);
  return perSize === undefined ? undefined : toMoney(perSize * extentOf(size));
}

/** `valueOf` in the currency's own unit. */
export function worthOf(piece: Valued, rates: Rates): number | undefined {
  const value = valueOf(piece, rates);
  return value && fromMoney(value);
}
