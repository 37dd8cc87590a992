// Barreto, Cherri, Cherri and Nascimento (2024), section 5: ways to take K columns from one knapsack. Where the paper
// steers CPLEX with callbacks, these steer a branch and bound of our own.
import type { Explorer, Quota } from '../../knapsack/branch-and-bound.ts';
import type { Packing } from '../../knapsack/knapsack.ts';
import type { MethodSettings } from '../../model/options.ts';

/** Searches the current knapsack, under further quotas. */
export type Explore = (hooks: Pick<Explorer, 'cutoff' | 'found'>, quotas?: readonly Quota[]) => void;

/** Returns packings that gain more than `floor`, the optimum first. */
export type Strategy = (explore: Explore, floor: number, settings: MethodSettings) => Packing[];

/** A gain must exceed another by this much to count as better. Otherwise all equal ones would be searched. */
const above = (gain: number): number => gain + 1e-10 * Math.abs(gain);

/** Each better packing on the way to the optimum, the latest first. */
function incumbents(explore: Explore, floor: number, quotas?: readonly Quota[]): Packing[] {
  const found: Packing[] = [];
  explore(
    {
      cutoff: () => (found.length > 0 ? above(found[0].gain) : floor),
      found: (packing, maximal) => void (maximal && found.unshift(packing)),
    },
    quotas,
  );
  return found;
}

/** The search goes on until no open branch can beat the worst of the `count` packings that are held. */
function bestOf(explore: Explore, floor: number, count: number, onlyMaximal: boolean): Packing[] {
  const held: Packing[] = [];
  explore({
    cutoff: () => (held.length < count ? floor : above(held[count - 1].gain)),
    found: (packing, maximal) => {
      if (onlyMaximal && !maximal) return;
      held.push(packing);
      held.sort((a, b) => b.gain - a.gain).splice(count);
    },
  });
  return held;
}

export const single: Strategy = (explore, floor) => incumbents(explore, floor).slice(0, 1);

/** Section 5.1: the incumbents that the search found, which may be fewer than K. */
export const kSolve: Strategy = (explore, floor, { K }) => incumbents(explore, floor).slice(0, K);

/**
 * Section 5.2: after each packing of Q pieces, its goods may make up at most p·Q pieces of the later ones. That is how
 * the paper's Table 1 applies its constraint (8).
 */
export const kDiversify: Strategy = (explore, floor, { K, p }) => {
  const packings: Packing[] = [];
  const quotas: Quota[] = [];
  while (packings.length < K) {
    const [best] = incumbents(explore, floor, quotas);
    if (!best) break;
    packings.push(best);
    const pieces = best.copies.reduce((a, b) => a + b);
    quotas.push({ goods: new Set(best.goods), most: Math.min(pieces - 1, p * pieces + 1e-9) });
  }
  return packings;
};

/** Section 5.3: the K best packings, those with room to spare included. */
export const kBest: Strategy = (explore, floor, { K }) => bestOf(explore, floor, K, false);

/** Section 5.4: the K best of the packings that the search completes, each a candidate for the incumbent. */
export const kIncumbents: Strategy = (explore, floor, { K }) => bestOf(explore, floor, K, true);
