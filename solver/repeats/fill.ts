// Fills one piece of stock where the gain of an item is not in proportion to its copies.
import type { Pattern } from '../engine/problem/pattern.ts';
import type { Pricer } from '../engine/problem/pricing.ts';

/** The copies of one item that are on offer. */
export interface Offer {
  readonly item: number;
  /** The gain for each number of copies, from 0 up to `most`. */
  readonly gains: number[];
  most: number;
  /** The highest gain per unit of size. */
  rate: number;
}

export interface FillRequest {
  readonly source: number;
  readonly offers: Offer[];
  /** The largest size that may stay unused. */
  readonly tolerance: number;
  /** Only a fill that gains more is wanted. */
  readonly floor: number;
  readonly surchargeFactor: number;
}

export interface Fill<Layout> {
  readonly gain: number;
  readonly pattern: () => Pattern<Layout>;
}

export interface Filler<Layout> {
  /** Per item and per source. Pieces whose sizes add up to more than a capacity do not fit. */
  readonly sizes: ArrayLike<number>;
  readonly capacities: ArrayLike<number>;
  /** How many counts are worth trying for each pattern. */
  readonly tries: number;
  /** The number of annealing moves per item that take about as long as one dive. */
  readonly moves: number;
  fill(request: FillRequest): Fill<Layout> | undefined;
}

/** For any kind: the pricer is asked at each item's best gain per copy, and its patterns are judged by their true gains. */
export function pricedFiller<Layout>(
  pricer: Pricer<Layout>,
  sizes: readonly number[],
  capacities: readonly number[],
): Filler<Layout> {
  const fill = ({ source, offers, floor, surchargeFactor }: FillRequest): Fill<Layout> | undefined => {
    const [profit, limit] = [new Float64Array(sizes.length), new Int32Array(sizes.length)];
    for (const { item, gains, most, rate } of offers) {
      profit[item] = rate * sizes[item];
      limit[item] = most;
      if (gains[most] > gains[most - 1]) continue;
      while (limit[item] > 1 && gains[limit[item]] <= gains[limit[item] - 1]) limit[item]--;
    }
    const targets = [{ source, floor: Math.max(0, floor) }];
    const byItem = new Map(offers.map((offer) => [offer.item, offer]));
    let best: Fill<Layout> | undefined;
    for (const pattern of pricer.price({
      profit,
      limit,
      surchargeFactor,
      targets,
      wanted: 4,
      effort: 'quick',
    }).patterns) {
      let gain = -surchargeFactor * pattern.surcharge;
      pattern.items.forEach((item, k) => (gain += byItem.get(item)!.gains[pattern.copies[k]]));
      if (gain > (best?.gain ?? floor)) best = { gain, pattern: () => pattern };
    }
    return best;
  };
  return { sizes, capacities, tries: 4, moves: 5, fill };
}
