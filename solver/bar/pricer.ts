import type { PricingRequest, PricingResult } from '../engine/problem/pricing.ts';
import { BoundTable } from '../knapsack/bound-table.ts';
import { Knapsack, type Packing } from '../knapsack/knapsack.ts';
import type { BarLayout, BarPattern, Bars } from './bars.ts';
import { sacksOf, type BarSack } from './sacks.ts';

/** Cells of the bound table for each item, and steps of search for all sacks together. */
const WORK = {
  quick: { cells: 1536, steps: 0 },
  thorough: { cells: 32_768, steps: 2_000_000 },
};
/** The steps of search that every sack gets at least, and the steps for each further column. */
const STEPS = { sack: 3000, variety: 400 };
const MOST_CELLS = 6_000_000;

/** The sacks that one table can serve, with the items that can go in them. */
interface Batch {
  readonly sacks: readonly BarSack[];
  readonly items: readonly number[];
  readonly knapsack: Knapsack;
}

interface Lead {
  readonly sack: BarSack;
  readonly good: number;
  /** How far above its floor a packing that starts with the good could get. */
  readonly promise: number;
}

/** Prices bar patterns: one knapsack table serves every stock length and leftover size. */
export class BarPricer {
  readonly #bars: Bars;
  readonly #tables = { plain: new BoundTable(), net: new BoundTable() };

  constructor(bars: Bars) {
    this.#bars = bars;
  }

  price(request: PricingRequest): PricingResult<BarLayout> {
    const upperBounds = request.targets.map(({ floor }) => floor);
    const patterns: BarPattern[] = [];
    let steps = WORK[request.effort].steps;
    for (const batch of this.#batches(request, false)) {
      const { sacks, knapsack } = batch;
      const leads: Lead[] = [];
      const found: [BarSack, Packing][] = [];
      for (const sack of sacks) {
        const bounds = knapsack.leadBounds(sack);
        const goods: number[] = [];
        bounds.forEach((bound, good) => bound > sack.floor && goods.push(good));
        if (goods.length === 0) continue;
        goods.sort((a, b) => bounds[b] - bounds[a]);
        // Once a column is found, column generation continues anyway, so no proof is needed yet.
        const allowed = found.length > 0 ? STEPS.sack : Math.max(STEPS.sack, steps / 2);
        const { packings, stepsLeft } = knapsack.best(sack, goods, allowed);
        steps -= allowed - stepsLeft;
        const upperBound = stepsLeft >= 0 ? (packings[0]?.gain ?? -Infinity) : bounds[goods[0]];
        upperBounds[sack.target] = Math.max(upperBounds[sack.target], upperBound + sack.bonus);
        if (packings.length === 0) continue;
        found.push([sack, packings[0]]);
        for (const good of goods) leads.push({ sack, good, promise: bounds[good] - sack.floor });
      }
      leads.sort((a, b) => b.promise - a.promise);
      for (const [sack, packing] of knapsack.varied(leads, found, request.wanted, STEPS.variety))
        patterns.push(this.#pattern(batch, sack, packing));
    }
    return { patterns, upperBounds };
  }

  enumerate(request: PricingRequest): BarPattern[] | undefined {
    const patterns: BarPattern[] = [];
    for (const batch of this.#batches(request, true)) {
      for (const sack of batch.sacks) {
        const { packings, stepsLeft } = batch.knapsack.all(
          sack,
          WORK.thorough.steps,
          request.wanted - patterns.length + 1,
        );
        if (stepsLeft < 0) return undefined;
        for (const packing of packings) patterns.push(this.#pattern(batch, sack, packing));
        if (patterns.length > request.wanted) return undefined;
      }
    }
    return patterns;
  }

  /** One batch at a time, as they share the tables' memory. Only a second rate for spare room makes a second batch. */
  *#batches({ targets, profit, limit, effort }: PricingRequest, withLosers: boolean): Generator<Batch> {
    const bars = this.#bars;
    const all = targets.flatMap((target, at) => sacksOf(bars, target, at));
    const firstRate = all.find(({ spareRate }) => spareRate > 0)?.spareRate ?? 0;
    for (const [spareRate, sacks] of Map.groupBy(all, (sack) => sack.spareRate || firstRate)) {
      const capacity = sacks.reduce((most, sack) => Math.max(most, sack.capacity), 0);
      // A pattern must hold a part. So where an empty bar would gain, parts with a negative profit must be kept too.
      const keepsLosers =
        withLosers || sacks.some((s) => s.spareRate * Math.min(s.capacity, s.mostSpare) > s.floor);
      const items = bars.byLength.filter(
        (item) => limit[item] > 0 && bars.sizes[item] <= capacity && (keepsLosers || profit[item] > 0),
      );
      if (items.length === 0) continue;
      const goods = {
        sizes: new Float64Array(items.map((item) => bars.sizes[item])),
        profits: new Float64Array(items.map((item) => profit[item])),
        limits: new Int32Array(items.map((item) => limit[item])),
      };
      const knivesBind = bars.maxPieces <= Math.min(64, capacity / goods.sizes[items.length - 1]);
      const cells = Math.min(WORK[effort].cells * (knivesBind ? 4 : 1), MOST_CELLS / items.length);
      const shape = { capacity, cells, pieces: knivesBind ? bars.maxPieces : Infinity };
      yield { sacks, items, knapsack: new Knapsack(goods, shape, spareRate, this.#tables) };
    }
  }

  #pattern({ items }: Batch, sack: BarSack, { goods, copies }: Packing): BarPattern {
    return this.#bars.packed(
      sack,
      goods.map((good) => items[good]),
      copies,
    );
  }
}
