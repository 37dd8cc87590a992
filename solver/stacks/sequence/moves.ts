import type { Budget } from './budget.ts';
import type { StackGraph } from './graph.ts';

/** Closing one stack next: how many stacks that opens, and how many it lets close, itself included. */
export interface Move {
  readonly stack: number;
  readonly opens: number;
  closes: number;
}

/** Lists the moves worth trying, by the dominance rules of Chu and Stuckey (2009). */
export class MoveLister {
  readonly #graph: StackGraph;
  readonly #budget: Budget;
  readonly #after: Int32Array;
  /** The candidates, as a linked list for each number of stacks that they open. */
  readonly #firstOpening: Int32Array;
  readonly #nextAlike: Int32Array;

  constructor(graph: StackGraph, budget: Budget) {
    this.#graph = graph;
    this.#budget = budget;
    this.#after = new Int32Array(graph.words);
    this.#firstOpening = new Int32Array(graph.size + 1);
    this.#nextAlike = new Int32Array(graph.size);
  }

  /**
   * The moves that open at most `room` stacks, fewest first. A move that opens a strict superset of another's stacks is
   * left out. If a move closes as many stacks as it opens, it is never worse, and is the only move returned.
   */
  list(opened: Int32Array, room: number): Move[] {
    const graph = this.#graph;
    const first = this.#firstOpening;
    for (let opens = 1; opens <= room; opens++) first[opens] = -1;
    for (let stack = graph.size - 1; stack >= 0; stack--) {
      const opens = graph.countOutside(stack, opened);
      if (opens === 0 || opens > room) continue;
      this.#nextAlike[stack] = first[opens];
      first[opens] = stack;
    }
    this.#budget.spend(graph.scanSteps);

    const moves: Move[] = [];
    for (let opens = 1; opens <= room; opens++) {
      for (let stack = first[opens]; stack >= 0; stack = this.#nextAlike[stack]) {
        const after = graph.join(stack, opened, this.#after);
        let at = 0;
        while (at < moves.length && !graph.isWithin(moves[at].stack, after)) at++;
        this.#budget.spend(10 + graph.words + at);
        if (at === moves.length) moves.push({ stack, opens, closes: 0 });
        if (moves[at].opens === opens && ++moves[at].closes >= opens) {
          return [this.#withAllClosed(moves[at], after, stack)];
        }
      }
    }
    return moves;
  }

  #withAllClosed(move: Move, after: Int32Array, lastCounted: number): Move {
    for (let stack = this.#nextAlike[lastCounted]; stack >= 0; stack = this.#nextAlike[stack]) {
      if (this.#graph.isWithin(stack, after)) move.closes++;
    }
    return move;
  }
}
