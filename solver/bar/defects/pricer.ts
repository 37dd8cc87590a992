import { patternKey } from '../../engine/problem/pattern.ts';
import type { PricingRequest, PricingResult, PricingTarget } from '../../engine/problem/pricing.ts';
import { fromExact, toExact } from '../../model/size.ts';
import { spanSize } from '../../model/usable.ts';
import type { BarLayout, BarPattern, BarsPricer } from '../any-bars.ts';
import type { DefectiveBars } from './defective-bars.ts';
import { RowSearch, type Board } from './row-search.ts';

/** Cells of the tables for each item, and steps of search for all boards together. */
const WORK = {
  quick: { cells: 4096, steps: 0 },
  thorough: { cells: 16_384, steps: 1_000_000 },
};
/** The steps of search that every board gets at least. */
const BOARD_STEPS = 600;
const MOST_CELLS = 2_000_000;

/** A bar with defects under one pricing target, and one choice of where its leftover lies. */
interface Task extends Board {
  readonly source: number;
  /** The index of its target in the request. */
  readonly target: number;
  /** The gain of the shortest leftover, and of each further millionth. */
  readonly bonus: number;
  readonly spareRate: number;
}

/** Prices the bars with defects by `RowSearch`, and leaves the others to `sound`. */
export class DefectPricer implements BarsPricer {
  readonly #bars: DefectiveBars;
  readonly #sound: BarsPricer;
  readonly #search: RowSearch;

  constructor(bars: DefectiveBars, sound: BarsPricer) {
    this.#bars = bars;
    this.#sound = sound;
    this.#search = new RowSearch(bars.rows, bars);
  }

  price(request: PricingRequest): PricingResult<BarLayout> {
    const ofSound = this.#ofSound(request);
    const sound = this.#sound.price(ofSound);
    const soundUpperBounds = new Map(ofSound.targets.map((target, at) => [target, sound.upperBounds[at]]));
    const upperBounds = request.targets.map((target) => soundUpperBounds.get(target) ?? target.floor);
    const { patterns } = sound;
    const perTarget = Math.ceil(request.wanted / request.targets.length);
    let { steps } = WORK[request.effort];
    for (const task of this.#tasks(request, false)) {
      const found: BarPattern[] = [];
      let best = task.floor;
      // Once a column is found, column generation continues anyway, so no proof is needed yet.
      const allowed = patterns.length > 0 ? BOARD_STEPS : Math.max(BOARD_STEPS, steps / 2);
      const { bound, stepsLeft } = this.#search.search(task, allowed, (row, profit) => {
        const { pattern, gain } = this.#outcome(task, row, profit);
        if (gain > best) found.push(pattern);
        best = Math.max(best, gain);
        // Equal gains differ in their last digits, by the order of the sum; those are not worth a search.
        return found.length > 0 ? best + 1e-12 * Math.abs(best) : best;
      });
      steps -= allowed - stepsLeft;
      patterns.push(...found.slice(-perTarget));
      upperBounds[task.target] = Math.max(
        upperBounds[task.target],
        (stepsLeft < 0 ? bound : best) + task.bonus,
      );
    }
    return { patterns, upperBounds };
  }

  enumerate(request: PricingRequest): BarPattern[] | undefined {
    const ofSound = this.#sound.enumerate(this.#ofSound(request));
    if (!ofSound) return undefined;
    const patterns = new Map<string, BarPattern>();
    const isFull = (): boolean => ofSound.length + patterns.size > request.wanted;
    let { steps } = WORK.thorough;
    for (const task of this.#tasks(request, true)) {
      steps = this.#search.search(task, steps, (row, profit) => {
        const { pattern, gain } = this.#outcome(task, row, profit);
        if (gain > task.floor) patterns.set(patternKey(pattern), pattern);
        return isFull() ? Infinity : task.floor;
      }).stepsLeft;
      if (steps < 0 || isFull()) return undefined;
    }
    return [...ofSound, ...patterns.values()];
  }

  #ofSound(request: PricingRequest): PricingRequest {
    return {
      ...request,
      targets: request.targets.filter(({ source }) => !this.#bars.bars[source].stretches),
    };
  }

  /** The gain is without the task's bonus. */
  #outcome(task: Task, row: readonly number[], profit: number): { pattern: BarPattern; gain: number } {
    const { length = 0, mostSpare = 0 } = task.reserve ?? {};
    const pattern = this.#bars.pattern(task.source, row, length + mostSpare);
    const spare = toExact(pattern.leftoverSize) - length;
    return { pattern, gain: spare < 0 ? -Infinity : profit + task.spareRate * spare };
  }

  #tasksOf({ source, leftover: terms, floor }: PricingTarget, target: number): Task[] {
    const { maxPieces: pieces, bars } = this.#bars;
    const { stretches, leftovers } = bars[source];
    if (!stretches) return [];
    const plain = { source, target, stretches, pieces, floor, bonus: 0, spareRate: 0 };
    if (!terms) return [plain];
    if (!leftovers || pieces < 2) return [];
    const { least, most, sizes } = leftovers;
    const grows = !sizes && terms.perSize >= 0;
    const spareRate = grows ? fromExact(terms.perSize) : 0;
    return (sizes ?? [least]).flatMap((length) => {
      const bonus = terms.perPiece + terms.perSize * fromExact(length);
      const beside = { ...plain, pieces: pieces - 1, floor: floor - bonus, bonus, spareRate };
      return stretches.flatMap((span, stretch) => {
        const reserve = { stretch, length, mostSpare: grows ? most - least : 0 };
        return spanSize(span) < length ? [] : { ...beside, reserve };
      });
    });
  }

  /** Yields each task after preparing the row search for it. */
  *#tasks({ targets, profit, limit, effort }: PricingRequest, withLosers: boolean): Generator<Task> {
    const bars = this.#bars;
    const all = targets.flatMap((target, at) => this.#tasksOf(target, at));
    for (const [spareRate, tasks] of Map.groupBy(all, (task) => task.spareRate)) {
      const longest = tasks.reduce((most, { source }) => Math.max(most, bars.longest[source]), 0);
      // A pattern must hold a part. So where an empty bar would gain, parts with a negative profit must be kept too.
      const keepsLosers =
        withLosers || tasks.some(({ reserve, floor }) => spareRate * (reserve?.mostSpare ?? 0) > floor);
      const items = bars.byLength.filter(
        (item) => limit[item] > 0 && bars.rows.lengths[item] <= longest && (keepsLosers || profit[item] > 0),
      );
      if (items.length === 0) continue;
      const cells = Math.min(WORK[effort].cells, MOST_CELLS / items.length);
      this.#search.offer({ items, profit, limit, spareRate }, longest, cells);
      yield* tasks;
    }
  }
}
