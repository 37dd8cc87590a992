// Closes a gap of one bar. With one kind of bar, where only their number counts, this tests whether the number of bars
// given by the lower bound is enough. It either finds such a plan or raises the bound by one.
import { keepLeftovers } from '../../engine/heuristics/keep-leftovers.ts';
import { contentsOf, mergeRuns } from '../../engine/problem/pattern.ts';
import { itemCount } from '../../engine/problem/problem.ts';
import type { Search } from '../../engine/search/search.ts';
import { leftoversPay } from '../../engine/master/tally.ts';
import { sum } from '../../model/size.ts';
import type { AnyBars, BarLayout, BarPattern } from '../any-bars.ts';
import { Bars } from '../bars.ts';
import { takeForcedBars } from './forced-bars.ts';
import { CELLS } from './pair-pricer.ts';
import { PairTree, type Verdict } from './pair-tree.ts';

/** A branch decides only one pair of pieces, which is too slow for larger jobs. */
const MOST = { items: 600, pieces: 2000 };

interface Question {
  readonly bars: number;
  readonly forced: number[][];
  readonly left: Int32Array;
  answer?: Generator<void, Verdict>;
  isGivenUp?: boolean;
}

export class LastBar {
  readonly #search: Search<BarLayout>;
  readonly #bars: Bars;
  readonly #source: number;
  #question: Question | undefined;

  /** Undefined if the search's problem is not of that kind. */
  static of(search: Search<BarLayout>, bars: AnyBars): LastBar | undefined {
    const { problem } = search;
    const { objective, demand, supply } = problem;
    const sources = [...supply.keys()].filter((source) => supply[source] > 0 && bars.capacities[source] > 0);
    if (!(bars instanceof Bars) || sources.length !== 1 || objective.perSource[sources[0]] <= 0)
      return undefined;
    const countsBarsOnly = !objective.values && objective.wasteWhenUsing === 0 && !leftoversPay(problem);
    const smallest = bars.sizes[bars.byLength.findLast((item) => demand[item] > 0)!];
    const hasKnivesEnough = bars.maxPieces >= Math.floor(bars.capacities[sources[0]] / smallest);
    const isSmall = itemCount(problem) <= MOST.items && sum(demand, Number) <= MOST.pieces;
    return countsBarsOnly && hasKnivesEnough && isSmall ? new LastBar(search, bars, sources[0]) : undefined;
  }

  private constructor(search: Search<BarLayout>, bars: Bars, source: number) {
    this.#search = search;
    this.#bars = bars;
    this.#source = source;
  }

  /** Whether the sizes are too fine for an exact table, which makes each branch many times slower. */
  get isSlow(): boolean {
    return this.#bars.capacities[this.#source] >= CELLS.each;
  }

  /** Whether most of the bars are forced, so that little is left to search. */
  get isMostlyForced(): boolean {
    const question = this.#ask();
    return question !== undefined && 2 * question.forced.length > question.bars;
  }

  /**
   * Continues for about `seconds`, and returns whether there is more to do. A new search starts from the `known`
   * patterns.
   */
  advance(seconds: number, known: readonly BarPattern[]): boolean {
    const search = this.#search;
    const turn = search.clock.slice(1, seconds);
    do {
      const question = this.#ask();
      if (!question || question.isGivenUp) return false;
      const { done, value } = (question.answer ??= this.#treeFor(question, known).decide()).next();
      if (done) this.#conclude(question, value);
    } while (!turn.expired && !search.done);
    return !search.done;
  }

  /** The feasibility problem for the current bound, which other searches may have raised. */
  #ask(): Question | undefined {
    const { problem, bound } = this.#search;
    const { sizes, byLength, capacities } = this.#bars;
    const bars = Math.ceil(
      (bound - problem.objective.constant) / problem.objective.perSource[this.#source] - 1e-6,
    );
    if (!Number.isFinite(bars) || bars > problem.supply[this.#source]) return undefined;
    if (this.#question?.bars === bars) return this.#question;
    const left = Int32Array.from(problem.demand);
    const waste = bars * capacities[this.#source] - sum(left.keys(), (item) => left[item] * sizes[item]);
    const forced = waste < 0 ? [] : takeForcedBars(sizes, byLength, left, capacities[this.#source], waste);
    return (this.#question = { bars, forced, left });
  }

  #treeFor({ bars, forced, left }: Question, known: readonly BarPattern[]): PairTree {
    const { sizes, capacities } = this.#bars;
    const lots = [...left.keys()].flatMap((item) =>
      left[item] > 0 ? { item, size: sizes[item], demand: left[item] } : [],
    );
    const fills = known.map(({ items, copies }) =>
      items.flatMap((item, k) => Array<number>(copies[k]).fill(item)),
    );
    return new PairTree(lots, capacities[this.#source], bars - forced.length, fills, this.#search.clock);
  }

  #conclude(question: Question, verdict: Verdict): void {
    const search = this.#search;
    const { problem, geometry } = search;
    question.isGivenUp = true;
    if (verdict === 'unknown') return;
    if (verdict === 'impossible')
      return search.raiseBound(
        problem.objective.constant + (question.bars + 1) * problem.objective.perSource[this.#source],
      );
    const runs = [...question.forced, ...verdict].map((items) => ({
      pattern: this.#bars.pattern(this.#source, contentsOf(items)),
      count: 1,
    }));
    search.offer(keepLeftovers(problem, geometry, mergeRuns(runs)));
  }
}
