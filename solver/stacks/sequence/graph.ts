// Two stacks are neighbours when a pattern feeds both, and each is its own neighbour. A stack can close once all
// its neighbours have been opened, so an order of closing stacks stands for an order of patterns, and the set of
// stacks opened so far is all the state there is.
import { bitCount, lowestMember, wordsFor } from './bits.ts';

export class StackGraph {
  readonly size: number;
  readonly words: number;
  readonly patterns: readonly (readonly number[])[];
  /** Each stack's neighbours are a bit set, of which only the words that are not zero are kept. */
  readonly #rowStart: Int32Array;
  readonly #wordIndex: Int32Array;
  readonly #word: Int32Array;

  /** `patterns` name the stacks 0 to `size` − 1, each at most once. */
  constructor(patterns: readonly (readonly number[])[], size: number) {
    this.size = size;
    this.words = wordsFor(size);
    this.patterns = patterns;
    const feeding = Array.from({ length: size }, (): Map<number, number>[] => []);
    for (const stacks of patterns) {
      const words = new Map<number, number>();
      for (const stack of stacks) {
        words.set(stack >>> 5, (words.get(stack >>> 5) ?? 0) | (1 << stack));
        feeding[stack].push(words);
      }
    }
    const row = new Int32Array(this.words);
    const wordIndex: number[] = [];
    const word: number[] = [];
    const addToRow = (bits: number, index: number): void => {
      if (row[index] === 0) wordIndex.push(index);
      row[index] |= bits;
    };
    this.#rowStart = new Int32Array(size + 1);
    for (let stack = 0; stack < size; stack++) {
      for (const words of feeding[stack]) words.forEach(addToRow);
      for (let at = word.length; at < wordIndex.length; at++) {
        word.push(row[wordIndex[at]]);
        row[wordIndex[at]] = 0;
      }
      this.#rowStart[stack + 1] = word.length;
    }
    this.#wordIndex = Int32Array.from(wordIndex);
    this.#word = Int32Array.from(word);
  }

  /** The number of steps needed to scan every stack's neighbours once. */
  get scanSteps(): number {
    return this.#word.length + this.size;
  }

  /** How many of the stack's neighbours are not in `set`. */
  countOutside(stack: number, set: Int32Array): number {
    let count = 0;
    for (let at = this.#rowStart[stack], end = this.#rowStart[stack + 1]; at < end; at++) {
      count += bitCount(this.#word[at] & ~set[this.#wordIndex[at]]);
    }
    return count;
  }

  isWithin(stack: number, set: Int32Array): boolean {
    for (let at = this.#rowStart[stack], end = this.#rowStart[stack + 1]; at < end; at++) {
      if ((this.#word[at] & ~set[this.#wordIndex[at]]) !== 0) return false;
    }
    return true;
  }

  /** Sets `into` to `set` with the stack's neighbours added. */
  join(stack: number, set: Int32Array, into: Int32Array): Int32Array {
    if (into !== set) for (let index = 0; index < this.words; index++) into[index] = set[index];
    for (let at = this.#rowStart[stack], end = this.#rowStart[stack + 1]; at < end; at++) {
      into[this.#wordIndex[at]] |= this.#word[at];
    }
    return into;
  }

  /** Visits the stack's neighbours that are not in `set`. */
  forEachOutside(stack: number, set: Int32Array, visit: (neighbour: number) => void): void {
    for (let at = this.#rowStart[stack], end = this.#rowStart[stack + 1]; at < end; at++) {
      const index = this.#wordIndex[at];
      for (let rest = this.#word[at] & ~set[index]; rest !== 0; rest &= rest - 1) {
        visit(lowestMember(index, rest));
      }
    }
  }

  /** Two neighbours, one from each list. There must be such a pair. */
  linkBetween(some: readonly number[], others: readonly number[]): [number, number] {
    const rest = new Int32Array(this.words).fill(-1);
    for (const stack of others) rest[stack >>> 5] &= ~(1 << stack);
    const link: [number, number] = [some.find((stack) => !this.isWithin(stack, rest))!, -1];
    this.forEachOutside(link[0], rest, (neighbour) => (link[1] = neighbour));
    return link;
  }

  /** The order that cuts each pattern as soon as closing these stacks in turn has opened all that it feeds. */
  patternOrder(closing: readonly number[]): number[] {
    const opened = new Int32Array(this.words);
    const rank = new Int32Array(this.size);
    let count = 0;
    for (const stack of closing) {
      this.forEachOutside(stack, opened, (neighbour) => (rank[neighbour] = count++));
      this.join(stack, opened, opened);
    }
    const ready = this.patterns.map((stacks) =>
      stacks.reduce((last, stack) => Math.max(last, rank[stack]), 0),
    );
    return [...ready.keys()].sort((a, b) => ready[a] - ready[b]);
  }
}
