// Bars of which some have defects. Sound bars are passed to the wrapped `AnyBars`. The layout of a pattern on a bar
// with defects is a row of pieces.
import type { Placement } from '../../engine/problem/geometry.ts';
import { contentsOf, totalOver } from '../../engine/problem/pattern.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import { fromExact, sum, toExact } from '../../model/size.ts';
import { spanSize } from '../../model/usable.ts';
import { AnyBars, type BarPattern, type FillRequest } from '../any-bars.ts';
import { Orientations, type Row } from '../mitres/orientations.ts';
import { RowSearch, type Board } from './row-search.ts';
import { Rows } from './rows.ts';

/** With many items, a fill considers only the longest ones and a sample of the others. */
const FILL_SEES = { largest: 10, others: 30 };
/** The size of a table for each item, and the steps of search for each step that a fill is given. */
const QUICK = { cells: 512, stepsPerStep: 5 };
/** Steps in which a pattern's pieces are moved to other stretches for a longer leftover. */
const REPACKING_STEPS = 300;

export class DefectiveBars extends AnyBars {
  readonly unit: number;
  readonly sizes: Float64Array;
  readonly capacities: Float64Array;
  readonly byLength: readonly number[];
  readonly rows: Rows;
  /** Per source with defects, its longest sound stretch. */
  readonly longest: readonly number[];
  readonly #sound: AnyBars;
  readonly #search: RowSearch;
  readonly #profit: Float64Array;
  readonly #limit: Int32Array;
  readonly #withLeftover = new WeakMap<Row, BarPattern>();

  constructor(problem: Problem, sound: AnyBars) {
    super(
      problem,
      problem.items.map(({ parts }) => parts[0].length!),
    );
    const orientations = new Orientations(
      problem.items,
      problem.job.section ?? { height: 0 },
      fromExact(this.kerf),
    );
    this.#sound = sound;
    this.unit = sound.unit;
    this.sizes = sound.sizes;
    this.byLength = sound.byLength;
    this.capacities = sound.capacities.map((whole, source) => {
      const { stretches } = this.bars[source];
      if (!stretches) return whole;
      const unitsIn = (length: number): number =>
        Math.floor((length + orientations.allowance + 0.5) / this.unit);
      return Math.min(whole, sum(stretches.map(spanSize), unitsIn));
    });
    this.longest = this.bars.map(({ stretches = [] }) => Math.max(0, ...stretches.map(spanSize)));
    this.rows = new Rows(orientations, this.lengths);
    this.#search = new RowSearch(this.rows, this);
    this.#profit = new Float64Array(this.sizes.length);
    this.#limit = new Int32Array(this.sizes.length);
  }

  /** Any leftover in the row is put where it has most room, and is as long as the rules allow, up to `most` millionths. */
  pattern(source: number, row: Row, most = 0): BarPattern {
    const { orientations } = this.rows;
    const pieces = row.filter((orientation) => orientation !== orientations.leftover);
    const kept = most > 0 ? this.rows.withLeftover(this.bars[source].stretches!, pieces) : undefined;
    const length = kept ? this.leftoverIn(source, Math.min(most, kept.room), pieces.length) : 0;
    return {
      source,
      ...contentsOf(pieces.map((orientation) => orientations.all[orientation].item)),
      leftovers: length > 0 ? 1 : 0,
      leftoverSize: fromExact(length),
      surcharge: 0,
      cuts: orientations.swingsOf(pieces),
      layout: length > 0 ? kept!.row : pieces,
    };
  }

  fill(request: FillRequest): BarPattern | undefined {
    const { source, items, demand, times, steps } = request;
    const { stretches } = this.bars[source];
    if (!stretches) return this.#sound.fill(request);
    const fitting = items.filter(
      (item) => demand[item] >= times && this.lengths[item] <= this.longest[source],
    );
    if (fitting.length === 0) return undefined;
    const stride = Math.ceil(fitting.length / FILL_SEES.others);
    const seen = fitting.filter((_, at) => at < FILL_SEES.largest || at % stride === 0);
    for (const item of seen) {
      // Long pieces count more, as few stretches can take them.
      const share = this.lengths[item] / this.longest[source];
      this.#profit[item] = this.sizes[item] * (1 + 0.2 * share);
      this.#limit[item] = demand[item] / times;
    }
    this.#offer(source, seen, 0);
    let best: Row | undefined;
    this.#search.search(
      { stretches, pieces: this.maxPieces, floor: 0 },
      QUICK.stepsPerStep * steps,
      (row, profit) => {
        best = [...row];
        return profit * (1 + 1e-9);
      },
    );
    return best && this.pattern(source, best);
  }

  loadOf(pattern: BarPattern): number {
    return this.bars[pattern.source].stretches ? totalOver(pattern, this.sizes) : this.#sound.loadOf(pattern);
  }

  withLeftovers(pattern: BarPattern, most: number): BarPattern {
    const { stretches, leftovers } = this.bars[pattern.source];
    if (!stretches) return this.#sound.withLeftovers(pattern, most);
    const row = this.#rowOf(pattern);
    if (most === 0 || !leftovers) return this.pattern(pattern.source, row);
    if (!this.#withLeftover.has(row))
      this.#withLeftover.set(row, this.#repacked(this.pattern(pattern.source, row, Infinity)));
    return this.#withLeftover.get(row)!;
  }

  shrink(pattern: BarPattern, limit: Int32Array): BarPattern | undefined {
    const { source, leftoverSize } = pattern;
    if (!this.bars[source].stretches) return this.#sound.shrink(pattern, limit);
    const taken = new Map<number, number>();
    const row = this.#rowOf(pattern).filter((orientation) => {
      const { item } = this.rows.orientations.all[orientation];
      taken.set(item, (taken.get(item) ?? 0) + 1);
      return item >= 0 && taken.get(item)! <= limit[item];
    });
    // A leftover of a fixed size stays as it is, as the search may be counting on that size.
    const grows = leftoverSize > 0 && !this.bars[source].leftovers?.sizes;
    return row.length > 0 ? this.pattern(source, row, grows ? Infinity : toExact(leftoverSize)) : undefined;
  }

  place(pattern: BarPattern): Placement {
    const { stretches } = this.bars[pattern.source];
    if (!stretches) return this.#sound.place(pattern);
    const row = this.#rowOf(pattern);
    const positions = this.rows.positions(stretches, row, toExact(pattern.leftoverSize));
    return this.rows.orientations.placement(row, positions.map(fromExact), pattern.leftoverSize);
  }

  /** Gathering cuts a shortened bar, and square pieces on one that ends before its first defect come without a row. */
  #rowOf({ layout, items, copies }: BarPattern): Row {
    return (
      layout ??
      items.flatMap((item, k) => new Array<number>(copies[k]).fill(this.rows.orientations.ofItem[item][0]))
    );
  }

  #offer(source: number, items: readonly number[], spareRate: number): void {
    const goods = { items, profit: this.#profit, limit: this.#limit, spareRate };
    this.#search.offer(goods, this.longest[source], QUICK.cells);
  }

  /** Redistributes the same pieces among the stretches, for the longest leftover that a short search finds. */
  #repacked(pattern: BarPattern): BarPattern {
    const { source, items, copies } = pattern;
    const { stretches, leftovers } = this.bars[source];
    const { least, most } = leftovers!;
    const pieces = sum(copies, Number);
    if (pieces >= this.maxPieces) return pattern;
    // No leftover is worth giving up a piece.
    const largestFirst = items.toSorted((a, b) => this.sizes[b] - this.sizes[a]);
    const perSize = (2 * this.longest[source]) / this.sizes[largestFirst[items.length - 1]];
    items.forEach((item, k) => {
      this.#profit[item] = perSize * this.sizes[item];
      this.#limit[item] = copies[k];
    });
    this.#offer(source, largestFirst, 1);
    const ofAll = totalOver(pattern, this.#profit);
    let best = pattern;
    const floor = (): number => ofAll + Math.max(-1, toExact(best.leftoverSize) - least) + 0.5;
    stretches!.forEach((span, stretch) => {
      if (spanSize(span) <= toExact(best.leftoverSize)) return;
      const reserve = { stretch, length: least, mostSpare: most - least };
      const board: Board = { stretches: stretches!, pieces: Infinity, floor: floor(), reserve };
      this.#search.search(board, REPACKING_STEPS, (row) => {
        const found = row.length > pieces ? this.pattern(source, row, Infinity) : best;
        if (found.leftoverSize > best.leftoverSize) best = found;
        return floor();
      });
    });
    return best;
  }
}
