// The contents of one piece of stock, as strips of stacks of pieces. A tree holds only their order. Their positions are
// calculated by packing them towards the trimmed corner.
import type { Part } from '../../model/job.ts';
import type { Leftover, PlanPattern } from '../../model/plan.ts';

export interface OrientedPart {
  readonly part: Part;
  /** The index of the orientation: 0 is as drawn, and on a sheet 1 is turned. */
  readonly way: number;
  /** The piece's index in the pattern, if it was there before the edit. */
  readonly index?: number;
}

export type Stack = readonly OrientedPart[];
export type Strip = readonly Stack[];
export type Tree = readonly Strip[];

/** A place to insert a piece: a new strip after the last, a new stack before `stack`, or the top of that stack. */
export interface Slot {
  strip: number;
  stack?: number;
  onTop?: boolean;
}

/** A tree laid out. Its leftovers, the largest first, have no ids yet. */
export interface Arrangement extends Pick<PlanPattern, 'pieces' | 'compartments' | 'firstCut'> {
  leftovers: Omit<Leftover, 'id'>[];
}

/** The layout rules of bars, panels or coils, for one piece of stock. */
export interface LayoutRules {
  /** The number of orientations that the part may have. */
  orientationCount(part: Part): number;
  /** Whether the machine can cut the tree from the stock. */
  fits(tree: Tree): boolean;
  /** The tree must fit. */
  arrange(tree: Tree): Arrangement;
  /** How much of the stock the tree takes up, to choose among those that fit. */
  extent(tree: Tree): number;
}

/** Undefined if the tree has no such slot. */
export function withPiece(
  tree: Tree,
  { strip: at, stack, onTop }: Slot,
  held: OrientedPart,
): Tree | undefined {
  if (stack === undefined) return at === tree.length ? [...tree, [[held]]] : undefined;
  const strip = tree.at(at);
  if (!strip || stack > strip.length - (onTop ? 1 : 0)) return undefined;
  return tree.with(
    at,
    onTop ? strip.with(stack, [...strip[stack], held]) : strip.toSpliced(stack, 0, [held]),
  );
}

/** Replaces or removes the pieces whose indices are keys of `changes`. */
export const changed = (
  tree: Tree,
  changes: ReadonlyMap<number | undefined, OrientedPart | undefined>,
): Tree =>
  tree
    .map((strip) =>
      strip
        .map((stack) =>
          stack.flatMap((held) => (changes.has(held.index) ? (changes.get(held.index) ?? []) : held)),
        )
        .filter((stack) => stack.length > 0),
    )
    .filter((strip) => strip.length > 0);

export const replaced = (tree: Tree, index: number, held?: OrientedPart): Tree =>
  changed(tree, new Map([[index, held]]));

/** Equal for trees that give the same pattern. */
export const keyOf = (tree: Tree): string =>
  JSON.stringify(tree.map((strip) => strip.map((stack) => stack.map(({ part, way }) => [part.id, way]))));
