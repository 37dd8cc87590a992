import type { Contents, Run } from '../../engine/problem/pattern.ts';
import type { Problem } from '../../engine/problem/problem.ts';

/** The stacks on which a problem still has parts to put, numbered from 0. */
export class Stacks {
  /** Per item; −1 for one that is not asked for. */
  readonly ofItem: Int32Array;
  readonly items: readonly (readonly number[])[];
  readonly itemCount: number;
  /** How many may be open at once. */
  readonly most: number;

  constructor({ items, demand, maxOpenStacks }: Problem) {
    const wanted = [...demand.keys()].filter((item) => demand[item] > 0);
    this.items = [...Map.groupBy(wanted, (item) => items[item].stack).values()];
    this.ofItem = new Int32Array(items.length).fill(-1);
    this.items.forEach((members, stack) => members.forEach((item) => (this.ofItem[item] = stack)));
    this.itemCount = wanted.length;
    this.most = Math.min(maxOpenStacks, this.items.length);
  }

  get count(): number {
    return this.items.length;
  }

  fedBy({ items }: Contents): number[] {
    const stacks: number[] = [];
    for (const item of items) if (!stacks.includes(this.ofItem[item])) stacks.push(this.ofItem[item]);
    return stacks;
  }

  feeds(runs: readonly Run[]): number[][] {
    return runs.map(({ pattern }) => this.fedBy(pattern));
  }

  /** Whether some item of the stack has a positive `amount`. */
  hasAny(stack: number, amount: ArrayLike<number>): boolean {
    return this.items[stack].some((item) => amount[item] > 0);
  }

  /** `limit` for the items of these stacks, and 0 for all others. */
  only(stacks: Iterable<number>, limit: ArrayLike<number>): Int32Array {
    const kept = new Int32Array(limit.length);
    for (const stack of stacks) for (const item of this.items[stack]) kept[item] = limit[item];
    return kept;
  }
}

/** Says which patterns may be used. Taking pieces out of an allowed pattern leaves it allowed. */
export interface StackRule {
  allows(pattern: Contents): boolean;
}
