// Cuts given parts from given stock with patterns that repeat. Each step tries a few counts, and takes the pattern that
// leaves the easiest rest: few items, small quantities, and whole books of them.
import type { Run } from '../engine/problem/pattern.ts';
import { runCharge, type Problem } from '../engine/problem/problem.ts';
import type { Random } from '../engine/search/random.ts';
import type { OpenStacks } from '../stacks/window.ts';
import type { Fill, Filler, Offer } from './fill.ts';

export interface Task {
  /** Per item, the least and the most still to cut; per source, the pieces to cut them from. All are used up. */
  readonly need: number[];
  readonly room: number[];
  readonly pool: number[];
  /** The limit on the total run charges. */
  readonly budget: number;
  /** The target number of runs. */
  readonly runs: number;
  readonly stacks: OpenStacks;
}

/**
 * The ranges of the random parameters: how an item's burden (the expected cost of leaving it uncut) grows with its size
 * and its quantity, how much burdens vary, and the value of the spare stock relative to the run charges.
 */
const STYLES = { power: 1, growth: 0.6, noise: 0.5, spare: { least: 0.1, most: 3 } };
/** The burden of an item of mean size, in the charge of a run. */
const BURDEN = 0.5;

export class Recutter<Layout> {
  /** Per item, its share of the value of a piece of stock. This is its size until dual prices are known. */
  prices: Float64Array;
  readonly #problem: Problem;
  readonly #filler: Filler<Layout>;
  readonly #random: Random;
  readonly #offers: Offer[];
  /** Per item, the gain from finishing it in the current task. */
  readonly #burdens: Float64Array;
  #task!: Task;
  #open: number[] = [];
  #growth = 0;
  #perPrice = 0;

  constructor(problem: Problem, filler: Filler<Layout>, random: Random) {
    this.#problem = problem;
    this.#filler = filler;
    this.#random = random;
    this.prices = Float64Array.from(filler.sizes);
    this.#offers = problem.items.map((_, item) => ({ item, gains: [0], most: 0, rate: 0 }));
    this.#burdens = new Float64Array(problem.items.length);
  }

  /** Undefined if the stock or the budget runs out, or `isStopped` says so. */
  recut(task: Task, isStopped: () => boolean): Run<Layout>[] | undefined {
    const { need, room, pool, stacks } = (this.#task = task);
    const { sizes, capacities } = this.#filler;
    const { objective } = this.#problem;
    this.#open = [...need.keys()].filter((item) => need[item] > 0);
    this.#chooseStyle();
    const runs: Run<Layout>[] = [];
    for (let budget = task.budget; this.#open.length > 0;) {
      stacks.update(this.#open);
      let slack = 0;
      pool.forEach((pieces, source) => (slack += pieces * capacities[source]));
      for (const item of this.#open) slack -= need[item] * sizes[item];
      const run =
        slack >= 0 && budget >= objective.setup && !isStopped() ? this.#next(slack, budget) : undefined;
      if (!run) return undefined;
      const { pattern, count } = run;
      pattern.items.forEach((item, k) => {
        need[item] = Math.max(0, need[item] - count * pattern.copies[k]);
        room[item] -= count * pattern.copies[k];
      });
      pool[pattern.source] -= count;
      budget -= runCharge(objective, count);
      this.#open = this.#open.filter((item) => need[item] > 0);
      stacks.feed(run);
      runs.push(run);
    }
    return runs;
  }

  #chooseStyle(): void {
    const { need, pool, runs } = this.#task;
    const { sizes, capacities } = this.#filler;
    const { setup, cycle } = this.#problem.objective;
    const random = this.#random;
    let [meanSize, spare, all] = [0, 0, 0];
    for (const item of this.#open) meanSize += sizes[item] / this.#open.length;
    const [power, noise] = [STYLES.power * random.next(), STYLES.noise * random.next()];
    for (const item of this.#open)
      this.#burdens[item] = BURDEN * (sizes[item] / meanSize) ** power * (1 + noise * (random.next() - 0.5));
    this.#growth = STYLES.growth * random.next();
    // The stock is already chosen, so its price is artificial: all spare material is worth about as much as the run
    // charges.
    pool.forEach((pieces, source) => (all += pieces * capacities[source]));
    for (const item of this.#open) spare += need[item] * this.prices[item];
    spare = Math.max(all - spare, 1e-3 * all);
    const { least, most } = STYLES.spare;
    this.#perPrice = (least * (most / least) ** random.next() * runs * (setup + cycle / 2)) / spare;
  }

  /** The expected cost of cutting between `need` and `room` copies of an item, in units of its burden. */
  #prospect(need: number, room: number): number {
    if (need <= 0) return 0;
    const { setup, cycle, book } = this.#problem.objective;
    const ofSetups = setup === 0 ? 0 : setup * (1 + this.#growth * Math.log(need));
    return cycle === 0 || room - (room % book) >= need ? ofSetups : ofSetups + cycle / 2;
  }

  /** Returns a random count that finishes some item exactly, or that fills whole books. */
  #anyCount(most: number): number {
    const { need } = this.#task;
    const { cycle, book } = this.#problem.objective;
    const random = this.#random;
    const wanted = need[this.#open[random.below(this.#open.length)]];
    let copies = Math.ceil(wanted / most);
    while (random.next() < 0.4 && copies < wanted) copies++;
    const count = Math.min(
      most,
      this.#task.room === need || !this.#problem.overs
        ? Math.floor(wanted / copies)
        : Math.ceil(wanted / copies),
    );
    if (cycle === 0 || book === 1) return count;
    const kind = random.next();
    if (kind < 0.5 && most >= book)
      return (
        book * (this.#problem.objective.setup > 0 || kind < 0.2 ? Math.max(1, Math.floor(count / book)) : 1)
      );
    return kind < 0.75 ? count : Math.min(most, random.between(1, book));
  }

  #next(slack: number, budget: number): Run<Layout> | undefined {
    const { pool } = this.#task;
    const { objective } = this.#problem;
    const filler = this.#filler;
    const sources = [...pool.keys()].filter((source) => pool[source] > 0);
    const tried = new Set<number>();
    let best: { fill: Fill<Layout>; count: number } | undefined;
    let mostGain = -Infinity;
    for (let at = 0; at <= 2 * filler.tries && (tried.size < filler.tries || !best); at++) {
      const source = sources[this.#random.below(sources.length)];
      const isLast = at === 2 * filler.tries;
      const count = at === 0 ? pool[source] : isLast ? 1 : this.#anyCount(pool[source]);
      const charge = runCharge(objective, count);
      const isRest = count === pool[source] && sources.length === 1;
      if (tried.has(count * pool.length + source) || charge + (isRest ? 0 : objective.setup) > budget + 1e-9)
        continue;
      const offers = this.#offersFor(source, count, slack / count);
      if (!offers) continue;
      tried.add(count * pool.length + source);
      const cost = charge + this.#perPrice * count * filler.capacities[source];
      const fill = filler.fill({
        source,
        offers,
        tolerance: slack / count,
        floor: mostGain + cost,
        surchargeFactor: count * objective.perSurcharge,
      });
      if (!fill) continue;
      mostGain = fill.gain - cost;
      best = { fill, count };
      if (isRest) break;
    }
    return best && { pattern: best.fill.pattern(), count: best.count };
  }

  /** The items of the open stacks, and of as many random other stacks as may be opened. */
  #withinStacks(): number[] {
    const { stacks } = this.#task;
    if (!stacks.binds) return this.#open;
    const others = new Set(this.#open.map((item) => stacks.openedBy(item)).filter((stack) => stack >= 0));
    const opened = this.#random.shuffle([...others]).slice(0, Math.max(0, stacks.room));
    return this.#open.filter((item) => stacks.openedBy(item) < 0 || opened.includes(stacks.openedBy(item)));
  }

  /** Undefined if all of them together would leave more than `tolerance` unused. */
  #offersFor(source: number, count: number, tolerance: number): Offer[] | undefined {
    const { need, room } = this.#task;
    const { sizes, capacities } = this.#filler;
    const offers: Offer[] = [];
    let unused = capacities[source];
    for (const item of this.#withinStacks()) {
      const offer = this.#offers[item];
      offer.most = Math.min(
        Math.floor(room[item] / count),
        Math.ceil(need[item] / count),
        Math.floor(capacities[source] / sizes[item]),
      );
      if (offer.most === 0) continue;
      const before = this.#prospect(need[item], room[item]);
      offer.rate = 0;
      for (let copies = 1; copies <= offer.most; copies++) {
        const cut = copies * count;
        const eased = before - this.#prospect(need[item] - cut, room[item] - cut);
        offer.gains[copies] =
          this.#perPrice * this.prices[item] * Math.min(cut, need[item]) + this.#burdens[item] * eased;
        offer.rate = Math.max(offer.rate, offer.gains[copies] / (copies * sizes[item]));
      }
      unused -= offer.most * sizes[item];
      offers.push(offer);
    }
    return offers.length > 0 && unused <= tolerance ? offers : undefined;
  }
}
