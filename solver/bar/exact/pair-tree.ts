// Decides whether pieces fit a number of bars, by branch and price on pairs of pieces: Ryan and Foster's rule, as da
// Silva and Schouery extend it to pieces with several copies. No fill may waste more than all the bars together can.
import type { Clock } from '../../engine/search/clock.ts';
import { sum } from '../../model/size.ts';
import { PairChoice } from './pair-choice.ts';
import { PairMaster, type Lot, type PairSolution } from './pair-master.ts';
import { PairPricer } from './pair-pricer.ts';

/** A plan, as the items of the pieces in each bar; or that there is no such plan; or that the search could not decide. */
export type Verdict = number[][] | 'impossible' | 'unknown';

const ROUNDS_OF_CUTS = { root: 10, node: 1 };
/** The search restarts after `deadEnds` dead ends, with a higher limit and the next balance for its choice of pairs. */
const RESTARTS = { deadEnds: 60, growth: 1.5, balances: [0, 2, 4] };

export class PairTree {
  readonly #master: PairMaster;
  readonly #pricer: PairPricer;
  readonly #choice: PairChoice;
  readonly #bars: number;
  readonly #capacity: number;
  /** The bars that the pieces would fill without waste. */
  readonly #leastBars: number;
  readonly #clock: Clock;
  #deadEndsLeft = 0;
  nodes = 0;

  /** `known` are fills to start from, as an item for each piece. */
  constructor(
    lots: readonly Lot[],
    capacity: number,
    bars: number,
    known: readonly (readonly number[])[],
    clock: Clock,
  ) {
    const total = sum(lots, ({ size, demand }) => size * demand);
    const waste = bars * capacity - total;
    this.#master = new PairMaster(lots);
    this.#pricer = new PairPricer(capacity, waste);
    this.#choice = new PairChoice(this.#master, capacity);
    this.#bars = bars;
    this.#capacity = capacity;
    this.#leastBars = total / capacity;
    this.#clock = clock;
    const goodOf = new Map(lots.map(({ item }, good) => [item, good]));
    const fills = known.map((items) => items.flatMap((item) => goodOf.get(item) ?? []));
    const isUsable = (goods: number[]): boolean =>
      goods.length > 0 &&
      capacity - sum(goods, (good) => lots[good].size) <= waste &&
      goods.every((good) => goods.filter((other) => other === good).length <= lots[good].demand);
    this.#master.add(fills.filter(isUsable));
  }

  /** Yields after each round of pricing, so that other searches can take turns with it. */
  *decide(): Generator<void, Verdict> {
    if (this.#leastBars > this.#bars) return 'impossible';
    for (let round = 0; ; round++) {
      this.#deadEndsLeft = RESTARTS.deadEnds * RESTARTS.growth ** round;
      this.#choice.balance = RESTARTS.balances[round % RESTARTS.balances.length];
      const verdict = yield* this.#search(ROUNDS_OF_CUTS.root);
      if (verdict !== 'unknown' || this.#deadEndsLeft > 0 || this.#clock.expired) return verdict;
    }
  }

  *#search(roundsOfCuts: number): Generator<void, Verdict> {
    if (this.#deadEndsLeft <= 0 || this.#clock.expired) return 'unknown';
    const first = this.nodes++;
    let solution = yield* this.#relax();
    while (typeof solution !== 'string' && roundsOfCuts-- > 0 && this.#master.cutOff(solution))
      solution = yield* this.#relax();
    if (typeof solution === 'string') {
      this.#deadEndsLeft--;
      return solution;
    }
    const plan = this.#rounded(solution);
    if (plan) return plan;
    const pair = this.#choice.choose(solution);
    if (!pair) return 'unknown';
    let verdict: Verdict = 'impossible';
    for (const side of ['join', 'part'] as const) {
      this.#master[side](pair);
      const found = yield* this.#search(ROUNDS_OF_CUTS.node);
      this.#master.undo();
      if (typeof found !== 'string') return found;
      if (found === 'unknown') verdict = found;
    }
    if (verdict === 'impossible') this.#choice.blame(pair, this.nodes - first);
    return verdict;
  }

  /** The optimum of the relaxation, if it is within the bars. */
  *#relax(): Generator<void, PairSolution | 'impossible' | 'unknown'> {
    const master = this.#master;
    for (;;) {
      const solution = master.solve(this.#clock);
      if (!solution) return 'unknown';
      if (solution.bars <= this.#leastBars + 1e-8) return solution;
      const { fills, upperBound } = this.#pricer.price(master.goods, solution);
      // Farley's bound. It holds for any prices, so no error of the linear program can make it false.
      const earned = sum(master.goods.entries(), ([good, { demand }]) => demand * solution.prices[good]);
      if (earned - sum(solution.tolls, ({ toll }) => toll) > (this.#bars + 1e-9) * upperBound)
        return 'impossible';
      yield;
      if (fills.length === 0) return solution;
      if (this.#clock.expired) return 'unknown';
      master.add(fills);
    }
  }

  /** Rounds a solution: takes the most used fills, and places the other pieces by best fit. */
  #rounded({ used }: PairSolution): number[][] | undefined {
    const { goods } = this.#master;
    const left = goods.map(({ demand }) => demand);
    const bars: { room: number; items: number[] }[] = [];
    const put = (bar: (typeof bars)[number], good: number): void => {
      left[good]--;
      bar.room -= goods[good].size;
      bar.items.push(...goods[good].items);
    };
    const opened = (): (typeof bars)[number] => bars[bars.push({ room: this.#capacity, items: [] }) - 1];
    for (const fill of used.toSorted((a, b) => b.count - a.count)) {
      for (let times = Math.floor(fill.count + 0.4); times > 0; times--) {
        const bar = opened();
        for (const good of fill.goods) if (left[good] > 0) put(bar, good);
      }
    }
    for (const good of [...goods.keys()]
      .filter((at) => left[at] > 0)
      .sort((a, b) => goods[b].size - goods[a].size)) {
      while (left[good] > 0 && bars.length <= this.#bars) {
        let best: (typeof bars)[number] | undefined;
        for (const bar of bars)
          if (bar.room >= goods[good].size && bar.room < (best?.room ?? Infinity)) best = bar;
        put(best ?? opened(), good);
      }
    }
    return bars.length <= this.#bars
      ? bars.map(({ items }) => items).filter((items) => items.length > 0)
      : undefined;
  }
}
