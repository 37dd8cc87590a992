import type { Random } from '../../engine/search/random.ts';
import type { Strip } from '../layout.ts';
import type { Extent, Frame, Panel } from '../panel.ts';
import { Sheet, type Branch } from './sheet.ts';
import { Spot } from './spot.ts';

/** A sheet to be used, and the pieces on it. */
export interface Bin {
  readonly frame: Frame;
  /** The depth that strips may use. */
  readonly room: number;
  readonly strips: readonly Strip[];
  /** A rectangle that is set aside at the end of the first strip. */
  readonly notch?: Extent;
  /** Per item, whether it may go on this sheet. By default all may. */
  readonly welcomes?: Uint8Array;
}

const BLINK_RATE = 0.06;
const MOST_CUTS = 3;
/** The probability that the next removal of a ruin is from the same sheet. */
const SAME_SHEET = 0.3;

const branchFor = (lot: number): Branch =>
  lot < 0.1 ? 'sheet' : lot < 0.45 ? 'strip' : lot < 0.75 ? 'stack' : 'piece';

/** A fixed set of sheets, with changes that are tried and then kept or undone. */
export class Packing {
  /** The number of searches for a place so far, which is the measure of work. */
  insertions = 0;
  /** The trial's change in the value of the free rectangles and in the area that can be kept, as of `assess`. */
  freeWorthGained = 0;
  keptAreaGained = 0;
  readonly #panel: Panel;
  readonly #random: Random;
  readonly #sheets: Sheet[];
  readonly #welcomes: (Uint8Array | undefined)[] | undefined;
  readonly #spot: Spot;
  readonly #touched: number[] = [];
  /** Per sheet that the trial has changed, its previous state. */
  readonly #before: (Sheet | undefined)[];
  readonly #spares: Sheet[] = [];
  readonly #keys: number[] = [];

  constructor(panel: Panel, bins: readonly Bin[], random: Random) {
    this.#panel = panel;
    this.#random = random;
    this.#sheets = bins.map(({ frame, room, strips, notch }) => new Sheet(panel, frame, room, strips, notch));
    this.#welcomes = bins.some(({ welcomes }) => welcomes) ? bins.map(({ welcomes }) => welcomes) : undefined;
    this.#before = bins.map(() => undefined);
    this.#spot = new Spot(random, BLINK_RATE);
  }

  get sheets(): readonly Sheet[] {
    return this.#sheets;
  }

  /** The indices of the sheets that the trial has changed. */
  get touched(): readonly number[] {
    return this.#touched;
  }

  /** The contents of the sheets, with nothing set aside. */
  get bins(): Bin[] {
    return this.#sheets.map((sheet, at) => {
      const { frame } = sheet;
      const strips = sheet.toStrips().filter((strip) => strip.length > 0);
      return { frame, room: frame.depth, strips, welcomes: this.#welcomes?.[at] };
    });
  }

  /** From now on, a place that takes one more cut counts as spoiling a random share of this area. */
  shunCuts(area: number): void {
    this.#spot.perCut = (0.7 * area * this.#random.next()) ** 2;
  }

  /** Cuts a few branches off the trees, and adds their items to `removed`. Returns the frame of one that it touched. */
  ruin(removed: number[]): Frame {
    const random = this.#random;
    let at = random.below(this.#sheets.length);
    for (let cuts = 1 + random.below(MOST_CUTS); cuts > 0; cuts--) {
      const { pieces } = this.#sheets[at];
      const sheet = this.#replace(
        at,
        pieces > 0 ? random.below(pieces) : -1,
        branchFor(random.next()),
        removed,
      );
      if (sheet.pieces === 0 && sheet.room === sheet.frame.depth && !sheet.notch) {
        const frames = this.#panel.frames[sheet.frame.source];
        const frame = frames[random.below(frames.length)];
        sheet.clear(frame, frame.depth);
      }
      if (random.next() >= SAME_SHEET) at = random.below(this.#sheets.length);
    }
    return this.#sheets[this.#touched[0]].frame;
  }

  /** Sorts in roughly descending order: mostly by `penalties`, sometimes by depth or run. Insertion sort, as there are few. */
  sort(pool: number[], { shapes }: Frame, penalties: Float64Array): void {
    const random = this.#random;
    const keys = this.#keys;
    const lot = random.next();
    const noise = random.next();
    for (let at = 0; at < pool.length; at++) {
      const item = pool[at];
      const ways = shapes[item];
      const size =
        lot < 0.7 ? penalties[item] : lot < 0.9 ? ways[random.below(ways.length)].depth : ways[0].run;
      const key = size * (1 + noise * random.next());
      let to = at;
      for (; to > 0 && keys[to - 1] < key; to--) {
        keys[to] = keys[to - 1];
        pool[to] = pool[to - 1];
      }
      keys[to] = key;
      pool[to] = item;
    }
  }

  /** Puts a piece where it spoils the least free space; false if it fits nowhere. */
  insert(item: number): boolean {
    const spot = this.#spot;
    const sheets = this.#sheets;
    const area = this.#panel.areas[item] * (1 - 1e-9);
    const welcomes = this.#welcomes;
    this.insertions++;
    spot.clear();
    for (let at = 0; at < sheets.length; at++) {
      const sheet = sheets[at];
      if (sheet.freeArea < area || (welcomes && welcomes[at]?.[item] === 0)) continue;
      spot.looking = at;
      const ways = sheet.frame.shapes[item];
      for (let way = 0; way < ways.length; way++) sheet.seek(ways[way], spot);
    }
    const arranged = spot.bestArranged();
    this.insertions += spot.arrangingWork;
    const chosen = spot.sheet;
    if (chosen < 0) return false;
    const sheet = this.#before[chosen] ? sheets[chosen] : this.#replace(chosen, -1, 'piece', []);
    if (arranged) sheet.hold(arranged);
    else sheet.add(spot.shape!, spot.strip, spot.stack);
    return true;
  }

  /** Must come before the trial is kept. */
  assess(): void {
    this.freeWorthGained = this.keptAreaGained = 0;
    for (const at of this.#touched) {
      const sheet = this.#sheets[at];
      sheet.assess();
      this.freeWorthGained += sheet.freeWorth - this.#before[at]!.freeWorth;
      this.keptAreaGained += sheet.keptArea - this.#before[at]!.keptArea;
    }
  }

  /** How many cuts the trial has added. */
  cutsAdded(): number {
    let cuts = 0;
    for (const at of this.#touched) cuts += this.#sheets[at].countCuts() - this.#before[at]!.countCuts();
    return cuts;
  }

  endTrial(isKept: boolean): void {
    for (const at of this.#touched) {
      const before = this.#before[at]!;
      this.#spares.push(isKept ? before : this.#sheets[at]);
      if (!isKept) this.#sheets[at] = before;
      this.#before[at] = undefined;
    }
    this.#touched.length = 0;
  }

  #replace(at: number, piece: number, branch: Branch, removed: number[]): Sheet {
    const old = this.#sheets[at];
    const sheet = this.#spares.pop() ?? new Sheet(this.#panel, old.frame, old.room);
    sheet.takeFrom(old, piece, branch, removed);
    if (this.#before[at]) this.#spares.push(old);
    else {
      this.#before[at] = old;
      this.#touched.push(at);
    }
    return (this.#sheets[at] = sheet);
  }
}
