import { sum } from '../../model/size.ts';
import type { Pair, PairMaster, PairSolution } from './pair-master.ts';

const WHOLE = 1e-6;
/** The factors in a pair's score. Its size as a share of the bar has the factor 1. */
const MERIT = { fraction: 5, pairBlame: 2, goodBlame: 0.5 };
/** How much more each failure counts than the one before. */
const RECENCY = 1.02;

/** Chooses the pair to branch on: large, together in about half a bar, and like pairs whose two branches failed before. */
export class PairChoice {
  readonly #master: PairMaster;
  readonly #capacity: number;
  /** Failure scores, by the size of a good and by the sizes of a pair. */
  readonly #blame = new Map<number, number>();
  #fresh = 1;
  /** The factor for the size of the smaller good. No single value suits all jobs. */
  balance = 0;

  constructor(master: PairMaster, capacity: number) {
    this.#master = master;
    this.#capacity = capacity;
  }

  /** Records that neither branch of the pair held a plan, and that it took `nodes` nodes to show it. */
  blame(pair: Pair, nodes: number): void {
    this.#fresh *= RECENCY;
    for (const key of this.#keysOf(pair))
      this.#blame.set(key, (this.#blame.get(key) ?? 0) + this.#fresh / nodes);
    if (this.#fresh < 1e100) return;
    for (const [key, blame] of this.#blame) this.#blame.set(key, blame / this.#fresh);
    this.#fresh = 1;
  }

  /** A pair of a fill whose count is not whole; undefined if none can be joined. */
  choose({ used }: PairSolution): Pair | undefined {
    const { goods } = this.#master;
    const together = new Map<number, number>();
    const loose = new Set<number>();
    for (const { goods: fill, count } of used) {
      for (let a = 0; a < fill.length; a++) {
        for (let b = 0; b < a; b++) {
          const code = Math.min(fill[a], fill[b]) * goods.length + Math.max(fill[a], fill[b]);
          together.set(code, (together.get(code) ?? 0) + count);
          if (fractionOf(count) > WHOLE) loose.add(code);
        }
      }
    }
    let chosen: Pair | undefined;
    let best = -Infinity;
    for (const code of loose) {
      const pair = [Math.floor(code / goods.length), code % goods.length] as const;
      const fraction = fractionOf(together.get(code)!);
      const [small, large, both] = this.#keysOf(pair);
      const blameOf = (key: number): number => (this.#blame.get(key) ?? 0) / this.#fresh;
      const score =
        (fraction > WHOLE ? 1000 : 0) +
        MERIT.fraction * fraction +
        (small + large + this.balance * small) / this.#capacity +
        MERIT.pairBlame * blameOf(both) +
        MERIT.goodBlame * sum([small, large], blameOf);
      if (score > best && this.#master.canJoin(pair)) [chosen, best] = [pair, score];
    }
    return chosen;
  }

  #keysOf([a, b]: Pair): [small: number, large: number, both: number] {
    const [one, other] = [this.#master.goods[a].size, this.#master.goods[b].size];
    const [small, large] = [Math.min(one, other), Math.max(one, other)];
    return [small, large, small * (this.#capacity + 1) + large];
  }
}

const fractionOf = (count: number): number => Math.abs(count - Math.round(count));
