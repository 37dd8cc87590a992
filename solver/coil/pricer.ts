import { sacksOf, type BarSack } from '../bar/sacks.ts';
import { patternKey } from '../engine/problem/pattern.ts';
import type { PricingRequest, PricingResult } from '../engine/problem/pricing.ts';
import { CoilBounds } from './bounds.ts';
import type { CoilLayout, CoilPattern, Coils } from './coils.ts';
import { CompartmentedKnapsack, type Filling } from './knapsack.ts';

export interface Work {
  /** Cells of a table across the coil. */
  readonly cells: number;
  /** Steps of search for all sacks together. */
  readonly steps: number;
  readonly stopped?: () => boolean;
}

export const WORK: Readonly<Record<PricingRequest['effort'], Work>> = {
  quick: { cells: 2048, steps: 0 },
  thorough: { cells: 20_000, steps: 3_000_000 },
};
/** The search steps that every sack gets, and those for each additional column. */
const STEPS = { sack: 6000, variety: 600 };
/** A search that asks for nearly the bound has few slots to try, so these shortfalls are tried in turn. */
const SHORTFALLS = [0.002, 0.01, 0.03, 0.1, Infinity];
const VARIETY_SLOTS = 400;

/** Prices coil patterns: one set of tables serves every coil width and leftover size. */
export class CoilPricer {
  readonly #coils: Coils;
  readonly #bounds: CoilBounds;

  constructor(coils: Coils) {
    this.#coils = coils;
    this.#bounds = new CoilBounds(coils);
  }

  price(request: PricingRequest, work = WORK[request.effort]): PricingResult<CoilLayout> {
    const upperBounds = request.targets.map(({ floor }) => floor);
    const { sacks, knapsack } = this.#prepare(request, work.cells, false);
    const found: [BarSack, Filling][] = [];
    let { steps } = work;
    for (const sack of sacks) {
      // Once a column is found there will be another round, so the proof can wait.
      const allowed = found.length > 0 ? STEPS.sack : Math.max(STEPS.sack, steps / 2);
      const { filling, upperBound, spent } = this.#best(knapsack, sack, allowed, work.stopped);
      steps -= spent;
      upperBounds[sack.target] = Math.max(upperBounds[sack.target], upperBound + sack.bonus);
      if (filling) found.push([sack, filling]);
    }
    const leaders = found.toSorted(([a, x], [b, y]) => y.gain - b.floor - (x.gain - a.floor)).slice(0, 3);
    leaders.forEach(([sack, best], rank) => {
      const wanted = Math.ceil((request.wanted - found.length) / (leaders.length - rank));
      if (wanted > 0)
        for (const other of this.#variety(knapsack, sack, best, wanted)) found.push([sack, other]);
    });
    return { patterns: found.map(([sack, filling]) => this.#pattern(sack, filling)), upperBounds };
  }

  enumerate(request: PricingRequest): CoilPattern[] | undefined {
    const { sacks, knapsack } = this.#prepare(request, WORK.thorough.cells, true);
    const patterns = new Map<string, CoilPattern>();
    let { steps } = WORK.thorough;
    for (const sack of sacks) {
      const slots = this.#bounds.slots(sack, sack.floor);
      // Several fillings may be one column, with its strips grouped differently.
      const { fillings, stepsLeft } = knapsack.search({
        sack,
        slots,
        threshold: sack.floor,
        steps,
        keep: 8 * request.wanted,
      });
      if ((steps = stepsLeft) < 0) return undefined;
      for (const pattern of fillings.map((filling) => this.#pattern(sack, filling)))
        patterns.set(patternKey(pattern), pattern);
      if (patterns.size > request.wanted) return undefined;
    }
    return [...patterns.values()];
  }

  #prepare(
    { targets, profit, limit, surchargeFactor }: PricingRequest,
    cells: number,
    withUnprofitable: boolean,
  ): { sacks: BarSack[]; knapsack: CompartmentedKnapsack } {
    const sacks = targets
      .flatMap((target, at) => sacksOf(this.#coils, target, at))
      .filter(({ capacity }) => capacity > 0);
    // A pattern must hold a part. If an empty coil would gain, a pattern with an unprofitable part may gain too.
    const gainsEmpty = sacks.some(
      (sack) => sack.spareRate * Math.min(sack.capacity, sack.mostSpare) > sack.floor,
    );
    const terms = {
      profit,
      limit,
      surchargeFactor,
      keepsUnprofitable: withUnprofitable || gainsEmpty || surchargeFactor < 0,
    };
    this.#bounds.build(
      terms,
      sacks.reduce((most, { capacity }) => Math.max(most, capacity), 1),
      cells,
    );
    // Each change of rate rebuilds a table.
    sacks.sort((a, b) => a.spareRate - b.spareRate);
    return { sacks, knapsack: new CompartmentedKnapsack(this.#coils, this.#bounds, terms) };
  }

  #best(
    knapsack: CompartmentedKnapsack,
    sack: BarSack,
    allowed: number,
    stopped?: () => boolean,
  ): { filling?: Filling; upperBound: number; spent: number } {
    const bound = knapsack.upperBound(sack);
    let [upperBound, steps] = [bound, allowed];
    for (const shortfall of SHORTFALLS) {
      if (upperBound <= sack.floor) break;
      const threshold = Math.max(sack.floor, bound - shortfall * (Math.abs(bound) + 1e-9));
      const slots = this.#bounds.slots(sack, threshold);
      const { fillings, stepsLeft } = knapsack.search({
        sack,
        slots,
        threshold,
        steps: Math.max(steps, STEPS.sack / 2 + slots.length),
        stopped,
      });
      const [filling] = fillings;
      if (stepsLeft >= 0) upperBound = filling?.gain ?? threshold;
      steps = Math.min(steps, stepsLeft);
      if (filling) return { filling, upperBound, spent: allowed - steps };
      if (threshold === sack.floor) break;
    }
    return { upperBound, spent: allowed - steps };
  }

  /** Finds more fillings, first those that share no strip, because such columns can enter the basis together. */
  #variety(knapsack: CompartmentedKnapsack, sack: BarSack, best: Filling, wanted: number): Filling[] {
    const threshold = Math.max(sack.floor, best.gain - 0.15 * Math.abs(best.gain));
    const all = this.#bounds.slots(sack, threshold);
    const leads = all.toSorted((a, b) => b.upperBound - a.upperBound).slice(0, VARIETY_SLOTS);
    const slots = all.length > leads.length ? all.filter(Set.prototype.has, new Set(leads)) : all;
    const limits = knapsack.available.slice();
    const useUp = ({ bands }: Filling): void =>
      bands.forEach((band) => band.forEach((item) => (knapsack.available[item] = 0)));
    const fillings: Filling[] = [];
    const hasLed = new Set<unknown>();
    useUp(best);
    for (const isDisjoint of [true, false]) {
      let budget = STEPS.variety * wanted;
      for (const lead of leads) {
        if (fillings.length >= wanted || budget < 0) break;
        if (hasLed.has(lead)) continue;
        const outcome = knapsack.search({ sack, slots, lead, threshold, steps: STEPS.variety });
        budget -= STEPS.variety - outcome.stepsLeft;
        const [filling] = outcome.fillings;
        if (!filling) continue;
        fillings.push(filling);
        hasLed.add(lead);
        if (isDisjoint) useUp(filling);
      }
      knapsack.available.set(limits);
    }
    return fillings;
  }

  #pattern({ source, leftover }: BarSack, { bands }: Filling): CoilPattern {
    return this.#coils.pattern(source, bands, leftover);
  }
}
