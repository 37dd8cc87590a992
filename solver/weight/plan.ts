// The default method for coils by weight. It handles the stack limit and stock shortages itself.
import { leastSetupCost } from '../engine/bounds/material-bound.ts';
import { relax } from '../engine/master/relax.ts';
import type { Search } from '../engine/search/search.ts';
import { leftoversPay } from '../engine/master/tally.ts';
import { setupShare, WeighedPricer } from './pricer.ts';
import { Rebuilding } from './rebuilding.ts';
import type { Slitting, WeighedLayout } from './slitting.ts';
import { ChoiceTree } from './tree.ts';

const PATIENCE = 3;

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

/** The first plan often leaves an order short that a few moves can complete, so it is improved before it is shown. */
function offerFirstPlan(search: WeighedSearch, slitting: Slitting): void {
  const unseen: WeighedSearch = search.child({
    clock: search.clock.slice(0.5, 0.3).orWhen(() => unseen.incumbent < Infinity),
  });
  const rebuilding = new Rebuilding(unseen, slitting);
  rebuilding.start();
  rebuilding.anneal(200 * search.problem.items.length, unseen.clock);
  search.offer(unseen.best?.runs ?? []);
}

function seekObjective(search: WeighedSearch, slitting: Slitting): void {
  const { problem, clock, lane } = search;
  offerFirstPlan(search, slitting);
  const rebuilding = new Rebuilding(search, slitting);
  rebuilding.anneal(20 * problem.items.length, clock.slice(0.05));
  const prices = search.done ? undefined : relaxByWeight(search, slitting);
  if (prices) rebuilding.priceAt(prices);
  let moves = 100 * problem.items.length;
  rebuilding.anneal(moves, clock.slice(0.1));

  // The first lane seeks the proof. Alone, it takes turns with the search for plans.
  const tree = lane.index === 0 && !search.done ? ChoiceTree.of(search, slitting) : undefined;
  try {
    for (
      let seconds = 0.5;
      tree?.grow(clock.slice(1, seconds)) && !search.done;
      seconds = Math.min(2, 2 * seconds)
    )
      if (lane.count === 1) rebuilding.anneal(moves, clock.slice(0.5, seconds / 4));
  } finally {
    tree?.dispose();
  }
  // If no complete plan exists there is no bound to reach, so the search ends when longer annealing gains nothing.
  for (let failures = 0; !search.clock.expired && failures < (search.bound < Infinity ? PATIENCE : 1);) {
    if (search.bound < Infinity && search.done) return;
    const before = search.best;
    rebuilding.anneal((moves *= 4), clock);
    failures = search.best === before ? failures + 1 : 0;
  }
}

export function planByWeight(search: WeighedSearch, slitting: Slitting): void {
  const { problem, clock } = search;
  // Where leftovers earn a credit, ties in cost are rare.
  if (!problem.job.leftovers || leftoversPay(problem)) return seekObjective(search, slitting);
  seekObjective(search.until(clock.slice(1 - Math.min(0.1, 1 / clock.secondsLeft))), slitting);
  new Rebuilding(search, slitting).breakTies(100 * problem.items.length, clock.slice(0.9, 1));
}
