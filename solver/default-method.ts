// The default method for one period of any kind: the best objective, what can be done when stock is short, tie-breaks.
import { keepLeftovers } from './engine/keep-leftovers.ts';
import { jobObjective, valueObjective, type Problem } from './engine/problem.ts';
import type { Search } from './engine/search.ts';
import { remainder } from './engine/solution.ts';
import { breakTies } from './engine/tie-breaks.ts';
import { breakTiesWithinStacks, planWithinStacks } from './stacks/index.ts';

/** The share of the time, and the most seconds, that are kept back for the tie-breaks. */
const TIE_BREAKS = { share: 0.06, seconds: 0.5 };

/** Runs a search for `problem` that starts from `parent`'s best plan and passes its finds up. */
function searchFor(parent: Search, problem: Problem, stopped: (search: Search) => boolean, share = 1): void {
  const isSame = problem === parent.problem;
  const child: Search = parent.child({
    problem,
    clock: parent.clock.slice(share).orWhen(() => stopped(child)),
    onImproved: ({ best, bound }) => {
      if (best) parent.offer(best.runs);
      if (isSame) parent.raiseBound(bound);
    },
    poll: isSame ? () => child.follow(parent) : undefined,
  });
  child.follow(parent, isSame);
  if (problem.maxOpenStacks < Infinity) planWithinStacks(child);
  else child.geometry.plan(child);
}

function planWhatStockAllows(search: Search, share: number): void {
  const { problem } = search;
  const mostSize = { ...valueObjective(problem, problem.itemSizes), perSurcharge: 0 };
  searchFor(search, { ...problem, objective: mostSize }, () => false, 0.6 * share);
  if (search.incumbent < Infinity) return searchFor(search, problem, () => false, share);
  const uncut = remainder(problem, search.best?.runs ?? []).demand;
  const demand = problem.demand.map((wanted, item) => wanted - uncut[item]);
  const objective = jobObjective(problem.job, problem.items, { ...problem, demand });
  if (demand.some((wanted) => wanted > 0))
    searchFor(search, { ...problem, demand, objective }, () => false, share);
}

export function runDefaultMethod(search: Search): void {
  const { problem, geometry, clock } = search;
  const secondsAtStart = clock.secondsLeft;
  const share = 1 - Math.min(TIE_BREAKS.share, TIE_BREAKS.seconds / secondsAtStart);
  const patience = clock.slice(0.2);
  const looksShort = ({ best, bound }: Search): boolean =>
    !!best?.shortfall && (bound === Infinity || patience.expired);
  if (search.bound < Infinity) searchFor(search, problem, looksShort, share);
  if (search.incumbent === Infinity) planWhatStockAllows(search, share);
  if (!search.best?.runs.length) return;

  search.offer(keepLeftovers(problem, geometry, search.best.runs));
  if (search.best.shortfall > 0) return;
  // A proven plan is not held back for much longer than it took to find.
  const seconds = Math.min(TIE_BREAKS.seconds, 0.35 + (secondsAtStart - clock.secondsLeft) / 2);
  const tied = search.child({
    clock: clock.slice(0.8, seconds),
    onImproved: ({ best }) => void search.offer(best!.runs),
  });
  tied.offer(search.best.runs);
  if (problem.maxOpenStacks < Infinity) breakTiesWithinStacks(tied);
  else if (geometry.breakTies) geometry.breakTies(tied);
  else breakTies(tied);
}
