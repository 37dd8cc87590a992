import type { Random } from '../../engine/random.ts';
import type { Strip } from '../layout.ts';
import type { Frame, Panel } from '../panel.ts';
import { Sheet, Spot, type Branch } from './sheet.ts';

/** A sheet to be used, and what lies on it. */
export interface Bin {
  readonly frame: Frame;
  /** The depth that strips may use. */
  readonly room: number;
  readonly strips: readonly Strip[];
}

const BLINK_RATE = 0.06;
const MOST_CUTS = 3;
/** How often the next cut of a ruin falls on the same sheet. */
const SAME_SHEET = 0.3;

const branchFor = (lot: number): Branch =>
  lot < 0.1 ? 'sheet' : lot < 0.45 ? 'strip' : lot < 0.75 ? 'stack' : 'piece';

/** A fixed set of sheets, with changes that are tried and then kept or undone. */
export class Packing {
  /** How many places have been sought: the measure of work. */
  insertions = 0;
  /** What the trial has added to the worth of the free rectangles and to the area fit to keep, as of `assess`. */
  freeWorthGained = 0;
  keptAreaGained = 0;
  readonly #panel: Panel;
  readonly #random: Random;
  readonly #sheets: Sheet[];
  readonly #spot: Spot;
  readonly #touched: number[] = [];
  /** Per sheet that the trial has touched, what it was. */
  readonly #before: (Sheet | undefined)[];
  readonly #spares: Sheet[] = [];

  constructor(panel: Panel, bins: readonly Bin[], random: Random) {
    this.#panel = panel;
    this.#random = random;
    this.#sheets = bins.map(({ frame, room, strips }) => new Sheet(panel, frame, room, strips));
    this.#before = bins.map(() => undefined);
    this.#spot = new Spot(random, BLINK_RATE);
  }

  get sheets(): readonly Sheet[] {
    return this.#sheets;
  }

  get bins(): Bin[] {
    return this.#sheets.map((sheet) => ({ frame: sheet.frame, room: sheet.room, strips: sheet.toStrips() }));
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
      if (sheet.pieces === 0 && sheet.room === sheet.frame.depth) {
        const frames = this.#panel.frames[sheet.frame.source];
        const frame = frames[random.below(frames.length)];
        sheet.clear(frame, frame.depth);
      }
      if (random.next() >= SAME_SHEET) at = random.below(this.#sheets.length);
    }
    return this.#sheets[this.#touched[0]].frame;
  }

  /** Puts a piece where it spoils the least free space; false if it fits nowhere. */
  insert(item: number): boolean {
    const spot = this.#spot;
    const sheets = this.#sheets;
    const area = this.#panel.areas[item] * (1 - 1e-9);
    let chosen = -1;
    this.insertions++;
    spot.clear();
    for (let at = 0; at < sheets.length; at++) {
      const sheet = sheets[at];
      if (sheet.freeArea < area) continue;
      const ways = sheet.frame.shapes[item];
      for (let way = 0; way < ways.length; way++) sheet.seek(ways[way], spot);
      if (spot.sheet === sheet) chosen = at;
    }
    if (chosen < 0) return false;
    const sheet = this.#before[chosen] ? sheets[chosen] : this.#replace(chosen, -1, 'piece', []);
    sheet.add(spot.shape!, spot.strip, spot.stack);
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
