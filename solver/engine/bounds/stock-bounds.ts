// Credited leftovers and run charges make the relaxation weak or slow. Every kind solves the simpler problem of
// minimising stock well, and its bound also gives a bound for the full problem.
import { keepLeftovers } from '../heuristics/keep-leftovers.ts';
import { atBestEarning, leastSetupCost, materialBound } from './material-bound.ts';
import { chargesRuns, measure, type Problem } from '../problem/problem.ts';
import type { Search } from '../search/search.ts';
import { leftoversPay } from '../master/tally.ts';

/** The time for each simpler problem: a share of the time left, and a limit in seconds. */
const TIME = { share: 0.04, seconds: 1 };

/** The same parts from the same stock at these prices, and with no other rule of the master problem. */
function forStockAlone(problem: Problem, perSource: readonly number[]): Problem {
  const free = {
    constant: 0,
    setup: 0,
    cycle: 0,
    book: 1,
    perPartSize: 0,
    wasteWhenMaking: 0,
    wasteWhenUsing: 0,
  };
  const objective = { ...free, ...measure(problem.sources, { perSource }) };
  return { ...problem, overs: undefined, limits: [], maxOpenStacks: Infinity, objective };
}

/** Some strips can only be cut together with other strips, which may have to be overs. */
const needsOvers = ({ overs, sizing }: Problem): boolean => overs !== undefined && sizing.needsOtherStrips;

const perNewPiece = ({ sources }: Problem): number[] => sources.map(({ stock }) => (stock.leftover ? 0 : 1));

/** A lower bound on the pieces of new stock, from the amount of material alone. */
export function leastStockByMaterial(problem: Problem): number {
  const least = materialBound({ ...forStockAlone(problem, perNewPiece(problem)), overs: problem.overs });
  return Number.isFinite(least) ? Math.ceil(least - 1e-6) : 0;
}

/** Raises the search's bound and its `leastStock`, where its own method may not get far. `plan` is that method. */
export function boundByStock<Layout>(search: Search<Layout>, plan: (search: Search<Layout>) => void): void {
  const { problem, geometry, clock } = search;
  const pays = leftoversPay(problem);
  if (problem.objective.values || !(pays || chargesRuns(problem))) return;
  search.leastStock = leastStockByMaterial(problem);
  // For one-dimensional stock, pricing handles leftovers exactly, and the relaxation is already strong.
  if (geometry.plansEveryRule || needsOvers(problem) || (geometry.line && !chargesRuns(problem))) return;
  const leastAt = (perSource: readonly number[]): number => {
    const side: Search<Layout> = search.child({
      problem: forStockAlone(problem, perSource),
      clock: clock.slice(TIME.share, TIME.seconds).orWhen(() => search.done),
      lane: { index: 0, count: 1 },
      onImproved: ({ best }) => void (best && search.offer(keepLeftovers(problem, geometry, best.runs))),
    });
    side.raiseBound(materialBound(side.problem));
    if (search.best) side.offer(search.best.runs);
    plan(side);
    return side.bound;
  };
  const { constant, perSource } = atBestEarning(problem, true);
  const fresh = perNewPiece(problem);
  // A price that is negative only by rounding error counts as zero.
  const hasValidPrices =
    pays && perSource.every((price, source) => price > -1e-9 * problem.objective.perSource[source]);
  const pieces = leastAt(fresh);
  if (Number.isFinite(pieces)) search.leastStock = Math.max(search.leastStock, Math.round(pieces));
  if (!hasValidPrices || search.done) return;
  const prices = perSource.map((price) => Math.max(0, price));
  const isCount = prices.every((price, source) => price === fresh[source] * prices[fresh.indexOf(1)]);
  const least = isCount ? pieces * prices[fresh.indexOf(1)] : leastAt(prices);
  search.raiseBound(constant + leastSetupCost(problem) + least);
}
