// Gilmore and Gomory's nested knapsacks (1965): pieces into stacks, stacks into strips, strips into the sheet. Limits on
// copies apply at most within one stack or strip. The tables use a grid of limited size. Finer sizes are
// rounded down for a bound, or up for a guide that promises only what can be cut.
import { gcd } from '../../model/size.ts';
import type { Extent, Frame, Panel, Shape } from '../panel.ts';

export interface Grid {
  /** The size of a cell on each axis. */
  readonly cell: Extent;
  /** How many cells the largest sheet spans. */
  readonly cells: Extent;
  /** Whether every piece spans whole cells, so that nothing is rounded. */
  readonly lossless: boolean;
}

export function gridFor(shapes: readonly Shape[], frames: readonly Frame[], mostCells: Extent): Grid {
  const [run, depth] = (['run', 'depth'] as const).map((axis) => {
    const span = frames.reduce((most, frame) => Math.max(most, frame[axis]), 1);
    const step = gcd(shapes.map((shape) => shape[axis])) || span;
    const cell = step * Math.ceil(span / step / mostCells[axis]);
    return { cell, cells: Math.ceil(span / cell), lossless: cell === step };
  });
  return {
    cell: { run: run.cell, depth: depth.cell },
    cells: { run: run.cells, depth: depth.cells },
    lossless: run.lossless && depth.lossless,
  };
}

/** The strips up to one depth. */
export interface Level {
  readonly depth: number;
  /** By cells of run, the most that such a strip gains. */
  readonly gains: Float64Array;
}

/** The gain of a sheet that ends after the depth in use; -Infinity if it may not. It never rises with the depth. */
export type Ending = (usedDepth: number) => number;

/** Rows of one length that are handed out again after each `reset`, since pricing is called thousands of times. */
class RowBuffers {
  readonly zero: Float64Array;
  readonly #rows: Float64Array[] = [];
  #used = 0;

  constructor(length: number) {
    this.zero = new Float64Array(length);
  }

  reset(): void {
    this.#used = 0;
  }

  copyOf(row: Float64Array): Float64Array {
    const copy = (this.#rows[this.#used++] ??= new Float64Array(row.length));
    copy.set(row);
    return copy;
  }
}

/** Adds one more item to an unbounded knapsack. */
function admit(row: Float64Array, size: number, gain: number): void {
  for (let room = size; room < row.length; room++) {
    const taken = row[room - size] + gain;
    if (taken > row[room]) row[room] = taken;
  }
}

/** Adds up to `most` copies of one more item to a knapsack, in lots of 1, 2, 4 and so on. */
function admitSome(row: Float64Array, size: number, gain: number, most: number): void {
  if ((most + 1) * size >= row.length) return admit(row, size, gain);
  for (let copies = 1, left = most; left > 0; left -= copies, copies = Math.min(2 * copies, left)) {
    for (let room = row.length - 1; room >= copies * size; room--) {
      const taken = row[room - copies * size] + copies * gain;
      if (taken > row[room]) row[room] = taken;
    }
  }
}

/** A guide that is rounded anyway ignores stacks that are better by less than this, which is most of them. */
const GUIDE_TOLERANCE = 0.004;

/** Shapes times cells of the grid, up to which each depth of strip gets a knapsack of its own. */
const MOST_CELLS_BY_LEAD = 2.5e6;

const beats = (gain: number, best: number): boolean => gain > best * (1 + 1e-13);

export class NestedKnapsacks {
  readonly grid: Grid;
  /** Per shape given to `solve`: by cells of depth, the most that a stack of that shape's run gains. */
  readonly stackGains: Float64Array[] = [];
  /** Ascending in depth. Every shape's own depth has a level. */
  readonly levels: Level[] = [];
  readonly #panel: Panel;
  readonly #round: (cells: number) => number;
  readonly #margin: number;
  readonly #runRows: RowBuffers;
  readonly #depthRows: RowBuffers;

  constructor(panel: Panel, grid: Grid, purpose: 'bound' | 'guide') {
    this.grid = grid;
    this.#panel = panel;
    this.#round = purpose === 'bound' ? Math.floor : Math.ceil;
    this.#margin = purpose === 'guide' && !grid.lossless ? 1 + GUIDE_TOLERANCE : 1;
    this.#runRows = new RowBuffers(grid.cells.run + 1);
    this.#depthRows = new RowBuffers(grid.cells.depth + 1);
  }

  runCells(run: number): number {
    return this.#round(run / this.grid.cell.run);
  }

  depthCells(depth: number): number {
    return this.#round(depth / this.grid.cell.depth);
  }

  /** `shapes` ascend in run, and each spans at least one cell each way. `profit` and `limits` are per item. */
  solve(shapes: readonly Shape[], profit: Float64Array, limits?: Int32Array): void {
    const { cells } = this.grid;
    const binds = ({ item, run, depth }: Shape): boolean =>
      (limits![item] + 1) * this.runCells(run) <= cells.run ||
      (this.#panel.stages === 3 && (limits![item] + 1) * this.depthCells(depth) <= cells.depth);
    // Without limits, a piece that gains no more than smaller ones can be passed over.
    const limit = limits && shapes.some(binds) ? limits : undefined;
    this.#runRows.reset();
    this.#depthRows.reset();
    this.stackGains.length = 0;
    this.levels.length = 0;
    if (this.#panel.stages === 2) this.#solveTwoStages(shapes, profit, limit);
    else if (limit && shapes.length * cells.run * cells.depth <= MOST_CELLS_BY_LEAD)
      this.#solveByLeads(shapes, profit, limit);
    else this.#solveThreeStages(shapes, profit);
  }

  #solveTwoStages(shapes: readonly Shape[], profit: Float64Array, limit?: Int32Array): void {
    const rows = this.#runRows;
    const byDepth = shapes.toSorted((a, b) => a.depth - b.depth);
    let gains = rows.zero;
    for (let at = 0; at < byDepth.length;) {
      const { depth } = byDepth[at];
      if (this.#panel.exact) gains = rows.zero;
      const shared = gains;
      for (; at < byDepth.length && byDepth[at].depth === depth; at++) {
        const [size, gain] = [this.runCells(byDepth[at].run), profit[byDepth[at].item]];
        if (limit ? gain <= 0 : !beats(gain, gains[size])) continue;
        if (gains === shared) gains = rows.copyOf(shared);
        admitSome(gains, size, gain, limit?.[byDepth[at].item] ?? Infinity);
      }
      this.levels.push({ depth, gains });
    }
    for (let at = 0; at < shapes.length; at++) this.stackGains.push(this.#depthRows.zero);
  }

  /** The stacks that gain more than every shorter one, ascending in run. */
  #solveStacks(shapes: readonly Shape[], profit: Float64Array): { size: number; gains: Float64Array }[] {
    const rows = this.#depthRows;
    const stacks = [];
    let gains = rows.zero;
    for (let at = 0; at < shapes.length;) {
      const { run } = shapes[at];
      if (this.#panel.exact) gains = rows.zero;
      const shared = gains;
      for (; at < shapes.length && shapes[at].run === run; at++) {
        const [size, gain] = [this.depthCells(shapes[at].depth), profit[shapes[at].item]];
        if (!beats(gain, gains[size])) continue;
        if (gains === shared) gains = rows.copyOf(shared);
        admit(gains, size, gain);
      }
      while (this.stackGains.length < at) this.stackGains.push(gains);
      if (gains !== shared) stacks.push({ size: this.runCells(run), gains });
    }
    return stacks;
  }

  /** A stack that suits one strip suits every deeper one, so one knapsack grows through all the depths. */
  #solveThreeStages(shapes: readonly Shape[], profit: Float64Array): void {
    const stacks = this.#solveStacks(shapes, profit);
    const ownDepths = new Set(shapes.map(({ depth }) => this.depthCells(depth)));
    let gains = this.#runRows.zero;
    for (let depth = 1; depth <= this.grid.cells.depth; depth++) {
      const shared = gains;
      for (const stack of stacks) {
        const gain = stack.gains[depth];
        if (!beats(gain, gains[stack.size] * this.#margin)) continue;
        if (gains === shared) gains = this.#runRows.copyOf(shared);
        admit(gains, stack.size, gain);
      }
      if (gains !== shared || ownDepths.has(depth))
        this.levels.push({ depth: depth * this.grid.cell.depth, gains });
    }
  }

  /** A stack is led by its longest piece, so a strip has no more stacks with one lead than that item has copies. */
  #solveByLeads(shapes: readonly Shape[], profit: Float64Array, limit: Int32Array): void {
    const rows = this.#depthRows;
    let gains = rows.zero;
    const behindLead = shapes.map(({ item, run, depth }, at) => {
      if (this.#panel.exact && run !== shapes[at - 1]?.run) gains = rows.zero;
      const [size, behind] = [this.depthCells(depth), rows.copyOf(gains)];
      gains = rows.copyOf(gains);
      if (profit[item] > 0) admitSome(behind, size, profit[item], limit[item] - 1);
      if (profit[item] > 0) admitSome(gains, size, profit[item], limit[item]);
      this.stackGains.push(gains);
      return behind;
    });
    for (let cells = 1; cells <= this.grid.cells.depth; cells++) {
      const strip = this.#runRows.copyOf(this.#runRows.zero);
      shapes.forEach(({ item, run, depth }, at) => {
        const room = cells - this.depthCells(depth);
        const gain = room < 0 ? 0 : profit[item] + behindLead[at][room];
        if (gain > 0) admitSome(strip, this.runCells(run), gain, limit[item]);
      });
      this.levels.push({ depth: cells * this.grid.cell.depth, gains: strip });
    }
  }

  /** By cells of run, the most that a strip of this depth gains. */
  stripGains(depth: number): Float64Array {
    const { levels } = this;
    let [low, high] = [0, levels.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (levels[middle].depth <= depth) low = middle;
      else high = middle - 1;
    }
    return levels[low]?.gains ?? this.#runRows.zero;
  }

  /** By cells of depth in use, the most that the rest of the sheet gains, its ending included. */
  sheetGains(frame: Frame, ending: Ending): Float64Array {
    const { cell, cells } = this.grid;
    const last = Math.min(cells.depth, this.depthCells(frame.depth));
    const rest = this.#depthRows.copyOf(this.#depthRows.zero).fill(-Infinity);
    for (let used = 0; used <= last; used++) rest[used] = ending(Math.min(used * cell.depth, frame.depth));
    const [run, room] = [Math.floor(frame.run / cell.run), Math.floor(frame.depth / cell.depth)];
    const strips = this.#depthRows.copyOf(this.#depthRows.zero);
    for (const { depth, gains } of this.levels) {
      const [size, gain] = [this.depthCells(depth), gains[run]];
      if (size > room || !beats(gain, strips[size])) continue;
      admit(strips, size, gain);
      for (let used = room - size; used >= 0; used--) {
        const taken = rest[used + size] + gain;
        if (taken > rest[used]) rest[used] = taken;
      }
    }
    return rest;
  }
}
