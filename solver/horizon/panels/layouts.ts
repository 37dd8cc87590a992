// The sheets of all periods, and one step of ruin and recreate on them.
import type { Random } from '../../engine/search/random.ts';
import { sum } from '../../model/size.ts';
import { rackRoom } from '../timeline.ts';
import { EMPTY, without, type Branch, type Tree } from './cut-tree.ts';
import type { Frame, PanelModel } from './panel-model.ts';
import { PanelSimulator, type Sheet, type View } from './panel-simulator.ts';
import { PlaceFinder } from './place-finder.ts';

export interface Layout {
  readonly sheets: readonly Sheet[];
  /** The parts of the pieces that have no place. */
  readonly leftOut: readonly number[];
  /** The price of the stock, and a large charge for each piece that is left out. */
  readonly price: number;
  /** The same with all other costs, less the worth of the free space; Infinity if a rule is broken. */
  readonly cost: number;
}

/** A piece that is left out costs this many times its material. */
const SHORTAGE = 1000;
const MOST_CUTS = 3;
/** The probability that the next removal of a ruin step is on the same sheet. */
const SAME_SHEET = 0.3;
/** How many places are tried for a piece, where each may turn out to break a rule for leftovers. */
const TRIES = 3;
/** About how many pieces from the rack, and how many pieces that were left out, one step tries. */
const TRIED = { rack: 40, leftOut: 6 };
/** How often a piece starts a new sheet without looking for another place. */
const FRESH_START = 0.005;
/** How often a step may end with more new sheets than it began with. Few such steps are kept. */
const MORE_SHEETS = 0.15;

export class Layouts {
  readonly #model: PanelModel;
  readonly #view: View;
  readonly #random: Random;
  readonly #simulator: PanelSimulator;
  readonly #finder: PlaceFinder;
  readonly #newFrames: Frame[];
  readonly #rackFrames: Frame[];
  readonly #meanArea: number;
  readonly #rackRoom: number;
  /** The sheets of the layout that is being made, and how many of each stock they take. A changed one has no cost yet. */
  #sheets: (Sheet | Pick<Sheet, 'frame' | 'tree'>)[] = [];
  #mostSheets = Infinity;
  readonly #taken: Int32Array;

  constructor(model: PanelModel, view: View, random: Random) {
    this.#view = view;
    this.#model = model;
    this.#random = random;
    this.#simulator = new PanelSimulator(model, view);
    this.#finder = new PlaceFinder(model, view.first, random);
    this.#newFrames = model.frames.filter(({ isOnRack }) => !isOnRack);
    this.#rackFrames = model.frames.filter(({ isOnRack }) => isOnRack);
    this.#meanArea = sum(model.parts, ({ area }) => area) / model.parts.length;
    this.#rackRoom = rackRoom(model.job);
    this.#taken = new Int32Array(model.job.stock.length);
  }

  /** The layout with the pieces of these parts added, period by period and the largest first. */
  extended({ sheets, leftOut }: Pick<Layout, 'sheets' | 'leftOut'>, added: readonly number[]): Layout {
    const { parts, job } = this.#model;
    const order = added.toSorted((a, b) => parts[a].due - parts[b].due || parts[b].area - parts[a].area);
    this.#sheets = sheets.map(({ frame, tree }) => ({ frame, tree }));
    this.#mostSheets = Infinity;
    // If it carries no more leftovers, it keeps the limits of the rack.
    this.#finder.perCarry = Infinity;
    return this.#recreate(
      order.flatMap((part) => Array<number>(job.parts[part].quantity).fill(part)),
      [...leftOut],
    )!;
  }

  /** Takes a few branches off sheets of neighbouring periods, and places their pieces again. Undefined if that needs too many sheets. */
  changed({ sheets, leftOut }: Layout): Layout | undefined {
    const random = this.#random;
    const { parts } = this.#model;
    const pool: number[] = [];
    const stillOut: number[] = [];
    for (const part of leftOut) {
      const isTried = parts[part].due >= this.#view.first && random.next() * leftOut.length < TRIED.leftOut;
      (isTried ? pool : stillOut).push(part);
    }
    this.#sheets = [...sheets];
    this.#mostSheets = pool.length > 0 || random.next() < MORE_SHEETS ? Infinity : sheets.length;
    if (sheets.length > 0) this.#ruin(pool);
    const [lot, noise] = [random.next(), random.next()];
    const side = lot < 0.7 ? 'area' : lot < 0.85 ? 'length' : 'width';
    const keyed = pool.map((part) => ({ part, key: parts[part][side] * (1 + noise * random.next()) }));
    this.#finder.perCarry = (15 * this.#meanArea * random.next()) ** 2;
    return this.#recreate(
      keyed.sort((a, b) => b.key - a.key).map(({ part }) => part),
      stillOut,
    );
  }

  /** The index of a sheet that is cut in one of these periods, if a few draws find one. */
  #anySheet(first: number, last: number): number {
    const sheets = this.#sheets;
    for (let tries = 4 * (this.#view.last + 1); ; tries--) {
      const index = this.#random.below(sheets.length);
      if (tries === 0 || (sheets[index].tree.first <= last && sheets[index].tree.last >= first)) return index;
    }
  }

  #ruin(pool: number[]): void {
    const [random, sheets, view] = [this.#random, this.#sheets, this.#view];
    let index = this.#anySheet(view.first, view.last);
    const { first, last } = sheets[index].tree;
    for (let cuts = 1 + random.below(MOST_CUTS); cuts > 0; cuts--) {
      const { frame, tree } = sheets[index];
      const lot = random.next();
      const path: number[] = [];
      let branch: Branch<unknown> = tree;
      for (let levels = lot < 0.1 ? 0 : lot < 0.45 ? 1 : lot < 0.75 ? 2 : 3; levels > 0; levels--) {
        path.push(random.below(branch.children.length));
        branch = branch.children[path[path.length - 1]] as Branch<unknown>;
      }
      const rest = without(tree, path, view.first, pool);
      if (rest.children.length > 0) sheets[index] = { frame, tree: rest };
      else sheets.splice(index, 1);
      if (sheets.length === 0) return;
      if (rest.children.length === 0 || random.next() >= SAME_SHEET)
        index = this.#anySheet(Math.max(first, view.first), last);
    }
  }

  #recreate(pool: readonly number[], leftOut: number[]): Layout | undefined {
    const { parts, rate } = this.#model;
    this.#taken.fill(0);
    for (const { frame } of this.#sheets) this.#taken[frame.source]++;
    for (const part of pool) {
      if (!this.#insert(part)) leftOut.push(part);
      if (this.#sheets.length > this.#mostSheets) return undefined;
    }
    const sheets = this.#sheets.map((sheet) =>
      'cost' in sheet ? sheet : this.#simulator.cut(sheet.frame, sheet.tree),
    );
    let price = 0;
    for (const part of leftOut) price += SHORTAGE * rate * parts[part].area;
    let cost = price + this.#chargeForLimits(sheets);
    for (const sheet of sheets) {
      price += sheet.frame.price;
      cost += sheet.cost;
    }
    return { sheets, leftOut, price, cost };
  }

  #isLeft({ source }: Frame): boolean {
    return this.#taken[source] < (this.#model.job.stock[source].quantity ?? Infinity);
  }

  #insert(part: number): boolean {
    const [finder, sheets, random, rack] = [this.#finder, this.#sheets, this.#random, this.#rackFrames];
    const refused: number[] = [];
    if (random.next() < FRESH_START && this.#startNewSheet(part)) return true;
    const [from, count] = [random.below(rack.length), Math.min(rack.length, 2 * TRIED.rack)];
    while (refused.length < TRIES) {
      finder.begin(part);
      for (let index = 0; index < sheets.length; index++)
        if (!refused.includes(index)) finder.look(index, sheets[index].frame, sheets[index].tree);
      // Pieces on the rack are numbered after the sheets.
      for (let step = 0; step < count; step++) {
        const index = (from + step) % rack.length;
        if (this.#isLeft(rack[index])) finder.look(sheets.length + index, rack[index], EMPTY);
      }
      const index = finder.sheet;
      if (index === undefined) break;
      if (index >= sheets.length) return this.#start(rack[index - sheets.length]);
      if (this.#change(index, finder.placeIn(sheets[index].frame, sheets[index].tree))) return true;
      refused.push(index);
    }
    return this.#startNewSheet(part);
  }

  /** Gives a sheet another tree, unless that breaks a rule. Only one that is cut in several periods can. */
  #change(index: number, tree: Tree): boolean {
    const { frame } = this.#sheets[index];
    const sheet = tree.first < tree.last ? this.#simulator.cut(frame, tree) : undefined;
    if (sheet?.cost === Infinity) return false;
    this.#sheets[index] = sheet ?? { frame, tree };
    return true;
  }

  #startNewSheet(part: number): boolean {
    const frames = this.#newFrames;
    const from = this.#random.below(frames.length);
    this.#finder.begin(part);
    for (let step = 0; step < frames.length; step++) {
      const frame = frames[(from + step) % frames.length];
      if (this.#isLeft(frame)) this.#finder.look(0, frame, EMPTY);
      if (this.#finder.sheet !== undefined) return this.#start(frame);
    }
    return false;
  }

  #start(frame: Frame): true {
    this.#sheets.push({ frame, tree: this.#finder.placeIn(frame, EMPTY) });
    if (frame.isOnRack) this.#mostSheets++;
    this.#taken[frame.source]++;
    return true;
  }

  /** Infinity if the carried leftovers break `rackLimit` or `maxNew`, otherwise the value of the leftovers that have no place on the rack. */
  #chargeForLimits(sheets: readonly Sheet[]): number {
    const { periods, job } = this.#model;
    let newRoom = job.leftovers?.maxNew ?? Infinity;
    if (newRoom === Infinity && this.#rackRoom === Infinity) return 0;
    const room = periods.map(() => this.#rackRoom);
    const savings: number[] = [];
    for (const { frame, tree, carried, savings: own } of sheets) {
      for (let period = tree.first; frame.isOnRack && period < room.length; period++) room[period]++;
      for (const [from, to] of carried) for (let period = from; period < to; period++) room[period]--;
      newRoom -= carried.length;
      savings.push(...own);
    }
    if (newRoom < 0 || room.some((places) => places < 0)) return Infinity;
    return sum(savings.sort((a, b) => b - a).slice(Math.min(newRoom, room[room.length - 1])), Number);
  }
}
