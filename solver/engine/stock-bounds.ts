// Credited leftovers and run charges make a relaxation weak or slow. The plain question of how little stock will do is
// one that each kind answers well, and its answer bounds the whole problem too.
import { keepLeftovers } from './keep-leftovers.ts';
import { atBestEarning, leastSetupCost, materialBound } from './material-bound.ts';
import { chargesRuns, measure, type Problem } from './problem.ts';
import type { Search } from './search.ts';
import { leftoversPay } from './tally.ts';

/** The share of the time, and the most seconds, for each question. */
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

/** Overs may be the company without which a strip cannot be cut. */
const needsOvers = ({ overs, sizing }: Problem): boolean => overs !== undefined && sizing.needsCompany;

const perNewPiece = ({ sources }: Problem): number[] => sources.map(({ stock }) => (stock.leftover ? 0 : 1));

/** No complete plan cuts fewer pieces of new stock, by the amount of material alone. */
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
  // Along one line, pricing sees leftovers exactly, and the relaxation is strong as it is.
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
  // A price that is a rounding error below zero is none.
  const isPriced =
    pays && perSource.every((price, source) => price > -1e-9 * problem.objective.perSource[source]);
  const pieces = leastAt(fresh);
  if (Number.isFinite(pieces)) search.leastStock = Math.max(search.leastStock, Math.round(pieces));
  if (!isPriced || search.done) return;
  const prices = perSource.map((price) => Math.max(0, price));
  const isCount = prices.every((price, source) => price === fresh[source] * prices[fresh.indexOf(1)]);
  const least = isCount ? pieces * prices[fresh.indexOf(1)] : leastAt(prices);
  search.raiseBound(constant + leastSetupCost(problem) + least);
}
