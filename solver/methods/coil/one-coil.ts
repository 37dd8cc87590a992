// Shared code of Leão's methods: the data of one coil, and her knapsack for one compartment.
import { Coils, type Band, type CoilLayout, type StripClass } from '../../coil/coils.ts';
import type { Clock } from '../../engine/search/clock.ts';
import type { Search } from '../../engine/search/search.ts';
import { explorePackings } from '../../knapsack/branch-and-bound.ts';

export interface OneCoil {
  readonly coils: Coils;
  readonly source: number;
  readonly capacity: number;
  /** Per item. */
  readonly values: readonly number[];
  readonly demand: readonly number[];
  readonly clock: Clock;
}

export function oneCoilOf({ problem, clock }: Search<CoilLayout>): OneCoil {
  const coils = new Coils(problem);
  const source = problem.supply.indexOf(1);
  const { demand, objective } = problem;
  return { coils, source, capacity: coils.capacities[source], values: objective.values!, demand, clock };
}

export interface Candidate {
  readonly band: Band;
  readonly content: number;
  readonly gain: number;
}

/** The `count` most profitable compartments with a content from `least` to `most`, by implicit enumeration (section 6.3). */
export function bestCompartments(
  { coils, demand, clock }: OneCoil,
  { items, maxStrips }: StripClass,
  profitOf: (item: number) => number,
  { least, most, count }: { least: number; most: number; count: number },
): Candidate[] {
  const sizes = Float64Array.from(items, (item) => coils.sizes[item]);
  const goods = {
    sizes,
    profits: Float64Array.from(items, profitOf),
    limits: Int32Array.from(items, (item) => demand[item]),
  };
  const knives = { goods: new Set(items.keys()), most: maxStrips };
  const best: Candidate[] = [];
  explorePackings(goods, Math.max(0, most), [knives], {
    cutoff: () => best[count - 1]?.gain ?? -Infinity,
    stopped: () => clock.expired,
    found: ({ goods: chosen, copies, gain }) => {
      const content = chosen.reduce((total, good, k) => total + copies[k] * sizes[good], 0);
      if (content < least) return;
      best.push({
        band: chosen.flatMap((good, k) => Array<number>(copies[k]).fill(items[good])),
        content,
        gain,
      });
      best.sort((a, b) => b.gain - a.gain).splice(count);
    },
  });
  return best;
}
