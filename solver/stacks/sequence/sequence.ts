import type { Clock } from '../../engine/search/clock.ts';
import { Random } from '../../engine/search/random.ts';
import { peakOpenStacks } from '../../model/figures.ts';
import type { CuttingOrder } from '../../model/plan.ts';
import { sum } from '../../model/size.ts';
import { beamClosing } from './beam.ts';
import { Budget } from './budget.ts';
import { componentsOf, type Component } from './components.ts';
import { contract, type Merge } from './contraction.ts';
import { ExactSearch } from './exact.ts';
import { StackGraph } from './graph.ts';
import { greedyClosing } from './greedy.ts';
import { Reinsertion } from './insertion.ts';
import { RelaxedSearch } from './relaxation.ts';

/**
 * Above these sizes, the exact search would overflow the call stack, and the bound's matrix and the beam would use too
 * much memory.
 */
const MOST_STACKS_EXACT = 2500;
const MOST_STACKS_CONTRACTED = 10_000;
const MOST_BEAM_WORDS = 2_000_000;

/** Beyond these, even the graph and the greedy order would take seconds. */
const MOST_IN_GRAPH = { stacks: 50_000, pairs: 1e8 };

/** The best order of one component so far, as places in the list given. */
interface Ordered {
  readonly order: readonly number[];
  readonly peak: number;
  improve?(known: number): number;
}

class ComponentOrder implements Ordered {
  order: number[];
  peak: number;
  readonly #places: readonly number[];
  readonly #graph: StackGraph;
  readonly #budget: Budget;
  readonly #random = new Random(1);
  #merges: readonly Merge[] = [];
  /** One tries to beat the best order, the other to raise the bound. */
  #fromAbove: RelaxedSearch | undefined;
  #fromBelow: RelaxedSearch | undefined;
  #reinsertion: Reinsertion | undefined;
  #rounds = 0;

  constructor({ places, patterns, stacks }: Component, budget: Budget) {
    this.order = places;
    this.peak = peakOpenStacks(patterns);
    this.#places = places;
    this.#graph = new StackGraph(patterns, stacks);
    this.#budget = budget;
    this.#offer(greedyClosing(this.#graph, budget));
  }

  /**
   * Does twice the work of the previous call. `known` is a lower bound for the whole plan, and the result is a bound at
   * least as high.
   */
  improve(known: number): number {
    const graph = this.#graph;
    const budget = this.#budget;
    const width = 2 ** this.#rounds++;
    const steps = width * graph.size * graph.scanSteps;
    let bound = known;
    if (width === 1 && graph.size <= MOST_STACKS_CONTRACTED) {
      const contraction = contract(graph, budget);
      this.#merges = contraction.merges;
      bound = Math.max(bound, contraction.bound);
    }
    const canContinue = (): boolean => this.peak > bound && !budget.exhausted;

    for (const until = budget.spent + steps; budget.spent < until && canContinue();) {
      const start = graph.patternOrder(greedyClosing(graph, budget, this.#random));
      this.#offerOrder(this.#reinsert(start, 5));
    }
    const beamWidth = Math.min(width, Math.ceil(MOST_BEAM_WORDS / (graph.size * graph.words)));
    while (canContinue()) {
      const closing = beamClosing(graph, this.peak - 1, beamWidth, budget, this.#random);
      if (!closing) break;
      this.#offer(closing);
    }
    return graph.size > MOST_STACKS_EXACT ? bound : this.#searchExactly(bound, steps);
  }

  /** Returns the bound, raised if it could be. */
  #searchExactly(known: number, steps: number): number {
    const graph = this.#graph;
    const budget = this.#budget;
    let bound = known;
    const canContinue = (): boolean => this.peak > bound && !budget.exhausted;
    const repair = (order: number[]): number[] => this.#reinsert(order, 3);
    const comesToEnd = (search: RelaxedSearch, share: number, repairOrder?: typeof repair): boolean => {
      const outcome = search.resume(share * steps, repairOrder);
      if (outcome === 'impossible') bound = search.most + 1;
      else if (outcome !== 'unfinished') this.#offerOrder(outcome);
      return outcome !== 'unfinished';
    };
    while (canContinue()) {
      if (this.#fromAbove?.most !== this.peak - 1) {
        this.#fromAbove = new RelaxedSearch(graph, this.#merges, this.peak - 1, budget);
      }
      // A proof that does not come soon may never come, and the beam then makes better use of the time.
      if (!comesToEnd(this.#fromAbove, this.#rounds <= 6 ? 12 : 5, repair)) break;
    }
    while (canContinue() && bound < this.peak - 1) {
      if (this.#fromBelow?.most !== bound) {
        this.#fromBelow = new RelaxedSearch(graph, this.#fromBelow?.merges ?? this.#merges, bound, budget);
      }
      if (!comesToEnd(this.#fromBelow, 1)) break;
    }
    return bound;
  }

  #reinsert(order: readonly number[], passes: number): number[] {
    this.#reinsertion ??= new Reinsertion(this.#graph, this.#budget, this.#random);
    return this.#reinsertion.improve(order, this.peak, passes * order.length);
  }

  #offer(closing: readonly number[]): void {
    this.#offerOrder(this.#graph.patternOrder(closing));
  }

  #offerOrder(order: readonly number[]): void {
    const peak = peakOpenStacks(order.map((at) => this.#graph.patterns[at]));
    this.#budget.spend(40 * this.#graph.scanSteps);
    if (peak >= this.peak) return;
    this.peak = peak;
    this.order = order.map((at) => this.#places[at]);
  }
}

function orderOf<Stack>(feeds: readonly (readonly Stack[])[], component: Component, budget: Budget): Ordered {
  const { places, walk, patterns, stacks } = component;
  const pairs = Math.min(
    stacks ** 2,
    sum(patterns, ({ length }) => length ** 2),
  );
  if (patterns.length > 2 && stacks <= MOST_IN_GRAPH.stacks && pairs <= MOST_IN_GRAPH.pairs) {
    return new ComponentOrder(component, budget);
  }
  const [given, walked] = [places, walk].map((order) => ({
    order,
    peak: peakOpenStacks(order.map((at) => feeds[at])),
  }));
  return walked.peak < given.peak ? walked : given;
}

/**
 * Orders patterns, given the stacks that each feeds, for the fewest open stacks; the order given stays unless a
 * better one is found. `effort` caps the work, about one unit a microsecond, so that a result need not depend on the
 * clock. A quick order is made even with no effort or time.
 */
export function sequencePatterns<Stack>(
  feeds: readonly (readonly Stack[])[],
  clock: Clock,
  effort = Infinity,
): CuttingOrder {
  let order = [...feeds.keys()];
  let openStacks = peakOpenStacks(feeds);
  let bound = feeds.reduce((most, stacks) => Math.max(most, new Set(stacks).size), 0);
  if (openStacks > bound) {
    const budget = new Budget(clock, effort);
    const parts = componentsOf(feeds).map((component) => orderOf(feeds, component, budget));
    const findWorst = (): Ordered => parts.reduce((a, b) => (b.peak > a.peak ? b : a));
    let worst = findWorst();
    while (worst.peak > bound && worst.improve && !budget.exhausted) {
      bound = worst.improve(bound);
      worst = findWorst();
      budget.spend(parts.length);
    }
    if (worst.peak < openStacks) [order, openStacks] = [parts.flatMap((part) => part.order), worst.peak];
  }
  const status = bound === openStacks ? 'optimal' : 'feasible';
  return { format: 'offcut-order/1', order, openStacks, bound, status };
}

/** An order with at most `most` stacks open, if one is found within `effort`. It suits a small `most`. */
export function orderWithin<Stack>(
  feeds: readonly (readonly Stack[])[],
  most: number,
  clock: Clock,
  effort: number,
): number[] | undefined {
  const budget = new Budget(clock, effort);
  const order: number[] = [];
  for (const { places, patterns, stacks } of componentsOf(feeds)) {
    if (stacks <= most || peakOpenStacks(patterns) <= most) {
      for (const place of places) order.push(place);
      continue;
    }
    if (stacks > MOST_STACKS_EXACT) return undefined;
    const graph = new StackGraph(patterns, stacks);
    const closing = new ExactSearch(graph, budget).within(most, Infinity);
    if (typeof closing === 'string') return undefined;
    for (const at of graph.patternOrder(closing)) order.push(places[at]);
  }
  return order;
}
