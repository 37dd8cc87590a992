// Cuts a sheet period by period. In each period the saw frees the pieces that are due, and what it leaves of a stack, of
// a strip and of the sheet are rectangles. One that holds later pieces must be a leftover, and is cut in the same way.
import type { PlanPattern } from '../../model/plan.ts';
import { isLargeEnough, type Keeping } from '../../panel/keeping.ts';
import type { Corner, CutLog } from './cut-log.ts';
import { stackOf, stripOf, treeOf, type Piece, type Stack, type Strip, type Tree } from './cut-tree.ts';
import type { Frame, PanelModel } from './panel-model.ts';

/** A sheet with its layout, and the cost of cutting it. */
export interface Sheet {
  readonly frame: Frame;
  readonly tree: Tree;
  /** All its costs less the worth of its free space; Infinity if it breaks a rule for leftovers. */
  readonly cost: number;
  /** The leftovers that are cut again: the period that makes each, and the period that cuts it. */
  readonly carried: readonly (readonly [from: number, to: number])[];
  /** For each leftover that stays, the amount by which keeping it lowers `cost`. */
  readonly savings: readonly number[];
}

/** A rectangle that one period leaves, with the later pieces in it. */
interface Rest extends Corner {
  readonly run: number;
  readonly depth: number;
  readonly later: Tree | undefined;
  readonly saving: number;
}

/** The periods that a search has in view, as indexes. Those before them are fixed. */
export interface View {
  readonly first: number;
  readonly last: number;
}

/**
 * Later periods will be planned again, and what the first one does cannot be taken back. So stock that it opens, and
 * stock that it wastes, costs this share more than in the last period in view.
 */
const SOONER = { opening: 0.1, wasting: 0.3 };
/** The share of an unused leftover's area that does not count as waste. */
const KEPT = 0.7;
/** After the last known order, a sheet that is saved matters more than the expected value of leftovers. */
const TRUST_AT_THE_END = 0.5;
const ORIGIN: Corner = { along: 0, across: 0 };

export class PanelSimulator {
  readonly #model: PanelModel;
  readonly #view: View;
  readonly #trust: number;
  readonly #log: CutLog | undefined;
  // The sheet that is being cut, and its running totals.
  #frame!: Frame;
  #cost = 0;
  #carried: [number, number][] = [];
  #savings: number[] = [];

  constructor(model: PanelModel, view: View, log?: CutLog) {
    this.#view = view;
    this.#trust = view.last === model.periods.length - 1 ? TRUST_AT_THE_END : 1;
    this.#model = model;
    this.#log = log;
  }

  /** The tree must hold a piece, and fit the frame. */
  cut(frame: Frame, tree: Tree): Sheet {
    const model = this.#model;
    const { run, depth } = frame;
    this.#frame = frame;
    // A piece from the rack could have served a later order.
    const forgone = frame.isOnRack
      ? model.worthOfLeftover(frame.firstCut, run, depth, this.#trust) - model.carrying
      : 0;
    this.#cost =
      Math.max(frame.price, forgone) +
      (frame.isOnRack ? 0 : SOONER.opening * this.#rateIn(tree.first) * run * depth);
    this.#carried = [];
    this.#savings = [];
    this.#cutPeriod(model.job.stock[frame.source].id, frame, run, depth, frame.keeping, tree);
    return { frame, tree, cost: this.#cost, carried: this.#carried, savings: this.#savings };
  }

  /** The price of an area in the first period in view, falling to nothing in the last. */
  #rateIn(period: number): number {
    const { first, last } = this.#view;
    return this.#model.rate * Math.min(1, (last - period) / (last - first || 1));
  }

  #cutPeriod(
    stock: string,
    corner: Corner,
    run: number,
    depth: number,
    keeping: Keeping | undefined,
    tree: Tree,
  ): void {
    const model = this.#model;
    const now = tree.first;
    const pattern = this.#log?.open(stock, model.periods[now], this.#frame.firstCut);
    const rests: Rest[] = [];
    let laterStrips: Strip[] | undefined;
    let across = corner.across;
    let waste = run * depth;
    for (const strip of tree.children) {
      if (strip.first > now) {
        (laterStrips ??= []).push(strip);
        continue;
      }
      let laterStacks: Stack[] | undefined;
      let along = corner.along;
      for (const stack of strip.children) {
        if (stack.first > now) {
          (laterStacks ??= []).push(stack);
          continue;
        }
        let laterPieces: Piece[] | undefined;
        let used = 0;
        for (const piece of stack.children) {
          if (piece.first > now) {
            (laterPieces ??= []).push(piece);
            continue;
          }
          const { area, due } = model.parts[piece.part];
          waste -= area;
          this.#cost += model.holding * area * (model.periods[due] - model.periods[now]);
          this.#log?.addPiece(pattern!, { along, across: across + used }, piece);
          used += piece.depth;
        }
        const later = laterPieces && treeOf([stripOf([stackOf(laterPieces)])]);
        if (model.hasStacks && used < strip.depth)
          this.#leave(rests, keeping, 3, along, across + used, stack.run, strip.depth - used, later);
        along += stack.run;
      }
      const later = laterStacks && treeOf([stripOf(laterStacks)]);
      this.#leave(rests, keeping, 2, along, across, corner.along + run - along, strip.depth, later);
      across += strip.depth;
    }
    const later = laterStrips && treeOf(laterStrips);
    this.#leave(rests, keeping, 1, corner.along, across, run, corner.across + depth - across, later);
    if (this.#cost === Infinity) return;
    waste -= this.#keep(rests, keeping?.perSheet ?? 0, now, pattern);
    this.#cost += model.mounting + SOONER.wasting * this.#rateIn(now) * waste;
  }

  /** Adds a free rectangle to `rests` if it can be a leftover, shortened in the direction of its stage if necessary. */
  #leave(
    rests: Rest[],
    keeping: Keeping | undefined,
    stage: number,
    along: number,
    across: number,
    run: number,
    depth: number,
    later: Tree | undefined,
  ): void {
    const model = this.#model;
    const { kerf } = model;
    const fullStrip = model.job.leftovers?.fullStrip;
    const asSpace = later ? 0 : model.worthOfSpace(run, depth);
    const measure = (fullStrip ? depth : Math.min(run, depth)) - kerf;
    this.#cost -= asSpace;
    if (keeping && measure >= keeping.least && (stage === 1 || !fullStrip)) {
      const allowed = keeping.sizes?.findLast((size) => size <= measure) ?? Math.min(measure, keeping.most);
      if (allowed < measure && stage === 2) run = allowed + kerf;
      else if (allowed < measure) depth = allowed + kerf;
      if (
        isLargeEnough(keeping, run - kerf, depth - kerf) &&
        (!later || (later.run <= run && later.depth <= depth))
      ) {
        const worth = later ? Infinity : model.worthOfLeftover(this.#frame.firstCut, run, depth, this.#trust);
        const saving = Math.max(0, worth - asSpace - model.handling - model.carrying);
        rests.push({ along, across, run, depth, later, saving });
        return;
      }
    }
    if (later) this.#cost = Infinity;
  }

  /** Keeps the rests that hold later pieces, and of the others the best that the limit allows. Returns the area that this saves from waste. */
  #keep(rests: Rest[], most: number, now: number, pattern: PlanPattern | undefined): number {
    const model = this.#model;
    let keptArea = 0;
    if (rests.length > most) rests.sort((a, b) => (a.saving === b.saving ? 0 : b.saving - a.saving));
    if (rests.length > most && rests[most].later) this.#cost = Infinity;
    for (let index = 0; index < Math.min(most, rests.length); index++) {
      const { run, depth, later, saving } = rests[index];
      const id = this.#log?.addLeftover(pattern!, rests[index], run, depth) ?? '';
      if (later) {
        this.#cost += model.handling + model.carrying;
        keptArea += run * depth;
        this.#carried.push([now, later.first]);
        this.#cutPeriod(id, ORIGIN, run, depth, model.keepingOfLeftover(run, depth), later);
      } else {
        this.#cost -= saving;
        this.#savings.push(saving);
        keptArea += KEPT * run * depth;
      }
    }
    return keptArea;
  }
}
