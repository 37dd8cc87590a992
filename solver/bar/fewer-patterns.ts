// Fewer set-ups at the saw: fills that repeat, first for the whole plan and then for a few of its patterns at a time.
import { keepLeftovers } from '../engine/keep-leftovers.ts';
import type { Run } from '../engine/pattern.ts';
import type { Search } from '../engine/search.ts';
import { remainder } from '../engine/solution.ts';
import { sum } from '../model/size.ts';
import type { AnyBars, BarLayout } from './any-bars.ts';
import { fillBars, sameBars, sourcesByRate } from './fill.ts';

type Runs = readonly Run<BarLayout>[];

const piecesOf = (runs: Runs): number =>
  sum(runs, ({ pattern, count }) => count * sum(pattern.copies, (copies) => copies));

/** Set-ups that cost money can be worth more bars, or other ones: one kind or all that are left, with some to spare. */
function otherBars(
  search: Search<BarLayout>,
  bars: AnyBars,
  kept: Runs,
  freed: Runs,
): ReturnType<typeof sameBars> {
  const { random } = search;
  const rest = remainder(search.problem, kept);
  const sources = sourcesByRate(rest, bars);
  const fresh = sources.filter((source) => !rest.sources[source].stock.leftover);
  const chosen = fresh[random.below(fresh.length)] ?? sources[0];
  const takesAny = random.next() < 0.3;
  const supply = rest.supply.map((left, source) =>
    source === chosen || takesAny || (rest.sources[source].stock.leftover && random.next() < 0.5) ? left : 0,
  );
  const affordable = Math.min(
    piecesOf(freed),
    (rest.objective.setup * freed.length) / (rest.objective.perSource[chosen] || 1),
  );
  return {
    problem: { ...rest, supply },
    slack: bars.capacities[chosen] * random.next() ** 2 * (1 + affordable),
  };
}

/** Cuts the parts of `freed` again with patterns that repeat; undefined if some do not fit. */
function refill(
  search: Search<BarLayout>,
  bars: AnyBars,
  kept: Runs,
  freed: Runs,
  boldness: number,
): Runs | undefined {
  const { random, clock } = search;
  const mayChangeBars = search.problem.objective.setup > 0 && random.next() < 0.6;
  const { problem, slack } = mayChangeBars
    ? otherBars(search, bars, kept, freed)
    : sameBars(search.problem, bars, freed);
  const runs = fillBars(problem, bars, { steps: 60, slack, boldness, repeats: { random, clock } });
  return piecesOf(runs) === piecesOf(freed) ? runs : undefined;
}

/**
 * Cuts the whole plan again a few times, then anneals from `start` or the best plan: each of `moves` cuts the parts of a few patterns again.
 * Without a set-up cost the bars stay the same, and only the number of patterns counts.
 */
export function seekFewerPatterns(
  search: Search<BarLayout>,
  bars: AnyBars,
  moves: number,
  start?: Runs,
): void {
  const { problem, geometry, random, clock } = search;
  const { setup, perSource } = problem.objective;
  const inSetups = (runs: Runs): number =>
    runs.length +
    (setup > 0 ? sum(runs, ({ pattern, count }) => count * perSource[pattern.source]) / setup : 0);
  const offer = (runs: Runs): boolean => search.offer(keepLeftovers(problem, geometry, runs));
  if (!search.best?.runs.length) return;
  for (const boldness of [1, 2, 0.5, 0.1]) {
    const runs = search.best.runs.length > 1 && refill(search, bars, [], search.best.runs, boldness);
    if (runs) offer(runs);
  }

  let current = start ?? search.best.runs;
  let record = inSetups(current);
  for (let move = 0; move < moves && current.length > 1 && !clock.expired; move++) {
    // Patterns that are seldom cut are the likeliest to merge.
    const drawn = current.map((run) => ({ run, key: random.next() * Math.sqrt(run.count) }));
    const runs = drawn.sort((a, b) => a.key - b.key).map(({ run }) => run);
    const kept = runs.splice(random.between(2, 6));
    const refilled = refill(search, bars, kept, runs, 0.5 + 3 * random.next());
    const temperature = setup > 0 ? 0.4 * (1 - move / moves) : 0;
    if (!refilled || inSetups(refilled) > inSetups(runs) - temperature * Math.log(1 - random.next()))
      continue;
    current = [...kept, ...refilled];
    if (inSetups(current) >= record) continue;
    record = inSetups(current);
    offer(current);
  }
}
