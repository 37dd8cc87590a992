import { keepLeftovers } from '../../engine/heuristics/keep-leftovers.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import type { Search } from '../../engine/search/search.ts';
import { remainder, type Solution } from '../../engine/problem/solution.ts';
import { patternOf, type PanelLayout } from '../layout.ts';
import { holds, type Panel } from '../panel.ts';
import { Goals, type Goal } from './goals.ts';
import type { Bin } from './packing.ts';
import { RuinAndRecreate } from './ruin-recreate.ts';
import { Window, worstFilledFirst } from './window.ts';

const MOST_SHEETS = 200;
/** The most unplaced pieces that are worked on at a time. */
const MOST_LEFT_OUT = 500;
/** Insertions between two checks of the clock; about 2 ms. */
const BURST = 4000;
const GOALS_DRAWN = 24;
/** How many goals are kept with their searches, to be resumed later. */
const GOALS_KEPT = 40;

interface Attempt {
  failures: number;
  search?: RuinAndRecreate;
}

/** A window on a plan, and what has been tried on it. */
interface Work {
  readonly of: Solution<PanelLayout>;
  readonly window: Window;
  readonly isWhole: boolean;
  /** The remaining problem that the bins solve. */
  readonly problem: Problem;
  readonly bins: readonly Bin[];
  readonly attempts: Map<string, Attempt>;
  goals?: Goals;
  /** The work done on it. */
  age: number;
}

/** Improves the best plan of a search by ruin and recreate. It adopts any better plan that another search finds. */
export class Packer {
  readonly #search: Search<PanelLayout>;
  readonly #panel: Panel;
  #current: Work | undefined;
  #ambition = 0.1;

  constructor(search: Search<PanelLayout>, panel: Panel) {
    this.#search = search;
    this.#panel = panel;
  }

  /** Works for about `insertions` insertions; returns false if there is nothing to try. */
  work(insertions: number): boolean {
    const burst = Math.min(BURST, insertions);
    for (let idle = 0; insertions > 0 && !this.#search.done;) {
      const work = this.#currentWork();
      const isShort = work.of.shortfall > 0 || work.problem.objective.values;
      const done = isShort ? this.#packMore(work, burst) : this.#pursueGoal(work, burst);
      work.age += done || BURST;
      insertions -= done;
      idle = done > 0 ? 0 : idle + 1;
      if (idle > 20) return false;
    }
    return true;
  }

  /** Moves pieces so that more of the free area can be kept as leftovers. */
  gatherLeftovers(insertions: number): void {
    const work = this.#open(this.#search.best!);
    if (work.bins.length === 0) return;
    const annealing = new RuinAndRecreate(this.#panel, work.bins, [], this.#search.random);
    // A large plan has no time to recover from a high temperature.
    const heat = (40 / work.bins.length) ** this.#search.random.next();
    const bins = annealing.gatherLeftovers(insertions, heat);
    if (bins) this.#offer(work, bins);
  }

  #currentWork(): Work {
    const best = this.#search.best!;
    const work = this.#current;
    const isStale = !work || work.of !== best || (!work.isWhole && work.age > 50 * BURST);
    return isStale ? (this.#current = this.#open(best)) : work;
  }

  #open(best: Solution<PanelLayout>): Work {
    const { problem, random } = this.#search;
    const urgency = worstFilledFirst(this.#panel, random);
    const window = new Window(problem, this.#panel, best.runs, { sheets: MOST_SHEETS, times: 1, urgency });
    const { bins, kept } = window;
    const isWhole = kept.length === 0;
    return {
      of: best,
      window,
      isWhole,
      problem: remainder(problem, kept),
      bins,
      attempts: new Map(),
      age: 0,
    };
  }

  #offer({ window }: Work, bins: readonly Bin[]): boolean {
    const { problem, geometry } = this.#search;
    const runs = window.runsWith(bins.map(({ frame, strips }) => patternOf(frame, strips)));
    return this.#search.offer(keepLeftovers(problem, geometry, runs));
  }

  /** The goal that has most room to spare and has failed least, with some random noise. */
  #chooseGoal(work: Work): Goal | undefined {
    const { random, bound } = this.#search;
    work.goals ??= new Goals(this.#panel, work.problem, work.bins, bound, random);
    let [best, most]: [Goal | undefined, number] = [undefined, -1];
    for (let draws = 0; draws < GOALS_DRAWN; draws++) {
      const goal = work.goals.draw(this.#ambition);
      if (!goal) continue;
      const failures = work.attempts.get(goal.key)?.failures ?? 0;
      const appeal =
        ((goal.spare + this.#panel.areas[0] / 100) * (0.3 + random.next())) / (1 + failures) ** 2;
      if (appeal > most) [best, most] = [goal, appeal];
    }
    return best;
  }

  /** Returns the work done. */
  #pursueGoal(work: Work, burst: number): number {
    const goal = this.#chooseGoal(work);
    const ambition = this.#ambition;
    this.#ambition = ambition < 0.01 ? 0 : ambition / 3;
    if (!goal) return 0;
    const attempt = work.attempts.get(goal.key) ?? { failures: 0 };
    work.attempts.set(goal.key, attempt);
    let { search } = attempt;
    if (!search) {
      const { bins, leftOut } = goal.start();
      search = new RuinAndRecreate(this.#panel, bins, leftOut, this.#search.random);
      if (work.attempts.size <= GOALS_KEPT) attempt.search = search;
    }
    const bursts = Math.min(1 + attempt.failures++ + (work.bins.length >> 4), 12);
    for (let done = 1; done <= bursts && !this.#search.done; done++) {
      if (!search.packAll(burst)) continue;
      const bins = search.bins.filter(({ strips }) => strips.length > 0);
      const isBest = this.#offer(work, bins);
      // The next goal follows from this packing, even if set-ups or side leftovers kept it from being the best plan.
      this.#current = isBest ? undefined : { ...work, bins, attempts: new Map(), goals: undefined };
      this.#ambition = Math.min(0.3, 2 * ambition + 0.01);
      return done * burst;
    }
    return bursts * burst;
  }

  /** Cuts more, or more valuable, parts from the sheets in use and those still in stock. Returns the work done. */
  #packMore(work: Work, burst: number): number {
    let search = work.attempts.get('')?.search;
    if (!search) {
      const { objective } = work.problem;
      const { demand, supply } = remainder(this.#search.problem, work.of.runs);
      const most = Math.ceil(MOST_LEFT_OUT / demand.filter((wanted) => wanted > 0).length);
      const leftOut = demand.flatMap((wanted, item) => new Array<number>(Math.min(wanted, most)).fill(item));
      const unused = this.#panel.frames.flatMap(([frame], source) => {
        const useful = leftOut.filter((item) => holds(frame, item)).length;
        return new Array<Bin>(Math.min(supply[source], useful, 20)).fill({
          frame,
          room: frame.depth,
          strips: [],
        });
      });
      const bins = [...work.bins, ...unused];
      if (bins.length === 0 || leftOut.length === 0) return 0;
      search = new RuinAndRecreate(this.#panel, bins, leftOut, this.#search.random, objective.values);
      work.attempts.set('', { failures: 0, search });
    }
    const bins = search.packMost(burst);
    if (bins) this.#offer(work, bins);
    if (search.packAll(0)) this.#current = undefined;
    return burst;
  }
}
