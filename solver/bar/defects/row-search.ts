// The best row for a bar with defects. Each sound stretch is a knapsack, and they share the limits on copies, so one
// depth-first search fills them in turn. Tables of the single stretches guide it and prune it.
import { BoundTable, type Goods } from '../../knapsack/bound-table.ts';
import { spanSize, type Span } from '../../model/usable.ts';
import type { AnyBars } from '../any-bars.ts';
import type { Row } from '../mitres/orientations.ts';
import { NO_END, SLACK, type End, type Rows } from './rows.ts';

/** A leftover that one stretch must hold, in millionths. Extra length, up to `mostSpare`, gains `spareRate`. */
export interface Reserve {
  readonly stretch: number;
  readonly length: number;
  readonly mostSpare: number;
}

export interface Board {
  readonly stretches: readonly Span[];
  /** The most parts in the row. */
  readonly pieces: number;
  /** Only rows that gain more are wanted. */
  readonly floor: number;
  readonly reserve?: Reserve;
}

/** Receives a row that may beat the floor, with the profit of its parts, and returns the new floor. */
export type Collect = (row: Row, profit: number) => number;

export interface RowGoods {
  /** Longest first. */
  readonly items: readonly number[];
  readonly profit: ArrayLike<number>;
  readonly limit: ArrayLike<number>;
  /** The gain for each millionth by which a reserve grows. */
  readonly spareRate: number;
}

/** A partly built row. */
interface State extends End {
  readonly stretch: number;
  /** The load that the stretch can still take, less the reserve if that is yet to be placed in it. */
  readonly room: number;
  /** Within a stretch, square pieces are in order of size, so only goods from this one on may come next. */
  readonly good: number;
  readonly pieces: number;
  readonly profit: number;
  /** The highest gain of the reserve in a stretch that is already finished. */
  readonly spare: number;
  readonly owesLeftover: boolean;
}

/** Copies of a good, the leftover (no good), or the step to the next stretch (no orientation). */
interface Move {
  readonly state: State;
  readonly bound: number;
  readonly good: number;
  readonly orientation: number;
  readonly copies: number;
}

export class RowSearch {
  readonly #rows: Rows;
  readonly #unit: number;
  readonly #isSquare: boolean;
  readonly #tables = { plain: new BoundTable(), net: new BoundTable() };
  readonly #sizes: Float64Array;
  readonly #row: number[] = [];
  /** The goods are numbered from 1, because a bound table ignores its first good. */
  #items: readonly number[] = [];
  #goods!: Goods;
  #spareRate = 0;
  #bestProfit = 0;
  #board!: Board;
  #collect!: Collect;
  /** Per stretch, the most that all later ones gain. */
  #later: number[] = [];
  #floor = 0;
  #steps = 0;

  constructor(rows: Rows, { sizes, unit }: AnyBars) {
    this.#rows = rows;
    this.#sizes = sizes;
    this.#unit = unit;
    this.#isSquare = rows.orientations.edge.length === 1;
  }

  /** `longest` is the longest stretch that will be filled, and `cells` the size of a table for each item. */
  offer({ items, profit, limit, spareRate }: RowGoods, longest: number, cells: number): void {
    this.#items = [items[0], ...items];
    const sizes = Float64Array.from(this.#items, (item) => this.#sizes[item]);
    const profits = Float64Array.from(this.#items, (item) => profit[item]);
    this.#goods = { sizes, profits, limits: Int32Array.from(this.#items, (item) => limit[item]) };
    this.#spareRate = spareRate;
    this.#bestProfit = profits.reduce((a, b) => Math.max(a, b), 0);
    const capacity = this.#unitsIn(longest + this.#rows.orientations.allowance) + 1 + sizes[0];
    const shape = { capacity, cells, pieces: Infinity };
    this.#tables.plain.build(this.#goods, shape);
    if (spareRate === 0) return;
    const net = profits.map((gain, good) => gain - spareRate * this.#unit * sizes[good]);
    this.#tables.net.build({ ...this.#goods, profits: net }, shape);
  }

  /** Returns an upper bound on a row's gain, and the steps left: fewer than 0 if the search may have missed a row. */
  search(board: Board, steps: number, collect: Collect): { bound: number; stepsLeft: number } {
    const { stretches, reserve, floor, pieces } = board;
    [this.#board, this.#collect, this.#floor, this.#steps] = [board, collect, floor, steps];
    const empty = { ...NO_END, pieces, profit: 0, spare: 0, owesLeftover: reserve !== undefined };
    const starts = stretches.map((_, stretch) => this.#entering(empty, stretch));
    if (starts.length === 0 || starts.some(({ room }) => room < -SLACK))
      return { bound: -Infinity, stepsLeft: steps };
    this.#later = starts.map(() => 0);
    for (let at = starts.length - 1; at > 0; at--)
      this.#later[at - 1] = this.#later[at] + this.#promise(starts[at]);
    const bound = this.#bound(starts[0]);
    if (bound > floor) this.#visit(starts[0], -1);
    return { bound, stepsLeft: this.#steps };
  }

  #unitsIn(room: number): number {
    return Math.max(0, Math.floor((room + 0.5) / this.#unit));
  }

  /** The load of the reserve, if it is yet to be placed in this stretch. */
  #owed(stretch: number, owesLeftover: boolean): number {
    const { reserve } = this.#board;
    const { orientations } = this.#rows;
    return owesLeftover && reserve!.stretch === stretch
      ? reserve!.length + orientations.all[orientations.leftover].size
      : 0;
  }

  #entering(from: Omit<State, 'stretch' | 'room' | 'good'>, stretch: number, spare = 0): State {
    const { tip, face, pieces, profit, owesLeftover } = from;
    const whole = spanSize(this.#board.stretches[stretch]) + this.#rows.orientations.allowance;
    const room = whole - this.#owed(stretch, owesLeftover);
    return { tip, face, stretch, room, good: 1, pieces, profit, spare: from.spare + spare, owesLeftover };
  }

  /** The most that the rest of the state's stretch gains. */
  #promise({ stretch, room, good }: State): number {
    const { reserve } = this.#board;
    const plain = this.#tables.plain.bound(good, this.#unitsIn(room), 0);
    if (stretch !== reserve?.stretch || this.#spareRate === 0) return plain;
    const net = this.#tables.net.bound(good, this.#unitsIn(room), 0);
    return Math.min(plain + this.#spareRate * reserve.mostSpare, net + this.#spareRate * room);
  }

  #bound(state: State): number {
    const { stretch, pieces, profit, spare } = state;
    const byRoom = this.#promise(state) + this.#later[stretch];
    if (pieces === Infinity) return profit + spare + byRoom;
    const ofReserve = this.#spareRate * (this.#board.reserve?.mostSpare ?? 0);
    return profit + spare + Math.min(byRoom, pieces * this.#bestProfit + ofReserve);
  }

  /** The most that the reserve gains if nothing more goes into the state's stretch. */
  #spareOf({ stretch, room }: State): number {
    const { reserve } = this.#board;
    return stretch === reserve?.stretch ? this.#spareRate * Math.min(reserve.mostSpare, room) : 0;
  }

  /** Adds the moves that put copies of a good, or the leftover if `good` is 0, behind the state's last piece. */
  #addMoves(moves: Move[], state: State, good: number, orientation: number): void {
    const { orientations, lengths } = this.#rows;
    const { stretch } = state;
    const span = this.#board.stretches[stretch];
    const { item, start, end: face } = orientations.all[orientation];
    const length = good > 0 ? lengths[item] : this.#board.reserve!.length;
    const owesLeftover = state.owesLeftover && good > 0;
    const [first, pitch] = [
      this.#rows.startIn(span, state, start) + length,
      this.#rows.gap(face, start) + length,
    ];
    const most = good > 0 ? Math.min(this.#goods.limits[good], state.pieces) : 1;
    const owed = this.#owed(stretch, owesLeftover);
    this.#steps--;
    for (let copies = 1, tip = first; copies <= most && tip <= span.to + SLACK; copies++, tip += pitch) {
      const next: State = {
        tip,
        face,
        stretch,
        room: span.to - tip + orientations.edge[face] - owed,
        good: this.#isSquare ? good + 1 : 1,
        pieces: state.pieces - (good > 0 ? copies : 0),
        profit: state.profit + (good > 0 ? copies * this.#goods.profits[good] : 0),
        spare: state.spare,
        owesLeftover,
      };
      const bound = next.room < -SLACK ? -Infinity : this.#bound(next);
      if (bound > this.#floor) moves.push({ state: next, bound, good, orientation, copies });
    }
  }

  #moves(state: State, lastWay: number): Move[] {
    const { orientations } = this.#rows;
    const { sizes, limits } = this.#goods;
    const moves: Move[] = [];
    const owesHere = this.#owed(state.stretch, state.owesLeftover) > 0;
    if (owesHere) this.#addMoves(moves, state, 0, orientations.leftover);
    if (owesHere && this.#isSquare) return moves;
    const room = this.#unitsIn(state.room);
    for (let good = state.good; good < sizes.length; good++) {
      if (sizes[good] > room || limits[good] === 0) continue;
      for (const orientation of orientations.ofItem[this.#items[good]])
        if (orientation !== lastWay) this.#addMoves(moves, state, good, orientation);
    }
    if (!owesHere && state.stretch + 1 < this.#board.stretches.length) {
      const next = this.#entering(state, state.stretch + 1, this.#spareOf(state));
      moves.push({ state: next, bound: this.#bound(next), good: 0, orientation: -1, copies: 0 });
    }
    return moves.sort((a, b) => b.bound - a.bound);
  }

  #visit(state: State, lastWay: number): void {
    const row = this.#row;
    const { limits } = this.#goods;
    const holdsPart = row.length > (this.#board.reserve ? 1 : 0);
    const isRow = lastWay >= 0 && holdsPart && !state.owesLeftover;
    if (isRow && state.profit + state.spare + this.#spareOf(state) > this.#floor)
      this.#floor = this.#collect(row, state.profit);
    let isFirst = true;
    for (const { state: next, bound, good, orientation, copies } of this.#moves(state, lastWay)) {
      // The most promising move is made even when the steps are spent, so that every search ends with a row.
      if (bound <= this.#floor || (this.#steps < 0 && !isFirst)) return;
      isFirst = false;
      for (let copy = 0; copy < copies; copy++) row.push(orientation);
      limits[good] -= copies;
      this.#visit(next, orientation);
      limits[good] += copies;
      row.length -= copies;
    }
  }
}
