import { compareRanks } from '../../model/ranking.ts';
import type { Clock } from './clock.ts';
import type { Effort, Lane } from './effort.ts';
import type { Geometry } from '../problem/geometry.ts';
import { objectiveStep, roundUpToStep } from '../bounds/lattice.ts';
import { mergeRuns, type Run } from '../problem/pattern.ts';
import type { Problem } from '../problem/problem.ts';
import type { Random } from './random.ts';
import { evaluate, type Solution } from '../problem/solution.ts';

/** A kind's geometry and its own search methods. These are only given problems with exact demand. */
export interface KindSolver<Layout = unknown> extends Geometry<Layout> {
  /**
   * The default method without a stack limit: offers plans and bounds to `search` until `search.done`, or until it
   * has nothing left to try. It offers a first plan even when there is no time at all.
   */
  plan(search: Search<Layout>): void;
  /**
   * Whether `plan` itself handles overs, set-ups, the stack limit, short stock and ties, so that the engine adds
   * nothing.
   */
  readonly plansEveryRule?: boolean;
  /**
   * Takes the place of the engine's `breakTies`. `search` holds the best plan and a short clock; what it is offered at
   * an equal objective is kept if it wins on the tie-breaks.
   */
  breakTies?(search: Search<Layout>): void;
  /**
   * Takes the place of `breakTies` when the job gathers its leftovers. `search` holds the best plan, receives plans
   * from the other lanes and has the rest of the time. It is never proven, so this must stop by itself once it finds
   * nothing more.
   */
  gather?(search: Search<Layout>): void;
  /** Whether `gather` keeps a stack limit. */
  readonly gathersWithinStacks?: boolean;
  /** Where cycles cost something: offers plans made of whole books, until `search.done`. */
  planBooks?(search: Search<Layout>): void;
}

export interface SearchSetting<Layout> extends Effort {
  readonly problem: Problem;
  readonly geometry: KindSolver<Layout>;
  /** Replaces the objective's own step, where patterns carry charges that the job does not know. */
  readonly step?: number;
  /** Called with each better plan or bound. */
  onImproved?(search: Search<Layout>): void;
  /** Called whenever `done` is read, so that results from other lanes can be passed in. */
  poll?(search: Search<Layout>): void;
}

/** Receives all plans and bounds, keeps the best of each, and decides when to stop. */
export class Search<Layout = unknown> {
  readonly problem: Problem;
  readonly geometry: KindSolver<Layout>;
  readonly clock: Clock;
  readonly random: Random;
  readonly lane: Lane;
  /** Complete plans' objectives differ by multiples of this; 0 if by any amount. */
  readonly step: number;
  /** The counters of a published method, for its plan's `statistics`. */
  readonly statistics: Record<string, number> = {};
  /** No complete plan cuts fewer pieces of new stock. */
  leastStock = 0;
  readonly #setting: SearchSetting<Layout>;
  #best: Solution<Layout> | undefined;
  #followed: Solution<Layout> | undefined;
  #bound = -Infinity;

  constructor(setting: SearchSetting<Layout>) {
    this.#setting = setting;
    this.problem = setting.problem;
    this.geometry = setting.geometry;
    this.clock = setting.clock;
    this.random = setting.random;
    this.lane = setting.lane;
    this.step = setting.step ?? objectiveStep(setting.problem);
  }

  /** It may leave parts uncut: see its `shortfall`. */
  get best(): Solution<Layout> | undefined {
    return this.#best;
  }

  /** The objective of the best complete plan, or Infinity. */
  get incumbent(): number {
    return this.#best?.shortfall === 0 ? this.#best.objective : Infinity;
  }

  /** No complete plan has a lower objective. Infinity says that there is no complete plan. */
  get bound(): number {
    return this.#bound;
  }

  get proven(): boolean {
    return !this.couldImprove(this.#bound);
  }

  get done(): boolean {
    this.#setting.poll?.(this);
    return this.proven || this.clock.expired;
  }

  /** The least objective at or above `bound` that a complete plan can have. */
  roundUp(bound: number): number {
    return roundUpToStep(bound, this.problem.objective.constant, this.step);
  }

  /** Whether plans that cost at least `bound` could beat the best one. */
  couldImprove(bound: number): boolean {
    const { incumbent } = this;
    if (incumbent === Infinity) return bound < Infinity;
    return this.roundUp(bound) < incumbent - 5e-7 - 5e-10 * Math.abs(incumbent);
  }

  /** Keeps the runs if they obey every rule and beat the best so far. Under a stack limit their order counts. */
  offer(runs: readonly Run<Layout>[]): boolean {
    const merged = evaluate(this.problem, mergeRuns(runs));
    const solution =
      merged ?? (this.problem.maxOpenStacks < Infinity ? evaluate(this.problem, runs) : undefined);
    if (!solution || (this.#best && compareRanks(solution.rank, this.#best.rank) >= 0)) return false;
    this.#best = solution;
    this.#setting.onImproved?.(this);
    return true;
  }

  /** `bound` must hold for every complete plan that the rules allow, not only for the patterns tried. */
  raiseBound(bound: number): void {
    const rounded = this.roundUp(bound);
    if (!(rounded > this.#bound)) return;
    this.#bound = rounded;
    this.#setting.onImproved?.(this);
  }

  /** Copies the best plan of `other`, and its bound if `withBound` is set. */
  follow(other: Search<Layout>, withBound = true): void {
    other.#setting.poll?.(other);
    if (other.#best && other.#best !== this.#followed) this.offer((this.#followed = other.#best).runs);
    if (withBound) this.raiseBound(other.#bound);
  }

  /** A search for the same problem that shares plans and bounds with this one, but ends with `clock`. */
  until(clock: Clock): Search<Layout> {
    const child: Search<Layout> = this.child({
      clock,
      onImproved: ({ best, bound }) => {
        if (best) this.offer(best.runs);
        this.raiseBound(bound);
      },
      poll: () => child.follow(this),
    });
    child.follow(this);
    return child;
  }

  /** An independent search, for a derived problem or with less time. It starts empty and does not report to this one. */
  child(changes: Partial<SearchSetting<Layout>>): Search<Layout> {
    const { problem, geometry, clock, random, lane } = this;
    return new Search({ problem, geometry, clock, random, lane, ...changes });
  }
}
