// Planning again a stretch of a plan that keeps a stack limit, between runs that stay as they are.
import type { Run } from '../engine/problem/pattern.ts';
import type { Problem } from '../engine/problem/problem.ts';
import type { Random } from '../engine/search/random.ts';

/** The runs before and after a gap. Without a stack limit their order does not count. */
export interface Kept<Layout> {
  readonly before: readonly Run<Layout>[];
  readonly after: readonly Run<Layout>[];
}

/** Where a stretch of `length` runs begins. The ends of the plan get their share. */
export const anyStretch = (runs: readonly Run[], length: number, random: Random): number =>
  Math.max(0, Math.min(runs.length - length, random.between(1 - length, runs.length - 1)));

/** The stacks that are open while a gap is filled, run by run. */
export class OpenStacks {
  readonly #problem: Problem;
  readonly #started = new Set<number>();
  readonly #later = new Set<number>();
  #open = new Set<number>();

  constructor(problem: Problem, { before, after }: Kept<unknown>) {
    this.#problem = problem;
    for (const run of before) this.feed(run);
    for (const run of after) this.feed(run, this.#later);
  }

  get binds(): boolean {
    return this.#problem.maxOpenStacks < Infinity;
  }

  /** How many more the next pattern may open. */
  get room(): number {
    return this.#problem.maxOpenStacks - this.#open.size;
  }

  feed({ pattern }: Run, stacks = this.#started): void {
    if (this.binds) for (const item of pattern.items) stacks.add(this.#problem.items[item].stack);
  }

  /** Closes the stacks that get none of the `unfinished` items, and nothing after the gap. */
  update(unfinished: readonly number[]): void {
    if (!this.binds) return;
    const needed = new Set(unfinished.map((item) => this.#problem.items[item].stack));
    this.#open = this.#started.intersection(needed.union(this.#later));
  }

  /** The stack that a piece of the item would open, or −1. */
  openedBy(item: number): number {
    const { stack } = this.#problem.items[item];
    return !this.binds || this.#open.has(stack) ? -1 : stack;
  }
}
