// Finds the place where a piece wastes the least free space: on a stack, at the end of a strip, or in a new strip.
import type { Random } from '../../engine/search/random.ts';
import { NEW, withPiece, type Node, type Tree } from './cut-tree.ts';
import type { Frame, PanelModel, PartModel } from './panel-model.ts';

/** How often a better place is skipped, so that one order of pieces can give many layouts. */
const BLINK_RATE = 0.025;

/** One large free rectangle is worth more than two small ones of the same area. */
const worth = (run: number, depth: number): number => run * depth * run * depth;

export class PlaceFinder {
  /** The penalty for a place that needs another leftover to be carried. */
  perCarry = 0;
  /** The caller's index of the sheet with the best place so far; undefined if there is no place. */
  sheet: number | undefined;
  readonly #model: PanelModel;
  readonly #first: number;
  readonly #random: Random;
  // The piece that is being placed, and the sheet that is being looked at.
  #index = 0;
  #part!: PartModel;
  #looking = 0;
  #from = 0;
  #turned = false;
  // The best place.
  #loss = Infinity;
  #strip = NEW;
  #stack = NEW;
  #period = 0;
  #rotated = false;

  /** No piece is cut before the period `first`. */
  constructor(model: PanelModel, first: number, random: Random) {
    this.#first = first;
    this.#model = model;
    this.#random = random;
  }

  begin(part: number): void {
    this.#index = part;
    this.#part = this.#model.parts[part];
    this.#loss = Infinity;
    this.sheet = undefined;
  }

  look(sheet: number, frame: Frame, tree: Tree): void {
    const { length, width, rotate, earliest, due } = this.#part;
    if (due < frame.from) return;
    const isOfOtherPeriods = tree.last >= 0 && (tree.first > due || tree.last < earliest);
    if (isOfOtherPeriods && this.#loss <= this.perCarry) return;
    this.#looking = sheet;
    this.#from = Math.max(frame.from, this.#first);
    const run = frame.firstCut === 'length' ? length : width;
    const depth = length + width - run;
    this.#turned = false;
    this.#seek(frame, tree, run, depth);
    this.#turned = true;
    if (rotate && run !== depth) this.#seek(frame, tree, depth, run);
  }

  /** The tree of the best sheet, with the piece in its place. */
  placeIn({ firstCut }: Frame, tree: Tree): Tree {
    const { length, width } = this.#part;
    const run = (firstCut === 'length') !== this.#rotated ? length : width;
    const [first, last] = [this.#period, this.#period];
    const piece = {
      run,
      depth: length + width - run,
      first,
      last,
      part: this.#index,
      rotated: this.#rotated,
    };
    return withPiece(tree, this.#strip, this.#stack, piece);
  }

  #seek(frame: Frame, tree: Tree, run: number, depth: number): void {
    const { hasStacks, exact } = this.#model;
    const spare = frame.depth - tree.depth;
    if (depth > tree.deepestGap + spare && run > frame.run - tree.shortestRun) return;
    const spareWorth = worth(frame.run, spare);
    if (depth <= spare && run <= frame.run)
      this.#consider(
        spareWorth - worth(frame.run, spare - depth) - worth(frame.run - run, depth),
        tree,
        NEW,
        NEW,
      );
    for (let index = 0; index < tree.children.length; index++) {
      const strip = tree.children[index];
      if (depth - strip.depth > spare) continue;
      const end = frame.run - strip.run;
      const before = spareWorth + worth(end, strip.depth);
      if (run <= end && !(exact && !hasStacks && depth !== strip.depth)) {
        const deeper = Math.max(0, depth - strip.depth);
        const above = hasStacks ? worth(run, strip.depth + deeper - depth) : 0;
        const after = above + worth(end - run, strip.depth + deeper) + worth(frame.run, spare - deeper);
        this.#consider(before - after, strip, index, NEW);
      }
      for (let place = 0; hasStacks && place < strip.children.length; place++) {
        const stack = strip.children[place];
        const gap = strip.depth - stack.depth;
        const deeper = Math.max(0, depth - gap);
        const longer = Math.max(0, run - stack.run);
        if (deeper > spare || longer > end || (exact && run !== stack.run)) continue;
        const after =
          worth(stack.run + longer, gap + deeper - depth) +
          worth(end - longer, strip.depth + deeper) +
          worth(frame.run, spare - deeper);
        this.#consider(before + worth(stack.run, gap) - after, stack, index, place);
      }
    }
  }

  /** The piece is cut in the same period as its neighbours in `parent` if it may be, and else when it is due. */
  #consider(loss: number, parent: Node, strip: number, stack: number): void {
    const { earliest, due } = this.#part;
    const beside = parent.last <= due ? parent.last : parent.first;
    const joins = beside <= due && beside >= earliest && beside >= this.#from;
    const goesEarly = joins && beside < due;
    const waits = !joins || (goesEarly && this.#random.next() < 0.2);
    if (waits && parent.last >= 0) loss += this.perCarry;
    if (loss >= this.#loss) return;
    const isOverlooked = this.#random.next() < BLINK_RATE;
    if (isOverlooked && this.sheet !== undefined) return;
    this.#loss = isOverlooked ? Infinity : loss;
    this.sheet = this.#looking;
    this.#strip = strip;
    this.#stack = stack;
    this.#period = waits ? due : beside;
    this.#rotated = this.#turned;
  }
}
