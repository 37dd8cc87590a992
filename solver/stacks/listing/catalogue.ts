// On a small job, every pattern can be listed. Pricing then scans the list, and an integer program over the list is
// exact.
import { mostRepeats, patternKey, type Pattern } from '../../engine/problem/pattern.ts';
import type { Pricer, PricingRequest, PricingResult } from '../../engine/problem/pricing.ts';
import { chargesRuns, type Problem } from '../../engine/problem/problem.ts';
import { leftoversPay } from '../../engine/master/tally.ts';
import { setsPricer } from '../limit/sets-pricer.ts';
import type { StackRule, Stacks } from '../limit/stacks.ts';

const MOST_LISTED = 40_000;
const MOST_SETS = 500;

/** Whether a surplus piece can be left out of any pattern without changing what the plan costs. */
export const surplusIsFree = (problem: Problem): boolean =>
  !leftoversPay(problem) &&
  !chargesRuns(problem) &&
  problem.objective.wasteWhenUsing === 0 &&
  !problem.items.some(({ parts }) => parts[0].class !== undefined);

/** Every set of as many stacks as may be open; undefined if there are too many. */
function everySet({ count, most }: Stacks): number[][] | undefined {
  let sets: number[][] = [[]];
  for (let size = 1; size <= most && sets.length <= MOST_SETS; size++) {
    sets = sets.flatMap((set) => {
      const from = (set.at(-1) ?? -1) + 1;
      return Array.from({ length: count - (most - size) - from }, (_, at) => [...set, from + at]);
    });
  }
  return sets.length <= MOST_SETS ? sets : undefined;
}

/** The patterns to which no piece can be added without feeding another stack (Guimarães, 2021, section 6.5). */
function undominated<Layout>(patterns: readonly Pattern<Layout>[], stacks: Stacks): Pattern<Layout>[] {
  const dominated = new Set<string>();
  for (const pattern of patterns) {
    const { items, copies } = pattern;
    items.forEach((item, k) => {
      if (copies[k] > 1) dominated.add(patternKey({ ...pattern, copies: copies.with(k, copies[k] - 1) }));
      else if (items.some((other) => other !== item && stacks.ofItem[other] === stacks.ofItem[item])) {
        dominated.add(
          patternKey({ ...pattern, items: items.toSpliced(k, 1), copies: copies.toSpliced(k, 1) }),
        );
      }
    });
  }
  return patterns.filter((pattern) => !dominated.has(patternKey(pattern)));
}

/** The undominated patterns that feed no more stacks than may be open, in groups that feed the same stacks. */
export class Catalogue<Layout> {
  readonly groups: readonly (readonly Pattern<Layout>[])[];
  readonly #geometry: Pricer<Layout>;

  private constructor(groups: Pattern<Layout>[][], geometry: Pricer<Layout>) {
    this.groups = groups;
    this.#geometry = geometry;
  }

  /** Undefined if the patterns are too many to list, or surplus pieces are not free. */
  static of<Layout>(
    problem: Problem,
    geometry: Pricer<Layout>,
    stacks: Stacks,
    mostListed = MOST_LISTED,
  ): Catalogue<Layout> | undefined {
    if (!surplusIsFree(problem) || !geometry.shrink) return undefined;
    const request: PricingRequest = {
      profit: new Float64Array(problem.demand.length),
      limit: new Int32Array(problem.demand),
      surchargeFactor: 0,
      targets: problem.supply.flatMap((left, source) => (left > 0 ? [{ source, floor: -Infinity }] : [])),
      wanted: mostListed,
      effort: 'thorough',
    };
    const sets = stacks.most < stacks.count ? everySet(stacks) : undefined;
    const listed =
      geometry.enumerate?.(request) ?? (sets && setsPricer(geometry, stacks, sets).enumerate?.(request));
    if (!listed) return undefined;
    const usable = listed.filter((pattern) => stacks.fedBy(pattern).length <= stacks.most);
    const groups = Map.groupBy(undominated(usable, stacks), (pattern) => stacks.fedBy(pattern).sort().join());
    return new Catalogue([...groups.values()], geometry);
  }

  within(rule: StackRule): (readonly Pattern<Layout>[])[] {
    return this.groups.filter((group) => rule.allows(group[0]));
  }

  /** An exact pricer for pricing targets without leftovers. It offers the best pattern of each of the best groups. */
  pricer(rule: StackRule): Pricer<Layout> {
    const groups = this.within(rule);
    const shrink = this.#geometry.shrink!.bind(this.#geometry);
    function price({ profit, limit, targets, wanted }: PricingRequest): PricingResult<Layout> {
      const found: { pattern: Pattern<Layout>; margin: number }[] = [];
      const upperBounds = targets.map(({ source, floor }) => {
        let upperBound = floor;
        for (const group of groups) {
          let best: Pattern<Layout> | undefined;
          let bestGain = floor;
          for (const pattern of group) {
            const gain = pattern.source === source ? gainWithin(pattern, profit, limit) : floor;
            if (gain <= bestGain) continue;
            best = pattern;
            bestGain = gain;
          }
          if (best) found.push({ pattern: best, margin: bestGain - floor });
          upperBound = Math.max(upperBound, bestGain);
        }
        return upperBound;
      });
      const patterns = found
        .sort((a, b) => b.margin - a.margin)
        .slice(0, wanted)
        .flatMap(({ pattern }) =>
          mostRepeats(pattern, limit) > 0 ? pattern : (shrink(pattern, limit) ?? []),
        );
      return { patterns, upperBounds };
    }
    return { price, shrink };
  }
}

/** The pattern's highest gain when unprofitable pieces, and those beyond `limit`, are left out. */
function gainWithin({ items, copies }: Pattern, profit: Float64Array, limit: Int32Array): number {
  let gain = 0;
  for (let k = 0; k < items.length; k++) {
    const item = items[k];
    if (profit[item] > 0) gain += profit[item] * Math.min(copies[k], limit[item]);
  }
  return gain;
}
