// Fills the width of one coil where the gain of an order's strips is not in proportion to their number: the strip that
// completes an order is worth more than the others, and one that leaves a remainder too small to make is worth nothing.
import { compartmentSize, type Band, type Coils, type StripClass } from '../coil/coils.ts';

/** The strips of one item that are on offer. */
export interface Offer {
  item: number;
  /** The gain for each number of strips, from 0 up to `most`. */
  readonly gains: number[];
  most: number;
  /** The stack that it would open, or −1. */
  opens: number;
  /** The most gain per unit of width, as `Coils` counts it. */
  rate: number;
}

export interface FillTerms {
  readonly source: number;
  /** Only a filling that gains more is wanted. */
  readonly floor: number;
  readonly surchargeFactor: number;
  /** The gain of a leftover per millionth of its width; `perLeftover` is its fixed gain. */
  readonly leftoverRate: number;
  readonly perLeftover: number;
  /** How many stacks may be opened. */
  readonly newStacks: number;
  readonly steps: number;
}

export interface Filling {
  readonly bands: Band[];
  readonly gain: number;
  readonly keepsLeftover: boolean;
}

/** A compartment that may still take strips. */
interface Open {
  readonly band: number;
  readonly content: number;
  readonly strips: number;
}

/** A short depth-first search, the best rate first. A strip joins the latest compartment of its class if it can. */
export class Filler {
  readonly #coils: Coils;
  readonly #open = new Map<StripClass, Open | undefined>();
  /** Per strip taken, its item and its band. */
  readonly #items: number[] = [];
  readonly #bands: number[] = [];
  readonly #opened: number[] = [];
  #offers: readonly Offer[] = [];
  #terms!: FillTerms;
  #spareRate = 0;
  #threshold = 0;
  #steps = 0;
  #best: Filling | undefined;

  constructor(coils: Coils) {
    this.#coils = coils;
  }

  fill(offers: Offer[], terms: FillTerms): Filling | undefined {
    this.#offers = offers.sort((a, b) => b.rate - a.rate);
    this.#terms = terms;
    this.#spareRate = Math.max(0, terms.leftoverRate * this.#coils.unit);
    this.#threshold = terms.floor;
    this.#steps = terms.steps;
    this.#best = undefined;
    this.#visit(0, this.#coils.capacities[terms.source], 0, 0, 0);
    return this.#best;
  }

  /** `narrow` counts the compartments that may not be padded and are not yet wide enough. */
  #visit(from: number, room: number, pieces: number, narrow: number, gain: number): void {
    const offers = this.#offers;
    const opened = this.#opened;
    if (pieces > 0 && narrow === 0) this.#record(room, pieces, gain);
    for (let at = from; at < offers.length && this.#steps > 0; at++) {
      const { item, opens } = offers[at];
      if (this.#coils.sizes[item] > room && !this.#coils.classOf[item]) continue;
      if (gain + this.#bound(at, room) <= this.#threshold) return;
      const isOpening = opens >= 0 && !opened.includes(opens);
      if (isOpening && opened.length >= this.#terms.newStacks) continue;
      if (isOpening) opened.push(opens);
      this.#add(at, 1, room, pieces, narrow, gain);
      if (isOpening) opened.pop();
    }
  }

  /** Adds the `copy`th strip of an offer and searches on, trying more copies first. `gain` excludes this offer. */
  #add(at: number, copy: number, room: number, pieces: number, narrow: number, gain: number): void {
    const { item, gains, most } = this.#offers[at];
    const size = this.#coils.sizes[item];
    const group = this.#coils.classOf[item];
    const before = group && this.#open.get(group);
    let band = pieces;
    if (!group) room -= size;
    else {
      const joined =
        before && before.content + size <= group.mostContent && before.strips < group.maxStrips
          ? before
          : undefined;
      const content = size + (joined?.content ?? 0);
      room -= compartmentSize(group, content) - (joined ? compartmentSize(group, joined.content) : 0);
      narrow +=
        Number(content < group.leastContent) - Number(!!joined && joined.content < group.leastContent);
      if (content > group.mostContent) return;
      if (joined) band = joined.band;
      else gain -= this.#terms.surchargeFactor * group.cost;
      this.#open.set(group, { band, content, strips: 1 + (joined?.strips ?? 0) });
    }
    if (band === pieces) pieces++;
    if (room >= 0 && pieces <= this.#coils.maxPieces) {
      this.#items.push(item);
      this.#bands.push(band);
      if (copy < most) this.#add(at, copy + 1, room, pieces, narrow, gain);
      this.#steps--;
      if (gains[copy] > -Infinity) this.#visit(at + 1, room, pieces, narrow, gain + gains[copy]);
      this.#items.pop();
      this.#bands.pop();
    }
    if (group) this.#open.set(group, before);
  }

  /** Dantzig's bound on what the offers from `at` on can gain. */
  #bound(at: number, room: number): number {
    const offers = this.#offers;
    let gain = 0;
    for (; at < offers.length && offers[at].rate > this.#spareRate; at++) {
      const { item, most, rate } = offers[at];
      const all = most * this.#coils.sizes[item];
      if (all >= room) return gain + room * rate;
      gain += all * rate;
      room -= all;
    }
    return gain + room * this.#spareRate;
  }

  #record(room: number, pieces: number, gain: number): void {
    const { source, leftoverRate, perLeftover } = this.#terms;
    if (gain + room * this.#spareRate + Math.max(0, perLeftover) <= this.#threshold) return;
    const width = this.#coils.widestLeftover(source, this.#coils.capacities[source] - room, pieces);
    const ofLeftover = width > 0 ? Math.max(0, width * leftoverRate + perLeftover) : 0;
    if (gain + ofLeftover <= this.#threshold) return;
    const bands = Array.from({ length: pieces }, (): number[] => []);
    this.#items.forEach((item, strip) => bands[this.#bands[strip]].push(item));
    this.#threshold = gain + ofLeftover;
    this.#best = { bands, gain: this.#threshold, keepsLeftover: ofLeftover > 0 };
  }
}
