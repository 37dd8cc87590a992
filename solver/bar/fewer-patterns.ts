// Fewer set-ups at the saw: fills that repeat, first for the whole plan and then for a few of its patterns at a time.
import { keepLeftovers } from '../engine/keep-leftovers.ts';
import { totalOver, type Run } from '../engine/pattern.ts';
import type { Problem } from '../engine/problem.ts';
import type { Search } from '../engine/search.ts';
import { sum } from '../model/size.ts';
import type { BarLayout, Bars } from './bars.ts';
import { fillBars } from './fill.ts';

type Runs = readonly Run<BarLayout>[];

/** The problem of cutting just these runs' parts from just their bars, and the weight that they leave unused. */
export function sameBars(problem: Problem, bars: Bars, runs: Runs): { problem: Problem; slack: number } {
  const demand = problem.demand.map(() => 0);
  const supply = problem.supply.map(() => 0);
  for (const { pattern, count } of runs) {
    pattern.items.forEach((item, k) => (demand[item] += count * pattern.copies[k]));
    supply[pattern.source] += count;
  }
  const unused = ({ pattern, count }: Run): number =>
    count * (bars.capacities[pattern.source] - totalOver(pattern, bars.weights));
  return { problem: { ...problem, demand, supply }, slack: sum(runs, unused) };
}

const piecesOf = (runs: Runs): number =>
  sum(runs, ({ pattern, count }) => count * sum(pattern.copies, (copies) => copies));

/** Cuts the parts of `freed` again, and offers the result with `kept` if it has fewer patterns. */
function refill(search: Search<BarLayout>, bars: Bars, kept: Runs, freed: Runs, boldness: number): void {
  const { random, clock, geometry } = search;
  const { setup, perSource } = search.problem.objective;
  const same = sameBars(search.problem, bars, freed);
  const supply = [...same.problem.supply];
  // Set-ups that cost money can be worth more bars.
  const { source } = freed[random.below(freed.length)].pattern;
  const affordable =
    setup > 0 ? Math.min(piecesOf(freed), (setup * (freed.length - 1)) / perSource[source]) : 0;
  const extra = Math.floor(random.next() ** 2 * (Math.floor(affordable) + 1));
  supply[source] += extra;
  const style = {
    steps: 60,
    slack: same.slack + extra * bars.capacities[source],
    boldness,
    repeats: { random, clock },
  };
  const runs = fillBars({ ...same.problem, supply }, bars, style);
  if (runs.length >= freed.length || piecesOf(runs) < piecesOf(freed)) return;
  search.offer(keepLeftovers(search.problem, geometry, [...kept, ...runs]));
}

/** Tries `rounds` times to cut the whole plan with fewer patterns, and a few times as often to merge some of them. */
export function seekFewerPatterns(search: Search<BarLayout>, bars: Bars, rounds: number): void {
  const { random, clock } = search;
  const isOver = (): boolean => (search.best?.runs.length ?? 0) < 2 || clock.expired;
  for (let round = 0; round < rounds && !isOver(); round++) {
    refill(search, bars, [], search.best!.runs, [1, 2, 0.5, 0.1][round] ?? 3 * random.next());
  }
  for (let tries = rounds * Math.min(100, search.best?.runs.length ?? 0); tries > 0 && !isOver(); tries--) {
    // Patterns that are seldom cut are the likeliest to merge.
    const drawn = search.best!.runs.map((run) => ({ run, key: random.next() * Math.sqrt(run.count) }));
    const runs = drawn.sort((a, b) => a.key - b.key).map(({ run }) => run);
    const size = random.between(2, 7);
    refill(search, bars, runs.slice(size), runs.slice(0, size), 1 + 2 * random.next());
  }
}
