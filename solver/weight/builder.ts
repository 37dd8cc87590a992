// Builds a plan coil by coil. Each step takes the pattern that loses least against the orders' prices, and prefers one
// just brings orders into their weight windows, because an order that stays open costs more to complete later.
import { measureOf, partRunFactor, type Problem } from '../engine/problem/problem.ts';
import type { Random } from '../engine/search/random.ts';
import { WEIGHT_ERROR } from '../engine/problem/solution.ts';
import { OpenStacks, type Kept } from '../stacks/window.ts';
import { Filler, type Filling, type Offer } from './filler.ts';
import type { Slitting, WeighedLayout, WeighedRun } from './slitting.ts';

export interface Style {
  /** Per item, the worth of a unit of its demand. */
  readonly prices: Float64Array;
  /** The bonus for completing an order. */
  readonly premium: number;
  /** How many coils are tried for each step. */
  readonly tries: number;
  /** The largest random amount that is added to a pattern's loss. */
  readonly noise: number;
  /** The share of the tries that are part runs, where part runs are allowed. */
  readonly partRuns: number;
  /** The items that may be left short of their windows. */
  readonly mayFallShort: ReadonlySet<number>;
}

export interface Pace {
  /** Whether each step should take the first good pattern. */
  isLate(): boolean;
  isStopped(): boolean;
}

/** Coils to be slit with the same pattern. */
interface Batch {
  readonly source: number;
  readonly count: number;
  readonly run?: number;
  /** The order that a very light run is for. Without its strips such runs could follow each other without end. */
  readonly onlyFor?: number;
}

const STEPS = 250;
const MANY_TRIES = 100;
/** About how many orders a step chooses from. The others wait, so that a step takes no longer on a large job. */
const MOST_LIVE = 120;
/** The factor on the value of strips that leave their order with a remainder that no coil can make. */
const STRANDED = 0.6;

export class Builder {
  readonly #slitting: Slitting;
  readonly #random: Random;
  readonly #filler: Filler;
  readonly #offers: Offer[];
  #problem!: Problem;
  #style!: Style;
  /** Per item, the amount still needed to reach its minimum, and the amount allowed up to its maximum. */
  #need: number[] = [];
  #room: number[] = [];
  #supply: number[] = [];
  #limits: number[] = [];
  /** The items that may still get strips. */
  #live: number[] = [];
  #stacks!: OpenStacks;
  #lightest = 0;
  /** A whole new plan takes many steps, so it relies only on unlimited stock, if there is any, to complete an order. */
  #trustsOnlyUnlimited = false;

  constructor(slitting: Slitting, random: Random) {
    this.#slitting = slitting;
    this.#random = random;
    this.#filler = new Filler(slitting.coils);
    this.#offers = slitting.widths.map((_, item) => ({ item, gains: [0], most: 0, opens: -1, rate: 0 }));
  }

  /** The runs fall short of the demand where no coil helps. */
  build(problem: Problem, style: Style, kept: Kept<WeighedLayout>, pace: Pace): WeighedRun[] {
    const { demand, overs, supply, limits, objective } = problem;
    this.#problem = problem;
    this.#style = style;
    this.#need = [...demand];
    this.#room = demand.map((least, item) => least + overs![item]);
    this.#supply = [...supply];
    this.#trustsOnlyUnlimited = kept.before.length + kept.after.length === 0 && supply.includes(Infinity);
    this.#limits = limits.map(({ most }) => most);
    const takesOvers = (item: number): boolean =>
      objective.perPartSize < 0 || !!this.#slitting.coils.classOf[item]?.leastContent;
    const stacks = (this.#stacks = new OpenStacks(problem, kept));
    const wanted = [...demand.keys()].filter(
      (item) => demand[item] > 0 || (overs![item] > 0 && takesOvers(item)),
    );
    // The orders of one stack come in together, as it cannot close before all of them are cut.
    const byStack = Map.groupBy(wanted, (item) => (stacks.binds ? problem.items[item].stack : item));
    const waiting = [...byStack.values()].reverse();
    const isNeeded = (item: number): boolean => this.#need[item] > 0;
    const runs: WeighedRun[] = [];
    this.#live = [];
    while (!pace.isStopped()) {
      const isLate = pace.isLate();
      if (this.#live.length > MOST_LIVE) this.#live = this.#live.filter(isNeeded);
      while (
        waiting.length > 0 &&
        (this.#live.length < MOST_LIVE / (isLate ? 4 : 1) || !this.#live.some(isNeeded))
      )
        this.#live.push(...waiting.pop()!);
      if (!this.#live.some(isNeeded)) break;
      stacks.update(this.#live.filter(isNeeded));
      const run =
        this.#next(isLate ? Math.min(2, style.tries) : style.tries) ??
        this.#nextFromUnlimited() ??
        this.#next(Infinity);
      const isBlocking = (item: number): boolean => stacks.binds && stacks.openedBy(item) < 0;
      if (run) {
        runs.push(run);
        this.#take(run);
        stacks.feed(run);
        this.#live = this.#live.filter((item) => this.#need[item] > 0 || (takesOvers(item) && !stacks.binds));
      } else if (this.#live.some(isBlocking)) {
        // These stacks close incomplete, to make room for others.
        this.#live = this.#live.filter((item) => !isBlocking(item));
      } else this.#live = [];
    }
    return runs;
  }

  #take({ pattern, count }: WeighedRun): void {
    pattern.items.forEach((item, k) => {
      this.#need[item] -= count * pattern.copies[k];
      this.#room[item] -= count * pattern.copies[k];
      if (this.#need[item] < WEIGHT_ERROR / 2) this.#need[item] = 0;
    });
    this.#supply[pattern.source] -= count;
    this.#problem.limits.forEach((limit, at) => (this.#limits[at] -= count * measureOf(limit, pattern)));
  }

  /** Tries much harder on unlimited stock, before an order is left with a remainder that no coil can make. */
  #nextFromUnlimited(): WeighedRun | undefined {
    return this.#trustsOnlyUnlimited ? this.#next(MANY_TRIES, Infinity, 0.8) : undefined;
  }

  /** With infinite `tries` it takes any pattern that adds something, since no good one was found. */
  #next(tries: number, leastSupply = 1, partRuns = this.#style.partRuns): WeighedRun | undefined {
    const slitting = this.#slitting;
    const random = this.#random;
    const sources = random.shuffle(
      [...this.#supply.keys()].filter((source) => this.#supply[source] >= leastSupply),
    );
    this.#lightest = Infinity;
    for (const source of sources)
      if (!this.#trustsOnlyUnlimited || this.#supply[source] === Infinity)
        this.#lightest = Math.min(this.#lightest, slitting.density(source, slitting.partRuns(source)?.[0]));
    const isLastResort = tries === Infinity;
    const varies = sources.some((source) => this.#supply[source] > 1 || slitting.partRuns(source));
    const rounds = isLastResort
      ? (varies ? 3 : 1) * sources.length
      : varies
        ? tries
        : Math.min(tries, sources.length);
    let best: { batch: Batch; filling: Filling } | undefined;
    let leastLoss = Infinity;
    for (let at = 0; at < rounds && sources.length > 0; at++) {
      const source = sources[at % sources.length];
      const batch =
        isLastResort && at < sources.length
          ? { source, count: 1 }
          : this.#anyBatch(source, isLastResort ? 1 : partRuns);
      const cost = this.#costOf(batch) + this.#style.noise * random.next();
      const filling = this.#fill(batch, cost - leastLoss, isLastResort);
      if (!filling || (batch.onlyFor !== undefined && !filling.bands.flat().includes(batch.onlyFor)))
        continue;
      leastLoss = cost - filling.gain;
      best = { batch, filling };
    }
    if (!best) return undefined;
    const { source, count, run } = best.batch;
    const strips = slitting.coils.pattern(
      source,
      best.filling.bands,
      best.filling.keepsLeftover ? 'longest' : 0,
    );
    const pattern = slitting.weigh(strips, run);
    return pattern.items.some((item) => this.#need[item] > 0) ? { pattern, count } : undefined;
  }

  /** Draws a number of coils, and perhaps a part run, with which a whole number of strips completes one order. */
  #anyBatch(source: number, partRuns: number): Batch {
    const slitting = this.#slitting;
    const random = this.#random;
    const range = random.next() < partRuns ? slitting.partRuns(source) : undefined;
    if (!range && this.#supply[source] === 1) return { source, count: 1 };
    const item = this.#live[random.below(this.#live.length)];
    const { size, stock } = this.#problem.sources[source];
    const strips = this.#need[item] / slitting.amount(item, slitting.density(source));
    const across = Math.max(1, Math.min(slitting.coils.maxPieces, stock.width! / slitting.widths[item]));
    const fewest = Math.min(across, this.#supply[source] > 1 ? 1 : Math.ceil(strips));
    const most = Math.min(across, range ? (strips * size) / range[0] : Math.ceil(strips));
    const coils =
      strips / Math.max(1, Math.floor(fewest + (Math.max(0, most - fewest) + 1) * random.next() ** 2));
    const count = Math.max(
      1,
      Math.min(this.#supply[source], Math.ceil(coils - (range ? 0 : random.below(2)))),
    );
    if (!range) return { source, count };
    // Rounded up, so that the order is not left a millionth short.
    const run = slitting.isByWeight[item] ? Math.ceil((1e6 * size * coils) / count) / 1e6 : range[0];
    return {
      source,
      count,
      run: run > range[1] ? undefined : Math.max(range[0], run),
      onlyFor: run < size / 100 ? item : undefined,
    };
  }

  #costOf({ source, count, run }: Batch): number {
    const { objective, sources } = this.#problem;
    const ofStock = objective.perSource[source] * (run ? run / sources[source].size : 1);
    return (
      objective.setup + count * (ofStock + (run ? objective.perSurcharge * this.#slitting.partRunCost : 0))
    );
  }

  #fill({ source, count, run }: Batch, floor: number, mayStrand: boolean): Filling | undefined {
    const { objective, limits } = this.#problem;
    const density = this.#slitting.density(source, run);
    const offers: Offer[] = [];
    for (const item of this.#live) {
      const offer = this.#offerOf(item, source, count, density, mayStrand);
      if (offer.most > 0) offers.push(offer);
    }
    if (offers.length === 0) return undefined;
    const mayKeep = limits.every(
      (limit, at) =>
        count * (limit.perLeftover + limit.perSource[source] * (run ? partRunFactor(limit, 0) : 1)) <=
        this.#limits[at],
    );
    return this.#filler.fill(offers, {
      source,
      floor,
      surchargeFactor: count * objective.perSurcharge,
      leftoverRate: mayKeep ? (-count * objective.perLeftoverSize * density) / 1e6 : 0,
      perLeftover: -count * objective.perLeftover,
      newStacks: this.#stacks.room,
      steps: STEPS,
    });
  }

  #offerOf(item: number, source: number, count: number, density: number, mayStrand: boolean): Offer {
    const slitting = this.#slitting;
    const { objective } = this.#problem;
    const { prices, premium, mayFallShort } = this.#style;
    const [need, room, price] = [this.#need[item], this.#room[item], prices[item]];
    const offer = this.#offers[item];
    const size = slitting.coils.sizes[item];
    const each = count * slitting.amount(item, density);
    const ofSize = -objective.perPartSize * count * density * slitting.widths[item];
    const lightest = slitting.amount(item, this.#lightest);
    const fitting = Math.floor(
      Math.min((room + WEIGHT_ERROR / 2) / each, slitting.coils.capacities[source] / size),
    );
    const takesOvers = ofSize > 0 || slitting.coils.classOf[item]?.leastContent;
    offer.most = takesOvers ? fitting : Math.min(fitting, Math.ceil(need / each - 1e-9));
    offer.rate = 0;
    offer.opens = this.#stacks.openedBy(item);
    for (let copies = 1; copies <= offer.most; copies++) {
      const left = need - copies * each;
      let gain = copies * ofSize;
      if (left < WEIGHT_ERROR / 2) gain += need > 0 ? price * need + premium : 0;
      else if (room - copies * each >= lightest)
        gain += price * (copies * each - Math.max(0, lightest - left));
      else gain = mayStrand || mayFallShort.has(item) ? gain + STRANDED * price * copies * each : -Infinity;
      offer.gains[copies] = gain;
      offer.rate = Math.max(offer.rate, gain / (copies * size));
    }
    return offer;
  }
}
