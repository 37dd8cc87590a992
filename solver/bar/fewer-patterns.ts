// Tie-break for fewer patterns: looks for fills that repeat, first for the whole plan and then for a few patterns at a time.
import { keepLeftovers } from '../engine/heuristics/keep-leftovers.ts';
import type { Run } from '../engine/problem/pattern.ts';
import type { Search } from '../engine/search/search.ts';
import { sum } from '../model/size.ts';
import type { AnyBars, BarLayout } from './any-bars.ts';
import { fillBars, sameBars } from './fill.ts';

type Runs = readonly Run<BarLayout>[];

const piecesOf = (runs: Runs): number =>
  sum(runs, ({ pattern, count }) => count * sum(pattern.copies, (copies) => copies));

/** Cuts the parts of `freed` again from the same bars, with patterns that repeat; undefined if some do not fit. */
function refill(search: Search<BarLayout>, bars: AnyBars, freed: Runs, boldness: number): Runs | undefined {
  const { random, clock } = search;
  const { problem, slack } = sameBars(search.problem, bars, freed);
  const runs = fillBars(problem, bars, { steps: 60, slack, boldness, repeats: random, clock });
  return piecesOf(runs) === piecesOf(freed) ? runs : undefined;
}

/** Cuts the whole plan again a few times. Then each of `moves` cuts the parts of a few patterns again. */
export function seekFewerPatterns(search: Search<BarLayout>, bars: AnyBars, moves: number): void {
  const { problem, geometry, random, clock } = search;
  const offer = (runs: Runs): boolean => search.offer(keepLeftovers(problem, geometry, runs));
  if (!search.best?.runs.length) return;
  for (const boldness of [1, 2, 0.5, 0.1]) {
    const runs = search.best.runs.length > 1 && refill(search, bars, search.best.runs, boldness);
    if (runs) offer(runs);
  }

  let current = search.best.runs;
  for (let move = 0; move < moves && current.length > 1 && !clock.expired; move++) {
    // Patterns that are seldom cut are the likeliest to merge.
    const drawn = current.map((run) => ({ run, key: random.next() * Math.sqrt(run.count) }));
    const freed = drawn.sort((a, b) => a.key - b.key).map(({ run }) => run);
    const kept = freed.splice(random.between(2, 6));
    const refilled = refill(search, bars, freed, 0.5 + 3 * random.next());
    if (!refilled || refilled.length > freed.length) continue;
    current = [...kept, ...refilled];
    if (refilled.length < freed.length) offer(current);
  }
}
