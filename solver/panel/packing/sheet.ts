import type { Random } from '../../engine/random.ts';
import type { Strip } from '../layout.ts';
import { fullStripSize } from '../leftovers.ts';
import { areaOf, type Frame, type Panel, type Shape } from '../panel.ts';

/** Stands for a stack or a strip that is yet to be begun. */
const NEW = -1;

/** The best place so far for a piece. */
export class Spot {
  /** How much the worth of the free rectangles falls if the piece goes there. */
  loss = Infinity;
  sheet: Sheet | undefined;
  shape: Shape | undefined;
  strip = NEW;
  stack = NEW;
  readonly #random: Random;
  readonly #blinkRate: number;

  /** A better place is overlooked at `blinkRate`, so that one order of pieces can give many layouts. */
  constructor(random: Random, blinkRate: number) {
    this.#random = random;
    this.#blinkRate = blinkRate;
  }

  clear(): void {
    this.loss = Infinity;
    this.sheet = undefined;
  }

  consider(loss: number, sheet: Sheet, shape: Shape, strip: number, stack: number): void {
    if (loss >= this.loss) return;
    const isOverlooked = this.#random.next() < this.#blinkRate;
    if (isOverlooked && this.sheet) return;
    this.loss = isOverlooked ? Infinity : loss;
    this.sheet = sheet;
    this.shape = shape;
    this.strip = strip;
    this.stack = stack;
  }
}

export type Branch = 'piece' | 'stack' | 'strip' | 'sheet';

/** One large free rectangle is worth more than two small ones of the same area. */
const worth = (run: number, depth: number): number => run * depth * run * depth;

/**
 * A cut tree that is being worked on. No cut is fixed: a stack is as long as its longest piece and a strip as deep as
 * its deepest stack, and either grows while there is room. The arrays are reused, so only the counts say where they end.
 */
export class Sheet {
  frame: Frame;
  /** The depth that strips may use; less than the frame's when a leftover is set aside. */
  room: number;
  depth = 0;
  freeArea: number;
  pieces = 0;
  /** The worth of the free rectangles and the area of those fit to keep, as of the last `assess`. */
  freeWorth = 0;
  keptArea = 0;
  readonly #panel: Panel;
  readonly #hasStacks: boolean;
  readonly #exact: boolean;
  readonly #shapes: Shape[] = [];
  readonly #stackOf: number[] = [];
  #stacks = 0;
  readonly #stackRun: number[] = [];
  readonly #stackDepth: number[] = [];
  readonly #stripOf: number[] = [];
  #strips = 0;
  readonly #stripRun: number[] = [];
  readonly #stripDepth: number[] = [];
  /** A piece deeper than the one and longer than the other fits nowhere. */
  #deepestGap = Infinity;
  #longestEnd = Infinity;
  /** Where the stacks and strips of another sheet went, during `takeFrom`. */
  readonly #newStack: number[] = [];
  readonly #newStrip: number[] = [];

  constructor(panel: Panel, frame: Frame, room: number, strips: readonly Strip[] = []) {
    this.#hasStacks = panel.stages === 3;
    this.#exact = panel.exact;
    this.#panel = panel;
    this.frame = frame;
    this.room = room;
    this.freeArea = frame.run * room;
    for (const strip of strips) {
      const stripAt = this.#strips;
      for (const stack of strip) {
        const stackAt = this.#stacks;
        for (const shape of stack) {
          this.add(shape, stripAt < this.#strips ? stripAt : NEW, stackAt < this.#stacks ? stackAt : NEW);
        }
      }
    }
    this.assess();
  }

  add(shape: Shape, strip: number, stack: number): void {
    if (strip === NEW) {
      strip = this.#strips++;
      this.#stripRun[strip] = this.#stripDepth[strip] = 0;
    }
    if (stack === NEW) {
      stack = this.#stacks++;
      this.#stackRun[stack] = this.#stackDepth[stack] = 0;
      this.#stripOf[stack] = strip;
    }
    const longer = shape.run - this.#stackRun[stack];
    if (longer > 0) {
      this.#stackRun[stack] += longer;
      this.#stripRun[strip] += longer;
    }
    const deeper = (this.#stackDepth[stack] += shape.depth) - this.#stripDepth[strip];
    if (deeper > 0) {
      this.#stripDepth[strip] += deeper;
      this.depth += deeper;
    }
    this.#shapes[this.pieces] = shape;
    this.#stackOf[this.pieces++] = stack;
    this.freeArea -= shape.run * shape.depth;
    this.#deepestGap = this.#longestEnd = Infinity;
  }

  clear(frame: Frame, room: number): void {
    this.frame = frame;
    this.room = room;
    this.pieces = this.#stacks = this.#strips = this.depth = 0;
    this.freeArea = frame.run * room;
    this.#deepestGap = this.#longestEnd = Infinity;
  }

  /** Becomes `other` without the branch that holds its `piece`, whose items go to `removed`; all of it if `piece` is -1. */
  takeFrom(other: Sheet, piece: number, branch: Branch, removed: number[]): void {
    this.clear(other.frame, other.room);
    const lostStack = piece >= 0 && branch === 'stack' ? other.#stackOf[piece] : NEW;
    const lostStrip = piece >= 0 && branch === 'strip' ? other.#stripOf[other.#stackOf[piece]] : NEW;
    for (let stack = 0; stack < other.#stacks; stack++) this.#newStack[stack] = NEW;
    for (let strip = 0; strip < other.#strips; strip++) this.#newStrip[strip] = NEW;
    for (let at = 0; at < other.pieces; at++) {
      const stack = other.#stackOf[at];
      const strip = other.#stripOf[stack];
      if (at === piece || stack === lostStack || strip === lostStrip || branch === 'sheet') {
        removed.push(other.#shapes[at].item);
        continue;
      }
      this.add(other.#shapes[at], this.#newStrip[strip], this.#newStack[stack]);
      this.#newStack[stack] = this.#stackOf[this.pieces - 1];
      this.#newStrip[strip] = this.#stripOf[this.#newStack[stack]];
    }
  }

  /** Shows `spot` every place for the shape: on a stack, at the end of a strip, or in a new strip. */
  seek(shape: Shape, spot: Spot): void {
    const { run, depth } = shape;
    if (depth > this.#deepestGap && run > this.#longestEnd) return;
    const sheetRun = this.frame.run;
    const spare = this.room - this.depth;
    const spareWorth = worth(sheetRun, spare);
    if (depth <= spare && run <= sheetRun) {
      spot.consider(
        spareWorth - worth(sheetRun, spare - depth) - worth(sheetRun - run, depth),
        this,
        shape,
        NEW,
        NEW,
      );
    }
    for (let strip = 0; strip < this.#strips; strip++) {
      const end = sheetRun - this.#stripRun[strip];
      const stripDepth = this.#stripDepth[strip];
      const deeper = depth - stripDepth;
      if (run > end || deeper > spare || (this.#exact && !this.#hasStacks && deeper !== 0)) continue;
      let loss = worth(end, stripDepth);
      if (deeper > 0) loss += spareWorth - worth(sheetRun, spare - deeper) - worth(end - run, depth);
      else loss -= worth(end - run, stripDepth) + (this.#hasStacks ? worth(run, deeper) : 0);
      spot.consider(loss, this, shape, strip, NEW);
    }
    if (this.#hasStacks) this.#seekOnStacks(shape, spot, spare);
  }

  #seekOnStacks(shape: Shape, spot: Spot, spare: number): void {
    const { run, depth } = shape;
    const sheetRun = this.frame.run;
    for (let stack = 0; stack < this.#stacks; stack++) {
      const strip = this.#stripOf[stack];
      const stripDepth = this.#stripDepth[strip];
      const gap = stripDepth - this.#stackDepth[stack];
      if (depth - gap > spare) continue;
      const stackRun = this.#stackRun[stack];
      const end = sheetRun - this.#stripRun[strip];
      const longer = Math.max(0, run - stackRun);
      if (longer > end || (this.#exact && run !== stackRun)) continue;
      const deeper = Math.max(0, depth - gap);
      const before = worth(stackRun, gap) + worth(end, stripDepth) + worth(sheetRun, spare);
      const after =
        worth(stackRun + longer, gap + deeper - depth) +
        worth(end - longer, stripDepth + deeper) +
        worth(sheetRun, spare - deeper);
      spot.consider(before - after, this, shape, strip, stack);
    }
  }

  assess(): void {
    const spare = this.room - this.depth;
    let deepestGap = 0;
    let longestEnd = 0;
    this.freeWorth = this.keptArea = 0;
    this.#countFree(this.frame.run, spare);
    for (let strip = 0; strip < this.#strips; strip++) {
      const end = this.frame.run - this.#stripRun[strip];
      this.#countFree(end, this.#stripDepth[strip]);
      longestEnd = Math.max(longestEnd, end);
    }
    for (let stack = 0; this.#hasStacks && stack < this.#stacks; stack++) {
      const gap = this.#stripDepth[this.#stripOf[stack]] - this.#stackDepth[stack];
      this.#countFree(this.#stackRun[stack], gap);
      deepestGap = Math.max(deepestGap, gap);
    }
    if (this.#panel.fullStrip) this.keptArea = 1e12 * fullStripSize(this.#panel, this.frame, this.depth);
    // An empty sheet is not cut at all, which is better still.
    if (this.pieces === 0) this.keptArea = areaOf(this.frame);
    this.#deepestGap = deepestGap + spare;
    this.#longestEnd = longestEnd;
  }

  #countFree(run: number, depth: number): void {
    const { leftover } = this.frame;
    const { kerf } = this.#panel;
    this.freeWorth += worth(run, depth);
    if (leftover && Math.min(run, depth) - kerf >= leftover.least) {
      this.keptArea += (run - kerf) * (depth - kerf);
    }
  }

  toStrips(): Strip[] {
    const stacks = Array.from({ length: this.#stacks }, (): Shape[] => []);
    const strips = Array.from({ length: this.#strips }, (): Shape[][] => []);
    for (let at = 0; at < this.pieces; at++) stacks[this.#stackOf[at]].push(this.#shapes[at]);
    stacks.forEach((stack, at) => strips[this.#stripOf[at]].push(stack));
    return strips;
  }
}
