import type { Clock } from '../../engine/search/clock.ts';
import type { Pricer, PricingRequest, PricingResult, PricingTarget } from '../../engine/problem/pricing.ts';
import { frameOf, keepPieces, type PanelLayout, type PanelPattern } from '../layout.ts';
import { withLargestLeftovers } from '../leftovers.ts';
import { areaOf, type Panel } from '../panel.ts';
import { areaBound } from './area-bound.ts';
import { Budget } from './blocks.ts';
import { Direction, type Solved } from './direction.ts';
import { ExactFill } from './exact-fill.ts';
import { isLoose, Task } from './task.ts';

/** The work limit of the exact search for one thorough request; a listing may do five times as much. */
export interface Allowance {
  readonly steps: number;
  readonly clock?: Clock;
}

/** The most sheets filled per quick request and direction, so that a large rack does not slow every round. */
const MOST_FILLED = 16;
/** The limit for one request. */
const MOST_ANNEALINGS = 8;
export const DEFAULT_STEPS = 3e6;

/** Prices by a guided greedy fill, and when asked to be thorough by branch and bound, as far as its budget goes. */
export class PanelPricer implements Pricer<PanelLayout> {
  readonly #panel: Panel;
  readonly #allowance: Allowance;
  readonly #directions: readonly Direction[];

  constructor(
    panel: Panel,
    allowance: Allowance = { steps: DEFAULT_STEPS },
    directions = Direction.allOf(panel),
  ) {
    this.#panel = panel;
    this.#allowance = allowance;
    this.#directions = directions;
  }

  /** A pricer that shares this one's tables. */
  with(allowance: Allowance): PanelPricer {
    return new PanelPricer(this.#panel, allowance, this.#directions);
  }

  price(request: PricingRequest): PricingResult<PanelLayout> {
    const { targets, effort } = request;
    const byDensity = this.#byDensity(request);
    const wanted = Math.ceil(request.wanted / (targets.length * this.#directions.length));
    const budget = new Budget(this.#allowance.steps, this.#allowance.clock);
    const all: Task[] = [];
    let annealings = MOST_ANNEALINGS;
    this.#directions.forEach((direction, index) => {
      const tasks = this.#tasks(request, index);
      if (tasks.length === 0) return;
      all.push(...tasks);
      const largest = tasks.reduce((a, b) => (areaOf(b.frame) > areaOf(a.frame) ? b : a)).frame;
      const guide = direction.guide(request, byDensity, largest);
      this.#fillGreedily(tasks, guide, wanted, effort === 'quick' ? MOST_FILLED : Infinity);

      const open = tasks.filter((task) => !task.isSolved && !isLoose(this.#panel, task.target));
      const isThorough = effort === 'thorough' && open.length > 0 && !this.#allowance.clock?.expired;
      const bound = isThorough ? direction.bound(request, false) : undefined;
      for (const task of open) {
        const area = areaBound(this.#panel, task.frame, byDensity, request.profit, request.limit);
        task.tightenUpperBound(area.upperBound + task.ending(0));
        if (!bound || task.isSolved) continue;
        const filling = bound.filling(task.frame, task.ending);
        task.tightenUpperBound(filling.rest[0] + bound.extra);
        if (!task.isSolved && !guide.isBound && filling.tables.grid.lossless)
          task.fillGreedily(filling, 0, wanted);
        if (task.isSolved || bound.extra > 0 || budget.isSpent) continue;
        if (guide.extra > 0 && task.patterns.size === 0 && annealings-- > 0) {
          task.anneal(filling);
          if (task.patterns.size > 0) continue;
        }
        for (const { strips } of new ExactFill(filling, area, task.reached, budget).best().slice(-wanted))
          task.keep(strips);
        if (!budget.isSpent) task.tightenUpperBound(task.reached);
      }
    });

    this.#priceLoosely(
      request,
      all.filter(({ target }) => isLoose(this.#panel, target)),
    );
    const upperBounds = new Map<PricingTarget, number>(targets.map((target) => [target, target.floor]));
    for (const { target, reached, upperBound } of all)
      upperBounds.set(target, Math.max(upperBounds.get(target)!, reached, upperBound));
    return { patterns: patternsOf(all), upperBounds: targets.map((target) => upperBounds.get(target)!) };
  }

  shrink(pattern: PanelPattern, limit: Int32Array): PanelPattern | undefined {
    const left = limit.slice();
    const strips = keepPieces(pattern.layout.strips, ({ item }) => left[item]-- > 0);
    if (strips.length === 0) return undefined;
    return withLargestLeftovers(this.#panel, frameOf(this.#panel, pattern), strips, pattern.leftovers);
  }

  enumerate(request: PricingRequest): PanelPattern[] | undefined {
    // A listing holds the largest full strip for each set of parts, which must therefore be the best leftover.
    if (request.targets.some((target) => isLoose(this.#panel, target) || (target.leftover?.perSize ?? 0) < 0))
      return undefined;
    const byDensity = this.#byDensity(request);
    const budget = new Budget(5 * this.#allowance.steps, this.#allowance.clock);
    const all: Task[] = [];
    let listed = 0;
    for (const [index, direction] of this.#directions.entries()) {
      const bound = direction.bound(request, true);
      if (bound.extra > 0) return undefined;
      for (const task of this.#tasks(request, index)) {
        const area = areaBound(this.#panel, task.frame, byDensity, request.profit, request.limit);
        const search = new ExactFill(bound.filling(task.frame, task.ending), area, task.target.floor, budget);
        const fills = search.all(request.wanted);
        listed += fills.length;
        if (budget.isSpent || listed > request.wanted * this.#directions.length) return undefined;
        for (const { strips } of fills) task.keep(strips);
        if (!task.isLossless) return undefined;
        all.push(task);
      }
    }
    const patterns = patternsOf(all);
    return patterns.length <= request.wanted ? patterns : undefined;
  }

  /** Fills the sheets that promise most for their area, `most` of them. */
  #fillGreedily(tasks: readonly Task[], guide: Solved, wanted: number, most: number): void {
    const open = tasks.flatMap((task) => {
      const filling = guide.filling(task.frame, task.ending);
      if (guide.isBound) task.tightenUpperBound(filling.rest[0] + guide.extra);
      const promise = (filling.rest[0] - Math.max(0, task.target.floor)) / areaOf(task.frame);
      return task.isSolved ? [] : { task, filling, promise };
    });
    if (open.length > most) open.sort((a, b) => b.promise - a.promise);
    for (const { task, filling } of open.slice(0, most)) {
      if (this.#allowance.clock?.expired) return;
      task.fillGreedily(filling, guide.extra, wanted);
      if (!task.isSolved) task.trySinglePieces();
    }
  }

  /** The items that gain something, descending in profit per area. */
  #byDensity({ profit, limit }: PricingRequest): number[] {
    const { areas } = this.#panel;
    const items: number[] = [];
    for (let item = 0; item < profit.length; item++)
      if (limit[item] > 0 && profit[item] > 0) items.push(item);
    return items.sort((a, b) => profit[b] / areas[b] - profit[a] / areas[a]);
  }

  #tasks(request: PricingRequest, direction: number): Task[] {
    return request.targets.flatMap((target) => {
      const frame = this.#panel.frames[target.source][direction];
      return target.leftover && !frame.leftover ? [] : new Task(this.#panel, request, target, frame);
    });
  }

  /** Prices as if all free area were kept, which gives the tasks their upper bounds and some more patterns. */
  #priceLoosely(request: PricingRequest, tasks: readonly Task[]): void {
    const { kerf, areas } = this.#panel;
    for (const [perArea, group] of Map.groupBy(
      tasks,
      ({ target }) => Math.max(0, target.leftover!.perSize) / 1e12,
    )) {
      const allKept = ({ frame, target }: Task): number => {
        const { perPiece } = target.leftover!;
        const { least, perSheet } = frame.leftover!;
        const mostPieces = Math.min(perSheet, Math.max(1, areaOf(frame) / (least + kerf) ** 2));
        return perArea * areaOf(frame) + perPiece * (perPiece > 0 ? mostPieces : 1);
      };
      const byTarget = [...Map.groupBy(group, ({ target }) => target).values()];
      const targets = byTarget.map(([task]) => ({
        source: task.target.source,
        floor: task.target.floor - allKept(task),
      }));
      const profit = request.profit.map((gain, item) => gain - perArea * areas[item]);
      const plain = this.price({ ...request, profit, targets, wanted: Math.ceil(request.wanted / 2) });
      byTarget.forEach((directions, at) => {
        for (const task of directions) {
          task.upperBound = plain.upperBounds[at] + allKept(task);
          for (const bare of plain.patterns)
            if (frameOf(this.#panel, bare) === task.frame) task.keep(bare.layout.strips);
        }
      });
    }
  }
}

const patternsOf = (tasks: readonly Task[]): PanelPattern[] => [
  ...new Map(tasks.flatMap(({ patterns }) => [...patterns])).values(),
];
