// Goal-driven ruin and recreate (Gardeyn and Wauters, 2022): the sheets are fixed, and the search minimises the unplaced
// pieces. Here it is annealed, and the penalty of an unplaced piece grows until it displaces pieces that are easier to
// place.
import { drawAllowance } from '../../engine/search/cooling.ts';
import type { Random } from '../../engine/search/random.ts';
import { sum } from '../../model/size.ts';
import type { Panel } from '../panel.ts';
import { Packing, type Bin } from './packing.ts';

// Penalties are measured in average pieces.
const TEMPERATURE = 0.025;
/** What a free rectangle of the area of a mean piece is worth. */
const FREE_WORTH = 0.03;
/** A trial is abandoned once its penalty is this much too high, since the free rectangles will not make up for that. */
const HOPELESS = 0.5;
/** At most about this many of the pieces that are left out are tried in one step. */
const RETRIED = 10;
/** Every `steps` steps, the penalties of the unplaced pieces grow and all penalties decay. */
const PENALTY_UPDATE = { steps: 100, growth: 3.5, mostGrowth: 0.06, decay: 0.02 };

export class RuinAndRecreate {
  /** The penalty for one cut of the saw. */
  cutPenalty = 0;
  readonly #packing: Packing;
  readonly #random: Random;
  readonly #meanArea: number;
  readonly #growth: number;
  /** Per item, the cost of leaving it out, and the penalty that steers the search. */
  readonly #values: Float64Array;
  readonly #penalties: Float64Array;
  #leftOut: number[];
  #lost: number;
  #steps = 0;

  /** `values` are the pieces' areas unless given. */
  constructor(
    panel: Panel,
    bins: readonly Bin[],
    leftOut: readonly number[],
    random: Random,
    values: ArrayLike<number> = panel.areas,
  ) {
    this.#packing = new Packing(panel, bins, random);
    this.#random = random;
    this.#leftOut = [...leftOut];
    const pieces = [...leftOut, ...bins.flatMap(({ strips }) => strips.flat(2).map(({ item }) => item))];
    const meanValue = sum(pieces, (item) => values[item]) / pieces.length || 1;
    this.#meanArea = sum(pieces, (item) => panel.areas[item]) / pieces.length;
    this.#growth = Math.min(PENALTY_UPDATE.mostGrowth, PENALTY_UPDATE.growth / pieces.length);
    this.#values = Float64Array.from(values, (value) => value / meanValue);
    this.#penalties = this.#values.slice();
    this.#lost = sum(leftOut, (item) => this.#values[item]);
  }

  get bins(): Bin[] {
    return this.#packing.bins;
  }

  /** Tries to place every piece, for about `work` insertions; returns whether it succeeded. */
  packAll(work: number): boolean {
    const end = this.#packing.insertions + work;
    while (this.#leftOut.length > 0 && this.#packing.insertions < end) this.#step();
    return this.#leftOut.length === 0;
  }

  /** Returns the most valuable packing found, if it beats all earlier ones. */
  packMost(work: number): Bin[] | undefined {
    let best: Bin[] | undefined;
    for (
      const end = this.#packing.insertions + work;
      this.#leftOut.length > 0 && this.#packing.insertions < end;
    ) {
      if (!this.#step()) continue;
      const lost = sum(this.#leftOut, (item) => this.#values[item]);
      if (lost < this.#lost - 1e-9) [best, this.#lost] = [this.bins, lost];
    }
    return best;
  }

  /**
   * With every piece placed, moves them so that more of the free area can be kept, cooling from `heat` times the
   * default temperature. Returns the best packing found, if it beats the first.
   */
  gatherLeftovers(work: number, heat: number): Bin[] | undefined {
    const packing = this.#packing;
    let best: Bin[] | undefined;
    let belowBest = 0;
    for (const end = packing.insertions + work; packing.insertions < end; packing.insertions++) {
      const pool: number[] = [];
      packing.sort(pool, packing.ruin(pool), this.#penalties);
      let isKept = pool.every((item) => packing.insert(item));
      if (isKept) packing.assess();
      const gain = packing.keptAreaGained / this.#meanArea;
      const luck = (this.#luck() * heat * (end - packing.insertions)) / work;
      isKept &&= gain + this.#freeGain() / 30 + luck >= 0;
      packing.endTrial(isKept);
      if (isKept && (belowBest -= gain) < -1e-9) [best, belowBest] = [this.bins, 0];
    }
    return best;
  }

  #luck(): number {
    return drawAllowance(TEMPERATURE, this.#random);
  }

  #freeGain(): number {
    return (FREE_WORTH * this.#packing.freeWorthGained) / (this.#meanArea * this.#meanArea);
  }

  /** Returns whether its change was kept. */
  #step(): boolean {
    const packing = this.#packing;
    const penalties = this.#penalties;
    if (++this.#steps % PENALTY_UPDATE.steps === 0) this.#updatePenalties();
    const pool: number[] = [];
    const leftOut: number[] = [];
    if (this.cutPenalty > 0) packing.shunCuts(this.#meanArea);
    const chance = RETRIED / this.#leftOut.length;
    let gain = this.#luck();
    for (const item of this.#leftOut) {
      const isRetried = chance >= 1 || this.#random.next() < chance;
      (isRetried ? pool : leftOut).push(item);
      if (isRetried) gain += penalties[item];
    }
    packing.sort(pool, packing.ruin(pool), this.#penalties);

    let failed = -1;
    for (let at = 0; at < pool.length && gain > -HOPELESS; at++) {
      const item = pool[at];
      if (item !== failed && packing.insert(item)) continue;
      leftOut.push((failed = item));
      gain -= penalties[item];
    }
    let isKept = gain > -HOPELESS;
    if (isKept) {
      packing.assess();
      if (this.cutPenalty > 0) gain -= this.cutPenalty * packing.cutsAdded();
      isKept = leftOut.length === 0 || gain + this.#freeGain() >= 0;
    }
    if (isKept) this.#leftOut = leftOut;
    packing.endTrial(isKept);
    packing.insertions++;
    return isKept;
  }

  #updatePenalties(): void {
    const [values, penalties] = [this.#values, this.#penalties];
    for (let item = 0; item < values.length; item++)
      penalties[item] += PENALTY_UPDATE.decay * (values[item] - penalties[item]);
    for (const item of this.#leftOut) penalties[item] += this.#growth * values[item];
  }
}
