/**
 * One way to cut one piece of stock, as the master problem sees it. `Layout` is the kind's own record of where the
 * pieces are. Patterns are never changed once made, and are plain data, so that threads can share them.
 */
export interface Pattern<Layout = unknown> {
  /** Index into `Problem.sources`. */
  readonly source: number;
  /** Indexes into `Problem.items`, ascending; never empty. */
  readonly items: readonly number[];
  /** How many of each of `items`; kg of one that is ordered by weight. */
  readonly copies: readonly number[];
  /** How many leftovers it makes, and their total size in the job's unit. */
  readonly leftovers: number;
  readonly leftoverSize: number;
  /** Its cost in addition to the stock: a coil's compartments. */
  readonly surcharge: number;
  /** The sum of the squares of its leftovers' sizes; `leftoverSize` squared unless given. */
  readonly leftoverSquares?: number;
  /** The number of cuts, if layouts differ in that. It only breaks ties. */
  readonly cuts?: number;
  /** Coils by weight: the kg of its strips, as that does not follow from the items. */
  readonly partSize?: number;
  /** Coils by weight: the share of the coil that a part run slits. */
  readonly share?: number;
  readonly layout: Layout;
}

/** A pattern and how often it is cut. In a relaxation the count is fractional. */
export interface Run<Layout = unknown> {
  readonly pattern: Pattern<Layout>;
  readonly count: number;
}

export type Contents = Pick<Pattern, 'items' | 'copies'>;

/** `items` and `copies` from a list that names an item once for each copy. */
export function contentsOf(pieces: Iterable<number>): Contents {
  const items: number[] = [];
  const copies: number[] = [];
  for (const item of [...pieces].sort((a, b) => a - b)) {
    if (items[items.length - 1] === item) copies[copies.length - 1]++;
    else {
      items.push(item);
      copies.push(1);
    }
  }
  return { items, copies };
}

/** The sum of `perItem` over every piece. */
export function totalOver({ items, copies }: Contents, perItem: ArrayLike<number>): number {
  let total = 0;
  for (let k = 0; k < items.length; k++) total += copies[k] * perItem[items[k]];
  return total;
}

/** How often the pattern can be cut before it makes more of some item than `wanted`. */
export function mostRepeats({ items, copies }: Contents, wanted: ArrayLike<number>): number {
  let most = Infinity;
  for (let k = 0; k < items.length; k++) most = Math.min(most, Math.floor(wanted[items[k]] / copies[k]));
  return most;
}

/** Equal for patterns that are the same column of the master problem, whatever their layouts. */
export const patternKey = (pattern: Pattern): string =>
  `${pattern.source}|${pattern.items.join()}|${pattern.copies.join()}|${pattern.leftovers}|${pattern.leftoverSize}|${pattern.surcharge}|${pattern.share ?? ''}`;

export const leftoverSquaresOf = (pattern: Pattern): number =>
  pattern.leftoverSquares ?? pattern.leftoverSize ** 2;

/** Of two layouts of one column, whether `a` has larger leftovers than `b`, or else fewer cuts. */
const isTidier = (a: Pattern, b: Pattern): boolean =>
  (leftoverSquaresOf(a) - leftoverSquaresOf(b) || (b.cuts ?? 0) - (a.cuts ?? 0)) > 0;

/** Adds up the runs of equal patterns, each at the place of its first and with the tidiest layout. */
export function mergeRuns<Layout>(runs: readonly Run<Layout>[]): Run<Layout>[] {
  const merged = new Map<string, Run<Layout>>();
  for (const run of runs) {
    if (run.count <= 0) continue;
    const key = patternKey(run.pattern);
    const earlier = merged.get(key);
    const { pattern } = !earlier || isTidier(run.pattern, earlier.pattern) ? run : earlier;
    merged.set(key, earlier ? { pattern, count: earlier.count + run.count } : run);
  }
  return [...merged.values()];
}

/** The whole part of each count of a relaxation, within the demand. */
export function roundedDown<Layout>(runs: readonly Run<Layout>[], demand: readonly number[]): Run<Layout>[] {
  const left = [...demand];
  return runs.flatMap(({ pattern, count: share }) => {
    const count = Math.min(Math.floor(share + 1e-6), mostRepeats(pattern, left));
    pattern.items.forEach((item, k) => (left[item] -= count * pattern.copies[k]));
    return count > 0 ? { pattern, count } : [];
  });
}
