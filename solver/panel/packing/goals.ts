// A goal is a set of sheets, with depth set aside for leftovers, that would make a better plan if all the parts went in.
import type { Problem } from '../../engine/problem/problem.ts';
import type { Random } from '../../engine/search/random.ts';
import { gcd, sum } from '../../model/size.ts';
import { stripDepth, stripRun, type Strip } from '../layout.ts';
import { fullStripSize, largestMeasure, leastMeasure } from '../leftovers.ts';
import { areaOf, isSound, type Frame, type Panel } from '../panel.ts';
import type { Bin } from './packing.ts';

export interface Goal {
  /** Equal for equivalent goals. */
  readonly key: string;
  /** The area that would stay empty; the more, the easier. */
  readonly spare: number;
  /** The sheets and the pieces that have lost their place. */
  start(): { bins: Bin[]; leftOut: number[] };
}

interface Slot extends Bin {
  room: number;
  readonly partArea: number;
  /** The size of the full strip that it leaves now. */
  readonly leftoverSize: number;
}

const partAreaOf = (strips: readonly Strip[]): number => sum(strips.flat(2), areaOf);

/** Draws goals near one packing. Only a leftover that is a full strip counts here. */
export class Goals {
  readonly #panel: Panel;
  readonly #problem: Problem;
  readonly #random: Random;
  /** The emptiest first. */
  readonly #slots: Slot[];
  readonly #partArea: number;
  /** The credit for a leftover per unit of size. */
  readonly #rate: number;
  readonly #cost: number;
  readonly #leastCost: number;
  /** The sources with defects that still have a sheet in stock. */
  readonly #damaged: number[];
  readonly #depthSteps = new Map<Frame['firstCut'], number>();

  /** `problem` is the remaining problem that `bins` solve; no plan has an objective below `bound`. */
  constructor(panel: Panel, problem: Problem, bins: readonly Bin[], bound: number, random: Random) {
    this.#panel = panel;
    this.#problem = problem;
    this.#random = random;
    this.#rate = problem.job.leftovers ? Math.max(0, -problem.objective.perLeftoverSize) : 0;
    this.#slots = bins
      .map(({ frame, strips }) => {
        const leftoverSize = fullStripSize(panel, frame, sum(strips, stripDepth));
        return { frame, strips, room: frame.depth, partArea: partAreaOf(strips), leftoverSize };
      })
      .sort((a, b) => a.partArea / areaOf(a.frame) - b.partArea / areaOf(b.frame));
    this.#partArea = sum(this.#slots, ({ partArea }) => partArea);
    const sizes = this.#slots.map(({ leftoverSize }) => leftoverSize).sort((a, b) => b - a);
    const kept = sum(sizes.slice(0, Math.max(0, this.#mostLeftovers(this.#slots))), (size) => size);
    this.#cost = this.#priceOf(this.#slots) - this.#rate * kept;
    this.#leastCost = bound - problem.objective.constant - problem.objective.setup * bins.length;
    const inUse = Map.groupBy(bins, ({ frame }) => frame.source);
    this.#damaged = [...problem.supply.keys()].filter(
      (source) => !isSound(panel, source) && (inUse.get(source)?.length ?? 0) < problem.supply[source],
    );
    for (const { firstCut, shapes } of panel.frames[0]) {
      this.#depthSteps.set(firstCut, gcd(shapes.flat().map(({ depth }) => depth)));
    }
  }

  /** Undefined if the draw is of no use. `ambition` is the share of the empty area that leftovers should gain. */
  draw(ambition: number): Goal | undefined {
    const trades = this.#damaged.length > 0 && this.#random.below(2) === 0;
    const [slots, removed] = trades ? this.#takeDamaged() : this.#exchangeStock();
    const mostLeftovers = this.#mostLeftovers(slots);
    const price = this.#priceOf(slots);
    const excess = price - this.#cost + 1e-9 * Math.abs(this.#cost) + 1e-12;
    if (slots.length === 0 || mostLeftovers < 0 || price < this.#leastCost - 1e-9 * price) return undefined;
    if (excess > 0) {
      const owed = excess / this.#rate;
      const empty = (sum(slots, ({ frame }) => areaOf(frame)) - this.#partArea) / 1e12 - owed;
      if (!(empty >= 0) || !this.#setAside(slots, owed + ambition * empty, mostLeftovers)) return undefined;
    }
    const spare = sum(slots, ({ frame, room }) => frame.run * room) - this.#partArea * (1 - 1e-12);
    if (spare < 0) return undefined;
    const names = slots.map(({ frame, room }) =>
      room < frame.depth ? `${frame.source}${frame.firstCut}${room}` : frame.source,
    );
    return { key: names.sort().join(), spare, start: () => evict(slots, removed) };
  }

  #priceOf(slots: readonly Slot[]): number {
    return sum(slots, ({ frame }) => this.#problem.objective.perSource[frame.source]);
  }

  /** How many leftovers the limits allow with this stock; negative if the stock itself breaks one. */
  #mostLeftovers(slots: readonly Slot[]): number {
    let most = Infinity;
    for (const limit of this.#problem.limits) {
      const room = limit.most - sum(slots, ({ frame }) => limit.perSource[frame.source]);
      if (limit.perLeftover > 0) most = Math.min(most, Math.floor(room / limit.perLeftover + 1e-9));
      else if (limit.perLeftoverSize === 0 && room < -1e-9 * Math.abs(limit.most)) return -1;
    }
    return most;
  }

  /** A random index, most often a low one. */
  #early(count: number): number {
    return Math.floor(count * this.#random.next() ** 4);
  }

  /** The sheets after a few have been taken away and a few added, and those taken away. */
  #exchangeStock(): [slots: Slot[], removed: Slot[]] {
    const random = this.#random;
    const { supply } = this.#problem;
    const slots = this.#slots.map((slot) => ({ ...slot }));
    const removed: Slot[] = [];
    const isOneSize = supply.length === 1;
    const taken = isOneSize ? random.below(2) : random.below(2 + random.below(4));
    while (removed.length < taken && slots.length > 0) {
      removed.push(...slots.splice(isOneSize ? 0 : this.#early(slots.length), 1));
    }
    const added = isOneSize
      ? +(taken === 0 && random.below(4) === 0)
      : random.between(Math.max(0, taken - 2), taken + 1 + (taken >> 1));
    for (let count = 0; count < added; count++) {
      const source = random.below(supply.length);
      if (sum(slots, ({ frame }) => +(frame.source === source)) >= supply[source]) continue;
      slots.unshift(this.#emptySlot(source));
    }
    return [slots, removed];
  }

  /** Replaces a more expensive sheet with a damaged one. Damaged sheets are cheap, and each is a source of its own. */
  #takeDamaged(): [slots: Slot[], removed: Slot[]] {
    const { perSource } = this.#problem.objective;
    const source = this.#damaged[this.#random.below(this.#damaged.length)];
    const dearer = this.#slots.filter(({ frame }) => perSource[frame.source] > perSource[source]);
    const removed = dearer.splice(this.#early(dearer.length), 1);
    const slots = this.#slots.filter((slot) => slot !== removed[0]).map((slot) => ({ ...slot }));
    return [[this.#emptySlot(source), ...slots], removed];
  }

  #emptySlot(source: number): Slot {
    const frames = this.#panel.frames[source];
    const frame = frames[this.#random.below(frames.length)];
    return { frame, room: frame.depth, strips: [], partArea: 0, leftoverSize: 0 };
  }

  /** Reduces the sheets' room until their full strips add up to `owed`; false if they cannot. */
  #setAside(slots: Slot[], owed: number, mostLeftovers: number): boolean {
    const { kerf } = this.#panel;
    const random = this.#random;
    const givers = slots.filter(({ frame }) => frame.leftover);
    if (givers.length === 0) return false;
    const reserve = (slot: Slot, depth: number): void => {
      const step = this.#depthSteps.get(slot.frame.firstCut)!;
      slot.room = Math.floor((slot.frame.depth - kerf - depth) / step) * step;
      owed -= fullStripSize(this.#panel, slot.frame, slot.room);
      mostLeftovers--;
    };
    const [target] = givers.splice(this.#early(givers.length), 1);
    const keepsChance = [0, 0.6, 1, 1][random.below(4)];
    const others = givers.filter((slot) => {
      const keeps = slot.leftoverSize > 0 && mostLeftovers > 1 && random.next() < keepsChance;
      const free = slot.frame.depth - kerf - sum(slot.strips, stripDepth);
      if (keeps) reserve(slot, largestMeasure(slot.frame.leftover, free));
      return !keeps;
    });
    for (const slot of [target, ...others]) {
      if (owed <= 0 || mostLeftovers <= 0) break;
      const { run, depth, leftover } = slot.frame;
      const measure = leastMeasure(leftover!, Math.ceil((owed * 1e12) / (run - kerf)));
      // A sheet that gives a leftover must still hold a part.
      if (measure + kerf < depth) reserve(slot, measure);
    }
    return owed <= 0 && slots.every(({ room }) => room > 0);
  }
}

/** Takes the pieces off the removed sheets, and the worst filled strips off the sheets that have lost room. */
function evict(slots: readonly Slot[], removed: readonly Slot[]): { bins: Bin[]; leftOut: number[] } {
  const evicted = removed.flatMap(({ strips }) => strips);
  const bins = slots.map(({ frame, room, strips: all }) => {
    const strips = all.toSorted((a, b) => stripRun(b) - stripRun(a));
    while (sum(strips, stripDepth) > room) evicted.push(strips.pop()!);
    return { frame, room, strips };
  });
  return { bins, leftOut: evicted.flat(2).map(({ item }) => item) };
}
