// The bounded knapsack: depth-first search on exact sizes, guided and pruned by tables of upper bounds.
import type { BoundTable, Goods, TableShape } from './bound-table.ts';
import { firstFitting } from './first-fitting.ts';

/** One knapsack to fill. It must hold at least one piece. */
export interface Sack {
  readonly capacity: number;
  readonly pieces: number;
  /** Only packings that gain more are wanted. */
  readonly floor: number;
  /**
   * The gain for each unit of unused capacity, up to `mostSpare` units. All sacks of one `Knapsack` have the same rate.
   */
  readonly spareRate: number;
  readonly mostSpare: number;
}

export interface Packing {
  readonly goods: readonly number[];
  readonly copies: readonly number[];
  readonly gain: number;
}

export interface Outcome {
  readonly packings: Packing[];
  /** Negative if the search was cut short, and may have missed something. */
  readonly stepsLeft: number;
}

export interface Tables {
  readonly plain: BoundTable;
  /** The table for net profits: each profit less the gain that the piece's space would have if it stayed unused. */
  readonly net: BoundTable;
}

/** A penalty for packing certain goods together. The search takes goods, and releases them in reverse order. */
export interface Friction {
  /** Returns the penalty for adding the good to those taken so far: at least 0, and Infinity if it is not allowed. */
  take(good: number): number;
  release(good: number): void;
}

export class Knapsack {
  /** Per good, the most copies that searches may use; lowering it leaves the tables valid. */
  readonly available: Int32Array;
  readonly #goods: Goods;
  readonly #tables: Tables;
  /** The highest profit per unit of size. */
  readonly #bestRate: number;
  readonly #friction: Friction | undefined;
  readonly #mostWaste: number;
  readonly #pathGoods: number[] = [];
  readonly #pathCopies: number[] = [];
  #sack!: Sack;
  #threshold = 0;
  #steps = 0;
  #found: Packing[] = [];
  /** 0 keeps only the best packing; otherwise all are kept, and more than this many end the search. */
  #mostFound = 0;

  /** The tables are overwritten. They are passed in so that their memory can be reused. */
  constructor(goods: Goods, shape: TableShape, spareRate: number, tables: Tables, friction?: Friction) {
    this.#friction = friction;
    this.#goods = goods;
    this.#tables = tables;
    this.#mostWaste = shape.mostWaste ?? Infinity;
    this.#bestRate = goods.profits.reduce(
      (best, profit, good) => Math.max(best, profit / goods.sizes[good]),
      0,
    );
    this.available = goods.limits.slice();
    tables.plain.build(goods, shape);
    if (spareRate > 0) {
      const profits = goods.profits.map((profit, good) => profit - spareRate * goods.sizes[good]);
      tables.net.build({ ...goods, profits }, shape);
    }
  }

  /** For each good, the most that a packing can gain if that good is its largest. */
  leadBounds(sack: Sack): Float64Array {
    this.#sack = sack;
    const { sizes, profits } = this.#goods;
    const bounds = new Float64Array(sizes.length).fill(-Infinity);
    for (let good = firstFitting(sizes, 0, sizes.length, sack.capacity); good < sizes.length; good++) {
      for (let copies = this.#mostCopies(good, sack.capacity, sack.pieces); copies >= 1; copies--) {
        const rest = this.#bound(good + 1, sack.capacity - copies * sizes[good], sack.pieces - copies);
        bounds[good] = Math.max(bounds[good], copies * profits[good] + rest);
      }
    }
    // A coarse table can give a higher bound than a full sack at the best rate.
    const brim = sack.capacity * Math.max(this.#bestRate, sack.spareRate);
    return bounds.map((bound) => Math.min(bound, brim));
  }

  /** The best packing whose largest good is one of `leads`. The most promising leads should come first. */
  best(sack: Sack, leads: Iterable<number>, steps: number): Outcome {
    return this.#search(sack, leads, steps, 0);
  }

  /** Every packing above the floor, unless there are more than `most`. */
  all(sack: Sack, steps: number, most: number): Outcome {
    return this.#search(sack, this.#goods.sizes.keys(), steps, most);
  }

  /**
   * Extends `found` to at most `wanted` packings: first with packings that share no good with earlier ones, then with
   * any that have a new largest good. Diverse columns can enter the basis together, which the next-best ones seldom can
   * (Barreto et al., 2024). The most promising `leads` should come first.
   */
  varied<Own extends Sack>(
    leads: readonly { sack: Own; good: number }[],
    found: readonly [Own, Packing][],
    wanted: number,
    steps: number,
  ): [Own, Packing][] {
    const all = [...found];
    const hasLed = new Set(found.map(([, { goods }]) => goods[0]));
    const useUp = ({ goods }: Packing): void => goods.forEach((good) => (this.available[good] = 0));
    for (const [, packing] of found) useUp(packing);
    for (const isDisjoint of [true, false]) {
      let tries = 3 * wanted;
      for (const { sack, good } of leads) {
        if (all.length >= wanted) break;
        if (this.available[good] === 0 || hasLed.has(good)) continue;
        if (tries-- === 0) break;
        const [packing] = this.best(sack, [good], steps).packings;
        if (!packing) continue;
        all.push([sack, packing]);
        hasLed.add(good);
        if (isDisjoint) useUp(packing);
      }
      this.available.set(this.#goods.limits);
    }
    return all;
  }

  #search(sack: Sack, leads: Iterable<number>, steps: number, mostFound: number): Outcome {
    this.#sack = sack;
    this.#threshold = sack.floor;
    this.#steps = steps;
    this.#found = [];
    this.#mostFound = mostFound;
    for (const lead of leads) {
      if (this.#steps < 0) break;
      this.#tryCopies(lead, sack.capacity, sack.pieces, 0, 0);
    }
    return { packings: this.#found, stepsLeft: this.#steps };
  }

  #mostCopies(good: number, room: number, pieces: number): number {
    const available = this.available[good];
    const size = this.#goods.sizes[good];
    return Math.min(pieces, available * size <= room ? available : Math.floor(room / size));
  }

  #bound(good: number, room: number, pieces: number): number {
    const { spareRate, mostSpare } = this.#sack;
    const plain = this.#tables.plain.bound(good, room, pieces);
    if (spareRate === 0) return plain;
    return Math.min(
      plain + spareRate * mostSpare,
      this.#tables.net.bound(good, room, pieces) + spareRate * room,
    );
  }

  #tryCopies(good: number, room: number, pieces: number, gain: number, skipped: number): void {
    const { sizes, profits } = this.#goods;
    for (let copies = this.#mostCopies(good, room, pieces); copies >= 1 && this.#steps >= 0; copies--) {
      const roomLeft = room - copies * sizes[good];
      const gained = gain + copies * profits[good];
      this.#steps--;
      if (copies !== skipped && gained + this.#bound(good + 1, roomLeft, pieces - copies) > this.#threshold) {
        this.#visit(good, copies, roomLeft, pieces - copies, gained);
      }
    }
  }

  /** Puts copies of a good on the path, and searches the smaller goods. */
  #visit(taken: number, takenCopies: number, room: number, pieces: number, gross: number): void {
    const { sizes, profits } = this.#goods;
    const count = sizes.length;
    const gain = this.#friction ? gross - this.#friction.take(taken) : gross;
    this.#pathGoods.push(taken);
    this.#pathCopies.push(takenCopies);
    if (room <= this.#mostWaste)
      this.#record(gain + this.#sack.spareRate * Math.min(this.#sack.mostSpare, room));
    const first = pieces > 0 ? firstFitting(sizes, taken + 1, count, room) : count;

    // The most promising branch goes first: with an exact table it leads straight to the optimum.
    let [bestGood, bestCopies, bestBound] = [-1, 0, this.#threshold - gain];
    for (let good = first; good < count && this.#bound(good, room, pieces) > bestBound; good++) {
      for (let copies = this.#mostCopies(good, room, pieces); copies >= 1; copies--) {
        const bound =
          copies * profits[good] + this.#bound(good + 1, room - copies * sizes[good], pieces - copies);
        if (bound <= bestBound) continue;
        bestGood = good;
        bestCopies = copies;
        bestBound = bound;
      }
      this.#steps--;
    }
    if (bestGood >= 0) {
      const roomLeft = room - bestCopies * sizes[bestGood];
      this.#visit(bestGood, bestCopies, roomLeft, pieces - bestCopies, gain + bestCopies * profits[bestGood]);
      for (let good = first; good < count && this.#steps >= 0; good++) {
        if (gain + this.#bound(good, room, pieces) <= this.#threshold) break;
        this.#tryCopies(good, room, pieces, gain, good === bestGood ? bestCopies : 0);
      }
    }
    this.#friction?.release(taken);
    this.#pathGoods.pop();
    this.#pathCopies.pop();
  }

  #record(gain: number): void {
    if (gain <= this.#threshold) return;
    const packing = { goods: [...this.#pathGoods], copies: [...this.#pathCopies], gain };
    if (this.#mostFound === 0) {
      this.#found = [packing];
      // Equal gains can differ in their last digits through rounding. Such differences are not worth a search.
      this.#threshold = gain + 1e-12 * Math.abs(gain);
    } else if (this.#found.push(packing) > this.#mostFound) this.#steps = -1;
  }
}
