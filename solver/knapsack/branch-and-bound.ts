// Gilmore and Gomory's (1963) implicit enumeration for the bounded knapsack, with the hooks that the K-solutions
// strategies need. The default method uses knapsack.ts instead.
import type { Goods } from './bound-table.ts';
import type { Packing } from './knapsack.ts';

/** At most `most` pieces of these goods together. */
export interface Quota {
  readonly goods: ReadonlySet<number>;
  readonly most: number;
}

export interface Explorer {
  /** Branches that cannot gain more than this are cut off. */
  cutoff(): number;
  /** Called for each packing above the cutoff. A packing is `maximal` if no later good can be added. */
  found(packing: Packing, maximal: boolean): void;
  stopped(): boolean;
}

/**
 * Explores the packings of at least one piece, starting with the goods of highest profit per size. Returns false if it
 * was stopped.
 */
export function explorePackings(
  { sizes, profits, limits }: Goods,
  capacity: number,
  quotas: readonly Quota[],
  explorer: Explorer,
): boolean {
  const order = [...sizes.keys()].sort((a, b) => profits[b] * sizes[a] - profits[a] * sizes[b]);
  const quotasOf = order.map((good) => [...quotas.keys()].filter((at) => quotas[at].goods.has(good)));
  const quotaLeft = quotas.map(({ most }) => Math.floor(most));
  const goods: number[] = [];
  const copies: number[] = [];
  let nodes = 0;

  const mostCopies = (at: number, room: number): number => {
    let most = Math.min(limits[order[at]], Math.floor(room / sizes[order[at]]));
    for (const quota of quotasOf[at]) most = Math.min(most, quotaLeft[quota]);
    return most;
  };
  /** Dantzig's bound: fill the capacity in order, and take a fraction of the last good. */
  const bound = (from: number, room: number): number => {
    let gain = 0;
    for (let at = from, left = room; at < order.length && left > 0 && profits[order[at]] > 0; at++) {
      const good = order[at];
      if (sizes[good] > room) continue;
      const taken = Math.min(limits[good], left / sizes[good]);
      gain += taken * profits[good];
      left -= taken * sizes[good];
    }
    return gain;
  };
  const branch = (from: number, room: number, gain: number): boolean => {
    if (++nodes % 1024 === 0 && explorer.stopped()) return false;
    let first = from;
    while (first < order.length && mostCopies(first, room) === 0) first++;
    if (goods.length > 0 && gain > explorer.cutoff()) {
      const maximal = first === order.length || profits[order[first]] <= 0;
      explorer.found({ goods: [...goods], copies: [...copies], gain }, maximal);
    }
    for (let at = first; at < order.length; at++) {
      const good = order[at];
      if (sizes[good] > room) continue;
      if (gain + bound(at, room) <= explorer.cutoff()) break;
      for (let count = mostCopies(at, room); count >= 1; count--) {
        goods.push(good);
        copies.push(count);
        for (const quota of quotasOf[at]) quotaLeft[quota] -= count;
        if (!branch(at + 1, room - count * sizes[good], gain + count * profits[good])) return false;
        for (const quota of quotasOf[at]) quotaLeft[quota] += count;
        goods.pop();
        copies.pop();
      }
    }
    return true;
  };
  return branch(0, capacity, 0);
}
