// Fills a bar, or a coil without classes, by a short depth-first search. Where little may stay unused, a table of the
// total sizes that the remaining offers can reach limits the search to branches that end in a full bar.
import type { Line } from '../engine/problem/geometry.ts';
import type { Pattern } from '../engine/problem/pattern.ts';
import type { Fill, Filler, FillRequest, Offer } from './fill.ts';

const STEPS = 60;
const MOST_TABLE_WORDS = 20_000;

export class LineFiller<Layout> implements Filler<Layout> {
  readonly sizes: Float64Array;
  readonly capacities: Float64Array;
  readonly tries = 7;
  readonly moves = 30;
  readonly #line: Line<Layout>;
  /** Row j has a bit for each room that the offers from j on can fill to within the tolerance. */
  readonly #reach = new Int32Array(MOST_TABLE_WORDS);
  readonly #copies: Int32Array;
  #words = 0;
  #offers: Offer[] = [];
  #tolerance = 0;
  #threshold = 0;
  #steps = 0;
  #best: Int32Array | undefined;

  constructor(line: Line<Layout>) {
    this.#line = line;
    this.sizes = line.sizes;
    this.capacities = line.capacities;
    this.#copies = new Int32Array(line.sizes.length);
  }

  fill({ source, offers, tolerance, floor }: FillRequest): Fill<Layout> | undefined {
    const capacity = this.capacities[source];
    this.#offers = offers.sort((a, b) => b.rate - a.rate);
    this.#tolerance = Math.min(capacity - 1, Math.floor(tolerance));
    this.#threshold = floor;
    this.#steps = STEPS;
    this.#best = undefined;
    if (this.#bound(0, capacity) <= floor) return undefined;
    this.#tabulate(capacity);
    if (this.#words === 0) this.#steps *= 5;
    this.#visit(0, capacity, this.#line.maxPieces, 0);
    const copies = this.#best as Int32Array | undefined;
    if (!copies) return undefined;
    const taken = offers.flatMap(({ item }, at) => (copies[at] > 0 ? [[item, copies[at]]] : []));
    const pattern = (): Pattern<Layout> => {
      taken.sort((a, b) => a[0] - b[0]);
      return this.#line.pattern(source, {
        items: taken.map(([item]) => item),
        copies: taken.map(([, count]) => count),
      });
    };
    return { gain: this.#threshold, pattern };
  }

  #tabulate(capacity: number): void {
    const [offers, reach] = [this.#offers, this.#reach];
    const words = Math.floor(capacity / 32) + 1;
    this.#words =
      words * (offers.length + 1) <= MOST_TABLE_WORDS && 20 * this.#tolerance < capacity ? words : 0;
    if (this.#words === 0) return;
    const last = offers.length * words;
    const full = (this.#tolerance + 1) >> 5;
    reach.fill(-1, last, last + full).fill(0, last + full, last + words);
    reach[last + full] = (1 << ((this.#tolerance + 1) & 31)) - 1;
    for (let at = offers.length - 1; at >= 0; at--) {
      const row = at * words;
      reach.copyWithin(row, row + words, row + 2 * words);
      // Lots of 1, 2, 4, … copies add up to any number within the most.
      for (let left = offers[at].most, lot = 1; left > 0; left -= lot, lot = Math.min(2 * lot, left)) {
        const size = lot * this.sizes[offers[at].item];
        const [far, near] = [size >> 5, size & 31];
        for (let word = row + words - 1; word > row + far; word--)
          reach[word] |= (reach[word - far] << near) | ((reach[word - far - 1] >>> 1) >>> (31 - near));
        if (far < words) reach[row + far] |= reach[row] << near;
      }
    }
  }

  #canFill(from: number, room: number): boolean {
    return this.#words === 0 || (this.#reach[from * this.#words + (room >> 5)] & (1 << (room & 31))) !== 0;
  }

  /** Dantzig's bound on what the offers from `at` on can gain. */
  #bound(at: number, room: number): number {
    const offers = this.#offers;
    let gain = 0;
    for (; at < offers.length && offers[at].rate > 0; at++) {
      const { item, most, rate } = offers[at];
      const all = most * this.sizes[item];
      if (all >= room) return gain + room * rate;
      gain += all * rate;
      room -= all;
    }
    return gain;
  }

  #visit(from: number, room: number, pieces: number, gain: number): void {
    const offers = this.#offers;
    if (room <= this.#tolerance && gain > this.#threshold) {
      this.#threshold = gain + 1e-9;
      this.#best = this.#copies.slice(0, offers.length);
    }
    for (let at = from; at < offers.length && this.#steps > 0 && this.#canFill(at, room); at++) {
      const { item, gains, most } = offers[at];
      const size = this.sizes[item];
      if (size > room) continue;
      if (gain + this.#bound(at, room) <= this.#threshold) return;
      for (let copies = Math.min(most, pieces, Math.floor(room / size)); copies > 0; copies--) {
        if (!this.#canFill(at + 1, room - copies * size)) continue;
        this.#steps--;
        this.#copies[at] = copies;
        this.#visit(at + 1, room - copies * size, pieces - copies, gain + gains[copies]);
        this.#copies[at] = 0;
      }
    }
  }
}
