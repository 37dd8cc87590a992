// Proves small jobs optimal by branch and bound over each coil's candidate patterns. A branch splits one coil's
// candidates by one trait. At each node, the orders' windows and the reduced costs remove candidates.
import type { Clock } from '../engine/search/clock.ts';
import { keepLeftovers } from '../engine/heuristics/keep-leftovers.ts';
import { mergeRuns } from '../engine/problem/pattern.ts';
import { mostPieces, mostWanted, type Problem } from '../engine/problem/problem.ts';
import type { Search } from '../engine/search/search.ts';
import { sum } from '../model/size.ts';
import { sequencePatterns } from '../stacks/index.ts';
import { ChoiceProgram, type Share } from './choice-program.ts';
import { withBestRuns } from './runs.ts';
import type { Slitting, WeighedLayout, WeighedRun } from './slitting.ts';
import { costAt, TRAITS, SlitCandidates, type SlitCandidate } from './slit-candidates.ts';
import { Windows, type Choices, type ListedCoil } from './windows.ts';

const MOST = { items: 10, coils: 30, candidates: 80_000 };
/** A longer list would take memory and time, and its search would still not end. */
const CANDIDATES_PER_SECOND = 3000;
/** With more nodes open, or more candidates in all their lists, the search stays depth first, which needs no memory. */
const MOST_OPEN = { nodes: 1500, candidates: 1.5e7 };
/** The tolerance of the linear programs, in prices of the most expensive coil. */
const ERROR = 2e-8;
/** The branching priority of the first traits, per kg of the coil. That of a number of strips depends on their weight. */
const PRIORITIES = [100, 10, 0.2];

interface Node {
  readonly choices: Choices;
  /** In units of `SlitCandidates.scale`. */
  readonly bound: number;
}

/** Splits a coil's candidates into those that `isFirst` holds for, which are searched first, and the others. */
interface Branch {
  readonly coil: number;
  readonly isFirst: (candidate: SlitCandidate) => boolean;
}

const costsOf = (candidates: readonly SlitCandidate[]): number[] =>
  candidates.flatMap((candidate) => candidate.runs.map((run) => costAt(candidate, run)));

/** Each coil that a better plan could slit; undefined if they or their candidates are too many. */
function listCoils(
  { problem, incumbent, clock }: Search<WeighedLayout>,
  candidates: SlitCandidates,
): ListedCoil[] | undefined {
  const sources = [...problem.supply.keys()].filter((source) => problem.supply[source] > 0);
  if (candidates.items.length > MOST.items || sources.length > MOST.coils) return undefined;
  const listed: ListedCoil[] = [];
  let room = Math.min(MOST.candidates, Math.max(10, clock.secondsLeft) * CANDIDATES_PER_SECOND);
  for (const source of sources) {
    const own = candidates.of(source, room / 2);
    if (!own || (room -= own.length) < 0 || clock.expired) return undefined;
    if (own.length > 1) listed.push({ source, candidates: own });
  }
  const leastCosts = listed.map((coil) => costsOf(coil.candidates.slice(1)).reduce((a, b) => Math.min(a, b)));
  const budget = leastCosts.some((cost) => cost < 0)
    ? Infinity
    : (incumbent - problem.objective.constant) / candidates.scale;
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
  readonly #candidates: SlitCandidates;
  readonly #coils: readonly ListedCoil[];
  readonly #windows: Windows;
  readonly #program: ChoiceProgram;
  readonly #nodes: Node[];
  /** No plan costs more than this. */
  readonly #upperBound: number;
  /** The least bound among the nodes that were given up without proof. */
  #abandoned = Infinity;

  private constructor(
    search: Search<WeighedLayout>,
    slitting: Slitting,
    candidates: SlitCandidates,
    coils: ListedCoil[],
  ) {
    this.#search = search;
    this.#slitting = slitting;
    this.#candidates = candidates;
    this.#coils = coils;
    this.#windows = new Windows(candidates, coils);
    this.#program = new ChoiceProgram(candidates, coils);
    this.#nodes = [
      { choices: coils.map((coil) => Int32Array.from(coil.candidates.keys())), bound: -Infinity },
    ];
    this.#upperBound = 1 + sum(coils, (coil) => costsOf(coil.candidates).reduce((a, b) => Math.max(a, b)));
  }

  /** Undefined if the job is too large to list. Dispose of it. */
  static of(search: Search<WeighedLayout>, slitting: Slitting): ChoiceTree | undefined {
    const candidates = new SlitCandidates(search.problem, slitting);
    const coils = listCoils(search, candidates);
    return coils && new ChoiceTree(search, slitting, candidates, coils);
  }

  get #cutoff(): number {
    const { incumbent, problem } = this.#search;
    return Math.min(
      this.#upperBound,
      (incumbent - problem.objective.constant) / this.#candidates.scale - ERROR,
    );
  }

  /** Dives repeatedly from the node with the lowest bound, until the clock expires. Returns whether nodes remain. */
  grow(clock: Clock): boolean {
    const search = this.#search;
    const nodes = this.#nodes;
    const mostNodes = Math.min(
      MOST_OPEN.nodes,
      MOST_OPEN.candidates / sum(this.#coils, ({ candidates }) => candidates.length),
    );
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
      least >= this.#cutoff
        ? search.incumbent
        : search.problem.objective.constant + least * this.#candidates.scale,
    );
    return nodes.length > 0;
  }

  /** Processes a node and returns its children, the more promising one last. */
  #work(node: Node, clock: Clock): Node[] {
    const narrowed = this.#windows.narrow(node.choices);
    if (!narrowed) return [];
    const relaxed = this.#program.relax(narrowed.choices, narrowed.floors, this.#cutoff, clock);
    if (!relaxed) return clock.expired ? [node] : this.#abandon(node.bound);
    const { shares, choices, isFeasible } = relaxed;
    const bound = Math.max(node.bound, relaxed.bound);
    if (!shares) return [];
    let branch = this.#chooseBranch(shares, choices);
    if (!branch) {
      const isResolved = !isFeasible || this.#offer(shares);
      if (bound >= this.#cutoff) return [];
      // The plan costs more than its relaxation, or breaks the stack limit, so the node's other plans must be searched.
      const coil = choices.findIndex((open, at) => open.length > 1 || open[0] !== shares[at][0]?.candidate);
      if (coil < 0) return isResolved ? [] : this.#abandon(bound);
      const taken = this.#coils[coil].candidates[shares[coil][0]?.candidate ?? choices[coil][0]];
      branch = { coil, isFirst: (candidate) => candidate === taken };
    }
    const { coil, isFirst } = branch;
    const sideOf = (side: boolean): Int32Array =>
      choices[coil].filter((candidate) => isFirst(this.#coils[coil].candidates[candidate]) === side);
    return [sideOf(false), sideOf(true)].flatMap((open) =>
      open.length > 0 ? { bound, choices: this.#breakSymmetry(choices.with(coil, open), coil) } : [],
    );
  }

  /** Breaks symmetry: equal coils are slit in list order, so no coil is slit after an equal one that is not. */
  #breakSymmetry(choices: Choices, changed: number): Choices {
    const [mayStayUnslit, maySlit] = [choices[changed][0] === 0, choices[changed].at(-1)! > 0];
    return choices.map((open, coil) => {
      if (this.#coils[coil] !== this.#coils[changed]) return open;
      if (coil > changed && !maySlit) return open.filter((candidate) => candidate === 0);
      return coil < changed && !mayStayUnslit ? open.filter((candidate) => candidate > 0) : open;
    });
  }

  #abandon(bound: number): Node[] {
    this.#abandoned = Math.min(this.#abandoned, bound);
    return [];
  }

  /** The trait on which the candidates of one coil in the relaxation differ most. Which coils are slit is decided first. */
  #chooseBranch(shares: readonly Share[][], choices: Choices): Branch | undefined {
    let best: Branch | undefined;
    let highest = 0;
    for (const [coil, own] of shares.entries()) {
      const { source, candidates } = this.#coils[coil];
      const { size } = this.#search.problem.sources[source];
      for (let trait = 0; own.length > 0 && trait < candidates[0].traits.length; trait++) {
        const values = own.map(({ candidate }) => candidates[candidate].traits[trait]);
        const [lowest, largest] = [Math.min(...values), Math.max(...values)];
        const isOpen = trait === TRAITS.slit && choices[coil].length > 1 && choices[coil][0] === 0;
        if (lowest === largest && !isOpen) continue;
        const mean = sum(own.keys(), (at) => own[at].share * values[at]);
        const most = isOpen ? 0 : Math.max(lowest, Math.min(largest - 1, Math.floor(mean)));
        const below = sum(own.keys(), (at) => (values[at] <= most ? own[at].share : 0));
        const strip =
          this.#slitting.widths[this.#candidates.items[trait - TRAITS.firstItem]] *
          this.#candidates.densityPerKg(source);
        const priority = (Math.min(below, 1 - below) + 0.01) * size * (PRIORITIES[trait] ?? strip);
        if (priority > highest)
          [highest, best] = [
            priority,
            { coil, isFirst: ({ traits }) => traits[trait] <= most === below > 0.5 },
          ];
      }
    }
    return best;
  }

  /** Offers the plan of a relaxation that has one candidate for each coil. Returns whether no better one has these candidates. */
  #offer(shares: readonly Share[][]): boolean {
    const search = this.#search;
    const { problem, geometry } = search;
    const chosen = shares.flatMap((own, coil): WeighedRun[] => {
      const { strips, traits } = this.#coils[coil].candidates[own[0].candidate];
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
