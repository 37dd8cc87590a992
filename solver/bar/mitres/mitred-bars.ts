import type { Placement } from '../../engine/problem/geometry.ts';
import { contentsOf } from '../../engine/problem/pattern.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import type { Section } from '../../model/job.ts';
import { layInRow } from '../../model/mitres.ts';
import { fromExact, toExact } from '../../model/size.ts';
import { AnyBars, largestFirst, type BarPattern, type FillRequest } from '../any-bars.ts';
import { QuickRows } from './quick-rows.ts';
import { easiestToCut, tightest } from './rearrange.ts';
import { ROUNDING, Orientations, type Row } from './orientations.ts';

/**
 * With many items, one fill considers the longest ones and a sample of the others: `perStep` for each step that it may
 * take.
 */
const FILL_SEES = { largest: 10, perStep: 1.5, most: 170 };

/** With more items, the first plan would take seconds, so each fill does less work. */
const VERY_MANY_ITEMS = 1000;

/** Bars whose pieces have slanted ends. The knapsack sizes assume that all pieces share their cuts. */
export class MitredBars extends AnyBars {
  readonly orientations: Orientations;
  readonly unit = 1;
  readonly sizes: Float64Array;
  readonly capacities: Float64Array;
  readonly byLength: readonly number[];
  readonly quickRows: QuickRows;
  readonly #height: number;
  /** Per item, its profit in a fill and the number of copies that a fill may take. */
  readonly #fillProfit: Float64Array;
  readonly #fillLimit: Int32Array;
  readonly #besideLeftover = new WeakMap<Row, Row>();
  readonly #easiestToCut = new WeakMap<BarPattern, Row>();

  constructor(problem: Problem, section: Section) {
    super(
      problem,
      problem.items.map(({ parts }) => parts[0].length!),
    );
    const orientations = (this.orientations = new Orientations(problem.items, section, fromExact(this.kerf)));
    this.#height = section.height;
    this.sizes = Float64Array.from(orientations.ofItem, ([orientation]) =>
      Math.max(1, Math.floor(orientations.all[orientation].size + ROUNDING)),
    );
    this.capacities = Float64Array.from(this.bars, ({ usable }) =>
      usable > 0 ? Math.ceil(usable + orientations.allowance - ROUNDING) : 0,
    );
    this.byLength = largestFirst(this.sizes);
    this.quickRows = new QuickRows(orientations);
    this.#fillProfit = new Float64Array(this.sizes.length);
    this.#fillLimit = new Int32Array(this.sizes.length);
  }

  /** The load that a source holds. */
  roomIn(source: number): number {
    return this.bars[source].usable + this.orientations.allowance;
  }

  /** `leftover` is the length of the one that is in the row, if any. It is taken out if the rules allow none. */
  pattern(source: number, row: Row, leftover: number | 'longest' = 0): BarPattern {
    const { all } = this.orientations;
    const pieces = row.filter((orientation) => orientation !== this.orientations.leftover);
    const rest = (): number => Math.floor(this.roomIn(source) - this.orientations.loadOf(row) + ROUNDING);
    const length = leftover === 'longest' ? this.leftoverIn(source, rest(), pieces.length) : leftover;
    const layout = length > 0 ? row : pieces;
    return {
      source,
      ...contentsOf(pieces.map((orientation) => all[orientation].item)),
      leftovers: length > 0 ? 1 : 0,
      leftoverSize: fromExact(length),
      surcharge: 0,
      cuts: this.orientations.swingsOf(layout),
      layout,
    };
  }

  fill({ source, items, demand, times, ...request }: FillRequest): BarPattern | undefined {
    const steps = this.sizes.length > VERY_MANY_ITEMS ? Math.ceil(request.steps / 3) : request.steps;
    const fits = (item: number): boolean =>
      demand[item] >= times && this.lengths[item] <= this.bars[source].usable;
    const first = items.findIndex(fits);
    if (first < 0) return undefined;
    const stride = Math.ceil((items.length - first) / Math.min(FILL_SEES.most, FILL_SEES.perStep * steps));
    const seen: number[] = [];
    for (let at = first; at < items.length; at += at < first + FILL_SEES.largest ? 1 : stride)
      if (fits(items[at])) seen.push(items[at]);
    const [profit, limit, capacity] = [this.#fillProfit, this.#fillLimit, this.roomIn(source)];
    for (const item of seen) {
      // Long pieces count a little more, which saves the short ones for later gaps.
      const share = this.sizes[item] / capacity;
      profit[item] = share * (1 + 0.03 * share + (item === seen[0] ? 0.03 : 0));
      limit[item] = demand[item] / times;
    }
    this.quickRows.build({ items: seen, profit, limit }, capacity, this.maxPieces, Math.min(600, 2 * steps));
    const sack = {
      capacity,
      pieces: this.maxPieces,
      floor: 0,
      spareRate: 0,
      mostSpare: 0,
      keepsLeftover: false,
    };
    const [best] = this.quickRows.rowsFor(sack, 1);
    return best && this.pattern(source, best.row);
  }

  loadOf({ layout, source }: BarPattern): number {
    // Capacities are rounded up, and the load must not fit by that alone.
    return this.orientations.loadOf(layout!) - ROUNDING + this.capacities[source] - this.roomIn(source);
  }

  withLeftovers(pattern: BarPattern, most: number): BarPattern {
    const [{ source }, row] = [pattern, pattern.layout!];
    if (most === 0 || !this.bars[source].leftovers) return this.pattern(source, row);
    if (!this.#besideLeftover.has(row))
      this.#besideLeftover.set(
        row,
        tightest(this.orientations, pattern.leftovers > 0 ? row : [...row, this.orientations.leftover]),
      );
    const kept = this.pattern(source, this.#besideLeftover.get(row)!, 'longest');
    return kept.leftovers > 0 ? kept : this.pattern(source, row);
  }

  shrink({ source, layout, leftoverSize }: BarPattern, limit: Int32Array): BarPattern | undefined {
    const taken = new Map<number, number>();
    const row = layout!.filter((orientation) => {
      const { item } = this.orientations.all[orientation];
      taken.set(item, (taken.get(item) ?? 0) + 1);
      return item < 0 || taken.get(item)! <= limit[item];
    });
    if (row.every((orientation) => orientation === this.orientations.leftover)) return undefined;
    // A leftover of a fixed size stays as it is, as the search may be counting on that size.
    const grows = leftoverSize > 0 && !this.bars[source].leftovers?.sizes;
    return this.pattern(source, row, grows ? 'longest' : toExact(leftoverSize));
  }

  /** The same column with the fewest swings of the saw that are found. */
  tidied(pattern: BarPattern): BarPattern {
    const leftover = toExact(pattern.leftoverSize);
    if (!this.#easiestToCut.has(pattern))
      this.#easiestToCut.set(
        pattern,
        easiestToCut(this.orientations, pattern.layout!, this.roomIn(pattern.source) - leftover),
      );
    return this.pattern(pattern.source, this.#easiestToCut.get(pattern)!, leftover);
  }

  place(pattern: BarPattern): Placement {
    const { all } = this.orientations;
    const row = this.tidied(pattern).layout!;
    const lying = row.map((orientation) => {
      const { item, angles } = all[orientation];
      return { angles, length: item < 0 ? pattern.leftoverSize : fromExact(this.lengths[item]) };
    });
    const positions = layInRow(
      lying,
      fromExact(this.bars[pattern.source].start),
      this.#height,
      fromExact(this.kerf),
    );
    return this.orientations.placement(row, positions, pattern.leftoverSize);
  }
}
