// A defect is an obstacle in the cut tree. The tree stays as it is, but its strips, stacks and pieces may stand in any
// order, and each may move past a defect. This looks for such an arrangement, depth first and within a number of steps.
import { keepPieces, packed, stackDepth, stackRun, stripDepth, stripRun } from '../layout.ts';
import type { Extent, Obstacle, Place, Saw, Shape, Stack, Strip } from '../panel.ts';

/** The steps of one search. Most arrangements differ little from the last one, and need a step for each stack. */
const STEPS = { least: 120, perPiece: 4 };
/** A sheet of more pieces is not searched, and the pieces of a larger stack keep their order. */
const MOST = { pieces: 600, reordered: 8 };

/** The part of a sheet that may be used. */
export interface Room extends Extent {
  readonly defects: readonly Obstacle[];
}

const blocks = (defect: Obstacle, along: number, across: number, run: number, depth: number): boolean =>
  along < defect.along.to &&
  along + run > defect.along.from &&
  across < defect.across.to &&
  across + depth > defect.across.from;

function firstClear(
  defects: readonly Obstacle[],
  { run, depth }: Extent,
  along: number,
  across: number,
): number {
  for (let at = 0; at < defects.length; at++) {
    if (!blocks(defects[at], along, across, run, depth)) continue;
    across = defects[at].across.to;
    at = -1;
  }
  return across;
}

export const isClear = (defects: readonly Obstacle[], { along, across }: Place, extent: Extent): boolean =>
  firstClear(defects, extent, along, across) === across;

/** A stack or a strip, with its sizes and the position that the search gave it. */
interface Branch<Content> extends Extent {
  readonly content: Content;
  /** Its previous position; a new one comes last. */
  readonly before: number;
  start: number;
}

type StackBranch = Branch<Stack>;
type StripBranch = Branch<StackBranch[]> & { readonly order: StackBranch[] };

const byPlace = (a: Branch<unknown>, b: Branch<unknown>): number => a.before - b.before;
const NEW = Number.MAX_SAFE_INTEGER;

function swap(list: unknown[], a: number, b: number): void {
  const held = list[a];
  list[a] = list[b];
  list[b] = held;
}

/** Where the stack ends if the piece that can start first always comes next. The pieces go to `placed`, if given. */
function stackEnd(
  defects: readonly Obstacle[],
  stack: StackBranch,
  along: number,
  from: number,
  placed?: Shape[],
): number {
  const { content } = stack;
  if (!placed) {
    const start = firstClear(defects, stack, along, from);
    if (start === from || content.length === 1) return start + stack.depth;
  }
  const left = content.slice();
  for (let next = 0; next < left.length; next++) {
    let [chosen, start] = [next, Infinity];
    const choices = left.length > MOST.reordered ? next + 1 : left.length;
    for (let at = next; at < choices; at++) {
      const across = firstClear(defects, left[at], along, from);
      if (across < start || (across === start && left[at].depth > left[chosen].depth))
        [chosen, start] = [at, across];
    }
    swap(left, next, chosen);
    const { item, turned, run, depth } = left[next];
    placed?.push({ item, turned, run, depth, place: { along, across: start } });
    from = start + depth;
  }
  return from;
}

class Arrangement {
  readonly #room: Room;
  /** With two exact stages, every piece must fill the depth of its strip. */
  readonly #piecesMayMove: boolean;
  readonly #strips: StripBranch[];
  #steps: number;

  constructor(saw: Saw, room: Room, strips: readonly Strip[], pieces: number) {
    this.#room = room;
    this.#piecesMayMove = saw.stages === 3 || !saw.exact;
    // A single piece is tried behind every pair of defects, so that it finds a place if it has one.
    this.#steps = STEPS.least + (pieces === 1 ? 2 * room.defects.length ** 2 : STEPS.perPiece * pieces);
    this.#strips = strips.map((strip) => {
      const content = strip.map((stack) => {
        const before = stack[0].place?.along ?? NEW;
        return { run: stackRun(stack), depth: stackDepth(stack), content: stack, before, start: 0 };
      });
      const before = strip[0]?.[0].place?.across ?? NEW;
      const order = content.toSorted(byPlace);
      return { run: stripRun(strip), depth: stripDepth(strip), content, before, start: 0, order };
    });
  }

  find(): Strip[] | undefined {
    const spare = this.#strips.reduce((rest, { depth }) => rest - depth, this.#room.depth);
    if (spare < 0 || !this.#layStrips(this.#strips.toSorted(byPlace), 0, 0, spare)) return undefined;
    return this.#strips.map(({ content, start }) =>
      content.map((stack) => {
        const placed: Shape[] = [];
        stackEnd(this.#room.defects, stack, stack.start, start, placed);
        return placed;
      }),
    );
  }

  /** Lays the strips from `next` on, the first of them at `from` or further. */
  #layStrips(order: StripBranch[], next: number, from: number, spare: number): boolean {
    for (let at = next; at < order.length && this.#steps > 0; at++) {
      const end = this.#stripEnd(order[at], from, spare);
      if (end === Infinity) continue;
      const rest = spare - (end - from - order[at].depth);
      swap(order, next, at);
      if (this.#layStrips(order, next + 1, end, rest)) return true;
      swap(order, next, at);
    }
    return next === order.length;
  }

  /** Lays the strip so that it ends early, and returns where; Infinity if it needs more than `spare` beyond its depth. */
  #stripEnd(strip: StripBranch, from: number, spare: number): number {
    const { depth } = strip;
    if (this.#layStacks(strip, from, from + depth)) return from + depth;
    let end = Infinity;
    // The whole strip moves past a defect, or else single pieces do and the strip grows deeper.
    for (const { across } of this.#room.defects) {
      const start = across.to;
      const isWorthTrying = start > from && start <= from + spare && start + depth < end;
      if (isWorthTrying && this.#layStacks(strip, start, start + depth)) end = start + depth;
    }
    let limit = Math.min(end - 1, from + depth + spare);
    while (this.#piecesMayMove && limit > from + depth && this.#layStacks(strip, from, limit)) {
      end = strip.content.reduce(
        (most, stack) => Math.max(most, stackEnd(this.#room.defects, stack, stack.start, from)),
        0,
      );
      limit = end - 1;
    }
    return end;
  }

  /** Whether the strip's stacks can lie between `from` and `limit`. Their places change only if they can. */
  #layStacks(strip: StripBranch, from: number, limit: number): boolean {
    if (this.#steps <= 0) return false;
    const { order } = strip;
    const inBand = this.#room.defects.filter(({ across }) => from < across.to && limit > across.from);
    const lay = (next: number, along: number, spare: number): boolean => {
      for (let at = next; at < order.length; at++) {
        const stack = order[at];
        for (let past = -1; past < inBand.length; past++) {
          const start = past < 0 ? along : inBand[past].along.to;
          if (past >= 0 && (start <= along || start > along + spare)) continue;
          if (this.#steps-- <= 0) return false;
          if (inBand.length > 0 && stackEnd(inBand, stack, start, from) > limit) continue;
          swap(order, next, at);
          if (lay(next + 1, start + stack.run, spare - (start - along))) {
            stack.start = start;
            return true;
          }
          swap(order, next, at);
        }
      }
      return next === order.length;
    };
    if (!lay(0, 0, this.#room.run - strip.run)) return false;
    strip.start = from;
    return true;
  }
}

/** The same strips, in the same order, with a place for each piece; undefined if no arrangement is found. */
export function arrange(saw: Saw, room: Room, strips: readonly Strip[]): Strip[] | undefined {
  let pieces = 0;
  for (const strip of strips) for (const stack of strip) pieces += stack.length;
  return pieces > MOST.pieces ? undefined : new Arrangement(saw, room, strips, pieces).find();
}

/** Fits strips made for a sound sheet around the defects: by arranging them, or else by removing the pieces on a defect. */
export function fitAround(saw: Saw, room: Room, strips: readonly Strip[]): readonly Strip[] {
  if (room.defects.length === 0 || strips[0]?.[0][0].place) return strips;
  return (
    arrange(saw, room, strips) ??
    keepPieces(packed(strips), (shape) => isClear(room.defects, shape.place!, shape))
  );
}
