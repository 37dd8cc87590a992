import type { Random } from '../../engine/search/random.ts';
import { hashOf } from './bits.ts';
import type { Budget } from './budget.ts';
import type { StackGraph } from './graph.ts';
import { MoveLister } from './moves.ts';

interface Node {
  readonly parent?: Node;
  /** The stack closed last. */
  readonly stack: number;
  /** The parent's opened stacks. */
  readonly before: Int32Array;
  readonly open: number;
  readonly peak: number;
  readonly score: number;
}

function closingOf(last: Node): number[] {
  const closing: number[] = [];
  for (let node = last; node.parent; node = node.parent) closing.push(node.stack);
  return closing.reverse();
}

/**
 * A closing order with at most `most` stacks open, if a beam search finds one. Of the states with equally many stacks
 * closed, it follows the `width` with the fewest open.
 */
export function beamClosing(
  graph: StackGraph,
  most: number,
  width: number,
  budget: Budget,
  random: Random,
): number[] | undefined {
  const lister = new MoveLister(graph, budget);
  const byClosed = Array.from({ length: graph.size + 1 }, (): Node[] => []);
  const expand = (parent: Node, opened: Int32Array, closed: number): void => {
    for (const { stack, opens, closes } of lister.list(opened, most - parent.open)) {
      const open = parent.open + opens - closes;
      const peak = Math.max(parent.peak, parent.open + opens);
      const score = open + (peak + 2 * random.next()) / (most + 2);
      byClosed[closed + closes].push({ parent, stack, before: opened, open, peak, score });
    }
  };

  const none = new Int32Array(graph.words);
  expand({ stack: -1, before: none, open: 0, peak: 0, score: 0 }, none, 0);
  for (let closed = 1; closed < graph.size; closed++) {
    const nodes = byClosed[closed].sort((a, b) => a.score - b.score);
    byClosed[closed] = [];
    budget.spend(60 * nodes.length);
    const seen = new Set<number>();
    for (const node of nodes) {
      if (budget.exhausted) return undefined;
      const opened = graph.join(node.stack, node.before, new Int32Array(graph.words));
      const hash = hashOf(opened);
      if (!seen.has(hash)) expand(node, opened, closed);
      if (seen.add(hash).size >= width) break;
    }
  }
  const [best] = byClosed[graph.size].sort((a, b) => a.peak - b.peak);
  return best && closingOf(best);
}
