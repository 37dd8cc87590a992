import type { Budget } from './budget.ts';
import { DeadEnds } from './dead-ends.ts';
import type { StackGraph } from './graph.ts';
import { MoveLister, type Move } from './moves.ts';

type Outcome = 'found' | 'impossible' | 'unfinished';

/**
 * The customer search of Chu and Stuckey (2009): depth first over the order in which stacks close. It remembers dead
 * ends, so that asking again, with more steps or a lower limit, repeats little.
 */
export class ExactSearch {
  readonly #graph: StackGraph;
  readonly #budget: Budget;
  readonly #lister: MoveLister;
  readonly #deadEnds: DeadEnds;
  readonly #openedAt: Int32Array[] = [];
  #closing: number[] = [];
  #most = 0;
  #stopAt = 0;

  constructor(graph: StackGraph, budget: Budget) {
    this.#graph = graph;
    this.#budget = budget;
    this.#lister = new MoveLister(graph, budget);
    this.#deadEnds = new DeadEnds(graph.words);
  }

  /** Looks, for about `steps`, for a closing order with at most `most` stacks open. */
  within(most: number, steps: number): number[] | Exclude<Outcome, 'found'> {
    this.#most = most;
    this.#stopAt = this.#budget.spent + steps;
    this.#closing = [];
    const outcome = this.#finish(new Int32Array(this.#graph.words), 0, 0, []);
    return outcome === 'found' ? this.#closing : outcome;
  }

  /** `oldMoves` are stacks that are known to fail if they are closed next. */
  #finish(opened: Int32Array, open: number, closed: number, oldMoves: readonly number[]): Outcome {
    const graph = this.#graph;
    if (closed === graph.size) return 'found';
    if (this.#budget.spent >= this.#stopAt || this.#budget.exhausted) return 'unfinished';
    const room = this.#most - open;
    const after = (this.#openedAt[this.#closing.length] ??= new Int32Array(graph.words));
    const failed: Move[] = [];
    const untried: Move[] = [];
    for (const move of this.#lister.list(opened, room)) {
      const known =
        oldMoves.includes(move.stack) ||
        this.#deadEnds.has(graph.join(move.stack, opened, after), this.#most);
      (known ? failed : untried).push(move);
    }
    for (const move of untried) {
      graph.join(move.stack, opened, after);
      // A failed move still fails after this one if the two could have been made the other way round.
      const stillOld: number[] = [];
      for (const { stack, closes } of failed) {
        if (move.opens + graph.countOutside(stack, after) - closes <= room) stillOld.push(stack);
      }
      this.#budget.spend(40 + 5 * failed.length);
      this.#closing.push(move.stack);
      const outcome = this.#finish(after, open + move.opens - move.closes, closed + move.closes, stillOld);
      if (outcome !== 'impossible') return outcome;
      this.#closing.pop();
      failed.push(move);
    }
    this.#deadEnds.add(opened, this.#most);
    return 'impossible';
  }
}
