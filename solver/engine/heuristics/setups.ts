// A pattern that can be cut at most u times pays at least 1/u of its set-up for each cut, and 1/u of a cycle if a book
// holds more than u. Charging only that share gives a linear relaxation, which the engine uses for bounds and dives.
import { branchAndPrice } from '../branching/branch-and-price.ts';
import type { MasterSolution } from '../master/master.ts';
import { mostRepeats, type Pattern, type Run } from '../problem/pattern.ts';
import type { Pricer } from '../problem/pricing.ts';
import { mostWanted, runCharge, type Problem } from '../problem/problem.ts';
import { relax } from '../master/relax.ts';
import type { Search } from '../search/search.ts';
import { remainder } from '../problem/solution.ts';

/** Patterns are grouped into bands by how often they can repeat. Returns the start of each band; later bands are wider. */
function bandsUpTo(most: number): number[] {
  const starts = [1];
  for (let start = 1; start <= most; starts.push(start)) start = Math.max(start + 1, Math.ceil(1.3 * start));
  return starts;
}

/** A pattern of the relaxation keeps the real one as its layout. */
type Charged<Layout> = Pattern<Pattern<Layout>>;

class SetupPricer<Layout> implements Pricer<Pattern<Layout>> {
  readonly #problem: Problem;
  readonly #pricer: Pricer<Layout>;
  readonly #most: readonly number[];
  readonly #bands: number[];

  constructor(problem: Problem, pricer: Pricer<Layout>) {
    this.#problem = problem;
    this.#pricer = pricer;
    this.#most = mostWanted(problem);
    const { setup, book } = problem.objective;
    const most = this.#most.reduce((a, b) => Math.max(a, b), 1);
    // Without a set-up, all patterns that can fill a book pay the same.
    this.#bands =
      setup > 0 ? bandsUpTo(most) : [...bandsUpTo(book).filter((start) => start < book), book, Infinity];
  }

  #share(band: number): number {
    const { objective } = this.#problem;
    const repeats = this.#bands[band + 1] - 1;
    return (repeats < objective.book ? runCharge(objective, repeats) : objective.setup) / repeats;
  }

  charge(pattern: Pattern<Layout>): Charged<Layout> {
    const repeats = mostRepeats(pattern, this.#most);
    const band = Math.max(
      0,
      this.#bands.findLastIndex((start) => start <= repeats),
    );
    return { ...pattern, surcharge: pattern.surcharge + this.#share(band), layout: pattern };
  }

  price: Pricer<Pattern<Layout>>['price'] = (request) => {
    const patterns: Charged<Layout>[] = [];
    const upperBounds = request.targets.map(({ floor }) => floor);
    for (let band = 0; band + 1 < this.#bands.length; band++) {
      const share = request.surchargeFactor * this.#share(band);
      const result = this.#pricer.price({
        ...request,
        limit: request.limit.map((most, item) => Math.min(most, this.#most[item] / this.#bands[band])),
        targets: request.targets.map((target) => ({ ...target, floor: target.floor + share })),
        wanted: Math.ceil((2 * request.wanted) / this.#bands.length),
      });
      patterns.push(...result.patterns.map((pattern) => this.charge(pattern)));
      result.upperBounds.forEach(
        (upperBound, at) => (upperBounds[at] = Math.max(upperBounds[at], upperBound - share)),
      );
    }
    return { patterns, upperBounds };
  };
}

export const withoutRunCharges = (problem: Problem): Problem => ({
  ...problem,
  objective: { ...problem.objective, setup: 0, cycle: 0, book: 1 },
});

/** Raises the bound of a search whose set-ups cost something, and offers it the plans found on the way. */
export function relaxSetups<Layout>(search: Search<Layout>, steps: number): void {
  const { problem } = search;
  const pricer = new SetupPricer(problem, search.geometry);
  const real = (runs: readonly Run<Pattern<Layout>>[]): Run<Layout>[] =>
    runs.map((run) => ({ ...run, pattern: run.pattern.layout }));
  const relaxed = (search as Search).child({
    problem: withoutRunCharges(problem),
    clock: search.clock.slice(0.3),
    step: 0,
    onImproved: ({ best, bound }) => {
      if (best) search.offer(real(best.runs as Run<Pattern<Layout>>[]));
      search.raiseBound(bound);
    },
  });
  const patterns = search.best?.runs.map(({ pattern }) => pricer.charge(pattern));
  branchAndPrice(relaxed, { pricer, patterns, attempts: 1 }, steps);
}

/** How often a dive may undo a choice that made the relaxation infeasible. */
const MOST_RETREATS = 8;

/**
 * Fixes the patterns that the relaxation cuts nearly as often as they can be, and charges set-ups anew for the demand
 * that remains. `noise`, from 0 to 1, varies the choice. Where stock is tight, the runs may end short of the demand,
 * but the relaxation of the rest is feasible.
 */
export function diveForSetups<Layout>(
  search: Search<Layout>,
  noise: number,
  known: readonly Pattern<Layout>[] = [],
): Run<Layout>[] {
  const { geometry, clock, random } = search;
  const { setup, book } = search.problem.objective;
  const fixed: Run<Layout>[] = [];
  let patterns = known;
  const relaxed = (rest: Problem): Run<Layout>[] | undefined => {
    const most = mostWanted(rest);
    const repeatsOf = (pattern: Pattern): number =>
      Math.min(mostRepeats(pattern, most), rest.supply[pattern.source]);
    const pricer = new SetupPricer(rest, geometry);
    const columns = patterns
      .filter((pattern) => repeatsOf(pattern) > 0)
      .map((pattern) => pricer.charge(pattern));
    const enough = ({ feasible }: MasterSolution<unknown>, _: number, rounds: number): boolean =>
      feasible && rounds >= (fixed.length > 0 ? 2 : 10);
    const relaxation = relax(withoutRunCharges(rest), pricer, { clock, quickOnly: true, enough }, columns);
    if (!relaxation?.feasible) return undefined;
    patterns = relaxation.patterns.map(({ layout }) => layout);
    const choices = relaxation.runs.map(({ pattern: { layout: pattern }, count: share }) => {
      const repeats = repeatsOf(pattern);
      const count =
        setup > 0 || repeats < book
          ? repeats
          : book * Math.max(1, Math.floor(Math.min(share, repeats) / book));
      const finished = pattern.items.filter(
        (item, k) => rest.demand[item] <= count * pattern.copies[k],
      ).length;
      return { pattern, count, merit: (share / count) * (1 + finished) * (1 - noise * random.next()) };
    });
    return choices.sort((a, b) => b.merit - a.merit);
  };
  let rest = search.problem;
  let choices = relaxed(rest) ?? [];
  for (let retreats = 0; choices.length > 0 && retreats < MOST_RETREATS && !clock.expired;) {
    const { pattern, count } = choices.shift()!;
    const next = remainder(rest, [{ pattern, count }]);
    const following = next.demand.some((wanted) => wanted > 0) ? relaxed(next) : [];
    if (!following) retreats++;
    else [rest, choices] = [next, following];
    if (following) fixed.push({ pattern, count });
  }
  return fixed;
}
