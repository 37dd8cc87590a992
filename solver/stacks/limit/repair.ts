// Ruin and recreate on whole plans. It improves a job that is too large for the relaxation, and one whose quantities
// are so low that the relaxation says little.
import { branchAndPrice } from '../../engine/branching/branch-and-price.ts';
import type { Clock } from '../../engine/search/clock.ts';
import { drawAllowance } from '../../engine/search/cooling.ts';
import { keepLeftovers } from '../../engine/heuristics/keep-leftovers.ts';
import { mergeRuns, type Run } from '../../engine/problem/pattern.ts';
import type { Pricer } from '../../engine/problem/pricing.ts';
import { chargesRuns, costOf, wasteOf, type Problem } from '../../engine/problem/problem.ts';
import { sequentialPlan } from '../../engine/heuristics/sequential.ts';
import { evaluate, remainder, type Solution } from '../../engine/problem/solution.ts';
import { near, sum } from '../../model/size.ts';
import { drawnTogether } from './chain-moves.ts';
import { Chain } from './chain.ts';
import { pricerUntil, putInOrder, withoutLimit, type Limited } from './limited-search.ts';
import { setsPricer } from './sets-pricer.ts';
import { Sharing, sharingPricer } from './sharing.ts';

/** The temperature: the average cost increase that is accepted, as a share of the price of one piece of stock. */
const HEAT = 0.003;
/** The shares of steps that replan by the relaxation, and that replan scattered runs. */
const SHARES = { relaxed: 0.04, scattered: 0.55 };
const ORDERING_EFFORT = 500;

interface Draft<Layout> {
  readonly solution: Solution<Layout>;
  readonly score: number;
}

/** How many stock pieces to take out of each run. */
type Ruin<Layout> = Map<Run<Layout>, number>;

export class Repair<Layout> {
  readonly #limited: Limited<Layout>;
  readonly #problem: Problem;
  /** The current plan, which may be a little worse than the best, and the best plan that it was derived from. */
  #current!: Draft<Layout>;
  #origin: Solution<Layout> | undefined;

  constructor(limited: Limited<Layout>) {
    this.#limited = limited;
    this.#problem = withoutLimit(limited.search.problem);
  }

  improve(steps: number, clock: Clock): void {
    const { search } = this.#limited;
    for (let step = 0; step < steps && !search.done && !clock.expired && search.best?.runs.length; step++) {
      if (search.best !== this.#origin) this.#current = this.#draft((this.#origin = search.best));
      const kind = search.random.next();
      if (kind < SHARES.relaxed) this.#replanAlongChain(search.random.between(20, 70), true);
      else if (kind < SHARES.relaxed + SHARES.scattered) this.#replanScattered();
      else this.#replanAlongChain(search.random.between(6, 20), false);
    }
  }

  /** Waste that is concentrated in one piece of stock scores better, because that piece is closer to being saved. */
  #draft(solution: Solution<Layout>): Draft<Layout> {
    const problem = this.#problem;
    const gathered = sum(solution.runs, ({ pattern, count }) => {
      const wasted = wasteOf(problem, pattern) / problem.sources[pattern.source].size;
      return count * Math.max(0, costOf(problem, pattern)) * wasted ** 2;
    });
    return { solution, score: solution.objective - 0.9 * gathered };
  }

  /** Returns the index of a random run, preferring wasteful ones. */
  #poorRun(): number {
    const { runs } = this.#current.solution;
    const { random } = this.#limited.search;
    const drawn = Array.from({ length: 1 + random.below(Math.min(30, runs.length)) }, () =>
      random.below(runs.length),
    );
    return drawn.reduce((a, b) =>
      wasteOf(this.#problem, runs[b].pattern) > wasteOf(this.#problem, runs[a].pattern) ? b : a,
    );
  }

  #someOf({ count }: Run): number {
    const { random } = this.#limited.search;
    return chargesRuns(this.#problem) || random.next() < 0.5 ? count : random.between(1, count);
  }

  /** Replans a few runs from anywhere without regard to their order, and then looks for an order. */
  #replanScattered(): void {
    const { search, stacks } = this.#limited;
    const { random } = search;
    const { runs } = this.#current.solution;
    const ruin: Ruin<Layout> = new Map();
    let at = this.#poorRun();
    for (let left = random.between(2, 5); left > 0; left--) {
      ruin.set(runs[at], this.#someOf(runs[at]));
      const beside = at + 1 - 2 * random.below(2);
      at = runs[beside] && random.next() < 0.4 ? beside : random.below(runs.length);
    }
    const replan = (rest: Problem): Run<Layout>[] => {
      const among = [...stacks.items.keys()].filter((stack) => stacks.hasAny(stack, rest.demand));
      return this.#sequential(
        rest,
        sharingPricer(pricerUntil(search, search.clock), new Sharing(stacks), { among, patience: 3 }),
      );
    };
    this.#recreate(ruin, replan, (all) => putInOrder(this.#limited, all, ORDERING_EFFORT));
  }

  /** Replans neighbouring runs that hold about this many items, along the plan's chain or one a little changed. */
  #replanAlongChain(items: number, byRelaxation: boolean): void {
    const { search, stacks } = this.#limited;
    const { random } = search;
    const { runs } = this.#current.solution;
    const centre = this.#poorRun();
    let chain = Chain.along(stacks, runs);
    if (random.next() < 0.5) {
      const [host] = random.shuffle(stacks.fedBy(runs[centre].pattern));
      chain = drawnTogether(chain, [host, random.below(stacks.count)], random);
    }
    const ruin: Ruin<Layout> = new Map(
      runs.filter(({ pattern }) => !chain.allows(pattern)).map((run) => [run, run.count]),
    );
    const freed = new Set([...ruin.keys()].flatMap(({ pattern }) => pattern.items));
    const reach = byRelaxation ? 1 : 3;
    const nearest = runs.map((run, at) => ({
      run,
      distance: Math.abs(at - centre) * (1 + reach * random.next()),
    }));
    for (const { run } of nearest.sort((a, b) => a.distance - b.distance)) {
      if (!ruin.has(run)) ruin.set(run, byRelaxation ? run.count : this.#someOf(run));
      for (const item of run.pattern.items) freed.add(item);
      if (freed.size >= items) break;
    }
    const replan = (rest: Problem): readonly Run<Layout>[] => {
      const pricer = setsPricer(
        pricerUntil(search, search.clock),
        stacks,
        chain.sets.filter((set) => set.some((stack) => stacks.hasAny(stack, rest.demand))),
      );
      if (!byRelaxation) return this.#sequential(rest, pricer);
      const part = search.child({ problem: rest, clock: search.clock.slice(0.2).orWhen(() => search.done) });
      const patterns = [...ruin.keys()]
        .map(({ pattern }) => pattern)
        .filter((pattern) => chain.allows(pattern));
      branchAndPrice(part, { pricer, patterns, attempts: 1, haste: 0.1 }, 1);
      return part.best?.runs ?? [];
    };
    this.#recreate(ruin, replan, (all) => chain.order(all));
  }

  #sequential(rest: Problem, pricer: Pricer<Layout>): Run<Layout>[] {
    const { random, clock } = this.#limited.search;
    const { values } = rest.objective;
    const [power, noise] = [1 + 0.3 * random.next(), 0.2 * random.next() ** 2];
    const largest = rest.itemSizes.reduce((a, b) => Math.max(a, b));
    const worth = new Float64Array(rest.demand.length);
    rest.demand.forEach((wanted, item) => {
      if (wanted === 0) return;
      const size = rest.itemSizes[item];
      worth[item] = (values?.[item] ?? size) * (size / largest) ** (power - 1) * (1 + noise * random.next());
    });
    const aspiration = chargesRuns(rest) ? 1 - 0.3 * random.next() ** 2 : undefined;
    return sequentialPlan(rest, pricer, { worth, aspiration, clock });
  }

  #recreate(
    ruin: Ruin<Layout>,
    replan: (rest: Problem) => readonly Run<Layout>[],
    order: (runs: Run<Layout>[]) => Run<Layout>[] | undefined,
  ): void {
    const { search } = this.#limited;
    const { solution: old, score } = this.#current;
    const kept = old.runs
      .map((run) => ({ ...run, count: run.count - (ruin.get(run) ?? 0) }))
      .filter(({ count }) => count > 0);
    const rest = remainder(this.#problem, kept);
    const fresh = keepLeftovers(rest, search.geometry, replan(rest));
    const solution = evaluate(this.#problem, mergeRuns([...kept, ...fresh]));
    if (!solution) return;
    const draft = this.#draft(solution);
    const pieceCost =
      Math.abs(old.objective - this.#problem.objective.constant) / sum(old.runs, ({ count }) => count);
    const allowance = drawAllowance(HEAT * pieceCost, search.random);
    const isAccepted = near(solution.shortfall, old.shortfall)
      ? draft.score <= score + allowance
      : solution.shortfall < old.shortfall;
    const runs = isAccepted && order([...solution.runs]);
    if (!runs) return;
    this.#current = { ...draft, solution: { ...solution, runs } };
    if (search.offer(runs)) this.#origin = search.best;
  }
}
