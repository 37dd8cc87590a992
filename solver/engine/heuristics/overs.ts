// Overs are pieces cut in addition to the demand. The kinds plan the exact demand, and the engine adds useful overs.
import type { Clock } from '../search/clock.ts';
import { keepLeftovers } from './keep-leftovers.ts';
import { materialBound } from '../bounds/material-bound.ts';
import { mostRepeats, type Pattern } from '../problem/pattern.ts';
import { chargesRuns, withDemand, type Problem } from '../problem/problem.ts';
import { leastCost } from '../master/pricing-targets.ts';
import type { Search } from '../search/search.ts';
import { remainder } from '../problem/solution.ts';

/** Whether taking its overs out of a plan could make it more expensive, or break a rule. */
export function oversCanPay(problem: Problem): boolean {
  const { job, sizing, objective, sources } = problem;
  return (
    objective.perPartSize < 0 ||
    chargesRuns(problem) ||
    job.leftovers?.rackLimit !== undefined ||
    sizing.needsOtherStrips ||
    sources.some((_, source) => leastCost(problem, source) < -1e-9)
  );
}

/** Returns the pattern filled with as many extra pieces as the pricer finds room for, at most `spare` of each item. */
function filledUp<Layout>(
  { problem, geometry }: Search<Layout>,
  pattern: Pattern<Layout>,
  spare: Int32Array,
): Pattern<Layout> | undefined {
  const limit = spare.slice();
  pattern.items.forEach((item, k) => (limit[item] += pattern.copies[k]));
  const targets = [{ source: pattern.source, floor: 0 }];
  // A pricer cannot be forced to keep pieces, so they get a higher profit, and the highest if they have no overs.
  for (const premium of [1, 1.2, 4]) {
    const profit = Float64Array.from(problem.itemSizes, (size, item) =>
      pattern.items.includes(item) ? size * (spare[item] > 0 ? premium : 20) : size,
    );
    const { patterns } = geometry.price({
      profit,
      limit,
      surchargeFactor: 0,
      targets,
      wanted: 4,
      effort: 'quick',
    });
    const fuller = patterns.find(({ items, copies }) => {
      const held = new Int32Array(limit.length);
      items.forEach((item, k) => (held[item] = copies[k]));
      return mostRepeats(pattern, held) > 0;
    });
    if (fuller) return fuller;
  }
  return undefined;
}

/** Cuts overs from the best plan's remainders, wherever that makes it better. */
export function addOvers<Layout>(search: Search<Layout>, clock: Clock): void {
  const { problem, geometry } = search;
  for (let at = 0; at < (search.best?.runs.length ?? 0) && !clock.expired; at++) {
    const { runs } = search.best!;
    const { pattern, count } = runs[at];
    const { overs = [] } = remainder(problem, runs);
    if (overs.every((left) => left === 0)) return;
    const spare = Int32Array.from(overs, (left) => left / count);
    const fuller = spare.some((pieces) => pieces > 0) && filledUp(search, pattern, spare);
    if (fuller) search.offer(keepLeftovers(problem, geometry, runs.with(at, { pattern: fuller, count })));
  }
}

/** Plans the exact demand first, and then calls `seekOvers` if overs could make a plan cheaper. */
export function planWithOvers<Layout>(
  search: Search<Layout>,
  planExactly: (search: Search<Layout>) => void,
  seekOvers: (search: Search<Layout>) => void,
): void {
  const { problem, clock } = search;
  const canPay = oversCanPay(problem);
  const share = !canPay ? 1 : problem.maxOpenStacks < Infinity ? 0.6 : chargesRuns(problem) ? 0.1 : 0.3;
  const exact: Search<Layout> = search.child({
    problem: withDemand(problem, problem.demand),
    clock: clock.slice(share).orWhen(() => exact.best !== undefined && search.done),
    onImproved: ({ best, bound }) => {
      if (best) search.offer(best.runs);
      if (!canPay) search.raiseBound(bound);
    },
    poll: () => exact.follow(search),
  });
  exact.raiseBound(materialBound(exact.problem));
  planExactly(exact);
  if (!canPay || search.done) return;
  if (problem.objective.perPartSize < 0) addOvers(search, clock.slice(0.2));
  seekOvers(search);
}
