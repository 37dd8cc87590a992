// Branch and price on the tallies (pieces of each stock, number of leftovers). Such branches do not change pricing, so
// they work for every kind. Once the tallies are integers, dives search for a plan and `closeGap` for a proof.
import { closeGap } from './close-gap.ts';
import { generateColumns, type Relaxation } from '../master/column-generation.ts';
import { dive, type DiveOptions } from './dive.ts';
import { Master, type Prices, type Rows } from '../master/master.ts';
import { leastSetupCost } from '../bounds/material-bound.ts';
import type { Pattern } from '../problem/pattern.ts';
import type { Pricer } from '../problem/pricing.ts';
import { chargesRuns } from '../problem/problem.ts';
import { priceAt } from '../master/pricing-targets.ts';
import type { Search } from '../search/search.ts';
import type { Range } from '../master/tally.ts';

export interface BranchOptions<Layout> {
  /**
   * Defaults to the geometry. Its upper bounds give the search's bound, so a pricer that forbids patterns needs a child
   * search.
   */
  readonly pricer?: Pricer<Layout>;
  /** Columns to start from, besides those of the best plan. */
  readonly patterns?: Iterable<Pattern<Layout>>;
  /** Per item, a guess at its dual price. */
  readonly itemPrices?: Float64Array;
  /** How many dives a node gets before it is given up; unlimited by default. */
  readonly attempts?: number;
  /** See `DiveOptions`. */
  readonly haste?: number;
}

interface Node {
  readonly ranges: readonly Range[];
  bound: number;
  /** The value of its relaxation, or its parent's. With an exact pricer that is the bound. */
  estimate: number;
  attempts: number;
}

const fraction = (total: number): number => Math.abs(total - Math.round(total));

export class BranchAndPrice<Layout> {
  readonly master: Master<Layout>;
  readonly #search: Search<Layout>;
  readonly #pricer: Pricer<Layout>;
  readonly #options: BranchOptions<Layout>;
  readonly #setupCost: number;
  readonly #centre: Prices | undefined;
  #nodes: Node[];
  /** The least bound among the nodes that were given up without proof. */
  #abandoned = Infinity;
  #steps = 0;

  constructor(search: Search<Layout>, options: BranchOptions<Layout> = {}) {
    this.#search = search;
    this.#options = options;
    this.#pricer = options.pricer ?? search.geometry;
    this.#setupCost = leastSetupCost(search.problem);
    this.master = new Master(search.problem);
    this.master.add(options.patterns ?? []);
    this.#nodes = [{ ranges: this.master.tallies, bound: search.bound, estimate: search.bound, attempts: 0 }];
    if (!options.itemPrices) return;
    // Any prices give a bound, and this one comes long before the first relaxation is solved.
    this.#centre = { items: options.itemPrices, tallies: new Float64Array(this.master.tallies.length) };
    const { bound } = priceAt(this.master, this.#pricer, this.#centre, { wanted: 1, effort: 'quick' });
    search.raiseBound(bound + this.#setupCost);
  }

  /** Works on one node; returns whether there is more to do. */
  step(): boolean {
    const search = this.#search;
    const node = this.#takeNode();
    if (node) this.#nodes.push(...this.#work(node));
    this.#steps++;
    this.#nodes = this.#nodes.filter((open) => this.#isWorthKeeping(open));
    search.raiseBound(
      this.#nodes.reduce(
        (least, { bound }) => Math.min(least, bound),
        Math.min(this.#abandoned, search.incumbent),
      ),
    );
    return this.#nodes.length > 0 && !search.done;
  }

  #isWorthKeeping(node: Node): boolean {
    const isHopeful = this.#search.couldImprove(
      Math.max(node.bound, node.estimate - 1e-6 * this.master.scale),
    );
    if (isHopeful && node.attempts < (this.#options.attempts ?? Infinity)) return true;
    this.#abandoned = Math.min(this.#abandoned, node.bound);
    return false;
  }

  /**
   * Usually takes the cheapest of the least-tried nodes. Every eighth step takes the cheapest of all, to raise the
   * bound.
   */
  #takeNode(): Node | undefined {
    const byAttempts = this.#steps % 8 !== 7;
    const order = (a: Node, b: Node): number =>
      (byAttempts && a.attempts - b.attempts) || a.estimate - b.estimate;
    const at = this.#nodes.reduce(
      (best, node, index) => (order(node, this.#nodes[best]) <= 0 ? index : best),
      0,
    );
    return this.#nodes.splice(at, 1)[0];
  }

  /** Returns the nodes that take its place. */
  #work(node: Node): Node[] {
    const isRoot = this.#steps === 0;
    const rows = { ...this.master.start, ranges: node.ranges };
    const relaxation = this.#relax(rows, node, isRoot);
    if (relaxation) node.bound = Math.max(node.bound, relaxation.bound + this.#setupCost);
    if (!relaxation || !relaxation.feasible) {
      if (!this.#search.clock.expired) node.estimate = Infinity;
      return [node];
    }
    node.estimate = Math.max(
      node.bound,
      relaxation.converged ? relaxation.value + this.#setupCost : -Infinity,
    );
    if (!this.#search.couldImprove(node.bound)) return [node];
    if (isRoot) {
      this.#search.raiseBound(node.bound);
      this.#dive(rows, this.#search.lane.index);
      // Branches do not see set-ups, so a job that is small enough is solved exactly as a whole.
      if (chargesRuns(this.#search.problem) && this.#closesNode(node, rows, relaxation, 1)) return [node];
    }
    const at = this.#mostFractional(relaxation.totals);
    if (at !== undefined) {
      const below = Math.floor(relaxation.totals[at]);
      return [this.#narrowed(node, at, -Infinity, below), this.#narrowed(node, at, below + 1, Infinity)];
    }
    return this.#attempt(node, rows, relaxation);
  }

  #relax(rows: Rows, node: Node, isRoot: boolean): Relaxation<Layout> | undefined {
    const search = this.#search;
    this.master.add(search.best?.runs.map(({ pattern }) => pattern) ?? []);
    this.master.restrict(rows);
    const centre = isRoot ? this.#centre : undefined;
    const enough = (_: unknown, bound: number): boolean => {
      if (isRoot) search.raiseBound(bound + this.#setupCost);
      return search.done || !search.couldImprove(Math.max(node.bound, bound + this.#setupCost));
    };
    return generateColumns(this.master, this.#pricer, { clock: search.clock, centre, enough });
  }

  /** The cost of one unit of a tally. Branching on a tally that costs nothing would not raise the bound. */
  #unitCost(at: number): number {
    const { source, whole, perLeftover } = this.master.tallies[at];
    if (!whole) return 0;
    if (source !== undefined) return this.#search.problem.objective.perSource[source];
    return this.master.scale * (perLeftover > 0 ? 1e-2 : 1e-4);
  }

  #mostFractional(totals: readonly number[]): number | undefined {
    const score = (at: number): number =>
      fraction(totals[at]) > 1e-5 ? this.#unitCost(at) * (0.2 + fraction(totals[at])) : 0;
    const best = [...totals.keys()].reduce((a, b) => (score(b) > score(a) ? b : a), 0);
    return totals.length > 0 && score(best) > 0 ? best : undefined;
  }

  #narrowed(node: Node, at: number, least: number, most: number): Node {
    const range = {
      least: Math.max(least, node.ranges[at].least),
      most: Math.min(most, node.ranges[at].most),
    };
    const bound = range.least > range.most ? Infinity : node.bound;
    return { ranges: node.ranges.with(at, range), bound, estimate: node.estimate, attempts: 0 };
  }

  /** For a node with integer tallies: dives for a plan, and then tries to close the node or splits it. */
  #attempt(node: Node, rows: Rows, relaxation: Relaxation<Layout>): Node[] {
    const search = this.#search;
    const attempt = node.attempts++;
    if (attempt % 3 === 2 && this.#closesNode(node, rows, relaxation, attempt)) return [node];
    // With only an upper limit on each stock, the relaxation saves material for the last pieces, where rounding needs
    // it. Leftover tallies get a lower limit, so that it cannot save by making fewer or smaller leftovers.
    const ranges = node.ranges.map((range, at) => {
      const total = Math.round(relaxation.totals[at]);
      if (this.#unitCost(at) === 0) return range;
      return this.master.tallies[at].source === undefined
        ? { ...range, least: total }
        : { least: 0, most: total };
    });
    if (this.#dive({ ...rows, ranges }, 1 + attempt + search.lane.index) || attempt > 0) return [node];
    return this.#splitOffNeighbours(node, relaxation.totals);
  }

  /** Whether an integer program, whose size and time grow with `effort`, shows that the node contains no better plan. */
  #closesNode(node: Node, rows: Rows, relaxation: Relaxation<Layout>, effort: number): boolean {
    const search = this.#search;
    const limits = {
      mostColumns: Math.min(20_000, 400 * effort),
      clock: search.clock.slice(0.5, Math.max(0.15 * effort, Math.min(3, 0.04 * search.clock.secondsLeft))),
    };
    node.bound = Math.max(
      node.bound,
      closeGap(search, this.master, this.#pricer, { rows, relaxation, ...limits }),
    );
    return !search.couldImprove(node.bound);
  }

  /** Fixes the counts of new stock, most expensive first, so that other mixes of stock get their own nodes and dives. */
  #splitOffNeighbours(node: Node, totals: readonly number[]): Node[] {
    const { sources } = this.#search.problem;
    const open = this.master.tallies.flatMap(({ source }, at) => {
      const isNew = source !== undefined && !sources[source].stock.leftover;
      return isNew && this.#unitCost(at) > 0 && node.ranges[at].least < node.ranges[at].most ? [at] : [];
    });
    const neighbours: Node[] = [];
    for (const at of open.sort((a, b) => this.#unitCost(b) - this.#unitCost(a))) {
      const count = Math.round(totals[at]);
      neighbours.push(
        this.#narrowed(node, at, -Infinity, count - 1),
        this.#narrowed(node, at, count + 1, Infinity),
      );
      node = { ...this.#narrowed(node, at, count, count), attempts: node.attempts };
    }
    return [node, ...neighbours];
  }

  #dive(rows: Rows, attempt: number): boolean {
    const options: DiveOptions = {
      discrepancies: Math.min(attempt, 2),
      nodes: attempt === 0 ? Infinity : (1 + attempt) * this.master.rowCount,
      noise: attempt < 2 ? 0 : 0.4,
      holdBack: attempt < 2 ? 0 : attempt % 3,
      haste: this.#options.haste ?? 0,
    };
    return dive(this.#search, this.master, this.#pricer, rows, options);
  }

  dispose(): void {
    this.master.dispose();
  }
}

/** Runs until the search is done, nothing is left to try, or `steps` nodes have been worked on. */
export function branchAndPrice<Layout>(
  search: Search<Layout>,
  options?: BranchOptions<Layout>,
  steps = Infinity,
): void {
  if (search.done) return;
  const tree = new BranchAndPrice(search, options);
  try {
    while (steps-- > 0 && tree.step());
  } finally {
    tree.dispose();
  }
}
