import type { Random } from '../../engine/search/random.ts';
import type { Budget } from './budget.ts';
import type { StackGraph } from './graph.ts';

/**
 * Each further open stack multiplies a step's cost by this, so the peaks count most and the other steps guide the
 * search.
 */
const GROWTH = 2;

/** Local search on the order of patterns: one is removed and reinserted where it adds the least cost in open stacks. */
export class Reinsertion {
  readonly #graph: StackGraph;
  readonly #budget: Budget;
  readonly #random: Random;
  readonly #first: Int32Array;
  readonly #last: Int32Array;
  /** Per step of the other patterns: how many stacks begin and end there, and how many of those the pattern feeds. */
  readonly #counts: Record<'begin' | 'end' | 'ownBegin' | 'ownEnd', Int32Array>;

  constructor(graph: StackGraph, budget: Budget, random: Random) {
    const perStep = (): Int32Array => new Int32Array(graph.patterns.length);
    this.#graph = graph;
    this.#budget = budget;
    this.#random = random;
    this.#first = new Int32Array(graph.size);
    this.#last = new Int32Array(graph.size);
    this.#counts = { begin: perStep(), end: perStep(), ownBegin: perStep(), ownEnd: perStep() };
  }

  /** The order after this many moves, or as many as the budget allows. */
  improve(start: readonly number[], peak: number, moves: number): number[] {
    const order = [...start];
    const crowding = new Float64Array(this.#graph.size + 1).map(
      (_, open) => GROWTH ** Math.min(60, open - peak),
    );
    for (let move = 0; move < moves && !this.#budget.exhausted; move++) {
      const [pattern] = order.splice(this.#random.below(order.length), 1);
      this.#count(order, pattern);
      order.splice(this.#bestPlace(order.length, this.#graph.patterns[pattern].length, crowding), 0, pattern);
    }
    return order;
  }

  #count(others: readonly number[], pattern: number): void {
    const { patterns, size } = this.#graph;
    const [first, last] = [this.#first.fill(-1), this.#last];
    const { begin, end, ownBegin, ownEnd } = this.#counts;
    let entries = 0;
    for (let step = 0; step < others.length; step++) {
      const stacks = patterns[others[step]];
      begin[step] = end[step] = ownBegin[step] = ownEnd[step] = 0;
      for (let k = 0; k < stacks.length; k++) {
        if (first[stacks[k]] < 0) first[stacks[k]] = step;
        last[stacks[k]] = step;
      }
      entries += stacks.length;
    }
    for (let stack = 0; stack < size; stack++) {
      if (first[stack] < 0) continue;
      begin[first[stack]]++;
      end[last[stack]]++;
    }
    for (const stack of patterns[pattern]) {
      if (first[stack] < 0) continue;
      ownBegin[first[stack]]++;
      ownEnd[last[stack]]++;
    }
    this.#budget.spend(40 + ((entries + size + 4 * others.length) >> 1));
  }

  /**
   * Tries each position from the front. The pattern keeps its stacks open between its position and their other
   * patterns.
   */
  #bestPlace(steps: number, feeds: number, crowding: Float64Array): number {
    const { begin, end, ownBegin, ownEnd } = this.#counts;
    let shared = 0;
    for (let step = 0; step < steps; step++) shared += ownBegin[step];
    let [open, begun, ended, ofOthers] = [0, 0, 0, 0];
    let [best, least] = [0, crowding[feeds]];
    for (let step = 0; step < steps; step++) {
      open += begin[step];
      begun += ownBegin[step];
      ofOthers += crowding[open + ended] - crowding[open + shared - begun];
      open -= end[step];
      ended += ownEnd[step];
      const cost = ofOthers + crowding[open + feeds - (begun - ended)];
      if (cost > least || (cost === least && this.#random.next() < 0.5)) continue;
      best = step + 1;
      least = cost;
    }
    return best;
  }
}
