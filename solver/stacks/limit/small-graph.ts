// A fast version of the search in ../sequence, for graphs whose sets fit in one word. It is called many thousands of
// times a second. For each stack, a graph holds the bit set of that stack and those that share a pattern with it.
import { bitCount, lowestMember } from '../sequence/bits.ts';

export const MOST_SMALL_STACKS = 30;

export type Pair = readonly [number, number];

export const unlinked = (size: number): Int32Array => new Int32Array(size).map((_, stack) => 1 << stack);

export const areLinked = (graph: Int32Array, [a, b]: Pair): boolean => (graph[a] & (1 << b)) !== 0;

export function toggle(graph: Int32Array, [a, b]: Pair): Int32Array {
  graph[a] ^= 1 << b;
  graph[b] ^= 1 << a;
  return graph;
}

function componentOf(graph: Int32Array, stack: number): number {
  let reached = 1 << stack;
  for (let done = 0; done !== reached;) {
    const next = lowestMember(0, reached & ~done);
    done |= 1 << next;
    reached |= graph[next];
  }
  return reached;
}

/** Whether the stacks `left` can be closed, given those `opened`. If so they are added to `closing`, last first. */
function finish(
  graph: Int32Array,
  most: number,
  left: number,
  opened: number,
  failed: Set<number>,
  closing?: number[],
): boolean {
  if (bitCount(left) <= most && !closing) return true;
  if (left === 0) return true;
  if (failed.has(left)) return false;
  let moves = 0;
  for (let rest = left; rest !== 0; rest &= rest - 1) {
    const stack = lowestMember(0, rest);
    if (bitCount((opened | graph[stack]) & left) > most) continue;
    const opens = graph[stack] & ~opened;
    // Closing a stack that opens at most one stack is never worse than another move.
    if ((opens & (opens - 1)) === 0) {
      moves = 1 << stack;
      break;
    }
    moves |= 1 << stack;
  }
  for (; moves !== 0; moves &= moves - 1) {
    const stack = lowestMember(0, moves);
    if (!finish(graph, most, left & ~(1 << stack), opened | graph[stack], failed, closing)) continue;
    closing?.push(stack);
    return true;
  }
  failed.add(left);
  return false;
}

/** Whether the stacks that are linked with this one, however indirectly, need at most `most` places. */
export const fitsAround = (graph: Int32Array, stack: number, most: number): boolean =>
  finish(graph, most, componentOf(graph, stack), 0, new Set());

/** A closing order, as one list for each component; undefined if `most` places are too few. */
export function closingWithin(graph: Int32Array, most: number): number[][] | undefined {
  const closings: number[][] = [];
  for (let left = (1 << graph.length) - 1; left !== 0;) {
    const component = componentOf(graph, lowestMember(0, left));
    const closing: number[] = [];
    if (!finish(graph, most, component, 0, new Set(), closing)) return undefined;
    closings.push(closing.reverse());
    left &= ~component;
  }
  return closings;
}

/**
 * Returns a minimal set of pairs that cannot all be added to `graph`, preferring those early in `pairs`. Undefined if
 * all of `pairs` can be added. `graph` must be within the limit, and have none of the pairs.
 */
export function findConflict(graph: Int32Array, pairs: readonly Pair[], most: number): Pair[] | undefined {
  const trial = graph.slice();
  const last = pairs.findIndex((pair) => !fitsAround(toggle(trial, pair), pair[0], most));
  if (last < 0) return undefined;
  const conflict = [pairs[last]];
  for (let at = last - 1; at >= 0; at--) {
    if (!fitsAround(toggle(trial, pairs[at]), pairs[last][0], most)) continue;
    toggle(trial, pairs[at]);
    conflict.push(pairs[at]);
  }
  return conflict.reverse();
}
