// A plan with at most C open stacks follows a chain of sets of C stacks, in which each step closes one stack and opens
// another. Any patterns that each stay within one of the sets can be cut in the chain's order.
import type { Contents, Run } from '../../engine/problem/pattern.ts';
import type { StackRule, Stacks } from './stacks.ts';

/** Per stack, when it should open and close, on any scale. */
export interface Spans {
  readonly starts: Float64Array;
  readonly ends: Float64Array;
}

/** The first and last step at which each stack is fed. A stack that is never fed comes after all others. */
function spansOf(stacks: Stacks, feeds: readonly (readonly number[])[]): Spans {
  const starts = new Float64Array(stacks.count).fill(feeds.length);
  const ends = starts.slice();
  feeds.forEach((fed, step) => {
    for (const stack of fed) {
      starts[stack] = Math.min(starts[stack], step);
      ends[stack] = step;
    }
  });
  return { starts, ends };
}

export class Chain implements StackRule {
  readonly stacks: Stacks;
  readonly sets: readonly (readonly number[])[];
  /** Per stack, the first and the last set that hold it. */
  readonly first: Int32Array;
  readonly last: Int32Array;

  /**
   * Opens the stacks in the order of their starts, and makes room by closing the one that ends first. Spans that
   * overlap share a set, unless more overlap at once than the limit allows.
   */
  constructor(stacks: Stacks, { starts, ends }: Spans) {
    const opening = [...starts.keys()].sort((a, b) => starts[a] - starts[b]);
    const sets = [opening.slice(0, stacks.most)];
    this.stacks = stacks;
    this.first = new Int32Array(stacks.count);
    this.last = new Int32Array(stacks.count).fill(stacks.count - stacks.most);
    for (const stack of opening.slice(stacks.most)) {
      const open = sets[sets.length - 1].slice();
      let place = 0;
      for (let other = 1; other < open.length; other++)
        if (ends[open[other]] < ends[open[place]]) place = other;
      this.last[open[place]] = sets.length - 1;
      this.first[stack] = sets.length;
      open[place] = stack;
      sets.push(open);
    }
    this.sets = sets;
  }

  static along(stacks: Stacks, runs: readonly Run[]): Chain {
    return new Chain(stacks, spansOf(stacks, stacks.feeds(runs)));
  }

  allows({ items }: Contents): boolean {
    const { ofItem } = this.stacks;
    let from = 0;
    let to = this.sets.length;
    for (let k = 0; k < items.length; k++) {
      const stack = ofItem[items[k]];
      if (this.first[stack] > from) from = this.first[stack];
      if (this.last[stack] < to) to = this.last[stack];
    }
    return from <= to;
  }

  /** Sorts runs that the chain allows into cutting order. */
  order<Layout>(runs: readonly Run<Layout>[]): Run<Layout>[] {
    const firstSet = ({ pattern }: Run): number =>
      pattern.items.reduce((set, item) => Math.max(set, this.first[this.stacks.ofItem[item]]), 0);
    return runs.toSorted((a, b) => firstSet(a) - firstSet(b));
  }
}
