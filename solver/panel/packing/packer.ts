import { keepLeftovers } from '../../engine/keep-leftovers.ts';
import { totalOver, type Run } from '../../engine/pattern.ts';
import type { Problem } from '../../engine/problem.ts';
import type { Search } from '../../engine/search.ts';
import { remainder, type Solution } from '../../engine/solution.ts';
import { sum } from '../../model/size.ts';
import { frameOf, patternOf, type PanelLayout } from '../layout.ts';
import { areaOf, holds, type Panel } from '../panel.ts';
import { Goals, type Goal } from './goals.ts';
import type { Bin } from './packing.ts';
import { RuinAndRecreate } from './ruin-recreate.ts';

/** A larger plan is worked on a part at a time. Sheets of very many pieces are left to the knapsacks. */
const WINDOW = { pieces: 2500, sheets: 200, piecesOnSheet: 600, ofOnePattern: 3 };
/** Insertions between two looks at the clock; some 2 ms. */
const BURST = 4000;
const GOALS_DRAWN = 24;
/** How many goals are kept with their searches, to go on with later. */
const GOALS_KEPT = 40;

interface Attempt {
  failures: number;
  search?: RuinAndRecreate;
}

/** The sheets of a plan that are being worked on, and the rest of it. */
interface Window {
  readonly of: Solution<PanelLayout>;
  readonly kept: readonly Run<PanelLayout>[];
  readonly problem: Problem;
  readonly bins: readonly Bin[];
  readonly attempts: Map<string, Attempt>;
  goals?: Goals;
  /** The work done on it. */
  age: number;
}

/** Improves the best plan of a search by ruin and recreate. It takes up any better plan that comes from elsewhere. */
export class Packer {
  readonly #search: Search<PanelLayout>;
  readonly #panel: Panel;
  #window: Window | undefined;
  #ambition = 0.1;

  constructor(search: Search<PanelLayout>, panel: Panel) {
    this.#search = search;
    this.#panel = panel;
  }

  /** Works for about so many insertions; returns false if it sees nothing to try. */
  work(insertions: number): boolean {
    const burst = Math.min(BURST, insertions);
    for (let idle = 0; insertions > 0 && !this.#search.done;) {
      const window = this.#currentWindow();
      const isShort = window.of.shortfall > 0 || window.problem.objective.values;
      const done = isShort ? this.#packMore(window, burst) : this.#pursueGoal(window, burst);
      window.age += done || BURST;
      insertions -= done;
      idle = done > 0 ? 0 : idle + 1;
      if (idle > 20) return false;
    }
    return true;
  }

  /** Moves pieces so that more of what is free can be kept. */
  gatherLeftovers(insertions: number): void {
    const window = this.#open(this.#search.best!);
    if (window.bins.length === 0) return;
    const annealing = new RuinAndRecreate(this.#panel, window.bins, [], this.#search.random);
    // A large plan has no time to settle again after much heat.
    const heat = (40 / window.bins.length) ** this.#search.random.next();
    const bins = annealing.gatherLeftovers(insertions, heat);
    if (bins) this.#offer(window, bins);
  }

  #currentWindow(): Window {
    const best = this.#search.best!;
    const window = this.#window;
    const isStale = !window || window.of !== best || (window.kept.length > 0 && window.age > 50 * BURST);
    return isStale ? (this.#window = this.#open(best)) : window;
  }

  /** Takes a sheet of each pattern in turn, those that are filled worst rather first. */
  #open(best: Solution<PanelLayout>): Window {
    const { problem, random } = this.#search;
    const entries = best.runs
      .map(({ pattern, count }) => {
        const frame = frameOf(this.#panel, pattern);
        const urgency = (1.01 - totalOver(pattern, this.#panel.areas) / areaOf(frame)) * random.next();
        return { pattern, count, frame, urgency, pieces: sum(pattern.copies, (copies) => copies) };
      })
      .sort((a, b) => b.urgency - a.urgency);
    const bins: Bin[] = [];
    for (let [room, round] = [WINDOW.pieces, 0]; round < WINDOW.ofOnePattern; round++) {
      for (const entry of entries) {
        if (
          entry.count === 0 ||
          entry.pieces > Math.min(room, WINDOW.piecesOnSheet) ||
          bins.length === WINDOW.sheets
        )
          continue;
        bins.push({ frame: entry.frame, room: entry.frame.depth, strips: entry.pattern.layout.strips });
        entry.count--;
        room -= entry.pieces;
      }
    }
    const kept = entries.filter(({ count }) => count > 0).map(({ pattern, count }) => ({ pattern, count }));
    return { of: best, kept, problem: remainder(problem, kept), bins, attempts: new Map(), age: 0 };
  }

  #offer({ kept }: Window, bins: readonly Bin[]): boolean {
    const { problem, geometry } = this.#search;
    const runs = bins.map(({ frame, strips }) => ({ pattern: patternOf(frame, strips), count: 1 }));
    return this.#search.offer(
      keepLeftovers(problem, geometry, [...kept, ...runs.filter(({ pattern }) => pattern.items.length > 0)]),
    );
  }

  /** The goal that has most room to spare and has failed least, with some chance in it. */
  #chooseGoal(window: Window): Goal | undefined {
    const { random, bound } = this.#search;
    window.goals ??= new Goals(this.#panel, window.problem, window.bins, bound, random);
    let [best, most]: [Goal | undefined, number] = [undefined, -1];
    for (let draws = 0; draws < GOALS_DRAWN; draws++) {
      const goal = window.goals.draw(this.#ambition);
      if (!goal) continue;
      const failures = window.attempts.get(goal.key)?.failures ?? 0;
      const appeal =
        ((goal.spare + this.#panel.areas[0] / 100) * (0.3 + random.next())) / (1 + failures) ** 2;
      if (appeal > most) [best, most] = [goal, appeal];
    }
    return best;
  }

  /** Returns the work done. */
  #pursueGoal(window: Window, burst: number): number {
    const goal = this.#chooseGoal(window);
    const ambition = this.#ambition;
    this.#ambition = ambition < 0.01 ? 0 : ambition / 3;
    if (!goal) return 0;
    const attempt = window.attempts.get(goal.key) ?? { failures: 0 };
    window.attempts.set(goal.key, attempt);
    let { search } = attempt;
    if (!search) {
      const { bins, leftOut } = goal.start();
      search = new RuinAndRecreate(this.#panel, bins, leftOut, this.#search.random);
      if (window.attempts.size <= GOALS_KEPT) attempt.search = search;
    }
    const bursts = Math.min(1 + attempt.failures++ + (window.bins.length >> 4), 12);
    for (let done = 1; done <= bursts && !this.#search.done; done++) {
      if (!search.packAll(burst)) continue;
      const bins = search.bins.filter(({ strips }) => strips.length > 0);
      const isBest = this.#offer(window, bins);
      // The next goal follows from this packing, even if set-ups or side leftovers kept it from being the best plan.
      this.#window = isBest ? undefined : { ...window, bins, attempts: new Map(), goals: undefined };
      this.#ambition = Math.min(0.3, 2 * ambition + 0.01);
      return done * burst;
    }
    return bursts * burst;
  }

  /** Cuts more, or more valuable, parts from the sheets in use and those still in stock. Returns the work done. */
  #packMore(window: Window, burst: number): number {
    let search = window.attempts.get('')?.search;
    if (!search) {
      const { objective } = window.problem;
      const { demand, supply } = remainder(this.#search.problem, window.of.runs);
      const most = Math.ceil(WINDOW.pieces / 5 / demand.filter((wanted) => wanted > 0).length);
      const leftOut = demand.flatMap((wanted, item) => new Array<number>(Math.min(wanted, most)).fill(item));
      const unused = this.#panel.frames.flatMap(([frame], source) => {
        const useful = leftOut.filter((item) => holds(frame, item)).length;
        return new Array<Bin>(Math.min(supply[source], useful, 20)).fill({
          frame,
          room: frame.depth,
          strips: [],
        });
      });
      const bins = [...window.bins, ...unused];
      if (bins.length === 0 || leftOut.length === 0) return 0;
      search = new RuinAndRecreate(this.#panel, bins, leftOut, this.#search.random, objective.values);
      window.attempts.set('', { failures: 0, search });
    }
    const bins = search.packMost(burst);
    if (bins) this.#offer(window, bins);
    if (search.packAll(0)) this.#window = undefined;
    return burst;
  }
}
