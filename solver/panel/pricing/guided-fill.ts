import type { Stack, Strip } from '../layout.ts';
import type { Frame, Panel, Shape } from '../panel.ts';
import type { Ending, Level, NestedKnapsacks } from './knapsacks.ts';

/** One sheet to be filled for the most gain. */
export interface Filling {
  readonly panel: Panel;
  readonly frame: Frame;
  /** Ascending in run. */
  readonly shapes: readonly Shape[];
  readonly profit: Float64Array;
  readonly limit: Int32Array;
  readonly ending: Ending;
  /** Solved for `shapes`. */
  readonly tables: NestedKnapsacks;
  /** The tables' `sheetGains` for this frame and ending. */
  readonly rest: Float64Array;
}

export interface Filled {
  readonly strips: readonly Strip[];
  readonly gain: number;
}

interface BuiltStrip {
  readonly stacks: Stack[];
  readonly depth: number;
  readonly gain: number;
}

/** A piece to begin a sheet with, and the estimated gain of such a sheet. */
export interface Opening {
  readonly shape: number;
  readonly level: Level;
  readonly promise: number;
}

/** How many depths are tried for each strip. */
const DEPTHS_TRIED = 10;

/**
 * Fills a sheet greedily within the limits on copies, judging each step by its profit plus what the knapsack tables
 * promise for the room that it leaves. Where no limit binds and the grid is lossless, the result is the best pattern.
 */
export class GuidedFill {
  readonly #filling: Filling;
  readonly #left: Int32Array;
  readonly #runCell: number;
  readonly #depthCell: number;
  readonly #sameDepthOnly: boolean;

  constructor(filling: Filling) {
    this.#filling = filling;
    this.#left = filling.limit.slice();
    this.#runCell = filling.tables.grid.cell.run;
    this.#depthCell = filling.tables.grid.cell.depth;
    this.#sameDepthOnly = filling.panel.exact && filling.panel.stages === 2;
  }

  /** For each shape the depth of strip that suits it best, the most promising first. */
  openings(): Opening[] {
    const { frame, shapes, profit, tables } = this.#filling;
    const openings = shapes.map((_, shape) => ({ shape, level: tables.levels[0], promise: -Infinity }));
    for (const level of this.#levelsWithin(frame.depth)) {
      const depth = Math.min(level.depth, frame.depth);
      const rest = this.#restAfter(depth);
      for (let at = 0; at < shapes.length && shapes[at].run <= frame.run; at++) {
        if (!this.#suits(shapes[at], depth)) continue;
        const promise = profit[shapes[at].item] + this.#promiseBeside(at, level, depth, frame.run) + rest;
        if (promise > openings[at].promise) openings[at] = { shape: at, level, promise };
      }
    }
    return openings.filter(({ promise }) => promise > -Infinity).sort((a, b) => b.promise - a.promise);
  }

  fill(opening?: Opening): Filled {
    const { frame, limit, ending } = this.#filling;
    const strips: Strip[] = [];
    let [used, gain] = [0, 0];
    this.#left.set(limit);
    let strip = opening
      ? this.#buildStrip(opening.level, Math.min(opening.level.depth, frame.depth), opening.shape)
      : this.#bestStrip(0, -Infinity);
    for (; strip; strip = this.#bestStrip(used, ending(used))) {
      this.#adjust(strip.stacks, -1);
      strips.push(strip.stacks);
      used += strip.depth;
      gain += strip.gain;
    }
    return { strips, gain: strips.length > 0 ? gain + ending(used) : -Infinity };
  }

  #adjust(stacks: readonly Stack[], by: number): void {
    for (const stack of stacks) for (const { item } of stack) this.#left[item] += by;
  }

  #restAfter(used: number): number {
    const { rest, tables, ending } = this.#filling;
    return Math.max(rest[tables.depthCells(used)], ending(used));
  }

  /** A rounded level may be deeper than the room and still hold pieces that fit. */
  #levelsWithin(room: number): Level[] {
    const { panel, tables } = this.#filling;
    const reach = panel.stages === 2 ? room : tables.depthCells(room) * this.#depthCell;
    return tables.levels.filter(({ depth }) => depth <= reach);
  }

  #suits(shape: Shape, depth: number): boolean {
    return this.#sameDepthOnly ? shape.depth === depth : shape.depth <= depth;
  }

  /** The estimated gain of the rest of the stack and of the strip, once a shape begins a stack. */
  #promiseBeside(at: number, level: Level, depth: number, room: number): number {
    const shape = this.#filling.shapes[at];
    return (
      this.#filling.tables.stackGains[at][((depth - shape.depth) / this.#depthCell) | 0] +
      level.gains[((room - shape.run) / this.#runCell) | 0]
    );
  }

  /** The next strip, if one has an estimated gain above `toBeat`. */
  #bestStrip(used: number, toBeat: number): BuiltStrip | undefined {
    const { frame } = this.#filling;
    const room = frame.depth - used;
    const run = Math.floor(frame.run / this.#runCell);
    const candidates = this.#levelsWithin(room).map((level) => {
      const depth = Math.min(level.depth, room);
      return { level, depth, promise: level.gains[run] + this.#restAfter(used + depth) };
    });
    // Among equals the deepest goes first: shallow strips are the easier ones to fit in later.
    candidates.sort((a, b) => b.promise - a.promise || b.depth - a.depth);
    let best: BuiltStrip | undefined;
    let tried = 0;
    for (const { level, depth, promise } of candidates) {
      if (best && (tried >= DEPTHS_TRIED || promise <= toBeat)) break;
      const strip = this.#buildStrip(level, depth);
      if (!strip) continue;
      tried++;
      const worth = strip.gain + this.#restAfter(used + strip.depth);
      if (worth > toBeat) [best, toBeat] = [strip, worth];
    }
    return best;
  }

  #buildStrip(level: Level, mostDepth: number, first?: number): BuiltStrip | undefined {
    const { frame, shapes, profit } = this.#filling;
    const stacks: Stack[] = [];
    let [room, depth, gain] = [frame.run, 0, 0];
    let lead = first ?? this.#bestLead(level, mostDepth, room);
    for (; lead >= 0; lead = this.#bestLead(level, mostDepth, room)) {
      const stack = this.#buildStack(lead, mostDepth);
      let stackDepth = 0;
      for (const shape of stack) {
        stackDepth += shape.depth;
        gain += profit[shape.item];
      }
      stacks.push(stack);
      depth = Math.max(depth, stackDepth);
      room -= shapes[lead].run;
    }
    this.#adjust(stacks, 1);
    return stacks.length > 0 ? { stacks, depth, gain } : undefined;
  }

  /** The shape that best begins the next stack, or -1. */
  #bestLead(level: Level, depth: number, room: number): number {
    const { shapes, profit } = this.#filling;
    let [best, most] = [-1, 0];
    for (let at = 0; at < shapes.length && shapes[at].run <= room; at++) {
      const shape = shapes[at];
      if (!this.#suits(shape, depth) || this.#left[shape.item] <= 0) continue;
      const promise = profit[shape.item] + this.#promiseBeside(at, level, depth, room);
      if (promise < most * (1 - 1e-12)) continue;
      best = at;
      most = promise;
    }
    return best;
  }

  #buildStack(lead: number, depth: number): Stack {
    const { panel, shapes, profit, tables } = this.#filling;
    const { run } = shapes[lead];
    const gains = tables.stackGains[lead];
    const stack: Shape[] = [];
    let next: Shape | undefined = shapes[lead];
    for (let room = depth; next;) {
      stack.push(next);
      this.#left[next.item]--;
      room -= next.depth;
      next = undefined;
      if (panel.stages === 2 || gains[Math.ceil(room / this.#depthCell)] === 0) break;
      let most = 0;
      for (let at = 0; at < shapes.length && shapes[at].run <= run; at++) {
        const shape = shapes[at];
        if (shape.depth > room || this.#left[shape.item] <= 0 || (panel.exact && shape.run !== run)) continue;
        const promise = profit[shape.item] + gains[((room - shape.depth) / this.#depthCell) | 0];
        if (promise < most * (1 - 1e-12)) continue;
        next = shape;
        most = promise;
      }
    }
    return stack;
  }
}
