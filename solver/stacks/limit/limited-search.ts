import type { Clock } from '../../engine/search/clock.ts';
import { keepLeftovers } from '../../engine/heuristics/keep-leftovers.ts';
import type { Run } from '../../engine/problem/pattern.ts';
import type { Pricer } from '../../engine/problem/pricing.ts';
import { mostWanted, type Problem } from '../../engine/problem/problem.ts';
import { Search, type SearchSetting } from '../../engine/search/search.ts';
import type { Catalogue } from '../listing/catalogue.ts';
import { orderWithin } from '../sequence/sequence.ts';
import { Stacks } from './stacks.ts';

const SEQUENCING_EFFORT = 5000;

/** The state that all searches under a stack limit share. */
export interface Limited<Layout> {
  readonly search: Search<Layout>;
  readonly stacks: Stacks;
  readonly catalogue?: Catalogue<Layout>;
}

export const withoutLimit = (problem: Problem): Problem => ({ ...problem, maxOpenStacks: Infinity });

/** The runs in an order that keeps the limit, if a short search finds one. */
export function putInOrder<Layout>(
  { search, stacks }: Limited<Layout>,
  runs: readonly Run<Layout>[],
  effort = SEQUENCING_EFFORT,
): Run<Layout>[] | undefined {
  return orderWithin(stacks.feeds(runs), stacks.most, search.clock, effort)?.map((at) => runs[at]);
}

/**
 * A search that ignores the stack limit. It passes its bounds to `search`, and also the plans that can be ordered
 * within the limit.
 */
export function withOrderFound<Layout>(search: Search<Layout>): Search<Layout> {
  const { problem } = search;
  if (problem.maxOpenStacks === Infinity) return search;
  const stacks = new Stacks({ ...problem, demand: mostWanted(problem) });
  const free: Search<Layout> = search.child({
    problem: withoutLimit(problem),
    onImproved: ({ best, bound }) => {
      const ordered = best && putInOrder({ search, stacks }, best.runs);
      if (ordered) search.offer(ordered);
      search.raiseBound(bound);
    },
    poll: () => free.follow(search),
  });
  free.follow(search);
  return free;
}

/**
 * One request under a stack limit causes many requests to the geometry. After the time is up, those return no patterns
 * and no bounds.
 */
export const pricerUntil = <Layout>({ geometry }: Search<Layout>, clock: Clock): Pricer<Layout> => ({
  price: (request) =>
    clock.expired
      ? { patterns: [], upperBounds: request.targets.map(() => Infinity) }
      : geometry.price(request),
  enumerate: (request) => (clock.expired ? undefined : geometry.enumerate?.(request)),
  shrink: geometry.shrink?.bind(geometry),
});

/** Offers runs in cutting order, with their remainders kept where the rules allow. */
export function offerInOrder<Layout>(search: Search<Layout>, runs: readonly Run<Layout>[]): boolean {
  return search.offer(keepLeftovers(search.problem, search.geometry, runs));
}

/**
 * A search without the stack limit, which the engine can run with a restricted pricer. It must beat its parent's plan,
 * but does not hold that plan, since the pricer may forbid its patterns.
 */
export class SideSearch<Layout> extends Search<Layout> {
  readonly #parent: Search<Layout>;

  constructor(parent: Search<Layout>, changes: Partial<SearchSetting<Layout>>) {
    const { problem, geometry, random, lane } = parent;
    const clock = parent.clock.orWhen(() => parent.done);
    super({ problem: withoutLimit(problem), geometry, clock, random, lane, ...changes });
    this.#parent = parent;
  }

  override get incumbent(): number {
    return Math.min(super.incumbent, this.#parent.incumbent);
  }
}
