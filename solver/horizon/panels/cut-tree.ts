// The layout of one sheet over all periods: strips, the stacks in a strip, and the pieces in a stack. `run` is a size
// along the first cuts and `depth` one across them, in millionths and with one kerf. A change makes new nodes, so a
// trial is undone by keeping the old ones.

export interface Node {
  readonly run: number;
  readonly depth: number;
  /** The first and the last period in which one of its pieces is cut, as indexes. */
  readonly first: number;
  readonly last: number;
}

export interface Piece extends Node {
  /** Index into the job's parts. */
  readonly part: number;
  readonly rotated: boolean;
}

export interface Branch<Child> extends Node {
  readonly children: readonly Child[];
}

export type Stack = Branch<Piece>;
export type Strip = Branch<Stack>;

export interface Tree extends Branch<Strip> {
  /** The deepest gap above a stack, and the run of the shortest strip. They show quickly that a piece cannot fit. */
  readonly deepestGap: number;
  readonly shortestRun: number;
}

/** The index that stands for a new stack or strip. */
export const NEW = -1;

function branchOf<Child extends Node>(children: readonly Child[], addsRuns: boolean): Branch<Child> {
  let run = 0;
  let depth = 0;
  let first = Infinity;
  let last = -1;
  for (const child of children) {
    run = addsRuns ? run + child.run : Math.max(run, child.run);
    depth = addsRuns ? Math.max(depth, child.depth) : depth + child.depth;
    first = Math.min(first, child.first);
    last = Math.max(last, child.last);
  }
  return { run, depth, first, last, children };
}

export const stackOf = (pieces: readonly Piece[]): Stack => branchOf(pieces, false);
export const stripOf = (stacks: readonly Stack[]): Strip => branchOf(stacks, true);

export function treeOf(strips: readonly Strip[]): Tree {
  const { run, depth, first, last } = branchOf(strips, false);
  let deepestGap = 0;
  let shortestRun = Infinity;
  for (const strip of strips) {
    shortestRun = Math.min(shortestRun, strip.run);
    for (const stack of strip.children) deepestGap = Math.max(deepestGap, strip.depth - stack.depth);
  }
  return { run, depth, first, last, children: strips, deepestGap, shortestRun };
}

export const EMPTY: Tree = treeOf([]);

/** The list with `branch` at `index`, or added under `NEW`. An empty branch is left out. */
function replaced<Child extends Branch<unknown>>(
  list: readonly Child[],
  index: number,
  branch: Child,
): Child[] {
  if (index === NEW) return [...list, branch];
  return branch.children.length === 0 ? list.toSpliced(index, 1) : list.with(index, branch);
}

export function withPiece({ children: strips }: Tree, strip: number, stack: number, piece: Piece): Tree {
  const stacks = strip === NEW ? [] : strips[strip].children;
  const pieces = stack === NEW ? [piece] : [...stacks[stack].children, piece];
  return treeOf(replaced(strips, strip, stripOf(replaced(stacks, stack, stackOf(pieces)))));
}

/** The tree without the pieces of a branch from period `from` on. Their parts go to `removed`. `path` holds the index of a strip, a stack and a piece, or fewer. */
export function without(tree: Tree, path: readonly number[], from: number, removed: number[]): Tree {
  const keep = <Child>(
    children: readonly Child[],
    level: number,
    visit: (child: Child) => Child | undefined,
  ): Child[] => {
    const kept: Child[] = [];
    for (let index = 0; index < children.length; index++) {
      const child = level >= path.length || path[level] === index ? visit(children[index]) : children[index];
      if (child) kept.push(child);
    }
    return kept;
  };
  const ofStack = (stack: Stack): Stack | undefined => {
    const pieces = keep(stack.children, 2, (piece) =>
      piece.first < from ? piece : void removed.push(piece.part),
    );
    return pieces.length > 0 ? stackOf(pieces) : undefined;
  };
  const ofStrip = (strip: Strip): Strip | undefined => {
    const stacks = keep(strip.children, 1, ofStack);
    return stacks.length > 0 ? stripOf(stacks) : undefined;
  };
  return treeOf(keep(tree.children, 0, ofStrip));
}
