import { patternKey, totalOver } from '../../engine/pattern.ts';
import type { LeftoverTerms, Pricer, PricingRequest, PricingResult, Quote } from '../../engine/pricing.ts';
import {
  frameOf,
  keepPieces,
  patternOf,
  type PanelLayout,
  type PanelPattern,
  type Strip,
} from '../layout.ts';
import { fullStripSize, withLeftoversWorth, withLargestLeftovers } from '../leftovers.ts';
import { areaOf, fits, type Frame, type Panel } from '../panel.ts';
import { areaBound } from './area-bound.ts';
import { Direction } from './direction.ts';
import { ExactFill } from './exact-fill.ts';
import { GuidedFill, type Filling } from './guided-fill.ts';
import type { Ending } from './knapsacks.ts';

/** The budgets of the exact search for one request; a million steps take some 10 ms. */
const STEPS = { thorough: 3e6, listing: 2e7 };

/** One quote on one frame, and what is known of its best pattern. */
interface Task {
  readonly at: number;
  readonly quote: Quote;
  readonly frame: Frame;
  readonly ending: Ending;
  /** The gain of the best pattern so far, or the floor. */
  reached: number;
  ceiling: number;
}

const isSettled = ({ reached, ceiling }: Task): boolean =>
  ceiling < Infinity && ceiling <= reached + 1e-11 * Math.abs(ceiling);

/** Prices by a guided greedy fill, and when asked to be thorough by branch and bound, as far as its budget goes. */
export class PanelPricer implements Pricer<PanelLayout> {
  readonly #panel: Panel;
  readonly #directions: Direction[];

  constructor(panel: Panel) {
    this.#panel = panel;
    this.#directions = (panel.frames[0] ?? []).map(
      (_, direction) =>
        new Direction(
          panel,
          panel.frames.map((frames) => frames[direction]),
        ),
    );
  }

  price(request: PricingRequest, exactSteps = STEPS.thorough): PricingResult<PanelLayout> {
    const { profit, limit, quotes } = request;
    const found = new Map<string, PanelPattern>();
    const keep = (task: Task, strips: readonly Strip[]): void => {
      const pattern = this.#cut(task.frame, strips, task.quote.leftover);
      if (!pattern) return;
      const gain = gainOf(pattern, profit, task.quote.leftover);
      if (gain > task.quote.floor) found.set(patternKey(pattern), pattern);
      task.reached = Math.max(task.reached, gain);
    };
    const byDensity = this.#byDensity(request);
    const wantedOfEach = Math.ceil(request.wanted / (quotes.length * this.#directions.length));
    const ceilings = quotes.map(({ floor }) => floor);

    this.#directions.forEach((direction, index) => {
      const tasks = this.#tasks(request, index);
      if (tasks.length === 0) return;
      const largest = tasks.reduce((a, b) => (areaOf(b.frame) > areaOf(a.frame) ? b : a)).frame;
      const guide = direction.guide(request, byDensity, largest);
      for (const task of tasks) {
        const filling = guide.filling(task.frame, task.ending);
        task.ceiling = guide.isBound ? filling.rest[0] + guide.extra : Infinity;
        if (isSettled(task)) continue;
        const toBeat = this.#isLoose(task.quote) ? -Infinity : task.quote.floor;
        for (const strips of greedyFills(filling, toBeat, guide.extra, wantedOfEach)) keep(task, strips);
        if (byDensity.length === 0 || task.reached === task.quote.floor) this.#tryLosers(request, task, keep);
      }

      const open = tasks.filter((task) => !isSettled(task) && !this.#isLoose(task.quote));
      const bound =
        request.effort === 'thorough' && open.length > 0 ? direction.bound(request, false) : undefined;
      for (const task of open) {
        const area = areaBound(this.#panel, task.frame, byDensity, profit, limit);
        task.ceiling = Math.min(task.ceiling, area.ceiling + task.ending(0));
        if (!bound) continue;
        const filling = bound.filling(task.frame, task.ending);
        task.ceiling = Math.min(task.ceiling, filling.rest[0] + bound.extra);
        if (!isSettled(task) && !guide.isBound && filling.tables.grid.lossless) {
          for (const strips of greedyFills(filling, task.quote.floor, 0, wantedOfEach)) keep(task, strips);
        }
        if (isSettled(task) || bound.extra > 0 || exactSteps === 0) continue;
        this.#tryLosers(request, task, keep);
        const search = new ExactFill(filling, area, task.reached, exactSteps / Math.sqrt(open.length));
        for (const { strips } of search.best().slice(-wantedOfEach)) keep(task, strips);
        if (search.steps >= 0) task.ceiling = task.reached;
      }
      for (const task of tasks) ceilings[task.at] = Math.max(ceilings[task.at], task.reached, task.ceiling);
    });

    const patterns = [...found.values()];
    quotes.forEach((quote, at) => {
      if (this.#isLoose(quote)) ceilings[at] = this.#priceLoosely(request, quote, patterns, exactSteps);
    });
    return { patterns, ceilings };
  }

  shrink(pattern: PanelPattern, limit: Int32Array): PanelPattern | undefined {
    const left = limit.slice();
    const strips = keepPieces(pattern.layout.strips, ({ item }) => left[item]-- > 0);
    if (strips.length === 0) return undefined;
    return withLargestLeftovers(this.#panel, frameOf(this.#panel, pattern), strips, pattern.leftovers);
  }

  enumerate(request: PricingRequest): PanelPattern[] | undefined {
    // A listing holds the largest leftover for each set of parts, which must therefore be the best one.
    if (request.quotes.some((quote) => this.#isLoose(quote) || (quote.leftover?.perSize ?? 0) < 0))
      return undefined;
    const byDensity = this.#byDensity(request);
    const found = new Map<string, PanelPattern>();
    let steps = STEPS.listing;
    for (const [index, direction] of this.#directions.entries()) {
      const bound = direction.bound(request, true);
      if (bound.extra > 0) return undefined;
      for (const { frame, ending, quote } of this.#tasks(request, index)) {
        const area = areaBound(this.#panel, frame, byDensity, request.profit, request.limit);
        const search = new ExactFill(bound.filling(frame, ending), area, quote.floor, steps);
        const fills = search.all(request.wanted);
        if ((steps = search.steps) < 0) return undefined;
        for (const { strips } of fills) {
          const pattern = this.#cut(frame, strips, quote.leftover)!;
          found.set(patternKey(pattern), pattern);
        }
        if (found.size > request.wanted) return undefined;
      }
    }
    return [...found.values()];
  }

  /** Whether the quote is for leftovers anywhere on the sheet, which the knapsacks cannot value. */
  #isLoose({ leftover }: Quote): boolean {
    return leftover !== undefined && !this.#panel.fullStrip;
  }

  /** The items that gain something, descending in profit per area. */
  #byDensity({ profit, limit }: PricingRequest): number[] {
    const { areas } = this.#panel;
    const items: number[] = [];
    for (let item = 0; item < profit.length; item++)
      if (limit[item] > 0 && profit[item] > 0) items.push(item);
    return items.sort((a, b) => profit[b] / areas[b] - profit[a] / areas[a]);
  }

  #tasks({ quotes }: PricingRequest, direction: number): Task[] {
    return quotes.flatMap((quote, at) => {
      const frame = this.#panel.frames[quote.source][direction];
      if (quote.leftover && !frame.leftover) return [];
      return {
        at,
        quote,
        frame,
        ending: this.#ending(frame, quote),
        reached: quote.floor,
        ceiling: Infinity,
      };
    });
  }

  #ending(frame: Frame, quote: Quote): Ending {
    if (!quote.leftover) return () => 0;
    const { perPiece, perSize } = quote.leftover;
    const least = fullStripSize(this.#panel, frame, frame.depth - this.#panel.kerf - frame.leftover!.least);
    const withNone = this.#isLoose(quote) ? Math.min(0, perPiece + perSize * least) : -Infinity;
    return (used) => {
      const size = fullStripSize(this.#panel, frame, used);
      return size > 0 ? perPiece + perSize * (perSize < 0 ? least : size) : withNone;
    };
  }

  #cut(frame: Frame, strips: readonly Strip[], terms: LeftoverTerms | undefined): PanelPattern | undefined {
    return terms ? withLeftoversWorth(this.#panel, frame, strips, terms) : patternOf(frame, strips);
  }

  /** A pattern must hold a piece, so the best one may be a single piece that gains nothing. */
  #tryLosers(
    { profit, limit }: PricingRequest,
    task: Task,
    keep: (task: Task, strips: Strip[]) => void,
  ): void {
    if (task.ending(0) <= task.reached) return;
    for (const shape of task.frame.shapes.flat()) {
      const gain = profit[shape.item] + task.ending(shape.depth);
      if (limit[shape.item] > 0 && fits(shape, task.frame) && gain > task.reached) keep(task, [[[shape]]]);
    }
  }

  /** Prices as if all that the pieces leave were kept, which gives a ceiling and some more patterns. */
  #priceLoosely(request: PricingRequest, quote: Quote, patterns: PanelPattern[], exactSteps: number): number {
    const { kerf, areas, frames } = this.#panel;
    const [frame] = frames[quote.source];
    if (!frame.leftover) return quote.floor;
    const { perPiece, perSize } = quote.leftover!;
    const perArea = Math.max(0, perSize) / 1e12;
    const mostPieces = areaOf(frame) / (frame.leftover.least + kerf) ** 2;
    const allKept = perArea * areaOf(frame) + perPiece * (perPiece > 0 ? Math.max(1, mostPieces) : 1);
    const profit = request.profit.map((gain, item) => gain - perArea * areas[item]);
    const quotes = [{ source: quote.source, floor: quote.floor - allKept }];
    const wanted = Math.ceil(request.wanted / request.quotes.length);
    const plain = this.price({ ...request, profit, quotes, wanted }, exactSteps);
    for (const bare of plain.patterns) {
      const pattern = this.#cut(frameOf(this.#panel, bare), bare.layout.strips, quote.leftover);
      if (pattern && gainOf(pattern, request.profit, quote.leftover) > quote.floor) patterns.push(pattern);
    }
    return Math.max(quote.floor, plain.ceilings[0] + allKept);
  }
}

const gainOf = (pattern: PanelPattern, profit: Float64Array, terms: LeftoverTerms | undefined): number =>
  totalOver(pattern, profit) +
  (terms ? terms.perPiece * pattern.leftovers + terms.perSize * pattern.leftoverSize : 0);

/** The greedy fill, then fills that each begin with an item that none before them holds. */
function greedyFills(filling: Filling, floor: number, extra: number, wanted: number): (readonly Strip[])[] {
  const greedy = new GuidedFill(filling);
  const first = greedy.fill();
  const fills = first.gain > floor ? [first.strips] : [];
  if (wanted <= fills.length) return fills;
  const covered = new Set(fills.flat(3).map(({ item }) => item));
  let misses = 0;
  for (const opening of greedy.openings()) {
    if (fills.length >= wanted || misses > wanted || opening.promise + extra <= floor) break;
    if (covered.has(filling.shapes[opening.shape].item)) continue;
    const { strips, gain } = greedy.fill(opening);
    if (gain <= floor) misses++;
    else fills.push(strips);
    if (gain > floor) for (const { item } of strips.flat(2)) covered.add(item);
  }
  return fills;
}
