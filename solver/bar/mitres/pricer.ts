import { patternKey } from '../../engine/problem/pattern.ts';
import type { PricingRequest, PricingResult } from '../../engine/problem/pricing.ts';
import { sum } from '../../model/size.ts';
import type { BarLayout, BarPattern } from '../any-bars.ts';
import { sacksOf, type BarSack } from '../sacks.ts';
import { ExactRows } from './exact-rows.ts';
import type { MitredBars } from './mitred-bars.ts';
import type { RowGoods, RowSack } from './quick-rows.ts';

type MitreSack = BarSack & RowSack;

/** The work of one quick pass, the items that it considers, and how many passes may follow each other. */
const QUICK = { steps: 200_000, items: 250, passes: 6 };
/** Steps of exact search for all sacks together and for any one, and the most items that it is tried on. */
const EXACT = { steps: 3_000_000, sack: 10_000, items: 1500 };

/** Prices rows of mitred pieces: quickly by `QuickRows`, and with an upper bound by `ExactRows`. */
export class MitrePricer {
  readonly #bars: MitredBars;

  constructor(bars: MitredBars) {
    this.#bars = bars;
  }

  price(request: PricingRequest): PricingResult<BarLayout> {
    const { sacks, capacity, goods } = this.#taskOf(request, false);
    const upperBounds = request.targets.map(({ floor }) => floor);
    if (goods.items.length === 0) return { patterns: [], upperBounds };
    const isExact = request.effort === 'thorough' && goods.items.length <= EXACT.items;
    const exact = isExact ? new ExactRows(this.#bars.orientations, goods, capacity) : undefined;
    const patterns = this.#quickly(
      goods,
      sacks,
      capacity,
      request.wanted,
      request.effort === 'thorough' ? 4 : 1,
    );
    const bestRate = goods.items.reduce((best, item) => Math.max(best, this.#rateOf(goods, item)), 0);
    let steps = EXACT.steps;
    for (const sack of sacks) {
      let upperBound = sack.capacity * Math.max(bestRate, sack.spareRate);
      if (exact && upperBound > sack.floor) {
        // Once a column is found, column generation continues anyway, so no proof is needed yet.
        const allowed = patterns.length > 0 ? EXACT.sack : Math.max(EXACT.sack, steps / 2);
        const outcome = exact.search(sack, allowed, 0);
        steps -= allowed - outcome.stepsLeft;
        upperBound = Math.min(upperBound, outcome.upperBound);
        for (const { row } of outcome.rows)
          patterns.push(this.#bars.pattern(sack.source, row, sack.leftover));
      }
      upperBounds[sack.target] = Math.max(upperBounds[sack.target], upperBound + sack.bonus);
    }
    return { patterns, upperBounds };
  }

  enumerate(request: PricingRequest): BarPattern[] | undefined {
    const { sacks, capacity, goods } = this.#taskOf(request, true);
    if (goods.items.length === 0) return [];
    if (goods.items.length > EXACT.items) return undefined;
    const exact = new ExactRows(this.#bars.orientations, goods, capacity);
    const patterns: BarPattern[] = [];
    for (const sack of sacks) {
      const { rows, stepsLeft } = exact.search(sack, EXACT.steps, request.wanted - patterns.length + 1);
      for (const { row } of rows) patterns.push(this.#bars.pattern(sack.source, row, sack.leftover));
      if (stepsLeft < 0 || patterns.length > request.wanted) return undefined;
    }
    return patterns;
  }

  #taskOf(
    { targets, profit, limit }: PricingRequest,
    withLosers: boolean,
  ): { sacks: MitreSack[]; capacity: number; goods: RowGoods } {
    const { bars, maxPieces, unit, orientations, sizes, byLength } = this.#bars;
    const lengths = { bars, maxPieces, unit, capacities: Float64Array.from(bars, ({ usable }) => usable) };
    const sacks = targets
      .flatMap((target, at) => sacksOf(lengths, target, at))
      .filter(({ capacity }) => capacity > 0)
      .map((sack) => ({
        ...sack,
        capacity: sack.capacity + orientations.allowance,
        keepsLeftover: sack.leftover !== 0,
      }));
    const capacity = sacks.reduce((most, sack) => Math.max(most, sack.capacity), 0);
    // A pattern must hold a part. So where an empty bar would gain, parts with a negative profit must be kept too.
    const keepsLosers =
      withLosers || sacks.some((s) => s.spareRate * Math.min(s.capacity, s.mostSpare) > s.floor);
    const items = byLength.filter(
      (item) => limit[item] > 0 && sizes[item] <= capacity + 1 && (keepsLosers || profit[item] > 0),
    );
    return { sacks, capacity, goods: { items, profit, limit } };
  }

  #rateOf({ profit }: RowGoods, item: number): number {
    return profit[item] / this.#bars.sizes[item];
  }

  /** Each pass leaves out the items of the best rows before it, as columns that differ can enter the basis together. */
  #quickly(
    goods: RowGoods,
    sacks: readonly MitreSack[],
    capacity: number,
    wanted: number,
    care: number,
  ): BarPattern[] {
    const { orientations, quickRows, maxPieces } = this.#bars;
    const patterns = new Map<string, BarPattern>();
    // Among items of equal rate, this picks a mix of lengths.
    const merit = (item: number): number => this.#rateOf(goods, item) * (1 + 1e-7 * ((item * 0.618034) % 1));
    let left = goods.items.filter((item) => goods.profit[item] > 0);
    if (left.length > QUICK.items) left.sort((a, b) => merit(b) - merit(a));
    for (let pass = 0; pass < QUICK.passes && left.length > 0 && patterns.size < wanted; pass++) {
      const items = left.slice(0, QUICK.items);
      const perStretch =
        orientations.groups.length ** 2 + sum(items, (item) => orientations.ofItem[item].length);
      const stretches = care * Math.ceil(Math.min(800, 100 + 30 * items.length, QUICK.steps / perStretch));
      quickRows.build({ ...goods, items }, capacity, maxPieces, stretches);
      const taken = new Set<number>();
      for (const sack of sacks) {
        const room = Math.ceil(wanted / QUICK.passes / sacks.length);
        const rows = quickRows.rowsFor(sack, wanted === 1 ? 1 : 4 * room);
        const unlike = new Set<number>();
        let count = 0;
        for (const { row } of rows) {
          const pattern = this.#bars.pattern(sack.source, row, sack.leftover);
          if (2 * pattern.items.filter((item) => unlike.has(item)).length > pattern.items.length) continue;
          patterns.set(patternKey(pattern), pattern);
          for (const item of pattern.items) unlike.add(item);
          if (count === 0) for (const item of pattern.items) taken.add(item);
          if (++count > room) break;
        }
      }
      if (taken.size === 0) break;
      left = left.filter((item) => !taken.has(item));
    }
    return [...patterns.values()];
  }
}
