// Simulated annealing over chains, with the linear relaxation along a chain as its score. All chains share one master
// problem, in which the columns that the current chain does not allow are barred.
import type { Clock } from '../../engine/search/clock.ts';
import { generateColumns, type Relaxation } from '../../engine/master/column-generation.ts';
import { drawAllowance, temperatureAt } from '../../engine/search/cooling.ts';
import { Master } from '../../engine/master/master.ts';
import { leastSetupCost } from '../../engine/bounds/material-bound.ts';
import type { Pattern } from '../../engine/problem/pattern.ts';
import type { Pricer } from '../../engine/problem/pricing.ts';
import { priceAt } from '../../engine/master/pricing-targets.ts';
import type { Solution } from '../../engine/problem/solution.ts';
import { drawnTogether, rebuilt, shifted } from './chain-moves.ts';
import { Chain } from './chain.ts';
import { pricerUntil, type Limited } from './limited-search.ts';
import { chainPricer, diveAlong, solveAlong } from './rounding.ts';
import { Sharing, sharingPricer } from './sharing.ts';
import { MOST_SMALL_STACKS } from './small-graph.ts';

/** The temperature at the start and the end, as a share of the gap to the bound. */
const [HOT, COLD] = [0.3, 0.02];
/** The share of moves that make room for a pattern that the dual prices ask for. */
const GUIDED = 0.5;

interface Scored<Layout> {
  readonly chain: Chain;
  readonly relaxation: Relaxation<Layout>;
  /** The stacks of patterns that would improve it, if the chain allowed them. */
  wantedStacks?: number[][];
}

export class ChainAnnealing<Layout> {
  readonly #limited: Limited<Layout>;
  readonly #master: Master<Layout>;
  readonly #anyStacks: Pricer<Layout>;
  /** Chains that could give a better plan, by the stacks that their relaxation's patterns feed. */
  readonly #candidates = new Map<string, Scored<Layout>>();
  readonly #roundings = new Map<string, number>();
  #best: Scored<Layout> | undefined;

  /** A starting chain that has not been tried yet, and the last plan whose chain was tried. */
  #suggested: Chain | undefined;
  #followed: Solution<Layout> | undefined;

  constructor(limited: Limited<Layout>, suggested: Chain, patterns: readonly Pattern<Layout>[]) {
    const { search, stacks, catalogue } = limited;
    const rule = new Sharing(
      stacks,
      stacks.count <= MOST_SMALL_STACKS ? new Int32Array(stacks.count) : undefined,
    );
    this.#limited = limited;
    this.#master = new Master(search.problem);
    this.#master.add(patterns.filter((pattern) => rule.allows(pattern)));
    this.#suggested = suggested;
    this.#anyStacks = catalogue?.pricer(rule) ?? sharingPricer(pricerUntil(search, search.clock), rule);
  }

  /** Cools once from the best chain known, over this many moves, and then looks for plans along the best it saw. */
  run(moves: number, clock: Clock): void {
    const { search, stacks, catalogue } = this.#limited;
    if (search.best && search.best !== this.#followed) {
      const { runs } = (this.#followed = search.best);
      this.#master.add(runs.map(({ pattern }) => pattern));
      this.#score(Chain.along(stacks, runs), this.#best?.relaxation.value ?? Infinity, clock);
    }
    if (this.#suggested && moves > 0) {
      this.#score(this.#suggested, this.#best?.relaxation.value ?? Infinity, clock);
      this.#suggested = undefined;
    }
    this.#cool(moves, clock.slice(0.7));
    this.#round(Math.ceil((1 + moves) / (catalogue ? 200 : 30)), clock);
  }

  #cool(moves: number, clock: Clock): void {
    const { search } = this.#limited;
    let current = this.#best;
    for (let move = 0; current && move < moves && !search.done && !clock.expired; move++) {
      const best = this.#best!.relaxation.value;
      if (this.#isAtBound(best) && move >= moves / 8) break;
      // A short run starts cooler, because it has no time to recover from a much worse chain.
      const hot = Math.min(HOT, (COLD * moves) / this.#limited.stacks.count);
      const heat = temperatureAt({ first: hot, last: Math.min(hot, COLD) }, move / moves);
      const gap = Math.max(Math.min(best, search.incumbent) - search.bound, 0) + this.#master.scale;
      const most = current.relaxation.value + drawAllowance(heat * gap, search.random);
      current = this.#score(this.#neighbour(current), most, clock) ?? current;
    }
  }

  #isAtBound(value: number): boolean {
    return value < this.#limited.search.bound - 0.5 * this.#limited.search.step;
  }

  #neighbour(current: Scored<Layout>): Chain {
    const { search, stacks } = this.#limited;
    const { random } = search;
    if (random.next() >= GUIDED) return shifted(current.chain, random);
    const ask = { wanted: 2 * stacks.count, effort: 'quick' } as const;
    current.wantedStacks ??= priceAt(
      this.#master,
      this.#anyStacks,
      current.relaxation.prices,
      ask,
    ).patterns.map((pattern) => stacks.fedBy(pattern));
    const wish = current.wantedStacks[random.below(current.wantedStacks.length)] ?? [
      random.below(stacks.count),
    ];
    if (stacks.count > MOST_SMALL_STACKS) return drawnTogether(current.chain, wish, random);
    return rebuilt(stacks, wish, current.relaxation.runs, random);
  }

  /** Undefined if the chain's relaxation costs more than `most`. */
  #score(chain: Chain, most: number, clock: Clock): Scored<Layout> | undefined {
    const { stacks } = this.#limited;
    this.#master.restrict(this.#master.start, (pattern) => chain.allows(pattern));
    const relaxation = generateColumns(this.#master, chainPricer(this.#limited, chain, clock), {
      clock,
      quickOnly: true,
      enough: (_, bound) => bound > most,
    });
    if (!relaxation || relaxation.value > most) return undefined;
    const scored = { chain, relaxation };
    if (!this.#best || relaxation.value <= this.#best.relaxation.value) this.#best = scored;
    if (relaxation.feasible && this.#isHopeful(scored)) {
      const feeds = new Set(stacks.feeds(relaxation.runs).map((fed) => fed.sort().join()));
      this.#candidates.set([...feeds].sort().join(' '), scored);
    }
    return scored;
  }

  #isHopeful({ relaxation }: Scored<Layout>): boolean {
    const { search } = this.#limited;
    return search.couldImprove(relaxation.value + leastSetupCost(search.problem) - 1e-6 * this.#master.scale);
  }

  /** Looks for plans along the most promising chains seen since the last time, at most `count` of them. */
  #round(count: number, clock: Clock): void {
    const { search, catalogue } = this.#limited;
    const tries = (key: string): number => this.#roundings.get(key) ?? 0;
    const promise = ([key, { relaxation }]: [string, Scored<Layout>]): number =>
      relaxation.value + 0.25 * tries(key) * this.#master.scale;
    const chosen = [...this.#candidates].sort((a, b) => promise(a) - promise(b)).slice(0, count);
    this.#candidates.clear();
    for (const [key, scored] of chosen) {
      if (search.done || clock.expired || !this.#isHopeful(scored)) continue;
      const patterns = catalogue
        ? scored.relaxation.runs.map(({ pattern }) => pattern)
        : this.#master.patterns;
      // With a catalogue, several dives cost less than the integer program that they often make unnecessary.
      diveAlong(this.#limited, scored.chain, patterns, catalogue ? 8 : 2 + tries(key), clock);
      if (!search.done && this.#isHopeful(scored)) solveAlong(this.#limited, scored.chain, clock);
      this.#roundings.set(key, tries(key) + 1);
    }
  }

  dispose(): void {
    this.#master.dispose();
  }
}
