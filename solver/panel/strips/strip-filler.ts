// The most valuable strip of a given depth, from the pieces that are left: a short branch and bound among the stacks
// that are worth most for their length.
import { totalOver } from '../../engine/problem/pattern.ts';
import type { Frame, Saw } from '../panel.ts';
import type { Listed } from './catalogue.ts';

/** How many stacks are looked at, how many of those are combined, and in how many ways. */
const MOST = { scanned: 400, candidates: 32, nodes: 1500 };

export interface FilledStrip {
  readonly stacks: readonly Listed[];
  readonly depth: number;
  readonly value: number;
}

export class StripFiller {
  readonly #frame: Frame;
  readonly #sameDepthOnly: boolean;
  readonly #left: Int32Array;
  /** Ascending in depth, with each one's depth and run, and its value per run. */
  readonly #stacks: Listed[];
  readonly #depths: Float64Array;
  readonly #runs: Float64Array;
  readonly #rates: Float64Array;
  /** Indices of stacks, descending in rate. */
  readonly #candidates = new Int32Array(MOST.candidates);
  #count = 0;
  #shortest = 0;
  readonly #chosen: number[] = [];
  #best: number[] = [];
  #bestValue = 0;
  #nodes = 0;

  /** `left` is read as it changes. */
  constructor(saw: Saw, frame: Frame, listed: readonly Listed[], values: Float64Array, left: Int32Array) {
    this.#frame = frame;
    this.#sameDepthOnly = saw.exact && saw.stages === 2;
    this.#left = left;
    const stacks = (this.#stacks = listed.filter((stack) => this.#isLeft(stack)));
    [this.#depths, this.#runs, this.#rates] = [0, 0, 0].map(() => new Float64Array(stacks.length));
    stacks.forEach((stack, at) => {
      this.#depths[at] = stack.depth;
      this.#runs[at] = stack.run;
      this.#rates[at] = totalOver(stack, values) / stack.run;
    });
  }

  /** The cells of this size in which the stacks that may be left end, ascending. */
  cells(size: number): number[] {
    const cells: number[] = [];
    for (let at = 0, reach = 0; at < this.#stacks.length; at++) {
      if (this.#depths[at] <= reach) continue;
      cells.push(Math.ceil(this.#depths[at] / size));
      reach = cells[cells.length - 1] * size;
    }
    return cells;
  }

  /** Drops the stacks whose pieces have run out. */
  forgetSpent(): void {
    const [stacks, depths, runs, rates] = [this.#stacks, this.#depths, this.#runs, this.#rates];
    let kept = 0;
    for (let at = 0; at < stacks.length; at++) {
      if (!this.#isLeft(stacks[at])) continue;
      stacks[kept] = stacks[at];
      depths[kept] = depths[at];
      runs[kept] = runs[at];
      rates[kept++] = rates[at];
    }
    stacks.length = kept;
  }

  /** Whether all of a strip's pieces are still left. */
  isLeft({ stacks }: FilledStrip): boolean {
    let taken = 0;
    while (taken < stacks.length && this.#isLeft(stacks[taken])) this.take(stacks[taken++], 1);
    for (let at = 0; at < taken; at++) this.take(stacks[at], -1);
    return taken === stacks.length;
  }

  take({ items, copies }: Listed, times: number): void {
    for (let k = 0; k < items.length; k++) this.#left[items[k]] -= times * copies[k];
  }

  /** Undefined if no remaining piece fits this depth. */
  fill(depth: number): FilledStrip | undefined {
    let deepest = this.#lastWithin(depth);
    while (deepest >= 0 && !this.#isLeft(this.#stacks[deepest])) deepest--;
    if (deepest < 0) return undefined;
    const shallowest = this.#sameDepthOnly ? this.#lastWithin(this.#depths[deepest] - 1) + 1 : 0;
    const first = Math.max(shallowest, deepest - MOST.scanned);
    this.#chooseCandidates(first, deepest);
    this.#bestValue = this.#nodes = 0;
    this.#branch(0, this.#frame.run, 0);
    const value = this.#bestValue + this.#fillEnd(Math.max(shallowest, first - MOST.scanned), deepest);
    const stacks = this.#best.map((at) => this.#stacks[at]);
    return { stacks, value, depth: stacks.reduce((most, stack) => Math.max(most, stack.depth), 0) };
  }

  #isLeft({ items, copies }: Listed): boolean {
    for (let k = 0; k < items.length; k++) if (this.#left[items[k]] < copies[k]) return false;
    return true;
  }

  #lastWithin(depth: number): number {
    let [low, high] = [-1, this.#stacks.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#depths[middle] <= depth) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #chooseCandidates(first: number, last: number): void {
    const [rates, candidates] = [this.#rates, this.#candidates];
    let count = 0;
    let least = -1;
    for (let at = last; at >= first; at--) {
      const rate = rates[at];
      if (rate <= least || !this.#isLeft(this.#stacks[at])) continue;
      let to = count < candidates.length ? count++ : count - 1;
      for (; to > 0 && rates[candidates[to - 1]] < rate; to--) candidates[to] = candidates[to - 1];
      candidates[to] = at;
      if (count === candidates.length) least = rates[candidates[count - 1]];
    }
    this.#count = count;
    this.#shortest = Infinity;
    for (let k = 0; k < count; k++) this.#shortest = Math.min(this.#shortest, this.#runs[candidates[k]]);
  }

  #branch(from: number, room: number, value: number): void {
    if (value > this.#bestValue) {
      this.#bestValue = value;
      this.#best = this.#chosen.slice();
    }
    if (room < this.#shortest) return;
    for (let k = from; k < this.#count && this.#nodes < MOST.nodes; k++) {
      const at = this.#candidates[k];
      const run = this.#runs[at];
      const rate = this.#rates[at];
      if (value + rate * room <= this.#bestValue) return;
      if (run > room || (room - run < this.#shortest && value + rate * run <= this.#bestValue)) continue;
      const stack = this.#stacks[at];
      if (!this.#isLeft(stack)) continue;
      this.#nodes++;
      this.take(stack, 1);
      this.#chosen.push(at);
      this.#branch(k, room - run, value + rate * run);
      this.#chosen.pop();
      this.take(stack, -1);
    }
  }

  /** Adds to the best strip whatever else still fits at its end, and returns the value of that. */
  #fillEnd(first: number, last: number): number {
    const [runs, rates, best] = [this.#runs, this.#rates, this.#best];
    let [room, added] = [this.#frame.run, 0];
    for (let k = 0; k < best.length; k++) {
      room -= runs[best[k]];
      this.take(this.#stacks[best[k]], 1);
      if (k < best.length - 1) continue;
      let [filler, most] = [-1, 0];
      for (let at = last; at >= first; at--) {
        if (runs[at] > room || runs[at] * rates[at] <= most || !this.#isLeft(this.#stacks[at])) continue;
        filler = at;
        most = runs[at] * rates[at];
      }
      if (filler >= 0) best.push(filler);
      added += most;
    }
    for (const at of best) this.take(this.#stacks[at], -1);
    return added;
  }
}
