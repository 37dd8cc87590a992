// A first estimate from part sizes alone. It is used for the few seconds until a quick plan is ready.
import { sum } from '../../solver/model/size.ts';
import { extentOf, holds, sidesOf } from '../sizes.ts';
import type { Material, StockLevel } from '../types/catalogue.ts';
import type { LinePart } from '../types/orders.ts';
import type { Request } from './open-orders.ts';
import type { Estimate } from './work.ts';

/** The share of new stock that is taken to become parts. */
const ASSUMED_YIELD = 0.9;

/** A stock size or a single coil, with its number of free pieces. The number may be a fraction. */
export type Spare = Pick<StockLevel, 'length' | 'width' | 'weight'> & { spare: number; id?: number };

/** Whether only one such part fits a piece of stock, so that each part uses a whole piece. */
const fitsOnce = (stock: Spare, line: LinePart): boolean =>
  line.kind !== 'coil' &&
  sidesOf(line.kind).every((side) => {
    const { length, width, rotate } = line;
    return !holds(stock, { length, width, rotate, [side]: 2 * line[side]! });
  });

function piecesFor(stock: Spare, line: LinePart): number {
  if (fitsOnce(stock, line)) return line.quantity;
  const share = line.window
    ? line.weight! / stock.weight!
    : (line.quantity * extentOf(line)) / extentOf(stock);
  return share / ASSUMED_YIELD;
}

/** Records what these parts leave for smaller parts. Lengths are rounded to twentieths, to keep the list short. */
function addRemainders(
  remainders: Map<string, Spare>,
  { id, length = 0, width }: Spare,
  line: LinePart,
): void {
  const twentieths = Math.floor(20 * (1 - line.length! / length));
  const key = `${id} ${twentieths}`;
  const spare = (remainders.get(key)?.spare ?? 0) + line.quantity;
  remainders.set(key, { length: (length * twentieths) / 20, width, spare });
}

/** Returns a function that estimates one request after another, each from the stock that the earlier ones leave. */
export function roughEstimator(
  material: Material,
  sizes: readonly StockLevel[],
  coils: readonly Spare[],
): (request: Request) => Estimate {
  const pricePerSize = (size: StockLevel): number =>
    (size.cost ?? Number.MAX_VALUE) / ((material.kind === 'coil' && size.weight) || extentOf(size));
  const cheapestFirst = sizes
    .toSorted((a, b) => Number(b.buyable) - Number(a.buyable) || pricePerSize(a) - pricePerSize(b))
    .map((size): Spare => ({ ...size, spare: size.onHand + size.expected - size.reserved }));

  return ({ lines }) => {
    const taken = new Map<number | undefined, number>();
    const take = ({ id }: Spare, pieces: number): unknown => taken.set(id, (taken.get(id) ?? 0) + pieces);
    const remainders = new Map<string, Spare>();
    const lack = { size: 0, weight: 0 };
    for (const line of [...lines.values()].sort((a, b) => extentOf(b) - extentOf(a))) {
      const serves = (stock: Spare): boolean => holds(stock, line) && Boolean(!line.window || stock.weight);
      let share = 1;
      for (const stock of [...remainders.values(), ...coils, ...cheapestFirst]) {
        if (share < 1e-9 || stock.spare <= 0 || !serves(stock)) continue;
        const needed = piecesFor(stock, line);
        const pieces = Math.min(share * needed, stock.spare);
        stock.spare -= pieces;
        share -= pieces / needed;
        if (stock.id !== undefined || material.kind === 'coil') take(stock, pieces);
      }
      const size = cheapestFirst.find(serves);
      if (size && fitsOnce(size, line)) addRemainders(remainders, size, line);
      if (share < 1e-9) continue;
      if (size) take(size, share * piecesFor(size, line));
      else if (line.window) lack.weight += Math.round((share * line.weight!) / ASSUMED_YIELD);
      else lack.size += (share * line.quantity * extentOf(line)) / ASSUMED_YIELD;
    }
    return {
      runs: [...taken].map(([stock, pieces]) => ({ stock, pieces, seconds: 0 })),
      lack: sum(Object.values(lack), Number) > 0 ? lack : undefined,
    };
  };
}
