// Simulated annealing on a whole plan: each move cuts the parts of a few of its patterns again.
import type { Clock } from '../engine/search/clock.ts';
import { drawAllowance, temperatureAt } from '../engine/search/cooling.ts';
import { keepLeftovers } from '../engine/heuristics/keep-leftovers.ts';
import { mergeRuns, type Run } from '../engine/problem/pattern.ts';
import { costOf, runCharge, type Problem } from '../engine/problem/problem.ts';
import type { Search } from '../engine/search/search.ts';
import { evaluate, remainder } from '../engine/problem/solution.ts';
import { leftoversPay } from '../engine/master/tally.ts';
import { sum } from '../model/size.ts';
import { anyStretch, OpenStacks, type Kept } from '../stacks/window.ts';
import type { Filler } from './fill.ts';
import { Recutter } from './recut.ts';

/** The temperature: the average cost increase that is accepted, as a share of the charge for one run. */
const HEAT = { first: 0.25, last: 0.1 };
const MOST_RUINED = 9;

type Runs<Layout> = readonly Run<Layout>[];

export class RepeatAnnealing<Layout> {
  readonly #search: Search<Layout>;
  readonly #filler: Filler<Layout>;
  readonly #recutter: Recutter<Layout>;
  /** The charge for a run that is cut once. */
  readonly #unit: number;

  constructor(search: Search<Layout>, filler: Filler<Layout>) {
    this.#search = search;
    this.#filler = filler;
    this.#recutter = new Recutter(search.problem, filler, search.random);
    this.#unit = runCharge(search.problem.objective, 1);
  }

  /** Values patterns by the relaxation's dual prices. `rate` is the price of one unit of capacity. */
  priceAt(duals: Float64Array, rate: number): void {
    this.#recutter.prices = duals.map((price, item) => (0.9 * price) / rate + 0.1 * this.#filler.sizes[item]);
  }

  cost(runs: Runs<Layout>): number {
    const { problem } = this.#search;
    return sum(
      runs,
      ({ pattern, count }) => count * costOf(problem, pattern) + runCharge(problem.objective, count),
    );
  }

  /** The best of some whole new plans from the same stock as `runs`, or `runs` if they cost no less. */
  restart(runs: Runs<Layout>, tries: number, clock: Clock): Runs<Layout> {
    for (let at = 0; at < tries && !clock.expired; at++)
      runs = this.#moved({ before: [], after: [] }, runs, 0, clock) ?? runs;
    return runs;
  }

  /**
   * Cools once from the complete plan `runs`, over `moves` or the clock's time. Returns the last of the cheapest plans
   * found.
   */
  anneal(runs: Runs<Layout>, moves: number, clock: Clock): Runs<Layout> {
    let best = runs;
    const search = this.#search;
    const seconds = clock.secondsLeft;
    for (let move = 0; move < moves && !search.done && !clock.expired; move++) {
      const progress = Math.max(move / moves, 1 - clock.secondsLeft / seconds);
      const heat = this.#unit * temperatureAt(HEAT, progress);
      const [kept, freed] = this.#ruin(runs);
      const moved = this.#moved(kept, freed, drawAllowance(heat, search.random), clock);
      if (moved && this.cost((runs = moved)) <= this.cost(best) + 1e-9) best = runs;
    }
    return best;
  }

  /**
   * Patterns that are seldom cut are the likeliest to merge, and so are those that share items. Under a stack limit,
   * neighbouring runs are removed.
   */
  #ruin(runs: Runs<Layout>): [Kept<Layout>, freed: Runs<Layout>] {
    const { random, problem } = this.#search;
    if (problem.maxOpenStacks < Infinity) {
      const length = Math.min(runs.length, random.between(2, MOST_RUINED));
      const first = anyStretch(runs, length, random);
      return [
        { before: runs.slice(0, first), after: runs.slice(first + length) },
        runs.slice(first, first + length),
      ];
    }
    const { setup, book } = problem.objective;
    const [kept, freed] = [[...runs], [] as Run<Layout>[]];
    const isFreed = new Uint8Array(problem.items.length);
    const [bySize, byKinship] = [random.next(), 2 * random.next()];
    for (
      let left = Math.min(runs.length, random.between(2, MOST_RUINED));
      left > 0 && kept.length > 0;
      left--
    ) {
      let [chosen, highest] = [0, -Infinity];
      kept.forEach(({ pattern: { items }, count }, at) => {
        let shared = 0;
        for (const item of items) shared += isFreed[item];
        const smallness = setup > 0 ? 1 / Math.sqrt(count) : count % book > 0 ? 0.5 : 0;
        const key = random.next() + bySize * smallness + (byKinship * shared) / items.length;
        if (key > highest) [chosen, highest] = [at, key];
      });
      const [{ pattern, count }] = kept.splice(chosen, 1);
      for (const item of pattern.items) isFreed[item] = 1;
      // Without a set-up, whole books of a pattern can stay.
      const staying =
        setup > 0 ? 0 : book * Math.max(0, Math.ceil(count / book) - 1 - Math.floor(3 * random.next() ** 2));
      if (staying > 0) kept.push({ pattern, count: staying });
      freed.push({ pattern, count: count - staying });
    }
    return [{ before: kept, after: [] }, freed];
  }

  /** Per source, the pieces to cut from: mostly those that were freed; now and then more, fewer or of another size. */
  #poolFor(rest: Problem, freed: Runs<Layout>, allowance: number): number[] {
    const { random } = this.#search;
    const { capacities } = this.#filler;
    const { supply, objective } = rest;
    const pool = supply.map(() => 0);
    for (const { pattern, count } of freed) pool[pattern.source] += count;
    const { source } = freed[random.below(freed.length)].pattern;
    const kind = random.next();
    if (kind < 0.15) pool[source]--;
    else if (kind < 0.35) {
      const affordable =
        (allowance + sum(freed, ({ count }) => runCharge(objective, count)) / 2) /
        objective.perSource[source];
      pool[source] += Math.ceil(Math.min(affordable, pool[source]) * random.next() ** 2);
    } else if (kind < 0.55) {
      const other = random.below(pool.length);
      const given = random.next() < 0.5 ? pool[source] : random.between(1, pool[source]);
      pool[source] -= given;
      if (capacities[other] > 0)
        pool[other] += Math.floor((given * capacities[source]) / capacities[other] + random.next());
    }
    return pool.map((pieces, at) => Math.min(pieces, supply[at]));
  }

  /** The plan with the parts of `freed` cut again; undefined if that would make its cost rise by more than `allowance`. */
  #moved(kept: Kept<Layout>, freed: Runs<Layout>, allowance: number, clock: Clock): Runs<Layout> | undefined {
    const search = this.#search;
    const { problem, geometry } = search;
    const rest = remainder(problem, [...kept.before, ...kept.after]);
    const pool = this.#poolFor(rest, freed, allowance);
    const most = this.cost(freed) + allowance;
    const { perSource } = problem.objective;
    const ofStock =
      sum(freed, ({ pattern, count }) => count * perSource[pattern.source]) -
      sum(pool.keys(), (source) => pool[source] * perSource[source]);
    const charged = sum(freed, ({ count }) => runCharge(problem.objective, count));
    const keeps = leftoversPay(problem);
    const task = {
      need: [...rest.demand],
      room: rest.demand.map((wanted, item) => wanted + (rest.overs?.[item] ?? 0)),
      pool,
      budget: charged + allowance + (keeps ? this.#unit : ofStock),
      runs: freed.length,
      stacks: new OpenStacks(problem, kept),
    };
    const plain = this.#recutter.recut(task, () => clock.expired);
    const fresh = plain && keeps ? keepLeftovers(rest, geometry, plain) : plain;
    if (!fresh || this.cost(fresh) > most) return undefined;
    const runs = [...kept.before, ...fresh, ...kept.after];
    const solution = evaluate(problem, mergeRuns(runs)) ?? evaluate(problem, runs);
    if (solution && solution.objective < search.incumbent)
      search.offer(keepLeftovers(problem, geometry, solution.runs));
    return solution?.runs;
  }
}
