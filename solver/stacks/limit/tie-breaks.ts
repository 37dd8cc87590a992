import { branchAndPrice } from '../../engine/branching/branch-and-price.ts';
import type { Run } from '../../engine/problem/pattern.ts';
import type { Search } from '../../engine/search/search.ts';
import { sequentialPlan } from '../../engine/heuristics/sequential.ts';
import { finishPlan, lessWasteSearch, wasteCanDiffer } from '../../engine/heuristics/tie-breaks.ts';
import { Chain } from './chain.ts';
import { offerInOrder, pricerUntil, putInOrder, withoutLimit } from './limited-search.ts';
import { setsPricer } from './sets-pricer.ts';
import { Stacks } from './stacks.ts';

/** The tie-breaks under a stack limit: the kind's own where their plans can be put in order, then along the plan's chain. */
export function breakTiesWithinStacks<Layout>(search: Search<Layout>): void {
  const { clock } = search;
  const problem = withoutLimit(search.problem);
  const stacks = new Stacks(search.problem);
  const startingFromBest = (
    share: number,
    order: (runs: readonly Run<Layout>[]) => Run<Layout>[] | undefined,
  ): Search<Layout> => {
    const child = search.child({
      problem,
      clock: clock.slice(share),
      onImproved: ({ best }) => {
        const ordered = best && order(best.runs);
        if (ordered) offerInOrder(search, ordered);
      },
    });
    child.offer(search.best!.runs);
    return child;
  };

  const binds = stacks.count > stacks.most;
  const free = startingFromBest(binds ? 0.3 : 1, (runs) => putInOrder({ search, stacks }, runs));
  finishPlan(free);
  if (!binds) return;
  if (search.geometry.gathersWithinStacks && problem.job.leftovers?.gather)
    finishPlan(search.until(clock.slice(0.85)));

  const chain = Chain.along(stacks, search.best!.runs);
  const pricer = setsPricer(pricerUntil(search, clock), stacks, chain.sets);
  const along = startingFromBest(1, (runs) => chain.order(runs));
  if (wasteCanDiffer(problem)) branchAndPrice(lessWasteSearch(along), { pricer, attempts: 2 }, 30);
  for (const aspiration of [0.99, 0.95]) along.offer(sequentialPlan(problem, pricer, { aspiration, clock }));
}
