// Ruin and recreate: removes a few coils from the current plan, and lets the builder complete their orders again.
import type { Clock } from '../engine/search/clock.ts';
import { drawAllowance, temperatureAt } from '../engine/search/cooling.ts';
import { keepLeftovers } from '../engine/heuristics/keep-leftovers.ts';
import { mergeRuns, totalOver } from '../engine/problem/pattern.ts';
import { costOf, type Problem } from '../engine/problem/problem.ts';
import type { Search } from '../engine/search/search.ts';
import { evaluate, remainder, type Solution } from '../engine/problem/solution.ts';
import { sum } from '../model/size.ts';
import { anyStretch } from '../stacks/window.ts';
import { Builder, type Style } from './builder.ts';
import { withBestRuns } from './runs.ts';
import type { Slitting, WeighedLayout, WeighedRun } from './slitting.ts';

/**
 * How much worse a plan may be and still replace the current one, on average, in prices of a coil. It starts
 * higher for a plan of few coils, whose good plans differ widely.
 */
const TEMPERATURE = { first: 0.02, last: 0.002, fewCoils: 16 };
/** Upper limits for a random `Style`. `premium` and `noise` are in prices of a coil; `spread` is a share of the prices. */
const STYLES = { premium: 0.05, noise: 0.02, tries: 32, spread: 0.04 };
const MOST_RUINED = 8;
/** The search's penalties: for each missing kg, in prices of a kg, and for each short order, in prices of a coil. */
const SHORT = { perKg: 2, perOrder: 0.15 };

interface Draft {
  readonly solution: Solution<WeighedLayout>;
  readonly score: number;
  /** The items that it leaves short. */
  readonly short: readonly number[];
}

export class Rebuilding {
  readonly #search: Search<WeighedLayout>;
  readonly #slitting: Slitting;
  readonly #builder: Builder;
  /** The price of a kg, and of a coil. */
  readonly #rate: number;
  readonly #coilPrice: number;
  #prices: Float64Array;
  #current: Draft | undefined;

  constructor(search: Search<WeighedLayout>, slitting: Slitting) {
    const { objective, sources, items } = search.problem;
    const weight = sum(sources, ({ size }) => size);
    this.#search = search;
    this.#slitting = slitting;
    this.#builder = new Builder(slitting, search.random);
    this.#rate = sum(objective.perSource, Number) / weight || 1;
    this.#coilPrice = (this.#rate * weight) / sources.length;
    const density = weight / sum(sources, ({ stock }) => stock.width!);
    const perKg = Math.max(0.05 * this.#rate, this.#rate + objective.perPartSize);
    this.#prices = Float64Array.from(
      items,
      (_, item) => perKg * (slitting.isByWeight[item] ? 1 : density * slitting.widths[item]),
    );
  }

  /** Uses the relaxation's prices, limited to a range around the material prices because they may include penalties. */
  priceAt(duals: Float64Array): void {
    this.#prices = this.#prices.map((plain, item) =>
      Math.min(1.5 * plain, Math.max(0.75 * plain, duals[item])),
    );
  }

  /** Builds a whole plan, which replaces the current one if it is better. */
  start(): void {
    const draft = this.#recreate([], [], Infinity);
    if (draft && draft.score < (this.#current?.score ?? Infinity)) this.#current = draft;
  }

  /** Cools once, over `moves` or the clock's time, from the best plan known. */
  anneal(moves: number, clock: Clock): void {
    const search = this.#search;
    const seconds = clock.secondsLeft;
    const best = search.best && this.#draft(search.best);
    if (best && best.score < (this.#current?.score ?? Infinity)) this.#current = best;
    for (let move = 0; move < moves && this.#current && !this.#isOver && !clock.expired; move++) {
      const progress = Math.max(move / moves, 1 - clock.secondsLeft / seconds);
      const first =
        TEMPERATURE.first *
        Math.max(1, TEMPERATURE.fewCoils / Math.max(3, this.#current.solution.runs.length));
      const temperature = this.#coilPrice * temperatureAt({ first, last: TEMPERATURE.last }, progress);
      const most = this.#current.score + drawAllowance(temperature, search.random);
      const [before, after] = this.#ruin(this.#current.solution.runs);
      this.#current = this.#recreate(before, after, most) ?? this.#current;
    }
  }

  /** Breaks ties by slitting a few of the best plan's coils again: the first are filled, and the spare width collects in the last. */
  breakTies(patience: number, clock: Clock): void {
    const search = this.#search;
    for (let failures = 0; failures < patience && search.best?.runs.length && !clock.expired; failures++) {
      const { best } = search;
      this.#current = this.#draft(best);
      const [before, after] = this.#ruin(best.runs);
      this.#recreate(before, after, this.#current.score + 1e-9 * this.#coilPrice, true);
      if (search.best !== best) failures = 0;
    }
  }

  /** If no complete plan exists, the search continues for the plan with the smallest shortage. */
  get #isOver(): boolean {
    return this.#search.done && this.#search.incumbent < Infinity;
  }

  #draft(solution: Solution<WeighedLayout>): Draft {
    const { runs, objective, shortfall } = solution;
    const lacking = shortfall > 0 ? remainder(this.#search.problem, runs).demand : [];
    const short = [...lacking.keys()].filter((item) => lacking[item] > 0);
    return {
      solution,
      short,
      score:
        objective + SHORT.perKg * this.#rate * shortfall + SHORT.perOrder * this.#coilPrice * short.length,
    };
  }

  #loss({ pattern, count }: WeighedRun): number {
    return count * (costOf(this.#search.problem, pattern) - totalOver(pattern, this.#prices));
  }

  /** The runs that are kept, before and after the gap. Under a stack limit only neighbours are removed, to keep the cutting order. */
  #ruin(runs: readonly WeighedRun[]): [WeighedRun[], WeighedRun[]] {
    const { random, problem } = this.#search;
    const size = Math.min(runs.length, 1 + random.below(2) + Math.floor(MOST_RUINED * random.next() ** 2));
    if (problem.maxOpenStacks < Infinity) {
      const { short } = this.#current!;
      const item = random.next() < 0.5 ? short[random.below(short.length)] : undefined;
      const near = runs.findLastIndex(({ pattern }) => item !== undefined && pattern.items.includes(item));
      const first = near < 0 ? anyStretch(runs, size, random) : Math.max(0, near - random.below(size));
      return [runs.slice(0, first), runs.slice(first + size)];
    }
    const kept = [...runs];
    const freed = new Set(this.#current!.short.filter(() => random.next() < 0.5));
    for (let taken = 0; taken < size; taken++) {
      // Prefers coils with a high loss, and coils that share orders with those removed, which leaves fewer windows to meet.
      const [byLoss, bySharedOrders] = [random.next() ** 2, 2 * random.next()];
      const keys = kept.map(
        (run) =>
          (byLoss * 10 * this.#loss(run)) / this.#coilPrice +
          (bySharedOrders * run.pattern.items.filter((item) => freed.has(item)).length) /
            run.pattern.items.length +
          random.next(),
      );
      const [{ pattern, count }] = kept.splice(keys.indexOf(keys.reduce((a, b) => Math.max(a, b))), 1);
      for (const item of pattern.items) freed.add(item);
      if (count > 1 && random.next() < 0.5)
        kept.push({ pattern, count: count - random.between(1, Math.min(3, count - 1)) });
    }
    return [kept, []];
  }

  #anyStyle(): Style {
    const { random } = this.#search;
    const spread = STYLES.spread * random.next();
    return {
      prices: this.#prices.map((price) => price * (1 + spread * (random.next() - 0.5))),
      premium: STYLES.premium * this.#coilPrice * random.next(),
      tries: random.between(4, STYLES.tries),
      noise: STYLES.noise * this.#coilPrice * random.next(),
      partRuns: random.next(),
      mayFallShort: new Set(this.#current?.short.filter(() => random.next() < 0.3)),
    };
  }

  /** An order that was left short elsewhere in the plan gets nothing here, as its stack would stay open in between. */
  #withoutClosedStacks(rest: Problem, before: readonly WeighedRun[], after: readonly WeighedRun[]): Problem {
    const current = this.#current;
    if (rest.maxOpenStacks === Infinity || !current?.short.length) return rest;
    const { runs } = current.solution;
    const fedBy = (some: readonly WeighedRun[]): Set<number> =>
      new Set(some.flatMap(({ pattern }) => pattern.items.map((item) => rest.items[item].stack)));
    const closed = fedBy(runs).difference(fedBy(runs.slice(before.length, runs.length - after.length)));
    const open = (amounts: readonly number[]): number[] =>
      amounts.map((amount, item) => (closed.has(rest.items[item].stack) ? 0 : amount));
    return { ...rest, demand: open(rest.demand), overs: open(rest.overs!) };
  }

  /** Undefined if the plan would score more than `most`. */
  #recreate(
    before: readonly WeighedRun[],
    after: readonly WeighedRun[],
    most: number,
    onSameCoils = false,
  ): Draft | undefined {
    const search = this.#search;
    const { problem, geometry } = search;
    const left = remainder(problem, [...before, ...after]);
    const whole = before.length + after.length === 0 ? left : this.#withoutClosedStacks(left, before, after);
    const used = (source: number): number =>
      sum(this.#current!.solution.runs, (run) => (run.pattern.source === source ? run.count : 0));
    const kept = (source: number): number =>
      sum([...before, ...after], (run) => (run.pattern.source === source ? run.count : 0));
    const rest: Problem = onSameCoils
      ? { ...whole, supply: whole.supply.map((_, source) => used(source) - kept(source)) }
      : whole;
    const fresh = this.#builder.build(
      rest,
      this.#anyStyle(),
      { before, after },
      // A first plan is finished even after the time limit.
      { isLate: () => search.clock.expired, isStopped: () => !!search.best && search.clock.expired },
    );
    const built = [...before, ...fresh, ...after];
    const runs = withBestRuns(
      problem,
      this.#slitting,
      problem.maxOpenStacks < Infinity ? built : mergeRuns(built),
      fresh,
    );
    const solution = evaluate(problem, runs);
    const draft = solution && this.#draft(solution);
    if (!draft) return undefined;
    if (draft.score <= most || solution.shortfall < search.best!.shortfall)
      search.offer(keepLeftovers(problem, geometry, runs));
    return draft.score <= most ? draft : undefined;
  }
}
