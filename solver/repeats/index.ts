// The default method where set-ups or cycles make it matter how often patterns repeat, for every kind.
import { BranchAndPrice } from '../engine/branching/branch-and-price.ts';
import type { Clock } from '../engine/search/clock.ts';
import { leastSetupCost, materialBound } from '../engine/bounds/material-bound.ts';
import { oversCanPay } from '../engine/heuristics/overs.ts';
import type { Run } from '../engine/problem/pattern.ts';
import { chargesRuns, itemCount, runCharge, type Problem } from '../engine/problem/problem.ts';
import { relax } from '../engine/master/relax.ts';
import type { Search } from '../engine/search/search.ts';
import { relaxSetups, withoutRunCharges } from '../engine/heuristics/setups.ts';
import { leftoversPay } from '../engine/master/tally.ts';
import { RepeatAnnealing } from './annealing.ts';
import { diveAgain } from './dive.ts';
import { pricedFiller, type Filler } from './fill.ts';
import { LineFiller } from './line-filler.ts';

/** Branch and price, which can prove optimality, runs only up to this many items. */
const FEW_ITEMS = 12;

/** Adds the minimum run charges to a bound. With one kind of stock, the bound also gives the number of cycles. */
function withLeastCharges(problem: Problem, bound: number): number {
  const { objective, supply, sizing } = problem;
  const sources = [...supply.keys()].filter((source) => supply[source] > 0);
  const price = objective.perSource[sources[0]];
  const countsPieces =
    sources.length === 1 && price > 0 && !leftoversPay(problem) && sizing.surcharges.length === 0;
  const pieces =
    countsPieces && Number.isFinite(bound) ? Math.ceil((bound - objective.constant) / price - 1e-6) : 0;
  return bound + leastSetupCost(problem) + runCharge({ ...objective, setup: 0 }, pieces);
}

/** Minimises stock with the kind's own method. It stops early once there is a complete plan. */
function planForStock<Layout>(search: Search<Layout>): void {
  const { problem, clock } = search;
  const uncharged = withoutRunCharges(problem);
  const boundHolds = !problem.overs || !oversCanPay(uncharged);
  const brief = clock.slice(0.12, 3);
  const plain: Search<Layout> = search.child({
    problem: { ...uncharged, overs: undefined },
    clock: clock
      .slice(0.9)
      .orWhen(
        () => plain.best !== undefined && (search.done || (brief.expired && search.incumbent < Infinity)),
      ),
    onImproved: ({ best, bound }) => {
      if (best) search.offer(best.runs);
      if (boundHolds) search.raiseBound(withLeastCharges(problem, bound));
    },
  });
  plain.raiseBound(materialBound(plain.problem));
  search.geometry.plan(plain);
}

function fillerFor<Layout>({ problem, geometry }: Search<Layout>): Filler<Layout> {
  if (geometry.line) return new LineFiller(geometry.line);
  return pricedFiller(
    geometry,
    problem.itemSizes,
    problem.sources.map(({ size }) => size),
  );
}

/** Returns a function that anneals the best complete plan for a given number of moves. It respects a stack limit. */
export function repeatAnnealer<Layout>(search: Search<Layout>): (moves: number, clock: Clock) => void {
  const annealing = new RepeatAnnealing(search, fillerFor(search));
  return (moves, clock) =>
    void (search.incumbent < Infinity && annealing.anneal(search.best!.runs, moves, clock));
}

/** The kind's own method, or this one where runs are charged. Both ignore a stack limit. */
export function planWithoutStacks<Layout>(search: Search<Layout>): void {
  const { problem, geometry, clock, lane, random } = search;
  if (!chargesRuns(problem)) return geometry.plan(search);
  planForStock(search);
  if (search.done || search.incumbent === Infinity) return;
  const { cycle, book } = problem.objective;
  if (cycle > 0 && book > 1) geometry.planBooks?.(search.until(clock.slice(0.25, 5)));

  const filler = fillerFor(search);
  const annealing = new RepeatAnnealing(search, filler);
  const patterns = search.best!.runs.map(({ pattern }) => pattern);
  const relaxation = relax(
    withoutRunCharges(problem),
    geometry,
    { clock: clock.slice(0.1), quickOnly: true },
    patterns,
  );
  const rates =
    relaxation?.runs.map(
      ({ pattern: { source } }) => problem.objective.perSource[source] / filler.capacities[source],
    ) ?? [];
  if (relaxation?.feasible && Math.max(...rates) > 0)
    annealing.priceAt(relaxation.prices.items, Math.max(...rates));

  const items = itemCount(problem);
  const tree = lane.index === 0 && items <= FEW_ITEMS ? new BranchAndPrice(search, { patterns }) : undefined;
  let current: readonly Run<Layout>[] = search.best!.runs;
  const keep = (runs: readonly Run<Layout>[] | undefined): void => {
    if (runs && annealing.cost(runs) <= annealing.cost(current) + 1e-9) current = runs;
  };
  const turns = {
    anneal: (moves: number): void => keep(annealing.anneal(current, moves, clock)),
    dive: (share: number): void => {
      const runs = diveAgain(search, current, share, relaxation?.patterns ?? patterns);
      if (runs) keep(annealing.anneal(runs, 2 * runs.length, clock));
    },
  };
  // The two searches suit different jobs, so the one that has gained more gets more of the rounds.
  const gains = { anneal: 1, dive: 1 };
  try {
    current = annealing.restart(current, 10, clock.slice(0.05));
    for (let round = 0; !search.done; round++) {
      for (let steps = 3 + 3 * round; steps > 0 && !search.done && tree?.step(); steps--);
      if (round === (tree ? 0 : 3) && lane.index === 0 && !search.done)
        relaxSetups(search.until(clock.slice(0.25)), tree ? 60 : 1);
      if (search.done) return;
      const dives =
        round < 4 ? (round + lane.index) % 2 === 1 : random.next() * (gains.anneal + gains.dive) < gains.dive;
      if (annealing.cost(search.best!.runs) < annealing.cost(current)) current = search.best!.runs;
      const before = annealing.cost(current);
      if (dives) turns.dive(round < 2 ? 1 : 0.3 + 0.6 * random.next());
      else turns.anneal(filler.moves * items);
      const turn = dives ? 'dive' : 'anneal';
      gains[turn] = 0.7 * gains[turn] + (annealing.cost(current) < before ? 1 : 0.05);
    }
  } finally {
    tree?.dispose();
  }
}
