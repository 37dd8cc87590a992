// Mitred parts as knapsack sizes, in millionths that need not be whole. A piece takes its mean length and half the slanted
// kerf of each end. Ends of equal angles meet at no further loss, others lose their `mismatch`, and the first and the
// last end lose their `edge`. Taking a piece out of a row never raises its load, as the mismatch is a distance.
import type { Placement } from '../../engine/problem/geometry.ts';
import type { Item } from '../../engine/problem/problem.ts';
import type { Angles, Section } from '../../model/job.ts';
import { leanOf, meanLength, slantedKerf, SQUARE, allowedOrientations } from '../../model/mitres.ts';

/** The pieces in order from the start of the bar, each as the index of its orientation. */
export type Row = readonly number[];

/** One orientation of an item or of the leftover. */
export interface Orientation {
  /** −1 for the leftover. */
  readonly item: number;
  readonly angles: Angles;
  /** The faces of its ends. A face is an angle's index among all that occur. */
  readonly start: number;
  readonly end: number;
  readonly size: number;
}

/** A load may exceed a capacity by this much, to allow for floating-point error. */
export const ROUNDING = 0.01;
/** Tables have a column for each group of faces, so beyond this many faces neighbours share one. */
const MOST_GROUPS = 20;

export class Orientations {
  readonly all: readonly Orientation[];
  /** Per item, its orientations. The first is the item as drawn. */
  readonly ofItem: readonly (readonly number[])[];
  /** The orientation of a leftover. Its size does not include the leftover's length. */
  readonly leftover: number;
  /** What a bar holds beyond its usable length, as no cut follows the first and the last end. */
  readonly allowance: number;
  /** Per face, the length lost when it is at either end of the bar. */
  readonly edge: Float64Array;
  readonly groupOf: Int32Array;
  /** The faces of each group, ascending. */
  readonly groups: readonly (readonly number[])[];
  readonly #halfLean: Float64Array;
  readonly #halfKerf: Float64Array;

  constructor(items: readonly Item[], section: Section, kerf: number) {
    const lying = items.map(({ parts }) => allowedOrientations(parts[0].angles ?? SQUARE, section));
    const angles = [...new Set([0, ...lying.flat(2)])].sort((a, b) => a - b);
    const faces = new Map(angles.map((angle, face) => [angle, face]));
    this.#halfLean = Float64Array.from(angles, (angle) => 5e5 * leanOf(angle, section.height));
    this.#halfKerf = Float64Array.from(angles, (angle) => 5e5 * slantedKerf(kerf, angle));
    const overhang = this.#halfKerf.map((half, face) => half - Math.abs(this.#halfLean[face]));
    const most = overhang.reduce((a, b) => Math.max(a, b));
    this.allowance = 2 * most;
    this.edge = overhang.map((own) => most - own);

    const all: Orientation[] = [];
    const add = (item: number, orientation: Angles, length: number): number => {
      const [start, end] = orientation.map((angle) => faces.get(angle)!);
      const size = 1e6 * length + this.#halfKerf[start] + this.#halfKerf[end];
      return all.push({ item, angles: orientation, start, end, size }) - 1;
    };
    this.ofItem = lying.map((orientations, item) =>
      orientations.map((orientation) =>
        add(item, orientation, meanLength(items[item].parts[0].length!, orientation, section.height)),
      ),
    );
    this.leftover = add(-1, [0, 0], 0);
    this.all = all;

    const groups = Math.min(MOST_GROUPS, angles.length);
    this.groupOf = Int32Array.from(angles, (_, face) => (face * groups) / angles.length);
    this.groups = [...Map.groupBy(angles.keys(), (face) => this.groupOf[face]).values()];
  }

  mismatch(end: number, start: number): number {
    return (
      Math.abs(this.#halfLean[end] - this.#halfLean[start]) +
      Math.abs(this.#halfKerf[end] - this.#halfKerf[start])
    );
  }

  /** The smallest mismatch between a face of one group and a face of the other. */
  leastMismatch(a: number, b: number): number {
    const [lower, upper] = [this.groups[Math.min(a, b)], this.groups[Math.max(a, b)]];
    if (lower.length === 1 && upper.length === 1) return this.mismatch(lower[0], upper[0]);
    return a === b ? 0 : this.#halfLean[upper[0]] - this.#halfLean[lower[lower.length - 1]];
  }

  /** The load that a piece adds after the face `end`; −1 stands for the start of the bar. */
  step(end: number, { start, size }: Orientation): number {
    return size + (end < 0 ? this.edge[start] : this.mismatch(end, start));
  }

  loadOf(row: Row): number {
    let [load, end] = [0, -1];
    for (const orientation of row) {
      load += this.step(end, this.all[orientation]);
      end = this.all[orientation].end;
    }
    return load + this.edge[end];
  }

  /** The drawing of a row whose pieces have these near tips. All sizes are in the job's unit. */
  placement(row: Row, positions: readonly number[], leftoverLength: number): Placement {
    const placement: Placement = { pieces: [], leftovers: [] };
    row.forEach((orientation, at) => {
      const [{ item, angles }, x] = [this.all[orientation], positions[at]];
      if (item < 0) placement.leftovers.push({ x, length: leftoverLength });
      else
        placement.pieces.push(
          orientation === this.ofItem[item][0] ? { item, x } : { item, x, angles: [...angles] },
        );
    });
    return placement;
  }

  /** The cuts between pieces that cannot be shared: the saw swings and cuts again at each. */
  swingsOf(row: Row): number {
    return row.filter(
      (orientation, at) => at > 0 && this.all[row[at - 1]].end !== this.all[orientation].start,
    ).length;
  }
}
