// Gathers the remainders of a plan's bars in few, long leftovers: the longest first, then the next from the other bars.
// Whether a leftover of some length is possible is a cutting problem in which one bar is shorter by that much, and the
// length is found by bisection.
import { keepLeftovers } from '../engine/heuristics/keep-leftovers.ts';
import { mergeRuns, type Run } from '../engine/problem/pattern.ts';
import { measure, wasteObjective, type Problem } from '../engine/problem/problem.ts';
import type { KindSolver, Search } from '../engine/search/search.ts';
import { remainder } from '../engine/problem/solution.ts';
import { fromExact, sum, toExact } from '../model/size.ts';
import type { AnyBars, BarLayout, BarPattern } from './any-bars.ts';
import { sameBars } from './fill.ts';
import { fillTightly, planBriefly } from './plan.ts';

type Runs = readonly Run<BarLayout>[];
export type BarSolver = KindSolver<BarLayout> & { readonly bars: AnyBars };

/** With more than `items` items, only some bars are cut again at a time, until `patience` draws in a row have failed. */
const SOME = { items: 60, patience: 4 };
/** The precision of the bisection as a share of the bar, for the first leftover and for later ones. */
const PRECISION = { first: 5e-5, later: 5e-3 };

class Gathering {
  readonly #search: Search<BarLayout>;
  readonly #bars: AnyBars;
  readonly #solverFor: (problem: Problem) => BarSolver;
  /** The bars whose leftovers are final, and the others. The patterns of both are still without leftovers. */
  readonly finished: Run<BarLayout>[] = [];
  open: Runs;
  /** Columns from the last try, for the next. */
  #columns: readonly BarPattern[] = [];

  constructor(search: Search<BarLayout>, bars: AnyBars, solverFor: (problem: Problem) => BarSolver) {
    this.#search = search;
    this.#bars = bars;
    this.#solverFor = solverFor;
    this.open = mergeRuns(
      search.best!.runs.map((run) => ({ ...run, pattern: bars.withLeftovers(run.pattern, 0) })),
    );
  }

  run(): void {
    const { clock, problem } = this.#search;
    const { maxNew = Infinity } = problem.job.leftovers!;
    for (let most = Infinity; this.open.length > 0 && !clock.expired;) {
      if (sum(this.finished, ({ count }) => count) >= maxNew) return;
      this.#lengthen(most);
      most = this.#longest(this.open);
      if (most === 0) return;
      this.#repeat(this.open.find(({ pattern }) => this.#leftoverOf(pattern) === most)!.pattern.source, most);
      const [longest, others] = [true, false].map((wanted) =>
        this.open.filter(({ pattern }) => this.#leftoverOf(pattern) >= most === wanted),
      );
      this.finished.push(...longest);
      this.open = others;
    }
  }

  #leftoverOf(pattern: BarPattern): number {
    return toExact(this.#bars.withLeftovers(pattern, 1).leftoverSize);
  }

  #longest(runs: Runs): number {
    return runs.reduce((most, { pattern }) => Math.max(most, this.#leftoverOf(pattern)), 0);
  }

  #accept(open: Runs): void {
    const { problem, geometry } = this.#search;
    this.open = mergeRuns(open);
    this.#search.offer(keepLeftovers(problem, geometry, [...this.finished, ...this.open]));
  }

  /** Makes the longest leftover of the open bars longer, up to `most`. */
  #lengthen(most: number): void {
    const { bars } = this.#bars;
    for (let failures = 0; failures < SOME.patience && !this.#search.clock.expired; failures++) {
      const [some, others] = this.#draw();
      const before = this.#longest(this.open);
      const sources = [...new Set(some.map(({ pattern }) => pattern.source))].filter(
        (at) => bars[at].leftovers,
      );
      let runs = some;
      for (const source of sources.sort((a, b) => bars[b].usable - bars[a].usable))
        runs = this.#bisect(runs, others, source, most);
      if (others.length === 0) break;
      if (this.#longest(this.open) > before) failures = -1;
    }
  }

  /** Splits the open bars into those to cut again and the others. Bars with more room are more likely to be drawn. */
  #draw(): [Runs, Runs] {
    const { capacities } = this.#bars;
    const longest = this.#longest(this.open);
    const drawn = this.open.map((run) => {
      const room = 1e-3 + 1 - this.#bars.loadOf(run.pattern) / capacities[run.pattern.source];
      const leads = longest > 0 && this.#leftoverOf(run.pattern) === longest;
      return { run, urge: (leads ? 2 : 0) + room * this.#search.random.next() ** 2 };
    });
    const runs = drawn.sort((a, b) => b.urge - a.urge).map(({ run }) => run);
    const items = new Set<number>();
    const end = runs.findIndex(({ pattern }) => {
      for (const item of pattern.items) items.add(item);
      return items.size > SOME.items;
    });
    return end < 0 ? [runs, []] : [runs.slice(0, Math.max(2, end)), runs.slice(Math.max(2, end))];
  }

  /** Returns `runs` cut again for the longest leftover found from `source`, or unchanged if none is found. */
  #bisect(runs: Runs, others: Runs, source: number, most: number): Runs {
    const { bars, unit, kerf } = this.#bars;
    const { usable, leftovers } = bars[source];
    const { problem, slack } = sameBars(this.#search.problem, this.#bars, runs);
    const shortest = this.#bars.sizes[this.#bars.byLength.findLast((item) => problem.demand[item] > 0)!];
    const isFirst = this.finished.length === 0 && others.length === 0;
    const precision = Math.max(1, usable * (isFirst ? PRECISION.first : PRECISION.later));
    let had = Math.max(this.#longest([...runs, ...others]), leftovers!.least - 1);
    let impossible = 1 + Math.min(most, leftovers!.most, (slack + 1) * unit - kerf, usable - shortest * unit);
    // Lengths that a brief search misses get a longer one afterwards.
    for (const attempts of isFirst ? [1, 4] : [1]) {
      for (let missed = impossible; had + 1 < missed && !this.#search.clock.expired;) {
        const isLast = missed - had <= 2 * precision;
        // Where there is no leftover yet, the minimum length is tried first, as it most often fails.
        const length = had < leftovers!.least ? had + 1 : Math.ceil((had + missed) / 2);
        const { found, isImpossible } = this.#tryFor(runs, source, length, 1, attempts);
        if (isImpossible) impossible = length;
        if (found && this.#longest(found) > had) {
          this.#accept([...(runs = found), ...others]);
          had = Math.max(length, this.#longest(found));
        } else missed = length;
        if (isLast) break;
      }
      if (impossible - had <= precision) break;
    }
    return runs;
  }

  /** Tries to keep the same leftover from more bars, which a large order often allows. */
  #repeat(source: number, length: number): void {
    for (let more = 1; more >= 1 && !this.#search.clock.expired;) {
      const [some, others] = this.#draw();
      const count = more + sum(some, (run) => (this.#leftoverOf(run.pattern) >= length ? run.count : 0));
      const { found } = this.#tryFor(some, source, length, count, 1);
      const isBetter =
        found && sum(found, (run) => (this.#leftoverOf(run.pattern) >= length ? run.count : 0)) >= count;
      if (isBetter) this.#accept([...found, ...others]);
      more = isBetter ? 2 * more : more >> 2;
    }
  }

  /** Cuts the parts of `runs` from the same bars, so that `count` bars of `source` each keep `length` millionths. */
  #tryFor(
    runs: Runs,
    source: number,
    length: number,
    count: number,
    attempts: number,
  ): { found?: Runs; isImpossible: boolean } {
    const { problem: same } = sameBars(this.#search.problem, this.#bars, runs);
    const { stock, size } = same.sources[source];
    const short = same.sources.length;
    const shorter = fromExact(toExact(size) - length - this.#bars.kerf);
    const shortStock = { ...stock, [stock.length === undefined ? 'width' : 'length']: shorter };
    const sources = [...same.sources, { stock: shortStock, size: shorter }];
    // The short bars are free, and the plan that is sought takes that many fewer of the whole ones.
    const perSource = sources.map((_, at) => (at === source ? 1 : 0));
    const problem: Problem = {
      ...same,
      job: { ...same.job, leftovers: undefined },
      sources,
      supply: [...same.supply, count],
      limits: [],
      objective: { ...wasteObjective(same), ...measure(sources, { perSource }), constant: 0 },
    };
    const target = same.supply[source] - count;
    if (target < 0) return { isImpossible: true };
    const geometry = this.#solverFor(problem);
    const clock = this.#search.clock.slice(0.3).orWhen(() => part.bound > target);
    const part: Search<BarLayout> = this.#search.child({ problem, geometry, clock });
    part.offer(runs);
    part.raiseBound(target);
    const columns = planBriefly(part, geometry.bars, { attempts, patterns: this.#columns });
    if (columns.length > 0) this.#columns = columns.filter((pattern) => pattern.source !== short);
    if (part.incumbent > target) return { isImpossible: part.bound > target };
    const found = part.best!.runs.map((run) =>
      run.pattern.source === short ? { ...run, pattern: { ...run.pattern, source } } : run,
    );
    return { found, isImpossible: false };
  }
}

/** `breakTies` gets a search for the bars that keep no leftover. */
export function gatherBars(
  search: Search<BarLayout>,
  bars: AnyBars,
  solverFor: (problem: Problem) => BarSolver,
  breakTies: (rest: Search<BarLayout>) => void,
): void {
  fillTightly(search, bars);
  new Gathering(search, bars, solverFor).run();
  const kept = search.best!.runs.filter(({ pattern }) => pattern.leftovers > 0);
  const others = search.best!.runs.filter(({ pattern }) => pattern.leftovers === 0);
  if (others.length === 0) return;
  const rest = search.child({
    problem: remainder(search.problem, kept),
    clock: search.clock.slice(1, 0.3),
    onImproved: ({ best }) => void search.offer([...kept, ...best!.runs]),
  });
  rest.offer(others);
  breakTies(rest);
}
