import type { Random } from '../../engine/search/random.ts';
import type { Budget } from './budget.ts';
import type { StackGraph } from './graph.ts';

/**
 * A closing order for a connected graph that always closes the open stack with the fewest unopened neighbours, after
 * the minimal cost node heuristic of Becceneri, Yanasse and Soma (2004). With `random`, the start and ties vary.
 */
export function greedyClosing(graph: StackGraph, budget: Budget, random?: Random): number[] {
  const opened = new Int32Array(graph.words);
  const none = new Int32Array(graph.words);
  const unopened = new Int32Array(graph.size).map((_, stack) => graph.countOutside(stack, none));
  const tieBreak = new Float64Array(graph.size).map(() => random?.next() ?? 0);
  const closing: number[] = [];
  const open: number[] = [];
  let steps = 20 * graph.scanSteps;
  const noteOpened = (neighbour: number): void => {
    unopened[neighbour]--;
    steps++;
  };
  const openStack = (stack: number): void => {
    open.push(stack);
    graph.forEachOutside(stack, none, noteOpened);
  };

  let next = random?.below(graph.size) ?? unopened.indexOf(unopened.reduce((a, b) => Math.min(a, b)));
  while (next >= 0) {
    closing.push(next);
    graph.forEachOutside(next, opened, openStack);
    graph.join(next, opened, opened);
    steps += open.length;
    let [kept, least] = [0, Infinity];
    next = -1;
    for (const stack of open) {
      if (unopened[stack] === 0) continue;
      open[kept++] = stack;
      if (unopened[stack] + tieBreak[stack] >= least) continue;
      least = unopened[stack] + tieBreak[stack];
      next = stack;
    }
    open.length = kept;
  }
  budget.spend(steps);
  return closing;
}
