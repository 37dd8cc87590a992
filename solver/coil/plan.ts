// The default method for coils with classes.
import { BranchAndPrice, branchAndPrice } from '../engine/branch-and-price.ts';
import { keepLeftovers } from '../engine/keep-leftovers.ts';
import { materialBound } from '../engine/material-bound.ts';
import { replanPart } from '../engine/neighbourhoods.ts';
import type { Run } from '../engine/pattern.ts';
import type { Problem } from '../engine/problem.ts';
import type { Search } from '../engine/search.ts';
import { correctValues, sequentialPlan } from '../engine/sequential.ts';
import { remainder } from '../engine/solution.ts';
import { seekFewerPatterns } from '../engine/tie-breaks.ts';
import { sum } from '../model/size.ts';
import type { CoilLayout, Coils } from './coils.ts';
import { firstFit } from './first-fit.ts';
import { WORK, type CoilPricer } from './pricer.ts';

type CoilSearch = Search<CoilLayout>;

/** With fewer items than this, planning a part again is no cheaper than a dive on the whole. */
const MANY_ITEMS = 20;

const itemCount = ({ demand }: Problem): number => demand.filter((wanted) => wanted > 0).length;

/** The most value from one coil is a single knapsack. */
function planOneCoil(search: CoilSearch, pricer: CoilPricer, values: readonly number[]): void {
  const { problem, geometry, step } = search;
  const { demand, supply, sources, itemSizes, objective } = problem;
  const source = supply.indexOf(1);
  // Width breaks ties for less waste, with a weight too small to outdo one step of value.
  const profit = new Float64Array(
    values.map((value, item) => value + (0.5 * step * itemSizes[item]) / sources[source].size),
  );
  const request = {
    profit,
    limit: new Int32Array(demand),
    surchargeWeight: objective.perSurcharge,
    wanted: 1,
  };
  const withNothingCut = objective.constant + sum(demand.keys(), (item) => demand[item] * values[item]);
  const endless = { ...WORK.thorough, steps: Infinity, stopped: () => search.clock.expired };
  search.offer([]);
  for (const work of [{ ...WORK.quick, steps: 200_000 }, endless]) {
    const quotes = [{ source, floor: withNothingCut - search.incumbent }];
    const { patterns, ceilings } = pricer.price({ ...request, quotes, effort: 'thorough' }, work);
    for (const pattern of patterns) search.offer(keepLeftovers(problem, geometry, [{ pattern, count: 1 }]));
    search.raiseBound(withNothingCut - ceilings[0]);
    if (search.done) return;
  }
}

/** First fit, and the knapsack for the strips that it could not place. */
function planFirst(search: CoilSearch, coils: Coils): Run<CoilLayout>[] {
  const { problem, geometry } = search;
  const runs = sequentialPlan(problem, firstFit(coils));
  runs.push(...sequentialPlan(remainder(problem, runs), geometry));
  search.offer(keepLeftovers(problem, geometry, runs));
  return runs;
}

function planBriefly(part: CoilSearch): void {
  branchAndPrice(part, { attempts: 2 }, 8);
}

export function planCoils(search: CoilSearch, coils: Coils, pricer: CoilPricer): void {
  const { problem, random } = search;
  const { values, setup } = problem.objective;
  if (values && sum(problem.supply, (left) => left) === 1) return planOneCoil(search, pricer, values);

  search.raiseBound(materialBound(problem, coils));
  const patterns = planFirst(search, coils).map(({ pattern }) => pattern);
  if (values) patterns.push(...correctValues(search, 1));
  if (setup > 0) seekFewerPatterns(search);
  if (search.done) return;

  const items = itemCount(problem);
  const tree = new BranchAndPrice(search, { patterns, haste: items > 100 ? 0.1 : 0 });
  try {
    for (let steps = 1; tree.step(); steps++) {
      if (setup > 0) seekFewerPatterns(search, [0.85 + 0.15 * random.next()]);
      for (let round = 0; items > MANY_ITEMS && round < Math.min(steps, items / 8) && !search.done; round++)
        replanPart(search, random.between(12, Math.min(40, items - 5)), planBriefly);
    }
  } finally {
    tree.dispose();
  }
}
