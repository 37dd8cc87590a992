// The default method for coils by weight. It minds the stack limit and short stock itself.
import { leastSetupCost } from '../engine/material-bound.ts';
import { relax } from '../engine/relax.ts';
import type { Search } from '../engine/search.ts';
import { setupShare, WeighedPricer } from './pricer.ts';
import { Rebuilding } from './rebuilding.ts';
import type { Slitting, WeighedLayout } from './slitting.ts';

type WeighedSearch = Search<WeighedLayout>;

/** Raises the bound to the relaxation's, and returns its prices. */
function relaxByWeight(search: WeighedSearch, slitting: Slitting): Float64Array | undefined {
  const { problem } = search;
  const isCharged = problem.sources.some((_, source) => setupShare(problem, source) > 0);
  const ofSetups = isCharged ? 0 : leastSetupCost(problem);
  const enough = (_: unknown, bound: number): boolean => {
    search.raiseBound(bound + ofSetups);
    return search.done;
  };
  const relaxation = relax(problem, new WeighedPricer(slitting, problem), {
    clock: search.clock.slice(0.3),
    enough,
  });
  if (relaxation) search.raiseBound(relaxation.bound + ofSetups);
  return relaxation?.feasible ? relaxation.prices.items : undefined;
}

export function planByWeight(search: WeighedSearch, slitting: Slitting): void {
  const { clock } = search;
  const rebuilding = new Rebuilding(search, slitting);
  rebuilding.start();
  rebuilding.anneal(100, clock.slice(0.05));
  if (search.done) return;
  const prices = relaxByWeight(search, slitting);
  if (prices) rebuilding.priceAt(prices);
  rebuilding.anneal(3000 * search.problem.items.length, clock);
}
