import { patternKey, totalOver } from '../../engine/problem/pattern.ts';
import type { LeftoverTerms, PricingRequest, PricingTarget } from '../../engine/problem/pricing.ts';
import { Random } from '../../engine/search/random.ts';
import { fitAround } from '../defects/arrange.ts';
import { patternOf, type PanelPattern, type Strip } from '../layout.ts';
import { fullStripSize, withLeftoversWorth } from '../leftovers.ts';
import type { Bin } from '../packing/packing.ts';
import { RuinAndRecreate } from '../packing/ruin-recreate.ts';
import { fits, mostCopies, type Frame, type Panel } from '../panel.ts';
import { GuidedFill, type Filled, type Filling } from './guided-fill.ts';
import type { Ending } from './knapsacks.ts';

/** A sheet of more pieces than this is filled well enough greedily. */
const MOST_ANNEALED = 60;
/** The insertions spent on refilling a pattern that lost pieces to a defect. */
const REPAIR_WORK = 100;

/** Whether the pricing target allows leftovers anywhere on the sheet, which the knapsacks cannot value. */
export const isLoose = (panel: Panel, { leftover }: PricingTarget): boolean =>
  leftover !== undefined && !panel.fullStrip;

function endingFor(panel: Panel, frame: Frame, terms: LeftoverTerms | undefined): Ending {
  if (!terms) return () => 0;
  const { perPiece, perSize } = terms;
  const least = fullStripSize(panel, frame, frame.depth - panel.kerf - frame.leftover!.least);
  const withNoStrip = panel.fullStrip ? -Infinity : Math.min(0, perPiece + perSize * least);
  return (used) => {
    const size = fullStripSize(panel, frame, used);
    return size > 0 ? perPiece + perSize * (perSize < 0 ? least : size) : withNoStrip;
  };
}

/** One pricing target on one frame, and what is known of its best pattern. */
export class Task {
  readonly target: PricingTarget;
  readonly frame: Frame;
  readonly ending: Ending;
  /** The patterns above the floor, by their keys. */
  readonly patterns = new Map<string, PanelPattern>();
  /** The gain of the best pattern so far, or the floor. On a sheet with defects, as if it had none. */
  reached: number;
  upperBound = Infinity;
  /** Whether no pattern has lost any gain to a defect. */
  isLossless = true;
  readonly #panel: Panel;
  readonly #request: PricingRequest;

  constructor(panel: Panel, request: PricingRequest, target: PricingTarget, frame: Frame) {
    this.#panel = panel;
    this.#request = request;
    this.target = target;
    this.frame = frame;
    this.ending = endingFor(panel, frame, target.leftover);
    this.reached = target.floor;
  }

  get isSolved(): boolean {
    return (
      this.upperBound <= this.reached + (Number.isFinite(this.reached) ? 1e-11 * Math.abs(this.reached) : 0)
    );
  }

  tightenUpperBound(upperBound: number): void {
    this.upperBound = Math.min(this.upperBound, upperBound);
  }

  /** The knapsacks ignore defects, so their upper bounds stay valid. Their patterns are fitted around the defects here. */
  keep(strips: readonly Strip[], frame = this.frame): void {
    const needsFitting = frame.defects.length > 0 && !strips[0]?.[0][0].place;
    const gain = this.#record(strips, needsFitting ? { ...frame, defects: [] } : frame, !needsFitting);
    if (!needsFitting || !(gain > this.target.floor)) return;
    const fitted = fitAround(this.#panel, frame, strips);
    const pieces = strips.flat(2).length;
    const isWhole = fitted.flat(2).length === pieces;
    const best = isWhole ? undefined : this.#repacked(fitted, pieces, REPAIR_WORK);
    const kept = best?.strips ?? fitted;
    if (kept.length > 0) this.#record(kept, best?.frame ?? frame, true);
    this.isLossless &&= isWhole && !this.target.leftover;
  }

  /** Returns the gain of the strips. */
  #record(strips: readonly Strip[], frame: Frame, canBeCut: boolean): number {
    const terms = this.target.leftover;
    const pattern = terms ? withLeftoversWorth(this.#panel, frame, strips, terms) : patternOf(frame, strips);
    if (!pattern) return -Infinity;
    const ofLeftovers = terms ? terms.perPiece * pattern.leftovers + terms.perSize * pattern.leftoverSize : 0;
    const gain = totalOver(pattern, this.#request.profit) + ofLeftovers;
    if (canBeCut && gain > this.target.floor) this.patterns.set(patternKey(pattern), pattern);
    this.reached = Math.max(this.reached, gain);
    return gain;
  }

  /** The greedy fill, then fills that each begin with an item that none before them holds. */
  fillGreedily(filling: Filling, extra: number, wanted: number): void {
    const greedy = new GuidedFill(filling);
    // The fill knows nothing of the leftovers beside the strips.
    const floor = isLoose(this.#panel, this.target) ? -Infinity : this.target.floor;
    const covered = new Set<number>();
    let [hits, misses] = [0, 0];
    const take = ({ strips, gain }: Filled): void => {
      if (!(gain > floor)) return void misses++;
      hits++;
      this.keep(strips);
      for (const strip of strips) for (const stack of strip) for (const { item } of stack) covered.add(item);
    };
    take(greedy.fill());
    for (const opening of hits < wanted ? greedy.openings() : []) {
      if (hits >= wanted || misses > wanted || opening.promise + extra <= floor) break;
      if (!covered.has(filling.shapes[opening.shape].item)) take(greedy.fill(opening));
    }
  }

  /** Improves a greedy fill by ruin and recreate, which does better where the limits on copies bind. */
  anneal(filling: Filling): void {
    const { strips } = new GuidedFill(filling).fill();
    const pieces = strips.flat(2).length;
    if (this.target.leftover || pieces === 0) return;
    const best = this.#repacked(fitAround(this.#panel, this.frame, strips), pieces, 4000);
    if (best) this.keep(best.strips, best.frame);
  }

  /** A sheet of about `pieces` pieces that gains more than `strips`, if one is found within `work` insertions. */
  #repacked(strips: readonly Strip[], pieces: number, work: number): Bin | undefined {
    const { frame } = this;
    const { profit, limit } = this.#request;
    if (pieces > MOST_ANNEALED) return undefined;
    const left = limit.map((most, item) =>
      profit[item] > 0 ? Math.min(most, mostCopies(frame, item), pieces) : 0,
    );
    for (const { item } of strips.flat(2)) left[item]--;
    const leftOut = [...left].flatMap((copies, item) => new Array<number>(Math.max(0, copies)).fill(item));
    const bin = { frame, room: frame.depth, strips };
    const search = new RuinAndRecreate(this.#panel, [bin], leftOut, new Random(leftOut.length), profit);
    return search.packMost(Math.min(work, 30 * (pieces + leftOut.length) ** 2))?.[0];
  }

  /** A pattern must hold a piece, so the best one may be a single piece that gains nothing. */
  trySinglePieces(): void {
    const { profit, limit } = this.#request;
    if (this.ending(0) <= this.reached) return;
    for (const shape of this.frame.shapes.flat()) {
      const gain = profit[shape.item] + this.ending(shape.depth);
      if (limit[shape.item] > 0 && fits(shape, this.frame) && gain > this.reached) this.keep([[[shape]]]);
    }
  }
}
