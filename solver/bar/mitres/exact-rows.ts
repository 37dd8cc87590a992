// Lists every row that could gain enough, depth first. A row is pruned by its bound table, or when the same
// pieces have ended in the same face before, with as much room to spare. The leftover is tried at every place.
import { spareGain, type FoundRow, type RowGoods, type RowSack } from './quick-rows.ts';
import { WalkTable } from './walk-table.ts';
import { ROUNDING, type Orientations } from './orientations.ts';

interface RowOutcome {
  /** The best row for each set of pieces that was found. */
  readonly rows: FoundRow[];
  /** Negative if the search was cut short, and may have missed something. */
  readonly stepsLeft: number;
  /** An upper bound on the gain of any row that is above the floor. */
  readonly upperBound: number;
}

/** The work of one table. */
const TABLE_STEPS = 3_000_000;
/** Looking a row up costs about as much as trying this many pieces. */
const STEPS_PER_ROW = 30;
const DEEPEST = 1500;

export class ExactRows {
  readonly #orientations: Orientations;
  readonly #goods: RowGoods;
  readonly #capacity: number;
  /** Smallest first. */
  readonly #offered: number[];
  /** A hash code per orientation. Their sum identifies a set of pieces; its low bits only spread it over a `Map`. */
  readonly #codes: bigint[] = [];
  readonly #tables = new Map<number, WalkTable>();

  /** `capacity` is that of the largest sack. */
  constructor(orientations: Orientations, goods: RowGoods, capacity: number) {
    this.#orientations = orientations;
    this.#goods = goods;
    this.#capacity = capacity;
    this.#offered = goods.items.flatMap((item) => orientations.ofItem[item]);
    this.#offered.sort((a, b) => orientations.all[a].size - orientations.all[b].size);
    let place = 1n << 60n;
    this.#codes[orientations.leftover] = place >> 1n;
    for (const item of goods.items) {
      const code = place + (BigInt(Math.imul(item + 1, 0x9e3779b1) >>> 8) << 18n);
      for (const at of orientations.ofItem[item]) this.#codes[at] = code;
      place *= BigInt(Math.min(goods.limit[item], DEEPEST) + 1);
    }
  }

  /** With `most` 0 only the best row is wanted. Otherwise all are, and more than `most` end the search. */
  search(sack: RowSack, steps: number, most: number): RowOutcome {
    const [orientations, codes, offered] = [this.#orientations, this.#codes, this.#offered];
    const { all, edge, leftover } = orientations;
    const { profit, limit } = this.#goods;
    const bound = this.#boundFor(sack);
    const used = new Int32Array(orientations.ofItem.length);
    const roomiest = new Map<bigint, number>();
    const found = new Map<bigint, FoundRow>();
    const row: number[] = [];
    let threshold = sack.floor;

    const record = (code: bigint, gain: number): void => {
      if (gain <= threshold || gain <= (found.get(code)?.gain ?? -Infinity)) return;
      if (most === 0) {
        found.clear();
        threshold = gain + 1e-12 * Math.abs(gain);
      }
      found.set(code, { row: [...row], gain });
      if (found.size > Math.max(1, most)) steps = -1;
    };
    /** `owed` is the size of the leftover until it is placed, and otherwise −1. */
    const visit = (
      at: number,
      room: number,
      gain: number,
      pieces: number,
      owed: number,
      before: bigint,
    ): void => {
      const { end } = all[at];
      const code = before + codes[at];
      const state = code + BigInt(end);
      steps -= STEPS_PER_ROW;
      if (room <= (roomiest.get(state) ?? -Infinity) + 1e-4) return;
      roomiest.set(state, room);
      if (row.push(at) > DEEPEST) steps = -1;
      if (pieces > 0 && owed < 0 && room >= edge[end] - ROUNDING)
        record(code, gain + spareGain(sack, room - edge[end]));
      branch(end, room, gain, pieces, owed, code);
      row.pop();
    };
    // Pieces go before the leftover, so of equal rows the first that is found has it last.
    const branch = (
      end: number,
      room: number,
      gain: number,
      pieces: number,
      owed: number,
      code: bigint,
    ): void => {
      const reserved = Math.max(0, owed);
      for (let k = 0; k < offered.length && pieces < sack.pieces && steps-- >= 0; k++) {
        const piece = all[offered[k]];
        if (piece.size + reserved > room + ROUNDING) break;
        const left = room - orientations.step(end, piece);
        const gained = gain + profit[piece.item];
        if (used[piece.item] >= limit[piece.item] || left - reserved < -ROUNDING) continue;
        if (gained + bound(piece.end, left - reserved) <= threshold) continue;
        used[piece.item]++;
        visit(offered[k], left, gained, pieces + 1, owed, code);
        used[piece.item]--;
      }
      const left = room - orientations.step(end, all[leftover]);
      if (owed >= 0 && left >= -ROUNDING && steps >= 0) visit(leftover, left, gain, pieces, -1, code);
    };

    branch(-1, sack.capacity, 0, 0, sack.keepsLeftover ? all[leftover].size : -1, 0n);
    const rows = [...found.values()];
    const upperBound = steps >= 0 ? (rows[0]?.gain ?? sack.floor) : this.#upperBound(sack, bound);
    return { rows, stepsLeft: steps, upperBound };
  }

  #upperBound(sack: RowSack, bound: (face: number, room: number) => number): number {
    const { all, leftover } = this.#orientations;
    const capacity = sack.capacity - (sack.keepsLeftover ? all[leftover].size : 0);
    return this.#offered.reduce((most, at) => {
      const left = capacity - this.#orientations.step(-1, all[at]);
      return left < -ROUNDING
        ? most
        : Math.max(most, this.#goods.profit[all[at].item] + bound(all[at].end, left));
    }, sack.floor);
  }

  #boundFor({ spareRate, mostSpare }: RowSack): (face: number, room: number) => number {
    const plain = this.#table(0);
    if (spareRate === 0) return (face, room) => plain.bound(face, room + ROUNDING);
    const net = this.#table(spareRate);
    return (face, room) =>
      Math.min(
        plain.bound(face, room + ROUNDING) + spareRate * mostSpare,
        net.bound(face, room + ROUNDING) + spareRate * (room + ROUNDING),
      );
  }

  #table(toll: number): WalkTable {
    if (!this.#tables.has(toll)) {
      const perRoom = this.#offered.length + this.#orientations.groups.length ** 2;
      const rooms = Math.ceil(Math.min(8192, 200 * this.#goods.items.length, TABLE_STEPS / perRoom));
      this.#tables.set(toll, new WalkTable(this.#orientations, this.#goods, this.#capacity, rooms, toll));
    }
    return this.#tables.get(toll)!;
  }
}
