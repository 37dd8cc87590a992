// Sequential value correction (Mukhacheva and Zalgaller) on sheets that are built strip by strip. With many pieces to
// choose from, the first sheets are almost perfect; pieces on poor sheets gain value, and are placed earlier next time.
import type { Clock } from '../../engine/search/clock.ts';
import { mostRepeats, totalOver, type Run } from '../../engine/problem/pattern.ts';
import type { Random } from '../../engine/search/random.ts';
import { stillWanted } from '../../engine/problem/solution.ts';
import { sum } from '../../model/size.ts';
import { patternOf, stripDepth, type PanelLayout } from '../layout.ts';
import { withoutWorst } from '../packing/window.ts';
import { areaOf, type Frame, type Panel } from '../panel.ts';
import { listStacks, type Listed } from './catalogue.ts';
import { SheetFiller } from './sheet-filler.ts';

/** Long and deep pieces are the hard ones to place, so a value starts as the area times these powers of its sides. */
const PREMIUM = { run: 0.04, depth: 0.02, noise: 0.002 };
/** How fast values follow the waste of their sheets, up to which waste, and how fast they fall back. */
const CORRECTION = { rate: 0.25, mostWaste: 0.15, decay: 0.03 };
/** After the first few, most passes refill only some sheets of the best pass. A slightly worse result may be accepted. */
const REFILL = { after: 3, share: 0.7, mostSheets: 30, slack: 0.03 };

export interface Pass {
  readonly runs: readonly Run<PanelLayout>[];
  /** The number of sheets. The last counts by the share of its depth that is used. */
  readonly sheets: number;
}

export class Passes {
  /** The work done, measured in the packer's insertions. */
  work = 0;
  count = 0;
  best: Pass | undefined;
  readonly #panel: Panel;
  readonly #frame: Frame;
  readonly #demand: readonly number[];
  readonly #random: Random;
  #stacks: readonly Listed[] | undefined;
  /** Per item, its value for its area. */
  readonly #premiums: Float64Array;
  readonly #start: Float64Array;

  /** Every item that is wanted must fit the frame. */
  constructor(panel: Panel, frame: Frame, demand: readonly number[], random: Random) {
    this.#panel = panel;
    this.#frame = frame;
    this.#demand = demand;
    this.#random = random;
    this.#start = Float64Array.from(frame.shapes, (ways) =>
      Math.min(
        ...ways.map(
          ({ run, depth }) => (run / frame.run) ** PREMIUM.run * (depth / frame.depth) ** PREMIUM.depth,
        ),
      ),
    );
    this.#premiums = this.#start.slice();
  }

  /** Undefined if the time runs out. */
  next(clock: Clock): Pass | undefined {
    const random = this.#random;
    const refills = this.best && this.count >= REFILL.after && random.next() < REFILL.share;
    const freed = 3 + REFILL.mostSheets * random.next() ** 2;
    const kept = refills ? withoutWorst(this.#panel, this.best!.runs, freed, random)[0] : [];
    const filled = this.#fill(stillWanted({ demand: this.#demand }, kept).demand, clock);
    if (!filled) return undefined;
    const unused = 1 - sum(filled.at(-1)!.pattern.layout.strips, stripDepth) / this.#frame.depth;
    if (kept.length === 0) this.#correct(filled, unused);
    const runs = [...kept, ...filled];
    const pass = { runs, sheets: sum(runs, ({ count }) => count) - unused };
    if (!this.best || pass.sheets < this.best.sheets + REFILL.slack * random.next()) this.best = pass;
    this.count++;
    return pass;
  }

  #fill(demand: readonly number[], clock: Clock): Run<PanelLayout>[] | undefined {
    const [panel, frame] = [this.#panel, this.#frame];
    const left = Int32Array.from(demand);
    const values = this.#premiums.map(
      (premium, item) => premium * panel.areas[item] * (1 + PREMIUM.noise * this.#random.next()),
    );
    this.#stacks ??= listStacks(panel, frame, this.#demand);
    const filler = new SheetFiller(panel, frame, this.#stacks, values, left);
    const runs: Run<PanelLayout>[] = [];
    for (let pieces = sum(left, Number), forgetAt = 0.9 * pieces; pieces > 0;) {
      if (clock.expired) return undefined;
      const pattern = patternOf(frame, filler.fill());
      // A pattern that is cut as often as it can be uses up the pieces that others need to fit.
      const count = Math.ceil(mostRepeats(pattern, left) / 2);
      pattern.items.forEach((item, k) => (left[item] -= count * pattern.copies[k]));
      pieces -= count * sum(pattern.copies, Number);
      runs.push({ pattern, count });
      if (pieces > forgetAt) continue;
      filler.forgetSpent();
      forgetAt = 0.9 * pieces;
    }
    this.work += filler.work + this.#stacks.length / 2;
    return runs;
  }

  #correct(runs: readonly Run<PanelLayout>[], unused: number): void {
    const { areas } = this.#panel;
    const waste = new Float64Array(areas.length);
    let [allWaste, allSheets] = [0, 0];
    runs.forEach(({ pattern, count }, at) => {
      const used = at === runs.length - 1 ? 1 - unused : 1;
      const share = Math.min(
        CORRECTION.mostWaste,
        (used * areaOf(this.#frame)) / totalOver(pattern, areas) - 1,
      );
      pattern.items.forEach((item, k) => (waste[item] += count * pattern.copies[k] * share));
      allWaste += count * used * share;
      allSheets += count * used;
    });
    this.#demand.forEach((wanted, item) => {
      if (wanted === 0) return;
      const premium = this.#premiums[item];
      const excess = waste[item] / wanted - allWaste / allSheets;
      this.#premiums[item] +=
        CORRECTION.rate * excess * premium + CORRECTION.decay * (this.#start[item] - premium);
    });
  }
}
