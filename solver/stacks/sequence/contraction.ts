import { bitCount, lowestMember } from './bits.ts';
import type { Budget } from './budget.ts';
import type { StackGraph } from './graph.ts';

function membersOf(set: Int32Array): number[] {
  const members: number[] = [];
  for (let index = 0; index < set.length; index++) {
    for (let rest = set[index]; rest !== 0; rest &= rest - 1) members.push(lowestMember(index, rest));
  }
  return members;
}

function countShared(a: Int32Array, b: Int32Array): number {
  let shared = 0;
  for (let index = 0; index < a.length; index++) shared += bitCount(a[index] & b[index]);
  return shared;
}

/** Two neighbours, to be treated as one stack. */
export type Merge = readonly [number, number];

export interface Contraction {
  readonly bound: number;
  /** The merges made, those that should matter least first. */
  readonly merges: readonly Merge[];
}

/**
 * The arc contraction bound of Yanasse, Becceneri and Soma (1999). The first stack to close is open with all its
 * neighbours, and merging two neighbours never makes a connected graph need more stacks. So the stack with the fewest
 * neighbours is merged, again and again, into the one with which it shares the fewest.
 */
export function contract(graph: StackGraph, budget: Budget): Contraction {
  const { size, words } = graph;
  const matrix = new Int32Array(size * words);
  const rows = Array.from({ length: size }, (_, stack) => {
    const row = matrix.subarray(stack * words, (stack + 1) * words);
    return graph.join(stack, row, row);
  });
  const degree = rows.map((row) => countShared(row, row));
  const groups = rows.map((_, stack) => [stack]);
  const merges: Merge[] = [];
  let bound = 0;
  for (let left = size; left > bound && !budget.exhausted; left--) {
    let stack = 0;
    for (let other = 1; other < size; other++) if (degree[other] < degree[stack]) stack = other;
    bound = Math.max(bound, degree[stack]);
    degree[stack] = size + 1;
    const neighbours = membersOf(rows[stack]).filter((other) => other !== stack);
    const shared = neighbours.map((other) => countShared(rows[stack], rows[other]));
    const into = neighbours[shared.indexOf(Math.min(...shared))];
    if (neighbours.length === 0) break;
    merges.push(graph.linkBetween(groups[stack], groups[into]));
    groups[into].push(...groups[stack]);
    for (const other of neighbours) {
      rows[other][stack >>> 5] &= ~(1 << stack);
      if (rows[other][into >>> 5] & (1 << into)) degree[other]--;
      else degree[into]++;
      rows[other][into >>> 5] |= 1 << into;
      rows[into][other >>> 5] |= 1 << other;
    }
    budget.spend(size + neighbours.length * (words + 10));
  }
  return { bound, merges };
}
