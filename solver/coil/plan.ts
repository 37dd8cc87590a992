// The default method for coils with classes.
import { BranchAndPrice, branchAndPrice } from '../engine/branching/branch-and-price.ts';
import { generateColumns } from '../engine/master/column-generation.ts';
import { keepLeftovers } from '../engine/heuristics/keep-leftovers.ts';
import type { Master, MasterSolution } from '../engine/master/master.ts';
import { materialBound } from '../engine/bounds/material-bound.ts';
import { replanPart } from '../engine/heuristics/neighbourhoods.ts';
import { roundedDown, type Run } from '../engine/problem/pattern.ts';
import { itemCount } from '../engine/problem/problem.ts';
import type { Search } from '../engine/search/search.ts';
import { correctValues, sequentialPlan } from '../engine/heuristics/sequential.ts';
import { remainder } from '../engine/problem/solution.ts';
import { sum } from '../model/size.ts';
import type { CoilLayout, CoilPattern, Coils } from './coils.ts';
import { firstFit } from './first-fit.ts';
import { WORK, type CoilPricer } from './pricer.ts';

type CoilSearch = Search<CoilLayout>;

/** With fewer items than this, replanning part of the plan is no cheaper than a dive on the whole job. */
const MANY_ITEMS = 20;
/** With more than this, a dive on the whole may not end in time. */
const VERY_MANY_ITEMS = 200;

/** Maximising the value from one coil is a single knapsack problem. */
function planOneCoil(search: CoilSearch, pricer: CoilPricer, values: readonly number[]): void {
  const { problem, geometry, step } = search;
  const { demand, supply, sources, itemSizes, objective } = problem;
  const source = supply.indexOf(1);
  // Width breaks ties for less waste, with a factor too small to exceed one step of value.
  const profit = new Float64Array(
    values.map((value, item) => value + (0.5 * step * itemSizes[item]) / sources[source].size),
  );
  const request = {
    profit,
    limit: new Int32Array(demand),
    surchargeFactor: objective.perSurcharge,
    wanted: 1,
  };
  const withNothingCut = objective.constant + sum(demand.keys(), (item) => demand[item] * values[item]);
  const endless = { ...WORK.thorough, steps: Infinity, stopped: () => search.clock.expired };
  search.offer([]);
  for (const work of [{ ...WORK.quick, steps: 200_000 }, endless]) {
    const targets = [{ source, floor: withNothingCut - search.incumbent }];
    const { patterns, upperBounds } = pricer.price({ ...request, targets, effort: 'thorough' }, work);
    for (const pattern of patterns) search.offer(keepLeftovers(problem, geometry, [{ pattern, count: 1 }]));
    search.raiseBound(withNothingCut - upperBounds[0]);
    if (search.done) return;
  }
}

/** Offers `start` with first fit for the rest, and the knapsack for the strips that first fit could not place. */
function offerCompleted(search: CoilSearch, coils: Coils, start: readonly Run<CoilLayout>[]): CoilPattern[] {
  const { problem, geometry } = search;
  const runs = [...start, ...sequentialPlan(remainder(problem, start), firstFit(coils))];
  runs.push(...sequentialPlan(remainder(problem, runs), geometry, { clock: search.best && search.clock }));
  search.offer(keepLeftovers(problem, geometry, runs));
  return runs.map(({ pattern }) => pattern);
}

/** A dive on a large job takes seconds. Meanwhile the relaxation, rounded down every few rounds, gives good plans. */
function relaxAndRound(search: CoilSearch, coils: Coils, master: Master<CoilLayout>): void {
  const roundDown = ({ runs, feasible }: MasterSolution<CoilLayout>): void => {
    if (feasible) offerCompleted(search, coils, roundedDown(runs, search.problem.demand));
  };
  const enough = (solution: MasterSolution<CoilLayout>, bound: number, rounds: number): boolean => {
    search.raiseBound(bound);
    if (rounds % 8 === 7) roundDown(solution);
    return search.done;
  };
  const relaxation = generateColumns(master, search.geometry, {
    clock: search.clock.slice(0.4),
    enough,
    quickOnly: true,
  });
  if (relaxation) roundDown(relaxation);
}

function replanParts(search: CoilSearch, rounds: number): void {
  const { problem, random } = search;
  const items = itemCount(problem);
  for (let round = 0; items > MANY_ITEMS && round < rounds && !search.done; round++)
    replanPart(search, random.between(12, Math.min(40, items - 5)), (part) =>
      branchAndPrice(part, { attempts: 2 }, 8),
    );
}

export function planCoils(search: CoilSearch, coils: Coils, pricer: CoilPricer): void {
  const { problem, lane } = search;
  const { values } = problem.objective;
  if (values && sum(problem.supply, (left) => left) === 1) return planOneCoil(search, pricer, values);

  search.raiseBound(materialBound(problem, coils));
  const patterns = offerCompleted(search, coils, []);
  if (values && !search.done) patterns.push(...correctValues(search, 1));
  if (search.done) return;

  const items = itemCount(problem);
  const tree = new BranchAndPrice(search, { patterns, haste: items > 100 ? 0.1 : 0 });
  try {
    if (items > MANY_ITEMS) relaxAndRound(search, coils, tree.master);
    // Only one lane needs to start with the long first dive.
    if (lane.index > 0 || items > VERY_MANY_ITEMS) replanParts(search, items / 4);
    for (let steps = 1; !search.done && tree.step(); steps++)
      replanParts(search, Math.min(4 * steps, items / 8));
  } finally {
    tree.dispose();
  }
}
