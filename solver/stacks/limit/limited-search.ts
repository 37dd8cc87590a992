import type { Geometry } from '../../engine/geometry.ts';
import { keepLeftovers } from '../../engine/keep-leftovers.ts';
import type { Run } from '../../engine/pattern.ts';
import type { Pricer } from '../../engine/pricing.ts';
import type { Problem } from '../../engine/problem.ts';
import { Search, type SearchSetting } from '../../engine/search.ts';
import type { Catalogue } from '../listing/catalogue.ts';
import { sequencePatterns } from '../sequence/sequence.ts';
import type { Stacks } from './stacks.ts';

const SEQUENCING_EFFORT = 5000;

/** What the parts of the method share. */
export interface Limited<Layout> {
  readonly search: Search<Layout>;
  readonly stacks: Stacks;
  readonly catalogue?: Catalogue<Layout>;
}

export const withoutLimit = (problem: Problem): Problem => ({ ...problem, maxOpenStacks: Infinity });

/** Runs in the order that keeps the fewest stacks open, as far as a short search can tell. */
export function inBestOrder<Layout>(
  { search, stacks }: Limited<Layout>,
  runs: readonly Run<Layout>[],
): Run<Layout>[] {
  return sequencePatterns(stacks.feeds(runs), search.clock, SEQUENCING_EFFORT).order.map((at) => runs[at]);
}

/** Offers runs in cutting order, with their remainders kept where the rules allow. */
export function offerInOrder<Layout>(search: Search<Layout>, runs: readonly Run<Layout>[]): boolean {
  return search.offer(keepLeftovers(search.problem, search.geometry, runs));
}

/** The geometry with another pricer. Its own `plan` would not heed that pricer, so only the engine may be run on it. */
export const pricedBy = <Layout>(geometry: Geometry<Layout>, pricer: Pricer<Layout>): Geometry<Layout> => ({
  ...pricer,
  misfit: (item) => geometry.misfit(item),
  withLeftovers: (pattern, most) => geometry.withLeftovers(pattern, most),
  place: (pattern) => geometry.place(pattern),
  plan: () => {
    throw new Error('a geometry with a restricted pricer cannot plan');
  },
});

/**
 * A search without the stack limit, on which the engine can work with a restricted pricer. It has its parent's plan to
 * beat without holding it, since that plan's patterns may be ones that the pricer forbids.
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
