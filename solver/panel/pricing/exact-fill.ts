// Branch and bound in three layers: every stack that could be part of a pattern above the floor, every such strip of
// those stacks, and then the sheets of those strips. The knapsack tables and the area bound cut the branches, and so
// does a better arrangement of the same pieces.
import type { Stack, Strip } from '../layout.ts';
import { areaOf, type Shape } from '../panel.ts';
import type { AreaBound } from './area-bound.ts';
import {
  blockOf,
  joined,
  NOTHING,
  Rows,
  signatures,
  type Block,
  type Budget,
  type Totals,
} from './blocks.ts';
import type { Filled, Filling } from './guided-fill.ts';

/** The steps charged for looking up a row and for recording a block. Each branch costs one more step. */
const STEPS = { row: 30, block: 150 };
/** The recursion is as deep as a stack, strip or sheet has members. */
const MOST_NESTED = 500;

export class ExactFill {
  readonly #filling: Filling;
  readonly #area: AreaBound;
  readonly #budget: Budget;
  readonly #left: Int32Array;
  /** The area bound on the whole sheet, its ending included. */
  readonly #areaUpperBound: number;
  #floor: number;

  /** The filling's tables must be those of a bound. The search is complete unless it leaves the budget spent. */
  constructor(filling: Filling, area: AreaBound, floor: number, budget: Budget) {
    this.#filling = filling;
    this.#area = area;
    this.#budget = budget;
    this.#left = filling.limit.slice();
    this.#areaUpperBound = area.bonus + area.density * areaOf(filling.frame) + filling.ending(0);
    this.#floor = floor;
  }

  /** Returns increasingly better patterns above the floor, ending with the best. */
  best(): Filled[] {
    const found: Filled[] = [];
    this.#sheets((filled) => {
      found.push(filled);
      this.#floor = filled.gain + 1e-12 * Math.abs(filled.gain);
    });
    return found;
  }

  /** The best layout of every set of pieces that gains more than the floor. More than `most` spend the budget. */
  all(most: number): Filled[] {
    const found = new Map<number, Filled>();
    this.#sheets((filled, signature) => {
      found.set(signature, filled);
      this.#budget.spend(found.size > most ? Infinity : STEPS.block);
    });
    return [...found.values()];
  }

  /** Whether the area bound can still beat the floor, once pieces of this capped gain have taken up this area. */
  #isHopeful(capped: number, area: number): boolean {
    return this.#areaUpperBound + capped - this.#area.density * area > this.#floor;
  }

  #use(pieces: readonly number[], times: 1 | -1): void {
    for (let at = 0; at < pieces.length; at++) this.#left[pieces[at]] -= times;
  }

  #areLeft(pieces: readonly number[]): boolean {
    const left = this.#left;
    let taken = 0;
    while (taken < pieces.length && left[pieces[taken]] > 0) left[pieces[taken++]]--;
    const areLeft = taken === pieces.length;
    while (taken > 0) left[pieces[--taken]]++;
    return areLeft;
  }

  #mayGoOn(chosen: readonly unknown[]): boolean {
    if (chosen.length > MOST_NESTED) this.#budget.spend(Infinity);
    return !this.#budget.isSpent;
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
      this.#budget.spend((rowsByCell.length - used) >> 1);
      known.set(used, most);
      return most;
    };
  }

  #stacks(): Block<Stack>[] {
    const { panel, frame, shapes, profit, tables } = this.#filling;
    const signs = signatures(profit.length);
    const singles = shapes.map((shape) => {
      const { item, run, depth } = shape;
      return blockOf(
        { signature: signs[item], gain: profit[item], capped: this.#area.capped[item], run, depth },
        [shape],
        [item],
      );
    });
    if (panel.stages === 2)
      return singles.filter(({ run, depth }) => run <= frame.run && depth <= frame.depth);

    const stacks: Block<Stack>[] = [];
    const chosen: Shape[] = [];
    const rows = new Rows(panel.exact);
    const rowsByCell = Array.from({ length: tables.depthCells(frame.depth) + 1 }, (_, cell) =>
      tables.stripGains(cell * tables.grid.cell.depth),
    );
    for (
      let lead = 0;
      lead < shapes.length && shapes[lead].run <= frame.run && !this.#budget.isSpent;
      lead++
    ) {
      const { run } = shapes[lead];
      const around = this.#gainsAround(lead, rowsByCell);
      const add = (before: Totals, at: number): void => {
        const { item } = shapes[at];
        const depth = before.depth + shapes[at].depth;
        if (depth > frame.depth || this.#left[item] === 0) return;
        const stack = joined(before, singles[at], run, depth);
        this.#budget.spend(STEPS.row);
        if (!this.#isHopeful(stack.capped, run * depth) || stack.gain + around(depth) <= this.#floor) return;
        if (!rows.admit(stack.signature, run, depth, at)) return;
        chosen.push(shapes[at]);
        this.#left[item]--;
        stacks.push(
          blockOf(
            stack,
            [...chosen],
            chosen.map((shape) => shape.item),
          ),
        );
        this.#budget.spend(STEPS.block + at);
        for (let next = at; next >= 0 && this.#mayGoOn(chosen); next--) {
          if (!panel.exact || shapes[next].run === run) add(stack, next);
        }
        this.#left[item]++;
        chosen.pop();
      };
      add(NOTHING, lead);
    }
    return stacks;
  }

  /** The shallowest strip for each set of pieces. */
  #strips(): Block<Strip>[] {
    const { panel, frame, tables, rest } = this.#filling;
    const stacks = this.#stacks();
    if (this.#budget.isSpent) return [];
    stacks.sort((a, b) => a.depth - b.depth);
    const gainsAt = stacks.map(({ depth }) => tables.stripGains(depth));
    const runs = Float64Array.from(stacks, ({ run }) => run);
    const shortest = runs.reduce((least, run) => Math.min(least, run), Infinity);
    const sameDepthOnly = panel.exact && panel.stages === 2;
    const rows = new Rows(sameDepthOnly);
    const strips = new Map<number, Block<Strip>>();
    const chosen: Block<Stack>[] = [];

    const add = (before: Totals, at: number): void => {
      const strip = joined(
        before,
        stacks[at],
        before.run + stacks[at].run,
        Math.max(before.depth, stacks[at].depth),
      );
      const { signature, depth, run, capped } = strip;
      const [room, cells] = [frame.run - run, tables.runCells(frame.run - run)];
      const needed = this.#floor - strip.gain - rest[tables.depthCells(depth)];
      this.#budget.spend(3);
      if (gainsAt[at][cells] <= needed || !this.#isHopeful(capped, run * depth)) return;
      this.#budget.spend(STEPS.row);
      if (!rows.admit(signature, depth, run, at)) return;
      chosen.push(stacks[at]);
      this.#use(stacks[at].pieces, 1);
      if (needed < 0 && this.#isHopeful(capped, frame.run * depth) && !strips.has(signature)) {
        strips.set(
          signature,
          blockOf(
            strip,
            chosen.map(({ layout }) => layout),
            chosen.flatMap(({ pieces }) => pieces),
          ),
        );
        this.#budget.spend(STEPS.block);
      }
      let next = at;
      for (; room >= shortest && next >= 0 && gainsAt[next][cells] > needed; next--) {
        if (sameDepthOnly && stacks[next].depth !== depth) break;
        if (runs[next] > room || !this.#areLeft(stacks[next].pieces)) continue;
        if (!this.#mayGoOn(chosen)) break;
        add(strip, next);
      }
      this.#budget.spend(at - next);
      this.#use(stacks[at].pieces, -1);
      chosen.pop();
    };
    for (let first = 0; first < stacks.length && !this.#budget.isSpent; first++) add(NOTHING, first);
    return [...strips.values()];
  }

  #sheets(report: (filled: Filled, signature: number) => void): void {
    const { frame, tables, rest, ending } = this.#filling;
    const strips = this.#strips();
    if (this.#budget.isSpent) return;
    const rateOf = ({ gain, depth }: Totals): number => Math.max(0, gain) / depth;
    strips.sort((a, b) => rateOf(b) - rateOf(a));
    const [rates, depths] = [
      Float64Array.from(strips, rateOf),
      Float64Array.from(strips, ({ depth }) => depth),
    ];
    const shallowest = depths.reduce((least, depth) => Math.min(least, depth), Infinity);
    const rows = new Rows(false);
    const chosen: Strip[] = [];

    const extend = (sheet: Totals, from: number): void => {
      const [room, gain] = [frame.depth - sheet.depth, sheet.gain + ending(sheet.depth)];
      if (chosen.length > 0 && gain > this.#floor) report({ strips: [...chosen], gain }, sheet.signature);
      if (room < shallowest || !this.#mayGoOn(chosen)) return;
      let at = from;
      for (; at < strips.length && gain + rates[at] * room > this.#floor; at++) {
        if (depths[at] > room) continue;
        const strip = strips[at];
        const depth = sheet.depth + strip.depth;
        if (sheet.gain + strip.gain + rest[tables.depthCells(depth)] <= this.#floor) continue;
        this.#budget.spend(2);
        if (!this.#isHopeful(sheet.capped + strip.capped, frame.run * depth) || !this.#areLeft(strip.pieces))
          continue;
        this.#budget.spend(STEPS.row);
        if (!rows.admit(sheet.signature + strip.signature, 0, depth, -at)) continue;
        chosen.push(strip.layout);
        this.#use(strip.pieces, 1);
        extend(joined(sheet, strip, frame.run, depth), at);
        this.#use(strip.pieces, -1);
        chosen.pop();
        if (this.#budget.isSpent) return;
      }
      this.#budget.spend((at - from) >> 1);
    };
    extend(NOTHING, 0);
  }
}
