// Branch and bound in three layers: every stack that could be part of a pattern above the floor, every such strip of
// those stacks, and then the sheets of those strips. The knapsack tables and the area bound cut the branches.
import type { Stack, Strip } from '../layout.ts';
import { areaOf, type Shape } from '../panel.ts';
import type { AreaBound } from './area-bound.ts';
import type { Filled, Filling } from './guided-fill.ts';

/** A stack or a strip. */
interface Block<Layout> {
  readonly layout: Layout;
  /** An item for each piece. */
  readonly pieces: readonly number[];
  readonly run: number;
  readonly depth: number;
  readonly gain: number;
  /** Its gain at the area bound's capped profits. */
  readonly capped: number;
}

/** Steps that one block costs to record, beside one step for each branch looked at. */
const RECORDING = 60;
/** The recursion is as deep as a stack, strip or sheet has parts. */
const MOST_NESTED = 500;

const contentsKey = (pieces: readonly number[]): string => Int32Array.from(pieces).sort().join();

export class ExactFill {
  readonly #filling: Filling;
  readonly #area: AreaBound;
  readonly #left: Int32Array;
  /** The area bound on the whole sheet, its ending included. */
  readonly #areaCeiling: number;
  #floor: number;
  /** What is left of the budget; below 0 once the search has been cut short. */
  steps: number;

  /** The filling's tables must be those of a bound. */
  constructor(filling: Filling, area: AreaBound, floor: number, steps: number) {
    this.#filling = filling;
    this.#area = area;
    this.#left = filling.limit.slice();
    this.#areaCeiling = area.bonus + area.density * areaOf(filling.frame) + filling.ending(0);
    this.#floor = floor;
    this.steps = steps;
  }

  /** Ever better patterns above the floor; unless the search was cut short, no pattern beats the last. */
  best(): Filled[] {
    const found: Filled[] = [];
    this.#sheets((strips, gain) => {
      found.push({ strips: strips.map(({ layout }) => layout), gain });
      this.#floor = gain + 1e-12 * Math.abs(gain);
    });
    return found;
  }

  /** The best layout of every set of pieces that gains more than the floor. More than `most` cut the search short. */
  all(most: number): Filled[] {
    const found = new Map<string, Filled>();
    this.#sheets((strips, gain) => {
      const key = contentsKey(strips.flatMap(({ pieces }) => pieces));
      if (gain > (found.get(key)?.gain ?? -Infinity))
        found.set(key, { strips: strips.map(({ layout }) => layout), gain });
      this.steps = found.size > most ? -1 : this.steps - RECORDING;
    });
    return [...found.values()];
  }

  /** Whether the area bound leaves hope, once pieces of this capped gain have taken up this area. */
  #hopeful(capped: number, area: number): boolean {
    return this.#areaCeiling + capped - this.#area.density * area > this.#floor;
  }

  #take(pieces: readonly number[]): boolean {
    let enough = true;
    for (const item of pieces) if (--this.#left[item] < 0) enough = false;
    if (!enough) this.#putBack(pieces);
    return enough;
  }

  #putBack(pieces: readonly number[]): void {
    for (const item of pieces) this.#left[item]++;
  }

  #mayNest(chosen: readonly unknown[]): boolean {
    if (chosen.length > MOST_NESTED) this.steps = -1;
    return this.steps >= 0;
  }

  /** The tables' row for strips of this depth. */
  #stripGains(depth: number): Float64Array {
    const { levels } = this.#filling.tables;
    let [low, high] = [0, levels.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (levels[middle].depth <= depth) low = middle;
      else high = middle - 1;
    }
    return levels[low].gains;
  }

  /** By the depth of a stack begun with the shape, the most that the rest of it, of its strip and of the sheet gain. */
  #gainsAround(lead: number, rowsByCell: readonly Float64Array[]): (depth: number) => number {
    const { frame, shapes, tables, rest } = this.#filling;
    const beside = tables.runCells(frame.run - shapes[lead].run);
    const above = tables.stackGains[lead];
    const known = new Map<number, number>();
    return (depth) => {
      const used = tables.depthCells(depth);
      let most = known.get(used);
      if (most !== undefined) return most;
      most = -Infinity;
      for (let strip = used; strip < rowsByCell.length; strip++) {
        most = Math.max(most, above[strip - used] + rowsByCell[strip][beside] + rest[strip]);
      }
      this.steps -= (rowsByCell.length - used) >> 2;
      known.set(used, most);
      return most;
    };
  }

  #stacks(): Block<Stack>[] {
    const { panel, frame, shapes, profit, tables } = this.#filling;
    const stacks: Block<Stack>[] = [];
    const chosen: Shape[] = [];
    const cells = panel.stages === 3 ? tables.depthCells(frame.depth) + 1 : 0;
    const rowsByCell = Array.from({ length: cells }, (_, cell) =>
      this.#stripGains(cell * tables.grid.cell.depth),
    );
    for (let lead = 0; lead < shapes.length && shapes[lead].run <= frame.run; lead++) {
      const { run } = shapes[lead];
      const around = panel.stages === 3 ? this.#gainsAround(lead, rowsByCell) : (): number => Infinity;
      const add = (at: number, depthBefore: number, gainBefore: number, cappedBefore: number): void => {
        const { item } = shapes[at];
        const depth = depthBefore + shapes[at].depth;
        const [gain, capped] = [gainBefore + profit[item], cappedBefore + this.#area.capped[item]];
        if (depth > frame.depth || this.#left[item] === 0 || !this.#hopeful(capped, run * depth)) return;
        if (gain + around(depth) <= this.#floor) return;
        chosen.push(shapes[at]);
        this.#left[item]--;
        stacks.push({
          layout: [...chosen],
          pieces: chosen.map((shape) => shape.item),
          run,
          depth,
          gain,
          capped,
        });
        this.steps -= RECORDING + at;
        for (let next = at; panel.stages === 3 && next >= 0 && this.#mayNest(chosen); next--) {
          if (!panel.exact || shapes[next].run === run) add(next, depth, gain, capped);
        }
        this.#left[item]++;
        chosen.pop();
      };
      if (this.steps >= 0) add(lead, 0, 0, 0);
    }
    return stacks;
  }

  /** The shallowest strip for each set of pieces. */
  #strips(): Block<Strip>[] {
    const { panel, frame, tables, rest } = this.#filling;
    const stacks = this.#stacks().sort((a, b) => b.depth - a.depth);
    const rows = stacks.map(({ depth }) => this.#stripGains(depth));
    const sameDepthOnly = panel.exact && panel.stages === 2;
    const strips = new Map<string, Block<Strip>>();
    const chosen: Block<Stack>[] = [];

    const add = (at: number, runBefore: number, gainBefore: number, cappedBefore: number): void => {
      const stack = stacks[at];
      const { depth } = chosen[0] ?? stack;
      const run = runBefore + stack.run;
      const gain = gainBefore + stack.gain;
      const capped = cappedBefore + stack.capped;
      const room = tables.runCells(frame.run - run);
      const needed = this.#floor - gain - rest[tables.depthCells(depth)];
      if (rows[at][room] <= needed || !this.#hopeful(capped, run * depth) || !this.#take(stack.pieces))
        return;
      chosen.push(stack);
      if (needed < 0 && this.#hopeful(capped, frame.run * depth)) {
        const pieces = chosen.flatMap((each) => each.pieces);
        strips.set(contentsKey(pieces), {
          layout: chosen.map(({ layout }) => layout),
          pieces,
          run,
          depth,
          gain,
          capped,
        });
        this.steps -= RECORDING;
      }
      for (
        let next = at;
        next < stacks.length && rows[next][room] > needed && this.#mayNest(chosen);
        next++
      ) {
        if (sameDepthOnly && stacks[next].depth !== depth) break;
        this.steps--;
        if (run + stacks[next].run <= frame.run) add(next, run, gain, capped);
      }
      chosen.pop();
      this.#putBack(stack.pieces);
    };
    for (let first = 0; first < stacks.length && this.steps >= 0; first++) add(first, 0, 0, 0);
    return [...strips.values()];
  }

  #sheets(report: (strips: readonly Block<Strip>[], gain: number) => void): void {
    const { frame, tables, rest, ending } = this.#filling;
    const strips = this.#strips();
    if (this.steps < 0) return;
    strips.sort((a, b) => b.gain / b.depth - a.gain / a.depth);
    const shallowest = strips.reduce((least, { depth }) => Math.min(least, depth), Infinity);
    const chosen: Block<Strip>[] = [];

    const extend = (from: number, used: number, gain: number, capped: number): void => {
      const [room, end] = [frame.depth - used, ending(used)];
      if (chosen.length > 0 && gain + end > this.#floor) report(chosen, gain + end);
      for (let at = from; room >= shallowest && at < strips.length && this.#mayNest(chosen); at++) {
        const strip = strips[at];
        this.steps--;
        if (gain + end + (Math.max(0, strip.gain) / strip.depth) * room <= this.#floor) break;
        const depth = used + strip.depth;
        if (strip.depth > room || gain + strip.gain + rest[tables.depthCells(depth)] <= this.#floor) continue;
        if (!this.#hopeful(capped + strip.capped, frame.run * depth) || !this.#take(strip.pieces)) continue;
        chosen.push(strip);
        extend(at, depth, gain + strip.gain, capped + strip.capped);
        chosen.pop();
        this.#putBack(strip.pieces);
      }
    };
    extend(0, 0, 0, 0);
  }
}
