import { totalOver, type Run } from '../problem/pattern.ts';
import { measureOf, type Problem } from '../problem/problem.ts';
import type { Random } from '../search/random.ts';
import type { Search } from '../search/search.ts';
import { remainder } from '../problem/solution.ts';

/** Each leftover adds a row to the master, so a subproblem gets at most this many that it does not already use. */
const MOST_OTHER_LEFTOVERS = 40;

function withFewerLeftovers(problem: Problem, runs: readonly Run[], random: Random): Problem {
  const used = new Set(runs.map(({ pattern }) => pattern.source));
  const supply = [...problem.supply];
  const others = [...supply.keys()].filter(
    (source) => supply[source] > 0 && problem.sources[source].stock.leftover && !used.has(source),
  );
  if (others.length <= MOST_OTHER_LEFTOVERS) return problem;
  for (const source of random.shuffle(others).slice(MOST_OTHER_LEFTOVERS)) supply[source] = 0;
  return { ...problem, supply };
}

/**
 * Takes stock pieces out of the best plan until they hold `items` different items, alternating between wasteful and
 * random ones, and has `replan` cut their parts again. Returns whether the plan got better.
 */
export function replanPart<Layout>(
  search: Search<Layout>,
  items: number,
  replan: (part: Search<Layout>) => void,
): boolean {
  const { problem, random, best } = search;
  if (!best) return false;
  const scored = best.runs.map((run) => {
    const { size } = problem.sources[run.pattern.source];
    const unused = 1 - totalOver(run.pattern, problem.itemSizes) / size;
    const isFree = measureOf(problem.objective, run.pattern) === 0;
    return { run, urgency: (unused + (isFree ? 0 : 1e-3)) * random.next() ** 2, lot: random.next() };
  });
  const worstFirst = scored.toSorted((a, b) => b.urgency - a.urgency);
  const byChance = scored.toSorted((a, b) => b.lot - a.lot);
  const freed = new Map<Run<Layout>, number>();
  const freedItems = new Set<number>();
  for (let at = 0; at < 2 * scored.length && freedItems.size < items && freed.size < 2 * items; at++) {
    const { run } = (at % 2 === 0 ? worstFirst : byChance)[at >> 1];
    if (!freed.has(run)) freed.set(run, random.between(1, run.count));
    for (const item of run.pattern.items) freedItems.add(item);
  }
  const kept = best.runs
    .map((run) => ({ ...run, count: run.count - (freed.get(run) ?? 0) }))
    .filter(({ count }) => count > 0);
  const part = search.child({
    problem: withFewerLeftovers(remainder(problem, kept), [...freed.keys()], random),
    clock: search.clock.orWhen(() => search.done),
  });
  part.offer([...freed].map(([{ pattern }, count]) => ({ pattern, count })));
  part.raiseBound(search.bound);
  replan(part);
  return part.best !== undefined && search.offer([...kept, ...part.best.runs]);
}
