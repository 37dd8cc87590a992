import { areaOf, mostCopies, type Frame, type Panel } from '../panel.ts';

/**
 * Dantzig's bound for filling a sheet by area alone, in its Lagrangian form: no set of pieces gains more than
 * `bonus` + Σ `capped`, and no piece's `capped` profit is above `density` times its area.
 */
export interface AreaBound {
  readonly density: number;
  /** Per item. */
  readonly capped: Float64Array;
  readonly bonus: number;
  /** An upper bound on the gain of a pattern's pieces. */
  readonly upperBound: number;
}

/** `items` descend in profit per area. */
export function areaBound(
  { areas }: Panel,
  frame: Frame,
  items: readonly number[],
  profit: Float64Array,
  limit: Int32Array,
): AreaBound {
  const capped = profit.slice();
  const taken: [item: number, copies: number][] = [];
  let [room, density, bonus] = [areaOf(frame), 0, 0];
  for (const item of items) {
    if (profit[item] <= 0) break;
    const copies = Math.min(limit[item], mostCopies(frame, item));
    room -= copies * areas[item];
    if (room < 0) {
      density = profit[item] / areas[item];
      break;
    }
    taken.push([item, copies]);
  }
  for (const [item, copies] of taken) {
    capped[item] = density * areas[item];
    bonus += copies * (profit[item] - capped[item]);
  }
  return { density, capped, bonus, upperBound: bonus + density * areaOf(frame) };
}
