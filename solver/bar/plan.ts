// The default method for bars: quick plans are compared with the material bound first, and then the engine runs.
import { BranchAndPrice } from '../engine/branching/branch-and-price.ts';
import { keepLeftovers } from '../engine/heuristics/keep-leftovers.ts';
import { materialBound } from '../engine/bounds/material-bound.ts';
import { replanPart } from '../engine/heuristics/neighbourhoods.ts';
import type { Run } from '../engine/problem/pattern.ts';
import { itemCount, type Problem } from '../engine/problem/problem.ts';
import type { Search } from '../engine/search/search.ts';
import { correctValues } from '../engine/heuristics/sequential.ts';
import { lessWasteSearch, wasteCanDiffer } from '../engine/heuristics/tie-breaks.ts';
import { sum } from '../model/size.ts';
import type { AnyBars, BarLayout, BarPattern } from './any-bars.ts';
import { LastBar } from './exact/index.ts';
import { seekFewerPatterns } from './fewer-patterns.ts';
import { fillBars, sameBars, sourcesByRate, type FillStyle } from './fill.ts';
import { longPartBulk } from './long-parts.ts';

type BarSearch = Search<BarLayout>;

/** With more items and sources than this, planning part of the plan again is much cheaper than a dive on the whole. */
const MANY_ROWS = 90;
/** With more than this, even the first relaxation takes seconds. */
const VERY_MANY_ROWS = 300;

const FILLS = [
  { steps: 30, boldness: 0.5 },
  { steps: 300, boldness: 0 },
  { steps: 300, boldness: 1 },
];

const rowCount = (problem: Problem): number => itemCount(problem) + problem.sources.length;
const totalSize = ({ demand }: Problem, bars: AnyBars): number =>
  sum(demand.keys(), (item) => demand[item] * bars.sizes[item]);

function offerFill(
  search: BarSearch,
  bars: AnyBars,
  style: FillStyle,
  problem = search.problem,
): Run<BarLayout>[] {
  const runs = fillBars(problem, bars, { ...style, clock: search.best && search.clock });
  search.offer(keepLeftovers(search.problem, search.geometry, runs));
  return runs;
}

/** Returns the patterns that it made. */
function fillCheaply(search: BarSearch, bars: AnyBars): BarPattern[] {
  const { problem } = search;
  const sources = sourcesByRate(problem, bars);
  const capacity = bars.capacities[sources[0]];
  // The capacity left unused by the fewest bars that could hold the parts.
  const slack = sources.length === 1 ? capacity - 1 - ((totalSize(problem, bars) - 1) % capacity) : 0;
  const patterns: BarPattern[] = [];
  for (const fill of FILLS) {
    if (search.best && search.done) break;
    for (const { pattern } of offerFill(search, bars, { ...fill, slack })) patterns.push(pattern);
  }
  return problem.objective.values ? [...patterns, ...correctValues(search, 1)] : patterns;
}

/** Prices in proportion to size, which are optimal wherever bars can be filled without waste. */
function materialPrices(problem: Problem, bars: AnyBars): Float64Array | undefined {
  let left = totalSize(problem, bars);
  const last = sourcesByRate(problem, bars).find(
    (source) => (left -= problem.supply[source] * bars.capacities[source]) <= 0,
  );
  if (last === undefined || problem.objective.values) return undefined;
  return bars.sizes.map((size) => (size * problem.objective.perSource[last]) / bars.capacities[last]);
}

/** A short run of the whole method, on a part of the problem. Returns the columns that it ends with. */
export function planBriefly(
  part: BarSearch,
  bars: AnyBars,
  { attempts = 1, patterns: known = [] as readonly BarPattern[] } = {},
): readonly BarPattern[] {
  part.raiseBound(materialBound(part.problem, bars));
  if (part.done) return [];
  const patterns = [...fillCheaply(part, bars), ...known];
  if (part.done) return [];
  const tree = new BranchAndPrice(part, {
    patterns,
    itemPrices: materialPrices(part.problem, bars),
    attempts,
  });
  try {
    for (let steps = 0; steps < 25 && tree.step(); steps++);
    return tree.master.patterns;
  } finally {
    tree.dispose();
  }
}

/** Plans parts of the best plan again, larger ones after each failure, until `patience` in a row have failed. */
function replanParts(search: BarSearch, bars: AnyBars, patience: number): void {
  for (let failures = 0; failures < patience && !search.done;) {
    const items = Math.min(30 + 15 * (failures % 10), rowCount(search.problem) / 2);
    const before = search.incumbent;
    replanPart(search, items, (part) => planBriefly(part, bars));
    failures = search.incumbent < before ? 0 : failures + 1;
  }
}

/** Alternates dives, which find most plans soonest, with branching on pairs, which finds the other plans and the proofs. */
function takeTurns(search: BarSearch, tree: BranchAndPrice<BarLayout>, lastBar: LastBar): void {
  // The ratio of time for pairs to time for dives. It is high when other lanes continue to dive.
  const share = lastBar.isSlow ? 0.3 : search.lane.count > 1 ? 20 : 3;
  let [isDiving, isBranching] = [true, true];
  while (!search.done && (isDiving || isBranching)) {
    const started = search.clock.now();
    isDiving &&= tree.step();
    const seconds = isDiving ? share * (search.clock.now() - started) : Infinity;
    isBranching = !search.done && lastBar.advance(seconds, tree.master.patterns);
  }
}

export function planBars(search: BarSearch, bars: AnyBars): void {
  const { problem, lane } = search;
  search.raiseBound(materialBound(problem, bars));
  search.raiseBound(materialBound(problem, longPartBulk(problem, bars)));
  const patterns = fillCheaply(search, bars);
  if (search.done) return;
  const rows = rowCount(problem);
  const lastBar = lane.index === 0 ? LastBar.of(search, bars) : undefined;
  if (rows > MANY_ROWS && lastBar?.isMostlyForced) lastBar.advance(0.3 * search.clock.secondsLeft, patterns);
  if (search.done) return;
  const haste = rows > VERY_MANY_ROWS ? 0.1 : 0;
  const tree = new BranchAndPrice(search, { patterns, itemPrices: materialPrices(problem, bars), haste });
  try {
    // The first lane works on the proof, so it leaves partial replanning to the other lanes if there are any.
    const patience = lane.index === 0 ? (lane.count > 1 ? 0 : 4) : rows > VERY_MANY_ROWS ? Infinity : 6;
    if (rows > MANY_ROWS) replanParts(search, bars, patience);
    if (lastBar) return takeTurns(search, tree, lastBar);
    while (!search.done && tree.step());
  } finally {
    tree.dispose();
  }
}

/** Fills the best plan's bars again, each as tightly as can be, which gathers the remainders in the last of them. */
export function fillTightly(search: BarSearch, bars: AnyBars): void {
  const { problem } = sameBars(search.problem, bars, search.best!.runs);
  offerFill(search, bars, { steps: 500, slack: 0, boldness: 0 }, problem);
}

export function breakBarTies(search: BarSearch, bars: AnyBars): void {
  const { problem, clock } = search;
  if (problem.job.leftovers) fillTightly(search, bars);
  if (wasteCanDiffer(problem)) {
    const lessWaste = lessWasteSearch(search, clock.slice(0.7));
    if (rowCount(problem) > MANY_ROWS) replanParts(lessWaste, bars, 3);
    else planBriefly(lessWaste, bars);
  }
  seekFewerPatterns(search, bars, Math.min(400, 2 * search.best!.runs.length));
}
