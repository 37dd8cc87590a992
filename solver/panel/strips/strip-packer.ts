import { keepLeftovers } from '../../engine/heuristics/keep-leftovers.ts';
import { totalOver, type Run } from '../../engine/problem/pattern.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import type { Search } from '../../engine/search/search.ts';
import { amountsOf, remainder } from '../../engine/problem/solution.ts';
import { sum } from '../../model/size.ts';
import type { PanelLayout } from '../layout.ts';
import { Packer } from '../packing/packer.ts';
import { withoutWorst } from '../packing/window.ts';
import { isSound, type Panel } from '../panel.ts';
import { Passes, type Pass } from './passes.ts';

/** With fewer pieces there is too little to choose from, and ruin and recreate does better. */
const LEAST_PIECES = 130;
/** A pass whose last sheet is no fuller than this is worth some ruin and recreate on its worst sheets. */
const TAIL = { share: 0.45, sheets: 10, insertions: 60_000 };
/** In a plan with several sizes of sheet, the other sizes are read again from the best plan after this many passes. */
const PASSES_PER_LOT = 16;

export const suitsStrips = ({ demand, objective }: Problem): boolean =>
  !objective.values && sum(demand, Number) >= LEAST_PIECES;

/** The pieces that a plan cuts from its main size of sheet without defects, and the rest of that plan. */
interface Lot {
  readonly source: number;
  readonly others: readonly Run<PanelLayout>[];
  /** One for each direction of the first cuts. */
  readonly passes: readonly Passes[];
  /** The fewest sheets of a pass whose tail has been worked on. */
  tried: number;
}

/** Improves the best plan of a search by packing most of it anew, strip by strip. */
export class StripPacker {
  readonly #search: Search<PanelLayout>;
  readonly #panel: Panel;
  #lot: Lot | undefined;
  /** Passes are long, so requested work accumulates here. The balance may become negative. */
  #credit = 0;

  constructor(search: Search<PanelLayout>, panel: Panel) {
    this.#search = search;
    this.#panel = panel;
  }

  /** Its share of the work: highest while its passes come near a better plan, and 0 on a small job. */
  get share(): number {
    const { problem, best } = this.#search;
    if (!best || best.shortfall > 0 || !suitsStrips(problem)) return 0;
    if (!best.runs.some(({ pattern }) => isSound(this.#panel, pattern.source))) return 0;
    const lot = this.#lot;
    if (!lot || lot.passes.some(({ count }) => count < 2)) return 0.8;
    const fewest = Math.min(...lot.passes.map((passes) => passes.best!.sheets));
    return fewest < this.#sheetsOf(lot.source) - 0.2 ? 0.8 : fewest < this.#sheetsOf(lot.source) ? 0.4 : 0.1;
  }

  work(insertions: number): void {
    const search = this.#search;
    for (this.#credit += insertions; this.#credit > 0 && !search.done;) {
      const lot = this.#currentLot();
      if (!lot) return;
      const passes = this.#choose(lot);
      const before = passes.work;
      const pass = passes.next(search.clock.orWhen(() => search.done));
      if (!pass) return;
      this.#credit -= passes.work - before;
      search.offer(keepLeftovers(search.problem, search.geometry, [...lot.others, ...pass.runs]));
      if (pass.sheets < lot.tried - 0.01 && pass.sheets < this.#sheetsOf(lot.source) - 1 + TAIL.share)
        this.#packTail(lot, pass);
    }
  }

  #sheetsOf(source: number): number {
    return sum(this.#search.best!.runs, ({ pattern, count }) => (pattern.source === source ? count : 0));
  }

  #currentLot(): Lot | undefined {
    const { problem, best, random } = this.#search;
    const lot = this.#lot;
    if (lot && (problem.sources.length === 1 || sum(lot.passes, ({ count }) => count) < PASSES_PER_LOT))
      return lot;
    const areaOn = (runs: Run[]): number =>
      sum(runs, ({ pattern, count }) => count * totalOver(pattern, this.#panel.areas));
    const onSound = best!.runs.filter(({ pattern }) => isSound(this.#panel, pattern.source));
    if (onSound.length === 0) return undefined;
    const bySource = [...Map.groupBy(onSound, ({ pattern }) => pattern.source)];
    const [source, runs] = bySource.reduce((a, b) => (areaOn(b[1]) > areaOn(a[1]) ? b : a));
    const demand = amountsOf(problem, runs);
    const passes = this.#panel.frames[source].map((frame) => new Passes(this.#panel, frame, demand, random));
    const others = best!.runs.filter(({ pattern }) => pattern.source !== source);
    return (this.#lot = { source, others, passes, tried: Infinity });
  }

  /** Each direction in turn at first, lanes beginning with different ones, and then mostly the better. */
  #choose({ passes }: Lot): Passes {
    const { lane, random } = this.#search;
    const [first, second = first] = lane.index % 2 === 0 ? passes : passes.toReversed();
    if (Math.min(first.count, second.count) < 2) return second.count < first.count ? second : first;
    return first.best!.sheets <= second.best!.sheets === random.next() < 0.8 ? first : second;
  }

  #packTail(lot: Lot, pass: Pass): void {
    const search = this.#search;
    const { problem, geometry, random } = search;
    const [good, worst] = withoutWorst(this.#panel, pass.runs, TAIL.sheets, random);
    const kept = [...lot.others, ...good];
    const tail = search.child({
      problem: remainder(problem, kept),
      clock: search.clock.orWhen(() => search.done),
      onImproved: ({ best }) =>
        void (best && search.offer(keepLeftovers(problem, geometry, [...kept, ...best.runs]))),
    });
    lot.tried = pass.sheets;
    if (!tail.offer(worst)) return;
    tail.raiseBound(search.bound);
    new Packer(tail, this.#panel).work(TAIL.insertions);
    this.#credit -= TAIL.insertions;
  }
}
