// At an equal objective: less waste, then fewer pieces on the rack, then fewer patterns.
import { sum } from '../../model/size.ts';
import { branchAndPrice } from '../branching/branch-and-price.ts';
import { gatherBySequence } from './gather.ts';
import { keepLeftovers } from './keep-leftovers.ts';
import { materialBound } from '../bounds/material-bound.ts';
import { measureOf, wasteObjective, type Problem } from '../problem/problem.ts';
import type { Search } from '../search/search.ts';
import { sequentialPlan } from './sequential.ts';
import { amountsOf } from '../problem/solution.ts';

/** A search for the best plan's parts with the least waste, at no more than its cost. Better plans go to `search` too. */
export function lessWasteSearch<Layout>(search: Search<Layout>, clock = search.clock): Search<Layout> {
  const { problem } = search;
  const runs = search.best?.runs ?? [];
  const demand = problem.overs ? problem.demand : amountsOf(problem, runs);
  const budget = sum(runs, ({ pattern, count }) => count * measureOf(problem.objective, pattern));
  const tied: Problem = {
    ...problem,
    demand,
    objective: wasteObjective({ ...problem, demand }),
    limits: [...problem.limits, { ...problem.objective, most: budget }],
  };
  const child = search.child({
    problem: tied,
    clock,
    onImproved: ({ best }) => void (best && search.offer(best.runs)),
  });
  child.offer(runs);
  child.raiseBound(materialBound(tied));
  return child;
}

/** Whether plans of one objective can differ in waste. */
export function wasteCanDiffer({ job, sources, objective, overs }: Problem): boolean {
  const costIsSize = sources.every(
    ({ size }, source) => size * objective.perSource[0] === sources[0].size * objective.perSource[source],
  );
  if (job.objective?.type === 'waste') return false;
  if (overs) return true;
  return job.leftovers !== undefined || !costIsSize || (objective.perSource[0] === 0 && sources.length > 1);
}

/** Plans the best plan's parts again with patterns that repeat more often, for several values of `aspiration`. */
export function seekFewerPatterns<Layout>(
  search: Search<Layout>,
  aspirations = [0.995, 0.98, 0.95, 0.9],
): void {
  const { problem, geometry, clock } = search;
  for (const aspiration of aspirations) {
    if (clock.expired) return;
    search.offer(keepLeftovers(problem, geometry, sequentialPlan(problem, geometry, { aspiration, clock })));
  }
}

/** The tie-breaks for any kind, within the search's clock. */
function breakTies<Layout>(search: Search<Layout>): void {
  if (wasteCanDiffer(search.problem)) branchAndPrice(lessWasteSearch(search), { attempts: 2 }, 30);
  if ((search.best?.runs.length ?? 0) > 1) seekFewerPatterns(search);
}

/** The kind's own gathering or tie-breaks where it has them, or else the engine's. */
export function finishPlan<Layout>(search: Search<Layout>): void {
  const { geometry, problem } = search;
  (problem.job.leftovers?.gather ? (geometry.gather ?? gatherBySequence) : (geometry.breakTies ?? breakTies))(
    search,
  );
}
