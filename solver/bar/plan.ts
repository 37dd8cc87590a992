// The default method for bars: cheap plans against the material bound first, then the engine.
import { BranchAndPrice, branchAndPrice } from '../engine/branch-and-price.ts';
import { keepLeftovers } from '../engine/keep-leftovers.ts';
import { materialBound } from '../engine/material-bound.ts';
import { replanPart } from '../engine/neighbourhoods.ts';
import { totalOver, type Run } from '../engine/pattern.ts';
import type { Problem } from '../engine/problem.ts';
import type { Search } from '../engine/search.ts';
import { seekFewerPatterns, lessWasteSearch, wasteCanDiffer } from '../engine/tie-breaks.ts';
import { sum } from '../model/size.ts';
import type { BarLayout, BarPattern, Bars } from './bars.ts';
import { fillBars, sourcesByRate, type FillStyle } from './fill.ts';

type BarSearch = Search<BarLayout>;

const totalWeight = ({ demand }: Problem, bars: Bars): number =>
  sum(demand.keys(), (i) => demand[i] * bars.weights[i]);

function offerFill(
  search: BarSearch,
  bars: Bars,
  style: FillStyle,
  problem = search.problem,
): Run<BarLayout>[] {
  const runs = fillBars(problem, bars, style);
  search.offer(keepLeftovers(search.problem, search.geometry, runs));
  return runs;
}

/** Returns the patterns that it made. */
function fillCheaply(search: BarSearch, bars: Bars): BarPattern[] {
  const { problem } = search;
  const sources = sourcesByRate(problem, bars);
  const capacity = bars.capacities[sources[0]];
  const slack = sources.length === 1 ? capacity - 1 - ((totalWeight(problem, bars) - 1) % capacity) : 0;
  const patterns: BarPattern[] = [];
  for (const [steps, boldness] of [
    [30, 0.5],
    [300, 0],
    [300, 1],
  ]) {
    if (patterns.length > 0 && search.done) break;
    for (const run of offerFill(search, bars, { steps, slack, boldness, repeats: false }))
      patterns.push(run.pattern);
  }
  return patterns;
}

/** Prices in proportion to weight, which are the best ones wherever bars can be filled without waste. */
function materialPrices(problem: Problem, bars: Bars): Float64Array | undefined {
  let left = totalWeight(problem, bars);
  const last = sourcesByRate(problem, bars).find(
    (source) => (left -= problem.supply[source] * bars.capacities[source]) <= 0,
  );
  if (last === undefined || problem.objective.values) return undefined;
  return bars.weights.map((weight) => (weight * problem.objective.perSource[last]) / bars.capacities[last]);
}

function planPart(part: BarSearch, bars: Bars, steps: number): void {
  part.raiseBound(materialBound(part.problem, bars));
  if (part.done) return;
  const patterns = fillCheaply(part, bars);
  branchAndPrice(part, { patterns, itemPrices: materialPrices(part.problem, bars), attempts: 1 }, steps);
}

export function planBars(search: BarSearch, bars: Bars): void {
  const { problem, lane } = search;
  search.raiseBound(materialBound(problem, bars));
  const patterns = fillCheaply(search, bars);
  if (search.done) return;
  const items = problem.demand.filter((wanted) => wanted > 0).length;
  let size = 30;
  const replan = (): void => {
    if (!replanPart(search, Math.min(size, items / 2), (part) => planPart(part, bars, 12)))
      size = size >= 90 ? 30 : size + 10;
  };
  if (items > 60)
    for (let tries = items > 300 && lane.index > 0 ? Infinity : 3; tries > 0 && !search.done; tries--)
      replan();
  const tree = new BranchAndPrice(search, { patterns, itemPrices: materialPrices(problem, bars) });
  try {
    while (!search.done && tree.step());
  } finally {
    tree.dispose();
  }
}

export function breakBarTies(search: BarSearch, bars: Bars): void {
  const { problem, clock } = search;
  const runs = search.best!.runs;
  const supply = problem.supply.map(() => 0);
  for (const { pattern, count } of runs) supply[pattern.source] += count;
  const slack = sum(
    runs,
    ({ pattern, count }) => count * (bars.capacities[pattern.source] - totalOver(pattern, bars.weights)),
  );
  const sameStock = { ...problem, supply };
  if (problem.job.leftovers)
    offerFill(search, bars, { steps: 1000, slack: 0, boldness: 0, repeats: false }, sameStock);
  for (const boldness of [1, 2, 0.5, 0.1]) {
    if (!clock.expired) offerFill(search, bars, { steps: 100, slack, boldness, repeats: true }, sameStock);
  }
  if (wasteCanDiffer(problem)) planPart(lessWasteSearch(search), bars, 30);
  if (problem.objective.setup > 0) seekFewerPatterns(search);
}
