import type { Clock } from '../../engine/search/clock.ts';
import { Random } from '../../engine/search/random.ts';

/** The totals of a set of pieces. */
export interface Totals {
  /** The sum of its pieces' `signatures`. */
  readonly signature: number;
  readonly gain: number;
  /** Its gain at the area bound's capped profits. */
  readonly capped: number;
  readonly run: number;
  readonly depth: number;
}

export const NOTHING: Totals = { signature: 0, gain: 0, capped: 0, run: 0, depth: 0 };

export const joined = (a: Totals, b: Totals, run: number, depth: number): Totals => ({
  signature: a.signature + b.signature,
  gain: a.gain + b.gain,
  capped: a.capped + b.capped,
  run,
  depth,
});

/** A stack or a strip. */
export interface Block<Layout> extends Totals {
  readonly layout: Layout;
  /** An item for each piece. */
  readonly pieces: readonly number[];
}

export function blockOf<Layout>(totals: Totals, layout: Layout, pieces: readonly number[]): Block<Layout> {
  const { signature, gain, capped, run, depth } = totals;
  return { signature, gain, capped, run, depth, layout, pieces };
}

/** Per item a random number of 47 bits, whose sums tell sets of pieces apart (Zobrist hashing). */
export function signatures(items: number): Float64Array {
  const random = new Random(items);
  return Float64Array.from({ length: items }, () => random.below(2 ** 23) * 2 ** 24 + random.below(2 ** 24));
}

/** The work limit of an exact search. A step takes about 10 ns. */
export class Budget {
  #steps: number;
  #nextLook: number;
  readonly #clock: Clock | undefined;

  constructor(steps: number, clock?: Clock) {
    this.#steps = this.#nextLook = steps;
    this.#clock = clock;
  }

  get isSpent(): boolean {
    return this.#steps <= 0;
  }

  spend(steps: number): void {
    if ((this.#steps -= steps) > this.#nextLook) return;
    this.#nextLook = this.#steps - 200_000;
    if (this.#clock?.expired) this.#steps = -1;
  }
}

/** The best row so far for each set of pieces. A row is as long as its members together, and as thick as the first. */
export class Rows {
  readonly #best = new Map<number, { thickness: number; length: number; choices: number }>();
  readonly #sameThicknessOnly: boolean;

  /** Where the members of a row must be equally thick, a thinner row cannot stand in for a thicker one. */
  constructor(sameThicknessOnly: boolean) {
    this.#sameThicknessOnly = sameThicknessOnly;
  }

  /** Records the row unless one of the same pieces is as good. `choices` counts the members that may still follow. */
  admit(signature: number, thickness: number, length: number, choices: number): boolean {
    const rival = this.#best.get(signature);
    if (rival && rival.length <= length) {
      if (rival.thickness < thickness && !this.#sameThicknessOnly) return false;
      if (rival.thickness === thickness && (rival.length < length || rival.choices >= choices)) return false;
    }
    this.#best.set(signature, { thickness, length, choices });
    return true;
  }
}
