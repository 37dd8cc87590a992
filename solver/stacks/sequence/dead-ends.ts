import { hashOf } from './bits.ts';

const MOST_WORDS = 1 << 24;

/** Sets of opened stacks, each with the highest limit under which it is known to have no solution. */
export class DeadEnds {
  /** A slot is the limit, 0 while it is empty, and then the set. */
  readonly #stride: number;
  #slots = 256;
  #table: Int32Array;
  #count = 0;

  constructor(words: number) {
    this.#stride = words + 1;
    this.#table = new Int32Array(this.#slots * this.#stride);
  }

  has(set: Int32Array, limit: number): boolean {
    return this.#table[this.#find(set)] >= limit;
  }

  /** Once the memory is full, further sets are not kept. */
  add(set: Int32Array, limit: number): void {
    if (2 * this.#count >= this.#slots && !this.#grow()) return;
    const at = this.#find(set);
    if (this.#table[at] === 0) this.#count++;
    this.#table[at] = Math.max(limit, this.#table[at]);
    for (let index = 0; index < set.length; index++) this.#table[at + 1 + index] = set[index];
  }

  #find(set: Int32Array): number {
    const table = this.#table;
    for (let slot = hashOf(set); ; slot++) {
      const at = (slot & (this.#slots - 1)) * this.#stride;
      if (table[at] === 0) return at;
      let index = 0;
      while (index < set.length && table[at + 1 + index] === set[index]) index++;
      if (index === set.length) return at;
    }
  }

  #grow(): boolean {
    const old = this.#table;
    if (2 * old.length > MOST_WORDS) return false;
    this.#slots *= 2;
    this.#table = new Int32Array(2 * old.length);
    this.#count = 0;
    for (let at = 0; at < old.length; at += this.#stride) {
      if (old[at] !== 0) this.add(old.subarray(at + 1, at + this.#stride), old[at]);
    }
    return true;
  }
}
