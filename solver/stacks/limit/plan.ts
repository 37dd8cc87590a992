// The default method under a stack limit: several searches take turns, and those that find something get longer ones.
import type { Clock } from '../../engine/clock.ts';
import { leastSetupCost } from '../../engine/material-bound.ts';
import type { Pattern, Run } from '../../engine/pattern.ts';
import { relax } from '../../engine/relax.ts';
import type { Search } from '../../engine/search.ts';
import { correctValues } from '../../engine/sequential.ts';
import { Catalogue } from '../listing/catalogue.ts';
import { sequencePatterns } from '../sequence/sequence.ts';
import { ChainAnnealing } from './annealing.ts';
import { Chain } from './chain.ts';
import { greedyPricer, type GreedyStyle } from './greedy.ts';
import { pricerUntil, putInOrder, withoutLimit, type Limited } from './limited-search.ts';
import { PairTree } from './pair-tree.ts';
import { Repair } from './repair.ts';
import { Sharing, sharingPricer } from './sharing.ts';
import { MOST_SMALL_STACKS } from './small-graph.ts';
import { Stacks } from './stacks.ts';
import { takeTurns, type Turn } from './turns.ts';

/** Beyond this many items, one relaxation along a chain takes too long to be of use. */
const MOST_ITEMS_RELAXED = 400;
const MOST_ITEMS_BRANCHED = 100;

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
  search.geometry.plan(free);
  return latest;
}

/** The relaxation over the patterns that feed no more stacks than may be open. */
function boundBySharing<Layout>(
  { search, stacks }: Limited<Layout>,
  patterns: readonly Pattern<Layout>[],
): void {
  const rule = new Sharing(stacks);
  const clock = search.clock.slice(0.1).orWhen(() => search.done);
  const setupCost = leastSetupCost(search.problem);
  const relaxation = relax(
    search.problem,
    sharingPricer(pricerUntil(search, clock), rule),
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
  return correctValues(child, passes, greedyPricer(search.geometry, stacks, search.problem.demand, style));
}

function anyStyle({ search, stacks }: Limited<unknown>): GreedyStyle {
  const { random } = search;
  const asInBest = new Set([...stacks.feeds(search.best?.runs ?? []).flat(), ...stacks.items.keys()]);
  return {
    opening: random.next() < 0.5 ? [...asInBest] : random.shuffle([...asInBest]),
    lookahead: [1, 15, 40][random.below(3)],
    urgency: 0.2 * random.next() ** 2,
    patience: 3,
  };
}

function improve<Layout>(limited: Limited<Layout>, start: Chain, patterns: readonly Pattern<Layout>[]): void {
  const { search, stacks, catalogue } = limited;
  const items = stacks.items.flat().length;
  const relaxation = catalogue ? 1 : Math.max(4, items ** 2 / 100);
  const { lane } = search;
  const tree =
    lane.index === 0 && stacks.count <= MOST_SMALL_STACKS && items <= MOST_ITEMS_BRANCHED
      ? new PairTree(limited)
      : undefined;
  const annealing = items <= MOST_ITEMS_RELAXED ? new ChainAnnealing(limited, start, patterns) : undefined;
  const repair = new Repair(limited);
  // With a catalogue the relaxation is cheap and its rounding exact, and little is left for the other searches.
  const dearer = catalogue ? 10 : 1;
  const turns: Turn[] = [
    {
      cost: dearer * 8 * items,
      take: (steps, clock) => void planGreedily(limited, anyStyle(limited), 8 * steps, clock),
    },
    { cost: dearer * (8 + items / 10), take: (steps, clock) => repair.improve(steps, clock) },
  ];
  if (annealing) turns.unshift({ cost: relaxation, take: (moves, clock) => annealing.run(moves, clock) });
  // The tree would be the same on every lane, so the first grows it for all.
  if (tree)
    turns.push({
      cost: relaxation / (lane.count > 1 ? 3 : 1),
      take: (nodes, clock) => tree.grow(nodes, clock),
    });
  try {
    if (tree) tree.grow(1, search.clock.slice(0.1));
    else if (
      annealing &&
      lane.index === 0 &&
      patterns.some((pattern) => stacks.fedBy(pattern).length > stacks.most)
    ) {
      boundBySharing(limited, patterns);
    }
    annealing?.run(0, search.clock.slice(0.6));
    takeTurns(search, turns);
  } finally {
    tree?.dispose();
    annealing?.dispose();
  }
}

/** The default method under a stack limit, for every kind. It takes the place of `Geometry.plan`. */
export function planWithinStacks<Layout>(search: Search<Layout>): void {
  const { problem, geometry, clock, lane } = search;
  const stacks = new Stacks(problem);
  const plain = { search, stacks };
  if (stacks.count <= stacks.most) return void planFreely(plain, 1);
  const first = { opening: [...stacks.items.keys()], lookahead: 1, urgency: 0.05, patience: 2 };
  const patterns = planGreedily(plain, lane.index > 0 ? anyStyle(plain) : first, 6, clock.slice(0.1));
  if (search.done) return;

  let free = planFreely(plain, lane.index > 0 ? 0.03 : 0.08);
  // So far the limit has not got in the way, and the kind's own method is the stronger one.
  if (free.fits && !search.done) free = planFreely(plain, 0.6);
  if (search.done) return;
  const { order } = sequencePatterns(stacks.feeds(free.runs), clock, 5000);
  const start = Chain.along(
    stacks,
    order.map((at) => free.runs[at]),
  );
  const catalogue = stacks.count <= MOST_SMALL_STACKS ? Catalogue.of(problem, geometry, stacks) : undefined;
  improve({ ...plain, catalogue }, start, [...patterns, ...free.runs.map(({ pattern }) => pattern)]);
}
