import { arrange } from '../defects/arrange.ts';
import { isLargeEnough } from '../keeping.ts';
import type { Strip } from '../layout.ts';
import { fullStripSize } from '../leftovers.ts';
import { areaOf, type Extent, type Frame, type Panel, type Shape } from '../panel.ts';
import { NEW, type Spot } from './spot.ts';

export type Branch = 'piece' | 'stack' | 'strip' | 'sheet';

/** One large free rectangle is worth more than two small ones of the same area. */
const worth = (run: number, depth: number): number => run * depth * run * depth;

function scramble(bits: number): number {
  bits = Math.imul((bits + 0x9e3779b9) ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/**
 * A cut tree that is being worked on. No cut is fixed: a stack is as long as its longest piece and a strip as deep as
 * its deepest stack, and either grows while there is room. The arrays are reused, so only the counts say where they end.
 */
export class Sheet {
  frame: Frame;
  /** The depth that strips may use; less than the frame's when a leftover is set aside. */
  room: number;
  /** A rectangle that is set aside at the end of the first strip. */
  notch: Extent | undefined;
  depth = 0;
  freeArea = 0;
  pieces = 0;
  /** The value of the free rectangles and the area of those that can be kept, as of the last `assess`. */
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
  /** A piece that is deeper than the deepest gap and longer than the longest gap fits nowhere. */
  #deepestGap = Infinity;
  #longestEnd = Infinity;
  /** Where the stacks and strips of another sheet went, during `takeFrom`; `signature` borrows them. */
  readonly #newStack: number[] = [];
  readonly #newStrip: number[] = [];
  readonly #keptAreas: number[] = [];

  constructor(panel: Panel, frame: Frame, room: number, strips: readonly Strip[] = [], notch?: Extent) {
    this.#hasStacks = panel.stages === 3;
    this.#exact = panel.exact;
    this.#panel = panel;
    this.frame = frame;
    this.room = room;
    this.notch = notch;
    this.hold(strips);
    this.assess();
  }

  /** Replaces the sheet's contents with these strips. */
  hold(strips: readonly Strip[]): void {
    this.clear(this.frame, this.room, this.notch);
    for (const [stripAt, strip] of strips.entries()) {
      for (const stack of strip) {
        const stackAt = this.#stacks;
        for (const shape of stack) {
          this.add(shape, stripAt < this.#strips ? stripAt : NEW, stackAt < this.#stacks ? stackAt : NEW);
        }
      }
    }
  }

  get arrangingWork(): number {
    return ((this.pieces + 8) * this.frame.defects.length) >> 7;
  }

  arrangedWith(shape: Shape, strip: number, stack: number): Strip[] | undefined {
    const { frame, room, notch } = this;
    const strips = this.toStrips() as Shape[][][];
    if (strip === NEW) strips.push([[shape]]);
    else if (stack === NEW) strips[strip].push([shape]);
    else strips[strip][this.#stripOf.slice(0, stack).filter((other) => other === strip).length].push(shape);
    const corner = notch && {
      along: { from: frame.run - notch.run, to: frame.run },
      across: { from: room - notch.depth, to: room },
    };
    const defects = corner ? [...frame.defects, corner] : frame.defects;
    return arrange(this.#panel, { run: frame.run, depth: room, defects }, strips);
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

  clear(frame: Frame, room: number, notch?: Extent): void {
    this.frame = frame;
    this.room = room;
    this.notch = notch;
    this.pieces = this.#stacks = this.#strips = this.depth = 0;
    this.freeArea = frame.run * room;
    this.#deepestGap = this.#longestEnd = Infinity;
    if (!notch) return;
    this.#strips = 1;
    this.#stripRun[0] = notch.run;
    this.#stripDepth[0] = this.depth = notch.depth;
    this.freeArea -= areaOf(notch);
  }

  /** Becomes `other` without the branch that holds its `piece`, whose items go to `removed`; all of it if `piece` is -1. */
  takeFrom(other: Sheet, piece: number, branch: Branch, removed: number[]): void {
    this.clear(other.frame, other.room, other.notch);
    const lostStack = piece >= 0 && branch === 'stack' ? other.#stackOf[piece] : NEW;
    const lostStrip = piece >= 0 && branch === 'strip' ? other.#stripOf[other.#stackOf[piece]] : NEW;
    for (let stack = 0; stack < other.#stacks; stack++) this.#newStack[stack] = NEW;
    for (let strip = 0; strip < other.#strips; strip++) this.#newStrip[strip] = NEW;
    if (this.notch) this.#newStrip[0] = 0;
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

  /** Offers `spot` every place for the shape: on a stack, at the end of a strip, or in a new strip. */
  seek(shape: Shape, spot: Spot): void {
    const { run, depth } = shape;
    if (depth > this.#deepestGap && run > this.#longestEnd) return;
    spot.obstructed = this.frame.defects.length > 0 ? this : undefined;
    const sheetRun = this.frame.run;
    const spare = this.room - this.depth;
    const spareWorth = worth(sheetRun, spare);
    if (depth <= spare && run <= sheetRun) {
      const loss = spareWorth - worth(sheetRun, spare - depth) - worth(sheetRun - run, depth);
      spot.consider(loss + spot.perCut, shape, NEW, NEW);
    }
    for (let strip = 0; strip < this.#strips; strip++) {
      const end = sheetRun - this.#stripRun[strip];
      const stripDepth = this.#stripDepth[strip];
      const deeper = depth - stripDepth;
      if (run > end || deeper > spare || (this.#exact && !this.#hasStacks && deeper !== 0)) continue;
      let loss = worth(end, stripDepth);
      if (deeper > 0) loss += spareWorth - worth(sheetRun, spare - deeper) - worth(end - run, depth);
      else loss -= worth(end - run, stripDepth) + (this.#hasStacks ? worth(run, deeper) : 0);
      if (deeper !== 0) loss += spot.perCut;
      spot.consider(loss, shape, strip, NEW);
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
      const cuts = +(run !== stackRun) + +(deeper > 0) - +(depth === gap);
      spot.consider(before - after + cuts * spot.perCut, shape, strip, stack);
    }
  }

  assess(): void {
    const spare = this.room - this.depth;
    let deepestGap = 0;
    let longestEnd = 0;
    this.freeWorth = this.keptArea = this.#keptAreas.length = 0;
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
    const tooMany = this.#keptAreas.length - (this.frame.leftover?.perSheet ?? 0);
    if (tooMany > 0) this.#keptAreas.sort((a, b) => a - b);
    for (let at = 0; at < tooMany; at++) this.keptArea -= this.#keptAreas[at];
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
    if (!leftover || Math.min(run, depth) - kerf < leftover.least) return;
    if (!isLargeEnough(leftover, run - kerf, depth - kerf)) return;
    const area = (run - kerf) * (depth - kerf) - 1e12 * leftover.handlingArea;
    this.keptArea += area;
    if (leftover.perSheet < Infinity) this.#keptAreas.push(area);
  }

  /** About how many cuts it takes: one for each strip, stack and piece, and one for each trimming. */
  countCuts(): number {
    let cuts = this.#strips + this.#stacks + this.pieces;
    for (let stack = 0; stack < this.#stacks; stack++)
      if (this.#stackDepth[stack] === this.#stripDepth[this.#stripOf[stack]]) cuts--;
    for (let at = 0; at < this.pieces; at++)
      if (this.#shapes[at].run < this.#stackRun[this.#stackOf[at]]) cuts++;
    return cuts;
  }

  /** A hash of the layout that ignores the order of its pieces, stacks and strips. Collisions are very rare. */
  signature(): number {
    const [stacks, strips] = [this.#newStack, this.#newStrip];
    for (let stack = 0; stack < this.#stacks; stack++) stacks[stack] = 0;
    for (let strip = 0; strip < this.#strips; strip++) strips[strip] = 0;
    for (let at = 0; at < this.pieces; at++)
      stacks[this.#stackOf[at]] += scramble(2 * this.#shapes[at].item + +this.#shapes[at].turned);
    for (let stack = 0; stack < this.#stacks; stack++)
      strips[this.#stripOf[stack]] += scramble(stacks[stack]);
    let total = scramble(2 * this.frame.source + +(this.frame.firstCut === 'length'));
    for (let strip = 0; strip < this.#strips; strip++)
      total += scramble(strips[strip]) * 2 ** 14 + scramble(~strips[strip]);
    return total;
  }

  /** With a notch, the first strip is the one beside it, and may be empty. */
  toStrips(): Strip[] {
    const stacks = Array.from({ length: this.#stacks }, (): Shape[] => []);
    const strips = Array.from({ length: this.#strips }, (): Shape[][] => []);
    for (let at = 0; at < this.pieces; at++) stacks[this.#stackOf[at]].push(this.#shapes[at]);
    stacks.forEach((stack, at) => strips[this.#stripOf[at]].push(stack));
    return strips;
  }
}
