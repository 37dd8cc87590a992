import { peakOpenStacks } from '../../model/figures.ts';
import type { Budget } from './budget.ts';
import type { Merge } from './contraction.ts';
import { ExactSearch } from './exact.ts';
import { StackGraph } from './graph.ts';

/** Union-find over stacks. */
class Groups {
  readonly #parent: Int32Array;

  constructor(size: number) {
    this.#parent = new Int32Array(size).map((_, stack) => stack);
  }

  of(stack: number): number {
    const parent = this.#parent;
    while (parent[stack] !== stack) stack = parent[stack] = parent[parent[stack]];
    return stack;
  }

  /** Merges the first stack's group into the second's. */
  merge([a, b]: Merge): void {
    this.#parent[this.of(a)] = this.of(b);
  }
}

function mergedGraph({ patterns, size }: StackGraph, merges: readonly Merge[]): StackGraph {
  const groups = new Groups(size);
  for (const merge of merges) groups.merge(merge);
  const numbers = new Int32Array(size);
  let count = 0;
  for (let stack = 0; stack < size; stack++) if (groups.of(stack) === stack) numbers[stack] = count++;
  const merged = patterns.map((stacks) => [...new Set(stacks.map((stack) => numbers[groups.of(stack)]))]);
  return new StackGraph(merged, count);
}

/**
 * Keeps as many merges as possible while `order` still has more than `most` stacks open. Undefined if the order is
 * within the limit without merges.
 */
function mergesAgainst(
  { patterns, size }: StackGraph,
  merges: readonly Merge[],
  order: readonly number[],
  most: number,
): Merge[] | undefined {
  const first = new Int32Array(size).fill(order.length);
  const last = new Int32Array(size);
  order.forEach((at, step) => {
    for (const stack of patterns[at]) [first[stack], last[stack]] = [Math.min(first[stack], step), step];
  });
  const open = new Int32Array(order.length);
  for (let stack = 0; stack < size; stack++)
    for (let step = first[stack]; step <= last[stack]; step++) open[step]++;
  let crowded = [...order.keys()].filter((step) => open[step] > most);
  if (crowded.length === 0) return undefined;

  const groups = new Groups(size);
  return merges.filter((merge) => {
    const [a, b] = [groups.of(merge[0]), groups.of(merge[1])];
    const [from, to] = [Math.max(first[a], first[b]), Math.min(last[a], last[b])];
    const still = crowded.filter((step) => step < from || step > to || open[step] > most + 1);
    if (still.length === 0) return false;
    crowded = still;
    for (const step of crowded) if (step >= from && step <= to) open[step]--;
    [first[b], last[b]] = [Math.min(first[a], first[b]), Math.max(last[a], last[b])];
    groups.merge(merge);
    return true;
  });
}

/**
 * The relaxation of Chu and Stuckey (2009). A limit that is infeasible with stacks merged is also infeasible without,
 * and far quicker to refute. If the merged graph does have an order, just enough merges are undone to exclude that
 * order.
 */
export class RelaxedSearch {
  readonly most: number;
  readonly #whole: StackGraph;
  readonly #budget: Budget;
  #merges: readonly Merge[];
  #merged: { graph: StackGraph; search: ExactSearch } | undefined;

  constructor(graph: StackGraph, merges: readonly Merge[], most: number, budget: Budget) {
    this.most = most;
    this.#whole = graph;
    this.#merges = merges;
    this.#budget = budget;
  }

  /** The merges still in force. */
  get merges(): readonly Merge[] {
    return this.#merges;
  }

  /**
   * Looks, for about `steps` more, for an order of the patterns with at most `most` stacks open. An order of a merged
   * graph is often nearly valid, so it is passed to `repair`.
   */
  resume(
    steps: number,
    repair = (order: number[]): number[] => order,
  ): number[] | 'impossible' | 'unfinished' {
    const budget = this.#budget;
    const stopAt = budget.spent + steps;
    for (;;) {
      if (!this.#merged) {
        const graph = mergedGraph(this.#whole, this.#merges);
        this.#merged = { graph, search: new ExactSearch(graph, budget) };
        budget.spend(100 * this.#whole.scanSteps + this.#whole.size * graph.patterns.length);
      }
      const outcome = this.#merged.search.within(this.most, stopAt - budget.spent);
      if (typeof outcome === 'string') return outcome;
      const order = this.#merged.graph.patternOrder(outcome);
      const merges = mergesAgainst(this.#whole, this.#merges, order, this.most);
      if (!merges) return order;
      const repaired = repair(order);
      if (repaired !== order && peakOpenStacks(repaired.map((at) => this.#whole.patterns[at])) <= this.most)
        return repaired;
      [this.#merges, this.#merged] = [merges, undefined];
    }
  }
}
