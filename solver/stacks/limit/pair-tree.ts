// Branch and price on the pairs of stacks that share a pattern. If a relaxation's patterns cannot be ordered within the
// limit, a few pairs cause the conflict, and every valid plan separates at least one. Child k separates pair k and
// keeps the earlier pairs together.
import type { Clock } from '../../engine/search/clock.ts';
import { closeGap } from '../../engine/branching/close-gap.ts';
import { generateColumns, type Relaxation } from '../../engine/master/column-generation.ts';
import { Master } from '../../engine/master/master.ts';
import { leastSetupCost } from '../../engine/bounds/material-bound.ts';
import type { Run } from '../../engine/problem/pattern.ts';
import type { Pricer } from '../../engine/problem/pricing.ts';
import { Cover } from '../listing/cover.ts';
import { offerInOrder, pricerUntil, putInOrder, SideSearch, type Limited } from './limited-search.ts';
import { TINY_PROGRAM } from './rounding.ts';
import { Sharing, sharingPricer } from './sharing.ts';
import { areLinked, findConflict, fitsAround, toggle, unlinked, type Pair } from './small-graph.ts';

const MOST_NODES = 300_000;

interface Node {
  /** Graphs of the pairs that do share a pattern, and of those that do not. */
  readonly together: Int32Array;
  readonly apart: Int32Array;
  readonly bound: number;
  /** How often its integer program has been left unfinished. */
  readonly attempts: number;
}

/** The result of a node's integer program. `stray` is a better plan that cannot be ordered within the limit. */
interface NodeResult {
  readonly bound: number;
  readonly stray?: readonly Run[];
}

export class PairTree<Layout> {
  readonly #limited: Limited<Layout>;
  readonly #master: Master<Layout>;
  readonly #setupCost: number;
  /** Open nodes, by falling bound; the last is taken next. */
  #nodes: Node[];
  /** Nodes whose integer programs need more time, which they get once no others are left. */
  #postponed: Node[] = [];
  /** The lowest bound of the nodes that could not be solved. */
  #abandoned = Infinity;
  /** Counted in relaxations. */
  #work = 0;

  constructor(limited: Limited<Layout>) {
    const { search, stacks } = limited;
    this.#limited = limited;
    this.#master = new Master(search.problem);
    this.#setupCost = leastSetupCost(search.problem);
    const apart = new Int32Array(stacks.count);
    this.#nodes = [{ together: unlinked(stacks.count), apart, bound: search.bound, attempts: 0 }];
  }

  /** Continues for about the time of `work` relaxations, and raises the search's bound. */
  grow(work: number, clock: Clock): void {
    const { search } = this.#limited;
    for (
      this.#work = 0;
      this.#work < work && this.#nodes.length < MOST_NODES && !search.done && !clock.expired;
    ) {
      if (this.#nodes.length === 0)
        [this.#nodes, this.#postponed] = [this.#postponed.sort((a, b) => b.bound - a.bound), []];
      const node = this.#nodes.pop();
      if (!node) break;
      if (!search.couldImprove(node.bound)) continue;
      for (const child of this.#branch(node, clock)) {
        if (!search.couldImprove(child.bound)) continue;
        if (child.attempts > 0) this.#postponed.push(child);
        else this.#nodes.splice(this.#nodes.findLastIndex(({ bound }) => bound >= child.bound) + 1, 0, child);
      }
    }
    const open = [...this.#postponed, ...this.#nodes.slice(-1)];
    search.raiseBound(
      open.reduce((least, { bound }) => Math.min(least, bound), Math.min(this.#abandoned, search.incumbent)),
    );
  }

  /** Returns the nodes that replace `parent`. */
  #branch(parent: Node, clock: Clock): Node[] {
    const { search, stacks, catalogue } = this.#limited;
    const rule = new Sharing(stacks, parent.apart);
    const pricer = catalogue?.pricer(rule) ?? sharingPricer(pricerUntil(search, clock), rule);
    this.#master.restrict(this.#master.start, (pattern) => rule.allows(pattern));
    const relaxation = generateColumns(this.#master, pricer, {
      clock,
      enough: (_, bound) => !search.couldImprove(bound + this.#setupCost),
    });
    this.#work++;
    const raised = (node: Node, bound: number): Node => ({
      ...node,
      bound: Math.max(node.bound, search.roundUp(bound)),
    });
    if (!relaxation) return clock.expired ? [parent] : this.#abandon(parent);
    let node = raised(parent, relaxation.bound + this.#setupCost);
    if (!search.couldImprove(node.bound)) return [];
    if (!relaxation.converged || clock.expired) return [node];
    if (!relaxation.feasible) return this.#abandon(node);
    // If the pricer's upper bounds are loose, branching would never raise the bound.
    if (!search.couldImprove(relaxation.value + this.#setupCost - 1e-5 * this.#master.scale))
      return this.#abandon(node);
    const children = this.#split(node, relaxation.runs);
    if (children) return children;

    this.#work += 40 * 4 ** node.attempts;
    const { bound, stray } = catalogue
      ? this.#cover(node, rule, relaxation)
      : this.#closeGap(node, pricer, relaxation);
    node = raised(node, bound);
    const strayChildren = stray && this.#split(node, stray);
    if (strayChildren) return strayChildren;
    return node.attempts < 4 ? [{ ...node, attempts: node.attempts + 1 }] : this.#abandon(node);
  }

  #abandon({ bound }: Node): Node[] {
    this.#abandoned = Math.min(this.#abandoned, bound);
    return [];
  }

  /**
   * Returns child nodes that cover all plans of this node but exclude `runs`. Undefined if the runs can be ordered
   * within the limit.
   */
  #split(node: Node, runs: readonly Run[]): Node[] | undefined {
    const { stacks } = this.#limited;
    const pairs = this.#pairsIn(runs).filter((pair) => !areLinked(node.together, pair));
    const conflict = findConflict(node.together, pairs, stacks.most);
    if (!conflict) return undefined;
    const together = node.together.slice();
    const apart = node.apart.slice();
    const hopeless = pairs.filter(
      (pair) => !fitsAround(toggle(together.slice(), pair), pair[0], stacks.most),
    );
    for (const pair of hopeless) toggle(apart, pair);
    if (hopeless.length > 0) return [{ ...node, apart, attempts: 0 }];
    return conflict.map((pair) => {
      const child = { ...node, together: together.slice(), apart: toggle(apart.slice(), pair), attempts: 0 };
      toggle(together, pair);
      return child;
    });
  }

  /** The pairs that share a pattern, most frequent first, because separating those costs the most. */
  #pairsIn(runs: readonly Run[]): Pair[] {
    const { stacks } = this.#limited;
    const uses = new Map<number, number>();
    for (const { pattern, count } of runs) {
      const fed = stacks.fedBy(pattern);
      for (const a of fed)
        for (const b of fed) if (a < b) uses.set(32 * a + b, (uses.get(32 * a + b) ?? 0) + count);
    }
    return [...uses].sort((a, b) => b[1] - a[1]).map(([key]) => [key >> 5, key & 31]);
  }

  /** Offers the runs; returns them if they are better than the best plan and were still refused. */
  #offer(runs: readonly Run<Layout>[], objective: number): readonly Run[] | undefined {
    const { search } = this.#limited;
    const ordered = search.couldImprove(objective) && putInOrder(this.#limited, runs);
    if (ordered) offerInOrder(search, ordered);
    return search.couldImprove(objective) ? runs : undefined;
  }

  /** A search that passes its plans to the main search, and stops at the first better plan that cannot be ordered. */
  #sideSearch(): { side: SideSearch<Layout>; stray: () => readonly Run[] | undefined } {
    const { search } = this.#limited;
    let stray: readonly Run[] | undefined;
    const side = new SideSearch(search, {
      clock: search.clock.orWhen(() => stray !== undefined || search.done),
      onImproved: ({ best }) =>
        void (stray = best!.shortfall === 0 ? this.#offer(best!.runs, best!.objective) : undefined),
    });
    return { side, stray: () => stray };
  }

  #cover(node: Node, rule: Sharing, { prices, bound, value }: Relaxation<Layout>): NodeResult {
    const { search, catalogue } = this.#limited;
    const error = 1e-5 * this.#master.scale;
    const gap = value - bound > error ? Infinity : search.incumbent - search.step - bound + 2 * error;
    const useful = catalogue!
      .within(rule)
      .flat()
      .filter((pattern) => this.#master.reducedCost(pattern, prices) <= gap);
    const { side, stray } = this.#sideSearch();
    const tuning = { ...TINY_PROGRAM, mip_max_nodes: 100 * 8 ** node.attempts };
    return {
      bound: new Cover(side, useful).solve({ clock: side.clock, tuning, onPlan: (runs) => side.offer(runs) }),
      stray: stray(),
    };
  }

  #closeGap(node: Node, pricer: Pricer<Layout>, relaxation: Relaxation<Layout>): NodeResult {
    const { side, stray } = this.#sideSearch();
    const clock = side.clock.slice(0.5, 0.1 * 3 ** node.attempts);
    const options = { rows: this.#master.start, relaxation, mostColumns: 1000 * 2 ** node.attempts, clock };
    return { bound: closeGap(side, this.#master, pricer, options), stray: stray() };
  }

  dispose(): void {
    this.#master.dispose();
  }
}
