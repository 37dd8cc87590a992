// Builds sheets from strips, one after another. The best strip of every depth is cached, and recomputed only when it is
// wanted and one of its pieces has run out, so that a sheet costs a few small searches however many parts there are.
import { gcd } from '../../model/size.ts';
import type { Strip } from '../layout.ts';
import type { Frame, Saw } from '../panel.ts';
import type { Listed } from './catalogue.ts';
import { StripFiller, type FilledStrip } from './strip-filler.ts';

/** The most cells of depth. Finer sizes are rounded up to choose among strips, which are then laid by their true depths. */
const MOST_CELLS = 2200;
/** How many strips whose pieces have run out are recomputed before the best of them is taken. */
const MOST_RENEWED = 12;

/**
 * The table of estimated gains is rebuilt after `renewals` recomputed strips. It ignores small gains, and counts a
 * little less than a real strip.
 */
const PROMISE = { renewals: 60, tolerance: 0.002, trust: 0.998 };
/** The work of finding a strip and of adding one to the table, in the packer's insertions. */
const WORK = { renewal: 40, tabulated: 8 };

export class SheetFiller {
  work = 0;
  readonly #frame: Frame;
  readonly #filler: StripFiller;
  readonly #cell: number;
  /** The cells in which some stack ends, ascending. */
  #menu: number[] = [];
  /** By cell: the best strip when it was last sought, and its value. */
  readonly #strips: (FilledStrip | undefined)[] = [];
  readonly #values: Float64Array;
  /** By cells of room, the estimated gain of the strips that fill it. */
  readonly #promise: Float64Array;
  /** How many strips have been recomputed since that table was built. */
  #renewed = Infinity;

  /** `left` is read as it changes, and must only fall. */
  constructor(saw: Saw, frame: Frame, stacks: readonly Listed[], values: Float64Array, left: Int32Array) {
    this.#frame = frame;
    this.#filler = new StripFiller(saw, frame, stacks, values, left);
    const step = gcd(stacks.map(({ depth }) => depth));
    this.#cell = step * Math.ceil(frame.depth / step / MOST_CELLS);
    this.#values = new Float64Array(Math.ceil(frame.depth / this.#cell) + 1);
    this.#promise = this.#values.slice();
    this.#menu = this.#filler.cells(this.#cell);
    for (const cell of this.#menu) this.#renew(cell);
  }

  /** Worth calling whenever a share of the pieces is gone. */
  forgetSpent(): void {
    this.#filler.forgetSpent();
    this.#menu = this.#filler.cells(this.#cell);
  }

  /** The strips of the next sheet; none if no piece is left. It takes no pieces. */
  fill(): Strip[] {
    const stacks: (readonly Listed[])[] = [];
    if (this.#renewed > PROMISE.renewals) this.#tabulate();
    for (let room = this.#frame.depth, strip; (strip = this.#nextStrip(room)); room -= strip.depth) {
      stacks.push(strip.stacks);
      for (const stack of strip.stacks) this.#filler.take(stack, 1);
    }
    for (const stack of stacks.flat()) this.#filler.take(stack, -1);
    return stacks.map((strip) => strip.map(({ stack }) => stack));
  }

  #renew(cell: number): void {
    const strip = this.#filler.fill(Math.min(cell * this.#cell, this.#frame.depth));
    this.#renewed++;
    this.work += WORK.renewal;
    this.#strips[cell] = strip;
    this.#values[cell] = strip?.value ?? 0;
  }

  /** An unbounded knapsack of the strips as last seen. */
  #tabulate(): void {
    this.#renewed = 0;
    const promise = this.#promise.fill(0);
    for (const cell of this.#menu) {
      const value = this.#values[cell];
      if (value <= promise[cell] * (1 + PROMISE.tolerance)) continue;
      this.work += WORK.tabulated;
      for (let room = cell; room < promise.length; room++) {
        const taken = promise[room - cell] + value;
        if (taken > promise[room]) promise[room] = taken;
      }
    }
  }

  #nextStrip(room: number): FilledStrip | undefined {
    const [menu, values, promise] = [this.#menu, this.#values, this.#promise];
    const cells = Math.floor(room / this.#cell);
    let best = this.#filler.fill(room);
    this.work += WORK.renewal;
    if (!best) return undefined;
    let most = best.value + promise[Math.floor((room - best.depth) / this.#cell)] * PROMISE.trust;
    for (let renewed = 0; renewed < MOST_RENEWED; renewed++) {
      let [top, hope] = [-1, most];
      for (let at = 0; at < menu.length && menu[at] <= cells; at++) {
        const total = values[menu[at]] + promise[cells - menu[at]] * PROMISE.trust;
        if (total > hope && values[menu[at]] > 0) [top, hope] = [menu[at], total];
      }
      if (top < 0) break;
      if (!this.#filler.isLeft(this.#strips[top]!)) this.#renew(top);
      const total = values[top] + promise[cells - top] * PROMISE.trust;
      if (total > most && this.#strips[top]) [best, most] = [this.#strips[top], total];
    }
    return best;
  }
}
