// The compartmented knapsack, solved exactly: depth-first search over compartments and, within each, over strips.
// The tables of bounds.ts choose the branch and prune; the search uses the exact sizes and counts the strips.
import type { Sack } from '../knapsack/knapsack.ts';
import type { CoilBounds, Slot, Terms } from './bounds.ts';
import { compartmentSize, type Band, type Coils } from './coils.ts';
import { FractionalBound } from './fractional-bound.ts';

export interface Filling {
  readonly bands: readonly Band[];
  readonly gain: number;
}

export interface SearchRequest {
  readonly sack: Sack;
  /** The result of `CoilBounds.slots`. */
  readonly slots: readonly Slot[];
  /** Only fillings that gain more are wanted. */
  readonly threshold: number;
  readonly steps: number;
  readonly stopped?: () => boolean;
  /** Starts with this slot, whatever its place in the order. */
  readonly lead?: Slot;
  /** Keeps every filling, not only the best, and gives up at more than this many. */
  readonly keep?: number;
}

export interface Outcome {
  readonly fillings: Filling[];
  /** Negative if the search was cut short, and may have missed something. */
  readonly stepsLeft: number;
}

/** A partly filled coil, whose next slot is `from` or a later one. */
interface Node {
  readonly from: number;
  readonly room: number;
  readonly pieces: number;
  readonly gain: number;
}

/** A partly filled compartment. `besides` bounds the coil's gain without this compartment's strips. */
interface OpenCompartment {
  readonly node: Node;
  readonly slot: Slot;
  readonly next: number;
  readonly besides: number;
  readonly strips: number[];
}

/** Deeper than this the call stack is at risk, and the search counts as cut short. */
const MOST_DEPTH = 1500;

export class CompartmentedKnapsack {
  /** Per item, the most copies that searches may use; lowering it leaves the bounds valid. */
  readonly available: Int32Array;
  readonly #coils: Coils;
  readonly #bounds: CoilBounds;
  readonly #fractional: FractionalBound;
  readonly #profit: Float64Array;
  readonly #bands: Band[] = [];
  /** Per item, its band of one strip. Long listings would otherwise be mostly copies of these. */
  readonly #alone: Band[] = [];
  #request!: SearchRequest;
  #threshold = 0;
  #steps = 0;
  #visits = 0;
  #depth = 0;
  #found: Filling[] = [];

  /** `bounds` must have been built for `terms`. */
  constructor(coils: Coils, bounds: CoilBounds, terms: Terms) {
    this.#coils = coils;
    this.#bounds = bounds;
    this.#fractional = new FractionalBound(coils, terms);
    this.#profit = terms.profit;
    this.available = terms.limit.slice();
  }

  /** An upper bound on the gain of any filling of the sack. */
  upperBound(sack: Sack): number {
    return Math.min(
      this.#bounds.rest(sack, this.#bounds.topLayer, sack.capacity, sack.pieces),
      this.#fractional.gain(this.available, sack.capacity, sack.spareRate),
    );
  }

  search(request: SearchRequest): Outcome {
    this.#request = request;
    this.#threshold = request.threshold;
    this.#steps = request.steps;
    this.#found = [];
    const root = { from: 0, room: request.sack.capacity, pieces: request.sack.pieces, gain: 0 };
    if (request.lead) this.#take(root, request.lead, 0, request.lead.upperBound);
    else this.#visit(root);
    return { fillings: this.#found, stepsLeft: this.#steps };
  }

  #visit(node: Node): void {
    const { sack, slots, stopped } = this.#request;
    const { from, room, pieces, gain } = node;
    if (this.#bands.length > 0) this.#record(gain + sack.spareRate * Math.min(sack.mostSpare, room));
    if (this.#depth > MOST_DEPTH || (++this.#visits % 256 === 0 && stopped?.())) this.#steps = -1;
    if (pieces === 0 || gain + this.#fractional.gain(this.available, room, sack.spareRate) <= this.#threshold)
      return;

    const branches: { at: number; bound: number }[] = [];
    for (let at = from; at < slots.length; at++) {
      const slot = slots[at];
      if (slot.size > room || slot.pieces > pieces) continue;
      const bound =
        gain + slot.gain + this.#bounds.rest(sack, slot.layer, room - slot.size, pieces - slot.pieces);
      if (bound > this.#threshold) branches.push({ at, bound });
    }
    this.#steps -= 1 + ((slots.length - from) >> 3);
    for (const { at, bound } of branches.sort((a, b) => b.bound - a.bound)) {
      if (bound <= this.#threshold || this.#steps < 0) return;
      let next = at;
      // A compartment's slot may repeat; the copies of a free strip are taken all at once.
      while (!slots[at].classTable && slots[next]?.item === slots[at].item) next++;
      this.#take(node, slots[at], next, bound);
    }
  }

  #take(node: Node, slot: Slot, next: number, bound: number): void {
    const { classTable, item, amount } = slot;
    if (classTable) {
      const opening = { node, slot, next, besides: bound - slot.gain - classTable.charge, strips: [] };
      return this.#fill(opening, this.#firstChoices(node, slot), amount, 0, 0);
    }
    if (this.available[item] < amount) return;
    this.available[item] -= amount;
    for (let copy = 0; copy < amount; copy++) this.#bands.push([item]);
    this.#depth++;
    this.#visit({
      from: next,
      room: node.room - slot.size,
      pieces: node.pieces - amount,
      gain: node.gain + slot.gain,
    });
    this.#depth--;
    this.#bands.length -= amount;
    this.available[item] += amount;
  }

  /** Two compartments of one slot could swap places, so the second starts with no wider strip than the first. */
  #firstChoices({ from }: Node, slot: Slot): number {
    const { items } = slot.classTable!;
    const repeats = this.#bands.length > (this.#request.lead ? 1 : 0) && this.#request.slots[from] === slot;
    return (repeats && items.indexOf(this.#bands[this.#bands.length - 1][0]) + 1) || items.length;
  }

  /** Adds strips from the first `choices` of the class until their size on the grid is exactly `lacking`. */
  #fill(opening: OpenCompartment, choices: number, lacking: number, content: number, gain: number): void {
    const { items, gridSizes, table, strips } = opening.slot.classTable!;
    const knives = strips - opening.strips.length;
    if (lacking === 0 && opening.strips.length > 0) this.#close(opening, content, gain);
    // The first pass takes only the branches that reach the table's figure, so that good compartments come early.
    const ideal = table.at(choices, knives, lacking);
    for (let pass = 0; pass < 2; pass++) {
      for (let k = choices - 1; k >= 0 && this.#steps >= 0; k--) {
        const needed = this.#threshold - opening.besides - gain;
        if (table.at(k + 1, knives, lacking) <= needed) break;
        const item = items[k];
        const most = Math.min(knives, this.available[item]);
        for (let copies = 1; copies <= most && copies * gridSizes[k] <= lacking; copies++) {
          const gained = copies * this.#profit[item];
          const bound = gained + table.at(k, knives - copies, lacking - copies * gridSizes[k]);
          this.#steps--;
          if (bound <= needed || bound >= ideal - 1e-12 * Math.abs(ideal) !== (pass === 0)) continue;
          for (let copy = 0; copy < copies; copy++) opening.strips.push(item);
          this.available[item] -= copies;
          this.#depth++;
          const newContent = content + copies * this.#coils.sizes[item];
          this.#fill(opening, k, lacking - copies * gridSizes[k], newContent, gain + gained);
          this.#depth--;
          this.available[item] += copies;
          for (let copy = 0; copy < copies; copy++) opening.strips.pop();
        }
      }
    }
  }

  #close({ node, slot, next, strips }: OpenCompartment, content: number, gain: number): void {
    const { group, charge } = slot.classTable!;
    const room = node.room - compartmentSize(group, content);
    if (content < group.leastContent || content > group.mostContent || room < 0) return;
    this.#bands.push(strips);
    this.#depth += 2;
    this.#visit({ from: next, room, pieces: node.pieces - 1, gain: node.gain + gain - charge });
    this.#depth -= 2;
    this.#bands.pop();
  }

  #record(gain: number): void {
    if (gain <= this.#threshold) return;
    const filling = {
      bands: this.#bands.map((band) =>
        band.length === 1 ? (this.#alone[band[0]] ??= [...band]) : [...band],
      ),
      gain,
    };
    const { keep } = this.#request;
    if (keep === undefined) {
      this.#found = [filling];
      // Equal gains can differ by rounding error, which must not count as an improvement.
      this.#threshold = gain + 1e-12 * Math.abs(gain);
    } else if (this.#found.push(filling) > keep) this.#steps = -1;
  }
}
