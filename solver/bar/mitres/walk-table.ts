import { sum } from '../../model/size.ts';
import type { RowGoods } from './quick-rows.ts';
import type { Orientations } from './orientations.ts';

/**
 * For each room and last face, the most that further pieces can gain. It is an upper bound: an item may be taken any
 * number of times, sizes are rounded down to coarse units, and faces of one group meet without loss.
 */
export class WalkTable {
  readonly #cells: Float64Array;
  readonly #unit: number;
  readonly #width: number;
  readonly #groupOf: Int32Array;
  /** The profit of the items smaller than one unit, which are counted as if they took no room. */
  readonly #sizeless: number;

  /** `toll` is subtracted from the profits for each unit of size. */
  constructor(
    orientations: Orientations,
    { items, profit, limit }: RowGoods,
    capacity: number,
    rooms: number,
    toll: number,
  ) {
    const { all, groups, groupOf } = orientations;
    const unit = (this.#unit = (capacity + 1) / rooms);
    const width = (this.#width = groups.length);
    this.#groupOf = groupOf;
    const sizeOf = (item: number): number => all[orientations.ofItem[item][0]].size;
    const net = (item: number): number => profit[item] - toll * sizeOf(item);
    const gainers = items.filter((item) => net(item) > 0);
    const inUnits = (size: number): number => Math.floor(size / unit - 1e-9);
    this.#sizeless = sum(gainers, (item) => (inUnits(sizeOf(item)) < 1 ? limit[item] * net(item) : 0));
    const moves = gainers
      .flatMap((item) => orientations.ofItem[item].map((at) => all[at]))
      .map(({ item, start, end, size }) => ({
        start: groupOf[start],
        end: groupOf[end],
        units: inUnits(size),
        gain: net(item),
      }))
      .filter(({ units }) => units > 0)
      .sort((a, b) => a.units - b.units);
    const apart = Int32Array.from({ length: width * width }, (_, at) =>
      Math.max(0, inUnits(orientations.leastMismatch(Math.floor(at / width), at % width))),
    );
    const closing = groups.map((faces) =>
      inUnits(faces.reduce((least, face) => Math.min(least, orientations.edge[face]), Infinity)),
    );

    const cells = (this.#cells = new Float64Array(rooms * width));
    // The same, where a piece that starts with a face of the group must come next.
    const opening = new Float64Array(rooms * width).fill(-Infinity);
    for (let room = 0; room < rooms; room++) {
      for (const { start, end, units, gain } of moves) {
        if (units > room) break;
        const total = gain + cells[(room - units) * width + end];
        if (total > opening[room * width + start]) opening[room * width + start] = total;
      }
      for (let group = 0; group < width; group++) {
        let best = room >= closing[group] ? 0 : -Infinity;
        for (let next = 0; next < width; next++) {
          const left = room - apart[group * width + next];
          if (left >= 0 && opening[left * width + next] > best) best = opening[left * width + next];
        }
        cells[room * width + group] = best;
      }
    }
  }

  bound(face: number, room: number): number {
    const at = Math.max(0, Math.floor(room / this.#unit));
    return this.#sizeless + this.#cells[at * this.#width + this.#groupOf[face]];
  }
}
