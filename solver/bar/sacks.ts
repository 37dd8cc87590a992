import type { PricingTarget } from '../engine/problem/pricing.ts';
import type { Sack } from '../knapsack/knapsack.ts';
import { fromExact } from '../model/size.ts';
import type { Bars, Opening } from './bars.ts';

/** The knapsack of a bar: the room for parts under one pricing target and one choice of leftover. */
export interface BarSack extends Sack, Opening {
  /** The index of its pricing target in the request. */
  readonly target: number;
  /** The gain of the leftover before any spare room is added to it. */
  readonly bonus: number;
}

/** One sack for a bar without a leftover, one for each fixed size of leftover, or one for a leftover of free size. */
export function sacksOf(
  bars: Pick<Bars, 'bars' | 'capacities' | 'maxPieces' | 'unit'>,
  { source, leftover: terms, floor }: PricingTarget,
  target: number,
): BarSack[] {
  const { usable, leftovers } = bars.bars[source];
  const plain = { target, source, spareRate: 0, mostSpare: 0 };
  if (!terms) {
    return [
      { ...plain, capacity: bars.capacities[source], pieces: bars.maxPieces, floor, bonus: 0, leftover: 0 },
    ];
  }
  if (!leftovers || bars.maxPieces < 2) return [];
  const beside = (size: number): BarSack => {
    const bonus = terms.perPiece + terms.perSize * fromExact(size);
    const capacity = Math.floor((usable - size) / bars.unit);
    return { ...plain, capacity, pieces: bars.maxPieces - 1, floor: floor - bonus, bonus, leftover: size };
  };
  if (leftovers.sizes) return leftovers.sizes.filter((size) => size < usable).map(beside);
  if (leftovers.least >= usable) return [];
  if (terms.perSize < 0) return [beside(leftovers.least)];
  // The leftover takes the remainder after division into units, and then each unit that the parts leave.
  const shortest = leftovers.least + ((usable - leftovers.least) % bars.unit);
  const spareRate = terms.perSize * fromExact(bars.unit);
  return [
    {
      ...beside(shortest),
      spareRate,
      mostSpare: (leftovers.most - shortest) / bars.unit,
      leftover: 'longest',
    },
  ];
}
