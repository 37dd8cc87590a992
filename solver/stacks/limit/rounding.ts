import { branchAndPrice } from '../../engine/branching/branch-and-price.ts';
import type { Clock } from '../../engine/search/clock.ts';
import type { Pattern } from '../../engine/problem/pattern.ts';
import type { Pricer } from '../../engine/problem/pricing.ts';
import { Cover } from '../listing/cover.ts';
import type { Chain } from './chain.ts';
import { offerInOrder, pricerUntil, SideSearch, type Limited } from './limited-search.ts';
import { setsPricer } from './sets-pricer.ts';

/** These programs are tiny, and HiGHS' heuristics and restarts would take longer than its search. */
export const TINY_PROGRAM = {
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_allow_restart: false,
  mip_detect_symmetry: false,
};

export const chainPricer = <Layout>(
  { search, stacks, catalogue }: Limited<Layout>,
  chain: Chain,
  clock: Clock,
): Pricer<Layout> => catalogue?.pricer(chain) ?? setsPricer(pricerUntil(search, clock), stacks, chain.sets);

/** Looks for a better plan along the chain with `steps` nodes of branch and price, starting from those of `patterns` that it allows. */
export function diveAlong<Layout>(
  limited: Limited<Layout>,
  chain: Chain,
  patterns: readonly Pattern<Layout>[],
  steps: number,
  clock: Clock,
): void {
  const { search } = limited;
  const side = new SideSearch(search, {
    clock: clock.orWhen(() => search.done),
    onImproved: ({ best }) => void (best && offerInOrder(search, chain.order(best.runs))),
  });
  side.raiseBound(search.bound);
  const haste = search.problem.items.length > 100 ? 0.1 : 0;
  const allowed = patterns.filter((pattern) => chain.allows(pattern));
  branchAndPrice(
    side,
    { pricer: chainPricer(limited, chain, clock), patterns: allowed, attempts: steps, haste },
    steps,
  );
}

/** Looks for the best plan along the chain with an integer program over the catalogue. */
export function solveAlong<Layout>({ search, catalogue }: Limited<Layout>, chain: Chain, clock: Clock): void {
  if (!catalogue) return;
  new Cover(search, catalogue.within(chain).flat()).solve({
    clock: clock.orWhen(() => search.done),
    tuning: { ...TINY_PROGRAM, mip_max_nodes: 200 },
    onPlan: (runs) => offerInOrder(search, chain.order(runs)),
  });
}
