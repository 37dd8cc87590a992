// The proof for a small job: branch and bound over the listed ways to slit each coil. A branch splits one coil's ways by
// one of their traits. On the way down, the orders' windows and reduced costs thin out the lists.
import type { Clock } from '../engine/clock.ts';
import { keepLeftovers } from '../engine/keep-leftovers.ts';
import { mergeRuns } from '../engine/pattern.ts';
import { mostPieces, mostWanted, type Problem } from '../engine/problem.ts';
import type { Search } from '../engine/search.ts';
import { sum } from '../model/size.ts';
import { sequencePatterns } from '../stacks/index.ts';
import { ChoiceProgram, type Share } from './choice-program.ts';
import { withBestRuns } from './runs.ts';
import type { Slitting, WeighedLayout, WeighedRun } from './slitting.ts';
import { costAt, TRAITS, Ways, type Way } from './ways.ts';
import { Windows, type Choices, type ListedCoil } from './windows.ts';

const MOST = { items: 10, coils: 30, ways: 80_000 };
/** A longer list would take memory and time, and its search would still not end. */
const WAYS_PER_SECOND = 3000;
/** With more nodes open, or more ways in all their lists, the search stays depth first, which needs no memory. */
const MOST_OPEN = { nodes: 1500, ways: 1.5e7 };
/** What the linear programs cannot tell apart, in prices of the dearest coil. */
const ERROR = 2e-8;
/** How much a doubt about the first traits matters, per kg of the coil. One about strips matters by their weight. */
const DOUBTS = [100, 10, 0.2];

interface Node {
  readonly choices: Choices;
  /** In units of `Ways.scale`. */
  readonly bound: number;
}

/** Splits a coil's ways into those that `isFirst` holds for, which are searched first, and the others. */
interface Branch {
  readonly coil: number;
  readonly isFirst: (way: Way) => boolean;
}

const costsOf = (ways: readonly Way[]): number[] =>
  ways.flatMap((way) => way.runs.map((run) => costAt(way, run)));

/** Each coil that a better plan could slit; undefined if they or their ways are too many. */
function listCoils(
  { problem, incumbent, clock }: Search<WeighedLayout>,
  ways: Ways,
): ListedCoil[] | undefined {
  const sources = [...problem.supply.keys()].filter((source) => problem.supply[source] > 0);
  if (ways.items.length > MOST.items || sources.length > MOST.coils) return undefined;
  const listed: ListedCoil[] = [];
  let room = Math.min(MOST.ways, Math.max(10, clock.secondsLeft) * WAYS_PER_SECOND);
  for (const source of sources) {
    const own = ways.of(source, room / 2);
    if (!own || (room -= own.length) < 0 || clock.expired) return undefined;
    if (own.length > 1) listed.push({ source, ways: own });
  }
  const leastCosts = listed.map((coil) => costsOf(coil.ways.slice(1)).reduce((a, b) => Math.min(a, b)));
  const budget = leastCosts.some((cost) => cost < 0)
    ? Infinity
    : (incumbent - problem.objective.constant) / ways.scale;
  const pieces = listed.map(({ source }, at) =>
    Math.min(
      problem.supply[source],
      mostPieces(problem, mostWanted(problem)),
      leastCosts[at] > 0 ? Math.floor(budget / leastCosts[at] + 1e-9) : Infinity,
    ),
  );
  if (sum(pieces, Number) > MOST.coils) return undefined;
  return listed.flatMap((coil, at) => Array<ListedCoil>(pieces[at]).fill(coil));
}

function inOrder(
  { items, maxOpenStacks }: Problem,
  runs: readonly WeighedRun[],
  clock: Clock,
): readonly WeighedRun[] {
  if (maxOpenStacks === Infinity) return runs;
  const feeds = runs.map(({ pattern }) => pattern.items.map((item) => items[item].stack));
  return sequencePatterns(feeds, clock).order.map((at) => runs[at]);
}

export class ChoiceTree {
  readonly #search: Search<WeighedLayout>;
  readonly #slitting: Slitting;
  readonly #ways: Ways;
  readonly #coils: readonly ListedCoil[];
  readonly #windows: Windows;
  readonly #program: ChoiceProgram;
  readonly #nodes: Node[];
  /** No plan costs more than this. */
  readonly #ceiling: number;
  /** The least bound among the nodes that were given up without proof. */
  #abandoned = Infinity;

  private constructor(search: Search<WeighedLayout>, slitting: Slitting, ways: Ways, coils: ListedCoil[]) {
    this.#search = search;
    this.#slitting = slitting;
    this.#ways = ways;
    this.#coils = coils;
    this.#windows = new Windows(ways, coils);
    this.#program = new ChoiceProgram(ways, coils);
    this.#nodes = [{ choices: coils.map((coil) => Int32Array.from(coil.ways.keys())), bound: -Infinity }];
    this.#ceiling = 1 + sum(coils, (coil) => costsOf(coil.ways).reduce((a, b) => Math.max(a, b)));
  }

  /** Undefined if the job is too large to list. Dispose of it. */
  static of(search: Search<WeighedLayout>, slitting: Slitting): ChoiceTree | undefined {
    const ways = new Ways(search.problem, slitting);
    const coils = listCoils(search, ways);
    return coils && new ChoiceTree(search, slitting, ways, coils);
  }

  get #cutoff(): number {
    const { incumbent, problem } = this.#search;
    return Math.min(this.#ceiling, (incumbent - problem.objective.constant) / this.#ways.scale - ERROR);
  }

  /** Goes down from the node of the lowest bound, again and again, until the clock expires. Returns whether there are more. */
  grow(clock: Clock): boolean {
    const search = this.#search;
    const nodes = this.#nodes;
    const mostNodes = Math.min(MOST_OPEN.nodes, MOST_OPEN.ways / sum(this.#coils, ({ ways }) => ways.length));
    while (nodes.length > 0 && !clock.expired && !search.done) {
      const node = nodes.pop()!;
      const children = node.bound < this.#cutoff ? this.#work(node, clock) : [];
      nodes.push(...children);
      if (children.length > 0 || nodes.length === 0 || nodes.length > mostNodes) continue;
      const lowest = nodes.reduce((best, { bound }, at) => (bound <= nodes[best].bound ? at : best), 0);
      nodes.push(...nodes.splice(lowest, 1));
    }
    const least = nodes.reduce((lowest, { bound }) => Math.min(lowest, bound), this.#abandoned);
    search.raiseBound(
      least >= this.#cutoff ? search.incumbent : search.problem.objective.constant + least * this.#ways.scale,
    );
    return nodes.length > 0;
  }

  /** Returns the nodes that take its place, the more promising last. */
  #work(node: Node, clock: Clock): Node[] {
    const narrowed = this.#windows.narrow(node.choices);
    if (!narrowed) return [];
    const relaxed = this.#program.relax(narrowed.choices, narrowed.floors, this.#cutoff, clock);
    if (!relaxed) return clock.expired ? [node] : this.#abandon(node.bound);
    const { shares, choices, isFeasible } = relaxed;
    const bound = Math.max(node.bound, relaxed.bound);
    if (!shares) return [];
    let branch = this.#mostDoubtful(shares, choices);
    if (!branch) {
      const isSettled = !isFeasible || this.#offer(shares);
      if (bound >= this.#cutoff) return [];
      // The plan is dearer than its relaxation, or breaks the stack limit, so its neighbours must be looked at.
      const coil = choices.findIndex((open, at) => open.length > 1 || open[0] !== shares[at][0]?.way);
      if (coil < 0) return isSettled ? [] : this.#abandon(bound);
      const taken = this.#coils[coil].ways[shares[coil][0]?.way ?? choices[coil][0]];
      branch = { coil, isFirst: (way) => way === taken };
    }
    const { coil, isFirst } = branch;
    const sideOf = (side: boolean): Int32Array =>
      choices[coil].filter((way) => isFirst(this.#coils[coil].ways[way]) === side);
    return [sideOf(false), sideOf(true)].flatMap((open) =>
      open.length > 0 ? { bound, choices: this.#inTurn(choices.with(coil, open), coil) } : [],
    );
  }

  /** Equal coils are slit in their order: none after one that is left alone, and all before one that is slit. */
  #inTurn(choices: Choices, changed: number): Choices {
    const [mayRest, maySlit] = [choices[changed][0] === 0, choices[changed].at(-1)! > 0];
    return choices.map((open, coil) => {
      if (this.#coils[coil] !== this.#coils[changed]) return open;
      if (coil > changed && !maySlit) return open.filter((way) => way === 0);
      return coil < changed && !mayRest ? open.filter((way) => way > 0) : open;
    });
  }

  #abandon(bound: number): Node[] {
    this.#abandoned = Math.min(this.#abandoned, bound);
    return [];
  }

  /** The trait on which the ways of one coil in the relaxation differ most. Which coils are slit is settled first. */
  #mostDoubtful(shares: readonly Share[][], choices: Choices): Branch | undefined {
    let best: Branch | undefined;
    let highest = 0;
    for (const [coil, own] of shares.entries()) {
      const { source, ways } = this.#coils[coil];
      const { size } = this.#search.problem.sources[source];
      for (let trait = 0; own.length > 0 && trait < ways[0].traits.length; trait++) {
        const values = own.map(({ way }) => ways[way].traits[trait]);
        const [lowest, largest] = [Math.min(...values), Math.max(...values)];
        const isOpen = trait === TRAITS.slit && choices[coil].length > 1 && choices[coil][0] === 0;
        if (lowest === largest && !isOpen) continue;
        const mean = sum(own.keys(), (at) => own[at].share * values[at]);
        const most = isOpen ? 0 : Math.max(lowest, Math.min(largest - 1, Math.floor(mean)));
        const below = sum(own.keys(), (at) => (values[at] <= most ? own[at].share : 0));
        const strip =
          this.#slitting.widths[this.#ways.items[trait - TRAITS.firstItem]] * this.#ways.densityPerKg(source);
        const doubt = (Math.min(below, 1 - below) + 0.01) * size * (DOUBTS[trait] ?? strip);
        if (doubt > highest)
          [highest, best] = [doubt, { coil, isFirst: ({ traits }) => traits[trait] <= most === below > 0.5 }];
      }
    }
    return best;
  }

  /** Offers the plan of a relaxation that has one way for each coil. Returns whether no better one has these ways. */
  #offer(shares: readonly Share[][]): boolean {
    const search = this.#search;
    const { problem, geometry } = search;
    const chosen = shares.flatMap((own, coil): WeighedRun[] => {
      const { strips, traits } = this.#coils[coil].ways[own[0].way];
      const run = traits[TRAITS.partRun] ? sum(own, (vertex) => vertex.share * vertex.run) : undefined;
      return strips ? [{ pattern: this.#slitting.weigh(strips, run), count: 1 }] : [];
    });
    const runs = inOrder(problem, mergeRuns(withBestRuns(problem, this.#slitting, chosen)), search.clock);
    search.offer(keepLeftovers(problem, geometry, runs));
    // Equal part runs of equal coils would share a set-up, which the program cannot see.
    const couldShare = chosen.some(({ pattern }) => pattern.share && problem.supply[pattern.source] > 1);
    return !(couldShare && problem.objective.setup > 0) && !search.clock.expired;
  }

  dispose(): void {
    this.#program.dispose();
  }
}
