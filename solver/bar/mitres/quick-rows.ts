// A heuristic for good rows. Dynamic programming along the bar keeps one row for each range of load and each group of
// last faces. Loads and limits are checked on the row itself, so every row that is kept can be cut.
import type { Sack } from '../../knapsack/knapsack.ts';
import { sum } from '../../model/size.ts';
import { ROUNDING, type Row, type Orientations } from './orientations.ts';

export interface RowGoods {
  readonly items: readonly number[];
  /** Both per item of the problem. */
  readonly profit: ArrayLike<number>;
  readonly limit: ArrayLike<number>;
}

/** Its capacity is a load, and `pieces` counts parts only. */
export interface RowSack extends Sack {
  readonly keepsLeftover: boolean;
}

export interface FoundRow {
  readonly row: Row;
  readonly gain: number;
}

/** The gain from the unused room in a sack. */
export const spareGain = ({ spareRate, mostSpare }: Sack, room: number): number =>
  spareRate * Math.min(mostSpare, Math.floor(room + ROUNDING));

const NONE = -1;

export class QuickRows {
  readonly #orientations: Orientations;
  /** Per item, its copies in the current row. */
  readonly #used: Int32Array;
  #goods!: RowGoods;
  #unit = 1;
  #stretches = 0;
  // Per cell, its row: the last orientation, the cell of the row before that, and its totals.
  #orientation = new Int32Array(0);
  #before = new Int32Array(0);
  #pieces = new Int32Array(0);
  #gain = new Float64Array(0);
  #load = new Float64Array(0);

  constructor(orientations: Orientations) {
    this.#orientations = orientations;
    this.#used = new Int32Array(orientations.ofItem.length);
  }

  /** The items must all have a profit. */
  build(goods: RowGoods, capacity: number, pieces: number, stretches: number): void {
    const orientations = this.#orientations;
    const { all, groups, groupOf, edge } = orientations;
    const width = groups.length;
    this.#reset(goods, capacity, stretches);
    const [orientation, gain, load, used] = [this.#orientation, this.#gain, this.#load, this.#used];
    const { profit, limit } = goods;
    const offered = goods.items
      .flatMap((item) => orientations.ofItem[item])
      .sort((a, b) => all[a].size - all[b].size);
    const byStart = [...Map.groupBy(offered, (at) => groupOf[all[at].start])];
    // Rows of one cell differ a little in load, which is worth about this much.
    const rate = sum(offered, (at) => profit[all[at].item]) / sum(offered, (at) => all[at].size);

    const extend = (from: number, stretch: number, next: readonly number[]): void => {
      const end = from === NONE ? NONE : all[orientation[from]].end;
      const loadBefore = from === NONE ? 0 : load[from];
      const gainBefore = from === NONE ? 0 : gain[from];
      for (const at of next) {
        const piece = all[at];
        if (loadBefore + piece.size > capacity + ROUNDING) return;
        const loaded = loadBefore + orientations.step(end, piece);
        if (used[piece.item] >= limit[piece.item] || loaded + edge[piece.end] > capacity + ROUNDING) continue;
        const cell = Math.max(stretch + 1, Math.floor(loaded / this.#unit)) * width + groupOf[piece.end];
        const gained = gainBefore + profit[piece.item];
        if (orientation[cell] !== NONE && gained - gain[cell] <= 0.5 * rate * (loaded - load[cell])) continue;
        orientation[cell] = at;
        gain[cell] = gained;
        load[cell] = loaded;
        this.#before[cell] = from;
        this.#pieces[cell] = from === NONE ? 1 : this.#pieces[from] + 1;
      }
    };

    extend(NONE, -1, offered);
    const open: number[] = [];
    for (let stretch = 0; stretch < stretches; stretch++) {
      open.length = 0;
      for (let cell = stretch * width; cell < (stretch + 1) * width; cell++)
        if (orientation[cell] !== NONE && this.#pieces[cell] < pieces) open.push(cell);
      if (open.length === 0) continue;
      let counted = NONE;
      for (const [group, next] of byStart) {
        const from = this.#bestBefore(open, groups[group][groups[group].length >> 1], rate);
        if (from !== counted) {
          this.#count(counted, -1);
          this.#count((counted = from), 1);
        }
        extend(from, stretch, next);
      }
      this.#count(counted, -1);
    }
  }

  /** At most `most` rows above the sack's floor, best first. A leftover comes last. */
  rowsFor(sack: RowSack, most: number): FoundRow[] {
    const { all, groups, edge, leftover } = this.#orientations;
    const found: { cell: number; gain: number }[] = [];
    let threshold = -Infinity;
    for (let cell = (this.#stretches + 1) * groups.length - 1; cell >= 0; cell--) {
      if (this.#orientation[cell] === NONE || this.#pieces[cell] > sack.pieces) continue;
      const { end } = all[this.#orientation[cell]];
      const closing = sack.keepsLeftover
        ? this.#orientations.step(end, all[leftover]) + edge[all[leftover].end]
        : edge[end];
      const room = sack.capacity - this.#load[cell] - closing;
      const gain = this.#gain[cell] + spareGain(sack, room);
      if (room < -ROUNDING || gain <= threshold) continue;
      found.splice(found.findLastIndex((other) => other.gain >= gain) + 1, 0, { cell, gain });
      if (found.length > most) found.pop();
      if (found.length === most) threshold = found[most - 1].gain;
    }
    const rows = found.map(({ cell, gain }, at) => {
      const row = this.#rowOf(cell);
      if (sack.keepsLeftover) return { row: [...row, leftover], gain };
      return at === 0 ? this.#toppedUp(row, gain, sack) : { row, gain };
    });
    return rows.filter(({ gain }) => gain > sack.floor);
  }

  #reset(goods: RowGoods, capacity: number, stretches: number): void {
    const cells = (stretches + 1) * this.#orientations.groups.length;
    if (this.#orientation.length < cells) {
      [this.#orientation, this.#before, this.#pieces] = [0, 0, 0].map(() => new Int32Array(cells));
      [this.#gain, this.#load] = [0, 0].map(() => new Float64Array(cells));
    }
    this.#orientation.fill(NONE, 0, cells);
    this.#goods = goods;
    this.#stretches = stretches;
    this.#unit = (capacity + 1) / stretches;
  }

  /** Of these cells, the one whose row is best followed by a piece that starts with `face`. */
  #bestBefore(cells: readonly number[], face: number, rate: number): number {
    let best = cells[0];
    let bestWorth = -Infinity;
    for (const cell of cells) {
      const loss = this.#orientations.mismatch(this.#orientations.all[this.#orientation[cell]].end, face);
      const worth = this.#gain[cell] - rate * (this.#load[cell] + loss);
      if (worth <= bestWorth) continue;
      best = cell;
      bestWorth = worth;
    }
    return best;
  }

  #count(last: number, each: number): void {
    for (let cell = last; cell !== NONE; cell = this.#before[cell])
      this.#used[this.#orientations.all[this.#orientation[cell]].item] += each;
  }

  #rowOf(last: number): number[] {
    const row: number[] = [];
    for (let cell = last; cell !== NONE; cell = this.#before[cell]) row.push(this.#orientation[cell]);
    return row.reverse();
  }

  /** Adds pieces while any fits. A row holds no more pieces than there are stretches until then. */
  #toppedUp(row: number[], gain: number, { capacity, pieces }: RowSack): FoundRow {
    const [orientations, used, { items, profit, limit }] = [this.#orientations, this.#used, this.#goods];
    for (const at of row) used[orientations.all[at].item]++;
    let { end } = orientations.all[row[row.length - 1]];
    for (let room = capacity - orientations.loadOf(row) + orientations.edge[end]; row.length < pieces;) {
      let [best, bestRate] = [NONE, 0];
      for (const item of items) {
        for (const at of used[item] < limit[item] ? orientations.ofItem[item] : []) {
          const step = orientations.step(end, orientations.all[at]);
          if (step + orientations.edge[orientations.all[at].end] <= room && profit[item] / step > bestRate)
            [best, bestRate] = [at, profit[item] / step];
        }
      }
      if (best === NONE) break;
      const piece = orientations.all[best];
      room -= orientations.step(end, piece);
      gain += profit[piece.item];
      used[piece.item]++;
      end = piece.end;
      row.push(best);
    }
    for (const at of row) used[orientations.all[at].item] = 0;
    return { row, gain };
  }
}
