import type { Run } from '../../engine/pattern.ts';
import type { Search } from '../../engine/search.ts';
import { Catalogue } from '../listing/catalogue.ts';
import { ChainAnnealing } from './annealing.ts';
import { Chain } from './chain.ts';
import { greedyWithin } from './greedy.ts';
import { inBestOrder, offerInOrder, withoutLimit, type Limited } from './limited-search.ts';
import { PairTree } from './pair-tree.ts';
import { MOST_SMALL_STACKS } from './small-graph.ts';
import { Stacks } from './stacks.ts';

function planFreely<Layout>(limited: Limited<Layout>, share: number): readonly Run<Layout>[] {
  const { search } = limited;
  let [seen, ordered] = [search.best?.runs, search.best?.runs ?? []];
  const free: Search<Layout> = search.child({
    problem: withoutLimit(search.problem),
    clock: search.clock.slice(share).orWhen(() => search.done),
    onImproved: ({ best, bound }) => {
      if (best && best.runs !== seen) search.offer((ordered = inBestOrder(limited, (seen = best.runs))));
      search.raiseBound(bound);
    },
  });
  free.follow(search);
  search.geometry.plan(free);
  return ordered;
}

export function planWithinStacks<Layout>(search: Search<Layout>): void {
  const { problem, geometry } = search;
  const stacks = new Stacks(problem);
  if (stacks.count <= stacks.most) return void planFreely({ search, stacks }, 1);
  const worth = Float64Array.from(problem.objective.values ?? problem.itemSizes);
  offerInOrder(
    search,
    greedyWithin(problem, geometry, stacks, { worth, opening: [...stacks.items.keys()], urgency: 0.02 }),
  );
  const free = planFreely({ search, stacks }, 0.08);
  if (search.done) return;
  const isSmall = stacks.count <= MOST_SMALL_STACKS;
  const limited = {
    search,
    stacks,
    catalogue: isSmall ? Catalogue.of(problem, geometry, stacks) : undefined,
  };
  const tree = isSmall ? new PairTree(limited) : undefined;
  const annealing = new ChainAnnealing(limited);
  try {
    tree?.grow(1);
    for (let moves = 40; !search.done; moves = Math.min(4000, 2 * moves)) {
      annealing.anneal(annealing.bestChain ?? Chain.along(stacks, free), moves);
      annealing.round(Math.ceil(moves / 200));
      tree?.grow(moves);
    }
  } finally {
    tree?.dispose();
    annealing.dispose();
  }
}
