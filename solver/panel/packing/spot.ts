import type { Random } from '../../engine/search/random.ts';
import type { Shape, Strip } from '../panel.ts';

/** Stands for a new stack or strip. */
export const NEW = -1;
/** In insertions, for one piece. */
const MOST_ARRANGING = 1000;

/** A sheet with defects, on which a piece that has room in the cut tree may still find no place. */
export interface Obstructed {
  /**
   * The work of one arrangement, in insertions: 0 on an ordinary sheet, and high on one with very many pieces or
   * defects.
   */
  readonly arrangingWork: number;
  /** The sheet's strips with the piece added, each piece with a place; undefined if they find none. */
  arrangedWith(shape: Shape, strip: number, stack: number): Strip[] | undefined;
}

interface Candidate {
  readonly loss: number;
  readonly sheet: number;
  readonly on: Obstructed;
  readonly shape: Shape;
  readonly strip: number;
  readonly stack: number;
}

/** The best place so far for a piece. */
export class Spot {
  /** How much the worth of the free rectangles falls if the piece goes there. */
  loss = Infinity;
  /** The loss that one more cut of the saw counts as. */
  perCut = 0;
  /** The index of the sheet that is being looked at, and of the one that has the place; -1 if none has. */
  looking = 0;
  sheet = -1;
  shape: Shape | undefined;
  strip = NEW;
  stack = NEW;
  /** The sheet that is being looked at, if it has defects. */
  obstructed: Obstructed | undefined;
  /** The work of the last `bestArranged`, in insertions. */
  arrangingWork = 0;
  readonly #unproven: Candidate[] = [];
  readonly #random: Random;
  readonly #blinkRate: number;

  /** A better place is skipped with probability `blinkRate`, so that one order of pieces can give many layouts. */
  constructor(random: Random, blinkRate: number) {
    this.#random = random;
    this.#blinkRate = blinkRate;
  }

  clear(): void {
    this.loss = Infinity;
    this.sheet = -1;
  }

  consider(loss: number, shape: Shape, strip: number, stack: number): void {
    if (loss >= this.loss) return;
    const isOverlooked = this.#random.next() < this.#blinkRate;
    if (isOverlooked && (this.sheet >= 0 || this.#unproven.length > 0)) return;
    if (this.obstructed) {
      this.#unproven.push({ loss, sheet: this.looking, on: this.obstructed, shape, strip, stack });
      return;
    }
    this.loss = isOverlooked ? Infinity : loss;
    this.sheet = this.looking;
    this.shape = shape;
    this.strip = strip;
    this.stack = stack;
  }

  /**
   * Arranging is slow, so places on sheets with defects wait until all sheets have been seen. If one of them beats the
   * best other place, `sheet` becomes its sheet, and this returns that sheet's strips with the piece added.
   */
  bestArranged(): Strip[] | undefined {
    this.arrangingWork = 0;
    if (this.#unproven.length === 0) return undefined;
    for (const { loss, sheet, on, shape, strip, stack } of this.#unproven
      .splice(0)
      .sort((a, b) => a.loss - b.loss)) {
      if (loss >= this.loss || this.arrangingWork > MOST_ARRANGING) break;
      this.arrangingWork += on.arrangingWork;
      const strips = on.arrangedWith(shape, strip, stack);
      if (!strips) continue;
      this.sheet = sheet;
      return strips;
    }
    return undefined;
  }
}
