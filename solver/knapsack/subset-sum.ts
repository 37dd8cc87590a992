import { firstFitting } from './first-fitting.ts';

export interface FillRequest {
  readonly capacity: number;
  readonly pieces: number;
  /** The search ends at a fill that leaves no more room than this. */
  readonly tolerance: number;
  readonly steps: number;
}

/**
 * Fills a capacity as tightly as a short search can, following Gupta and Ho's minimum bin slack heuristic. The largest
 * good that fits is always included. Fills of a few large pieces are tried first, which saves the small ones for later
 * gaps. The running time does not depend on the precision of the sizes.
 */
export class SubsetSum {
  /** The best fill: a good for each piece. */
  fill: number[] = [];
  /** The capacity that the best fill leaves unused. */
  slack = 0;
  readonly #goods: Int32Array;
  readonly #sizes: Float64Array;
  readonly #limits: Int32Array;
  /** For each good, the total size of all copies of it and of the later goods. */
  readonly #remaining: Float64Array;
  readonly #taken: Int32Array;
  readonly #path: number[] = [];
  #count = 0;
  #steps = 0;
  #tolerance = 0;

  constructor(mostGoods: number) {
    this.#goods = new Int32Array(mostGoods);
    this.#sizes = new Float64Array(mostGoods);
    this.#limits = new Int32Array(mostGoods);
    this.#taken = new Int32Array(mostGoods);
    this.#remaining = new Float64Array(mostGoods + 1);
  }

  /**
   * Sets the available goods, in `order` from the largest down. Each is limited so that `stock` is enough for `repeats`
   * equal fills.
   */
  offer(order: readonly number[], sizes: Float64Array, stock: Int32Array, repeats: number): void {
    let count = 0;
    for (const good of order) {
      if (stock[good] < repeats) continue;
      this.#goods[count] = good;
      this.#sizes[count] = sizes[good];
      this.#limits[count++] = stock[good] / repeats;
    }
    this.#count = count;
    this.#remaining[count] = 0;
    while (count-- > 0)
      this.#remaining[count] = this.#remaining[count + 1] + this.#limits[count] * this.#sizes[count];
  }

  solve({ capacity, pieces, tolerance, steps }: FillRequest): void {
    this.fill = [];
    this.slack = capacity;
    this.#tolerance = tolerance;
    const lead = firstFitting(this.#sizes, 0, this.#count, capacity);
    if (lead === this.#count) return;
    const fewest = this.#fewestPieces(lead, capacity - tolerance);
    for (const most of [fewest, fewest + 1, Infinity]) {
      if (most >= pieces && most < Infinity) continue;
      this.#steps = steps;
      this.#take(lead, capacity, Math.min(most, pieces));
      if (this.slack <= tolerance) return;
    }
  }

  #fewestPieces(from: number, size: number): number {
    let pieces = 0;
    for (let at = from; at < this.#count && size > 0; at++) {
      const copies = Math.min(this.#limits[at], Math.ceil(size / this.#sizes[at]));
      pieces += copies;
      size -= copies * this.#sizes[at];
    }
    return Math.max(1, pieces);
  }

  /** Takes one or more copies of the good at `at`, and goes on with smaller ones. */
  #take(at: number, room: number, pieces: number): void {
    const sizes = this.#sizes;
    this.#path.push(at);
    for (
      let copies = Math.min(this.#limits[at], pieces, Math.floor(room / sizes[at]));
      copies >= 1;
      copies--
    ) {
      const left = room - copies * sizes[at];
      this.#taken[at] = copies;
      if (left < this.slack) this.#record(left);
      for (let next = firstFitting(sizes, at + 1, this.#count, left); next < this.#count; next++) {
        if (left - Math.min(this.#remaining[next], (pieces - copies) * sizes[next]) >= this.slack) break;
        if (this.slack <= this.#tolerance || pieces === copies) break;
        this.#take(next, left, pieces - copies);
        if (this.#steps < 0) break;
      }
      if (--this.#steps < 0 || this.slack <= this.#tolerance) break;
    }
    this.#path.pop();
  }

  #record(slack: number): void {
    this.slack = slack;
    this.fill.length = 0;
    for (const at of this.#path)
      for (let copy = 0; copy < this.#taken[at]; copy++) this.fill.push(this.#goods[at]);
  }
}
