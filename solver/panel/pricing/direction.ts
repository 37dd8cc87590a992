import type { PricingRequest } from '../../engine/problem/pricing.ts';
import { areaOf, fits, mostCopies, type Extent, type Frame, type Panel, type Shape } from '../panel.ts';
import type { Filling } from './guided-fill.ts';
import { gridFor, NestedKnapsacks, type Ending } from './knapsacks.ts';

/** The most cells of a table, by stages. A third stage needs a row for nearly every depth, so its guide is coarser. */
const GUIDE_CELLS = { 2: { run: 3072, depth: 3072 }, 3: { run: 1024, depth: 640 } };
const BOUND_CELLS = { 2: { run: 4096, depth: 4096 }, 3: { run: 3072, depth: 2100 } };

export type Offer = Pick<PricingRequest, 'profit' | 'limit'>;

/** Tables solved for one offer, which serve every frame of their direction until the next. */
export interface Solved {
  /** The gain that pieces may add to the tables' values. */
  readonly extra: number;
  /** Whether the tables and `extra` make a bound. */
  readonly isBound: boolean;
  filling(frame: Frame, ending: Ending): Filling;
}

/** The shapes and knapsack tables for one direction of the first cuts. */
export class Direction {
  readonly #panel: Panel;
  readonly #frames: readonly Frame[];
  /** Those that fit some frame, ascending in run. */
  readonly #shapes: readonly Shape[];
  #guide: NestedKnapsacks | undefined;
  #bound: NestedKnapsacks | undefined;

  constructor(panel: Panel, frames: readonly Frame[]) {
    this.#panel = panel;
    this.#frames = frames;
    this.#shapes = (frames[0]?.shapes ?? [])
      .flat()
      .filter((shape) => frames.some((frame) => fits(shape, frame)))
      .sort((a, b) => a.run - b.run || a.depth - b.depth);
  }

  static allOf(panel: Panel): readonly Direction[] {
    return (panel.frames[0] ?? []).map(
      (_, direction) =>
        new Direction(
          panel,
          panel.frames.map((frames) => frames[direction]),
        ),
    );
  }

  /**
   * Tables that guide a greedy fill. They ignore the limits on copies, so the few items that are worth most for their
   * area would fill them: those count only at the rate of the item with which a sheet's area runs out.
   */
  guide(offer: Offer, byDensity: readonly number[], frame: Frame): Solved {
    const tables = (this.#guide ??= this.#tables(GUIDE_CELLS, 'guide'));
    const { areas } = this.#panel;
    const { profit, limit } = offer;
    const capped = profit.slice();
    let [room, extra] = [areaOf(frame), 0];
    const critical = byDensity.findIndex((item) => (room -= limit[item] * areas[item]) < 0);
    const last = critical < 0 ? byDensity.length - 1 : critical;
    for (const item of byDensity.slice(0, last)) {
      if (limit[item] >= mostCopies(frame, item)) continue;
      capped[item] = (areas[item] * profit[byDensity[last]]) / areas[byDensity[last]];
      extra += limit[item] * (profit[item] - capped[item]);
    }
    const shapes = this.#shapes.filter(({ item }) => limit[item] > 0 && profit[item] > 0);
    tables.solve(shapes, capped);
    return this.#solved(offer, tables, shapes, extra, tables.grid.lossless);
  }

  /** Tables that give an upper bound. `withLosers` keeps the shapes that gain nothing, for a listing. */
  bound(offer: Offer, withLosers: boolean): Solved {
    const tables = (this.#bound ??= this.#tables(BOUND_CELLS, 'bound'));
    const { profit, limit } = offer;
    const shapes: Shape[] = [];
    let extra = 0;
    for (const shape of this.#shapes) {
      const { item } = shape;
      if (limit[item] <= 0 || !(withLosers || profit[item] > 0)) continue;
      if (tables.runCells(shape.run) > 0 && tables.depthCells(shape.depth) > 0) shapes.push(shape);
      // A sliver thinner than a cell is counted as if it took no room.
      else extra += limit[item] * Math.max(Number.MIN_VALUE, profit[item]);
    }
    tables.solve(shapes, profit, limit);
    return this.#solved(offer, tables, shapes, extra, true);
  }

  #tables(cells: Record<2 | 3, Extent>, purpose: 'guide' | 'bound'): NestedKnapsacks {
    const grid = gridFor(this.#shapes, this.#frames, cells[this.#panel.stages]);
    return new NestedKnapsacks(this.#panel, grid, purpose);
  }

  #solved(
    { profit, limit }: Offer,
    tables: NestedKnapsacks,
    shapes: Shape[],
    extra: number,
    isBound: boolean,
  ): Solved {
    const filling = (frame: Frame, ending: Ending): Filling => {
      const rest = tables.sheetGains(frame, ending);
      return { panel: this.#panel, frame, shapes, profit, limit, ending, tables, rest };
    };
    return { extra, isBound, filling };
  }
}
