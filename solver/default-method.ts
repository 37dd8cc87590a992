// The default method for one period of any kind: optimises the objective, handles short stock, and breaks ties.
import { branchAndPrice } from './engine/branching/branch-and-price.ts';
import type { Clock } from './engine/search/clock.ts';
import { boundByStock } from './engine/bounds/stock-bounds.ts';
import { keepLeftovers } from './engine/heuristics/keep-leftovers.ts';
import { addOvers, planWithOvers } from './engine/heuristics/overs.ts';
import { chargesRuns, valueObjective, withDemand, type Problem } from './engine/problem/problem.ts';
import type { Search } from './engine/search/search.ts';
import { amountsOf } from './engine/problem/solution.ts';
import { finishPlan } from './engine/heuristics/tie-breaks.ts';
import { planWithoutStacks } from './repeats/index.ts';
import { breakTiesWithinStacks, planWithinStacks, withOrderFound } from './stacks/index.ts';

/** The share of the time, and the most seconds, that are kept back for the tie-breaks. */
const TIE_BREAKS = { share: 0.06, seconds: 0.5 };
const GATHERING = { share: 0.35, seconds: 20 };

function planExactly(search: Search): void {
  if (search.problem.maxOpenStacks < Infinity) planWithinStacks(search);
  else planWithoutStacks(search);
}

function seekOvers(search: Search): void {
  if (chargesRuns(search.problem)) planWithoutStacks(search);
  if (!search.done) branchAndPrice(search);
}

/** Seeks the best objective, and nothing else. */
export function planObjective(search: Search): void {
  const { problem, geometry } = search;
  if (geometry.plansEveryRule) geometry.plan(search);
  else if (problem.overs) planWithOvers(search, planExactly, (whole) => seekOvers(withOrderFound(whole)));
  else planExactly(search);
}

/** Runs a search for `problem` that starts from `parent`'s best plan and passes its results to `parent`. */
function searchFor(
  parent: Search,
  problem: Problem,
  clock: Clock,
  stopped?: (search: Search) => boolean,
): void {
  const isSame = problem === parent.problem;
  const child: Search = parent.child({
    problem,
    clock: stopped ? clock.orWhen(() => stopped(child)) : clock,
    onImproved: ({ best, bound }) => {
      if (best) parent.offer(best.runs);
      if (isSame) parent.raiseBound(bound);
    },
    poll: isSame ? () => child.follow(parent) : undefined,
  });
  child.follow(parent, isSame);
  planObjective(child);
}

function planWhatStockAllows(search: Search, clock: Clock): void {
  const { problem } = search;
  const mostSize = { ...valueObjective(problem, problem.itemSizes), perSurcharge: 0 };
  searchFor(search, { ...problem, overs: undefined, objective: mostSize }, clock.slice(0.6));
  if (search.incumbent < Infinity) return searchFor(search, problem, clock);
  const demand = amountsOf(problem, search.best?.runs ?? []);
  if (demand.some((wanted) => wanted > 0)) searchFor(search, withDemand(problem, demand), clock);
}

/** Looks for a better plan of the same parts at the same objective. */
function breakTies(search: Search, clock: Clock): void {
  const { problem, best } = search;
  const fixesAmounts = problem.overs !== undefined || best!.shortfall > 0;
  const tied: Search = search.child({
    problem: fixesAmounts ? withDemand(problem, amountsOf(problem, best!.runs)) : problem,
    clock,
    onImproved: ({ best }) => void search.offer(best!.runs),
    poll: problem.job.leftovers?.gather ? () => tied.follow(search, false) : undefined,
  });
  tied.offer(best!.runs);
  if (problem.maxOpenStacks < Infinity) breakTiesWithinStacks(tied);
  else finishPlan(tied);
}

export function runDefaultMethod(search: Search): void {
  const { problem, geometry, clock } = search;
  if (search.lane.index === search.lane.count - 1) boundByStock(search, planObjective);
  if (geometry.plansEveryRule) return planObjective(search);
  const gathers = problem.job.leftovers?.gather;
  const keptBack = gathers ? GATHERING : TIE_BREAKS;
  const secondsAtStart = clock.secondsLeft;
  const forObjective = clock.slice(1 - Math.min(keptBack.share, keptBack.seconds / secondsAtStart));
  const patience = clock.slice(0.2, 60);
  const looksShort = ({ best, bound }: Search): boolean =>
    !!best?.shortfall && (bound === Infinity || patience.expired);
  if (search.bound < Infinity) searchFor(search, problem, forObjective, looksShort);
  if (search.incumbent === Infinity) planWhatStockAllows(search, forObjective);
  if (!search.best?.runs.length) return;

  search.offer(keepLeftovers(problem, geometry, search.best.runs));
  if (gathers) return breakTies(search, clock.slice(0.97));
  if (search.best.shortfall > 0) return;
  // A proven plan is not held back for much longer than it took to find.
  const seconds = Math.min(TIE_BREAKS.seconds, 0.35 + (secondsAtStart - clock.secondsLeft) / 2);
  const forTies = clock.slice(0.8, seconds);
  breakTies(search, problem.overs ? forTies.slice(0.6) : forTies);
  if (problem.overs) addOvers(search, forTies);
}
