import type { Random } from '../../engine/random.ts';
import type { Shape } from '../panel.ts';

/** Stands for a stack or a strip that is yet to be begun. */
export const NEW = -1;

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
  readonly #random: Random;
  readonly #blinkRate: number;

  /** A better place is overlooked at `blinkRate`, so that one order of pieces can give many layouts. */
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
    if (isOverlooked && this.sheet >= 0) return;
    this.loss = isOverlooked ? Infinity : loss;
    this.sheet = this.looking;
    this.shape = shape;
    this.strip = strip;
    this.stack = stack;
  }
}
