// The default method under a stack limit: several searches take turns, and those that find something get longer ones.
import type { Clock } from '../../engine/search/clock.ts';
import { leastSetupCost } from '../../engine/bounds/material-bound.ts';
import type { Pattern, Run } from '../../engine/problem/pattern.ts';
import { chargesRuns } from '../../engine/problem/problem.ts';
import { relax } from '../../engine/master/relax.ts';
import type { Search } from '../../engine/search/search.ts';
import { correctValues } from '../../engine/heuristics/sequential.ts';
import { sum } from '../../model/size.ts';
import { planWithoutStacks, repeatAnnealer } from '../../repeats/index.ts';
import { Catalogue } from '../listing/catalogue.ts';
import { sequencePatterns } from '../sequence/sequence.ts';
import { ChainAnnealing } from './annealing.ts';
import { Chain } from './chain.ts';
import { GreedyPricer, type GreedyStyle } from './greedy.ts';
import { pricerUntil, putInOrder, withoutLimit, type Limited } from './limited-search.ts';
import { PairTree } from './pair-tree.ts';
import { Repair } from './repair.ts';
import { Sharing, sharingPricer } from './sharing.ts';
import { MOST_SMALL_STACKS } from './small-graph.ts';
import { Stacks } from './stacks.ts';
import { takeTurns, type Turn } from './turns.ts';

/** Beyond this many items, a relaxation along a chain, or a list of all patterns, takes too long to be of use. */
const MOST_ITEMS = { relaxed: 400, listed: 60 };
/** Roughly how many times a relaxation and a dive run pricing for each set of a chain. */
const ROUNDS_OF_PRICING = 50;

/** Plans as if there were no limit, which gives a bound, and a plan too if it can be put in order. */
function planFreely<Layout>(
  limited: Limited<Layout>,
  share: number,
): { runs: readonly Run<Layout>[]; fits: boolean } {
  const { search } = limited;
  let latest = { runs: search.best?.runs ?? [], fits: false };
  const free: Search<Layout> = search.child({
    problem: withoutLimit(search.problem),
    clock: search.clock.slice(share).orWhen(() => search.done),
    onImproved: ({ best, bound }) => {
      if (best && best.runs !== latest.runs) {
        const ordered = putInOrder(limited, best.runs);
        latest = { runs: best.runs, fits: ordered !== undefined };
        if (ordered) search.offer(ordered);
      }
      search.raiseBound(bound);
    },
    poll: () => free.follow(search),
  });
  free.follow(search);
  planWithoutStacks(free);
  return latest;
}

/** The relaxation over the patterns that feed no more stacks than may be open. */
function boundBySharing<Layout>(
  { search, stacks, catalogue }: Limited<Layout>,
  patterns: readonly Pattern<Layout>[],
): void {
  const rule = new Sharing(stacks);
  const clock = search.clock.slice(0.1).orWhen(() => search.done);
  const setupCost = leastSetupCost(search.problem);
  const relaxation = relax(
    search.problem,
    catalogue?.pricer(rule) ?? sharingPricer(pricerUntil(search, clock), rule),
    {
      clock,
      enough: ({ value }) => search.roundUp(value + setupCost) <= search.bound,
    },
    patterns.filter((pattern) => rule.allows(pattern)),
  );
  if (relaxation) search.raiseBound(relaxation.bound + setupCost);
}

/** Sequential plans with value correction. Returns the patterns that they use. */
function planGreedily<Layout>(
  { search, stacks }: Limited<Layout>,
  style: GreedyStyle,
  passes: number,
  clock: Clock,
): Pattern<Layout>[] {
  const child = search.child({
    clock: clock.orWhen(() => search.done),
    onImproved: ({ best }) => void search.offer(best!.runs),
  });
  if (search.best) child.offer(search.best.runs);
  return correctValues(
    child,
    passes,
    new GreedyPricer(search.geometry, stacks, search.problem.demand, style),
  );
}

function anyStyle({ search, stacks }: Limited<unknown>): GreedyStyle {
  const { random } = search;
  const asInBest = new Set([...stacks.feeds(search.best?.runs ?? []).flat(), ...stacks.items.keys()]);
  return {
    opening: random.next() < 0.5 ? [...asInBest] : random.shuffle([...asInBest]),
    lookahead: [1, 15, 30][random.below(3)],
    urgency: 0.2 * random.next() ** 2,
    patience: random.between(2, 6),
  };
}

/** Whether a relaxation along a chain, and a dive in it, are likely to finish in the time that is left. */
function canRelax({ search, stacks }: Limited<unknown>, secondsPerPattern: number): boolean {
  // On a small job the time measured is mostly noise.
  if (stacks.itemCount <= MOST_ITEMS.listed / 2) return true;
  const requests = ROUNDS_OF_PRICING * (stacks.count - stacks.most + 1);
  return stacks.itemCount <= MOST_ITEMS.relaxed && requests * secondsPerPattern <= search.clock.secondsLeft;
}

function improve<Layout>(
  limited: Limited<Layout>,
  annealing?: ChainAnnealing<Layout>,
  tree?: PairTree<Layout>,
): void {
  const { search, stacks, catalogue } = limited;
  const items = stacks.itemCount;
  const relaxation = catalogue ? Math.max(1, items ** 2 / 400) : Math.max(4, items ** 2 / 100);
  // At high demand the relaxation is accurate and a catalogue rounds it well, so the other searches get less time.
  const costFactor = catalogue && sum(search.problem.demand, (wanted) => wanted) > 20 * items ? 10 : 1;
  const repair = new Repair(limited);
  const turns: Turn[] = [
    {
      cost: costFactor * 8 * items,
      take: (steps, clock) => void planGreedily(limited, anyStyle(limited), 8 * steps, clock),
    },
    { cost: costFactor * (8 + items / 20), take: (steps, clock) => repair.improve(steps, clock) },
  ];
  if (chargesRuns(search.problem))
    turns.push({ cost: search.geometry.line ? 0.05 : 0.3, take: repeatAnnealer(search) });
  if (annealing) turns.unshift({ cost: relaxation, take: (moves, clock) => annealing.run(moves, clock) });
  if (tree)
    turns.push({
      cost: relaxation / (search.lane.count > 1 ? 3 : 1),
      take: (nodes, clock) => tree.grow(nodes, clock),
    });
  tree?.grow(1, search.clock.slice(0.1));
  annealing?.run(0, search.clock.slice(0.6));
  takeTurns(search, turns);
}

/** The default method under a stack limit, for every kind. It takes the place of `KindSolver.plan`. */
export function planWithinStacks<Layout>(search: Search<Layout>): void {
  const { problem, clock, lane } = search;
  const stacks = new Stacks(problem);
  const plain = { search, stacks };
  if (stacks.count <= stacks.most) return void planFreely(plain, 1);
  const started = clock.now();
  const quickest = { opening: [...stacks.items.keys()], lookahead: 1, urgency: 0.05, patience: 2 };
  const patterns = planGreedily(plain, quickest, 1, clock);
  const secondsPerPattern = (clock.now() - started) / Math.max(20, patterns.length);
  const careful = lane.index > 0 ? anyStyle(plain) : { ...quickest, lookahead: 15, patience: 3 };
  patterns.push(...planGreedily(plain, careful, 6, clock.slice(0.1)));
  if (search.done) return;

  let free = planFreely(plain, lane.index > 0 ? 0.03 : 0.08);
  // So far the limit has not got in the way, and the kind's own method is the stronger one.
  if (free.fits && !search.done) free = planFreely(plain, 0.6);
  if (search.done) return;
  if (!canRelax(plain, secondsPerPattern)) return improve(plain);

  const isSmall = stacks.itemCount <= MOST_ITEMS.listed;
  const catalogue = isSmall
    ? Catalogue.of(problem, pricerUntil(search, clock.slice(0.15)), stacks)
    : undefined;
  const limited = { ...plain, catalogue };
  patterns.push(...free.runs.map(({ pattern }) => pattern));
  const { order } = sequencePatterns(stacks.feeds(free.runs), clock, 5000);
  const annealing = new ChainAnnealing(
    limited,
    Chain.along(
      stacks,
      order.map((at) => free.runs[at]),
    ),
    patterns,
  );
  // Bounds would come out the same on every lane, so the first works them out for all.
  const tree =
    isSmall && stacks.count <= MOST_SMALL_STACKS && lane.index === 0 ? new PairTree(limited) : undefined;
  try {
    if (!tree && lane.index === 0 && stacks.feeds(free.runs).some((fed) => fed.length > stacks.most)) {
      boundBySharing(limited, patterns);
    }
    improve(limited, annealing, tree);
  } finally {
    tree?.dispose();
    annealing.dispose();
  }
}
