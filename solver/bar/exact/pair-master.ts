// The relaxation of "do these pieces fit this many bars?" under decisions on pairs of pieces. Two pieces that must share
// a bar become one good; two that must not become rivals. Decisions are undone in reverse order, and the linear program
// keeps its basis throughout.
import { DenseSimplex } from '../../lp/dense-simplex.ts';
import type { StopRule } from '../../lp/linear-program.ts';
import { brokenTriples, type Triple } from './triples.ts';

/** The pieces of one item. */
export interface Lot {
  readonly item: number;
  readonly size: number;
  readonly demand: number;
}

/** A piece, or several that have been joined. */
export interface Good {
  readonly size: number;
  /** An item for each piece. */
  readonly items: readonly number[];
  /** The rows that one copy counts in. */
  readonly rows: readonly number[];
  demand: number;
  /** Goods that may not share its bar; it may be one of them. */
  readonly rivals: number[];
}

interface Fill {
  /** A good for each copy. */
  goods: readonly number[];
  /** The rows of its goods, which joins do not change. */
  readonly rows: readonly number[];
  /**
   * The number of decisions at the time when it was forbidden; 0 if it is allowed, and −1 if it is forbidden
   * permanently.
   */
  barredAt: number;
}

export interface PairSolution {
  readonly bars: number;
  /** Per good. */
  readonly prices: Float64Array;
  /** The binding cuts, each with the penalty for a bar that holds two of its pieces. */
  readonly tolls: readonly { triple: Triple; toll: number }[];
  readonly used: readonly { goods: readonly number[]; count: number }[];
}

export type Pair = readonly [number, number];

interface Decision {
  readonly pair: Pair;
  readonly joins: boolean;
  readonly ownRow?: number;
}

/** The cost, in bars, of not covering a row. */
const PENALTY = 10;
const CUTS = { rows: 40, atOnce: 15 };
/** Rows for joins of goods that both have other copies. */
const MOST_SPARE_ROWS = 60;

const copiesOf = (goods: readonly number[], good: number): number =>
  goods.reduce((copies, other) => (other === good ? copies + 1 : copies), 0);
const holdsBoth = (goods: readonly number[], [a, b]: Pair): boolean =>
  a === b ? copiesOf(goods, a) > 1 : goods.includes(a) && goods.includes(b);
const holdsTwo = (rows: readonly number[], [a, b, c]: Triple): boolean =>
  rows.includes(a) ? rows.includes(b) || rows.includes(c) : rows.includes(b) && rows.includes(c);
function without(goods: readonly number[], pair: Pair): number[] {
  const rest = [...goods];
  for (const good of pair) rest.splice(rest.indexOf(good), 1);
  return rest;
}

export class PairMaster {
  readonly goods: Good[];
  readonly #program: DenseSimplex;
  readonly #rows: number;
  readonly #spareRows: number[];
  readonly #decisions: Decision[] = [];
  /** Per row, whether its piece has only one copy. */
  readonly #isSingle: boolean[];
  /** The cuts by row; undefined in a free row. */
  readonly #cuts = new Map<number, Triple | undefined>();
  #fills: Fill[] = [];

  constructor(pieces: readonly Lot[]) {
    this.goods = pieces.map(({ item, size, demand }, row) => ({
      size,
      items: [item],
      rows: [row],
      demand,
      rivals: [],
    }));
    // A join needs a row of its own only while both goods have other copies.
    const spare = Math.min(MOST_SPARE_ROWS, pieces.reduce((total, { demand }) => total + demand - 1, 0) >> 1);
    this.#rows = pieces.length + spare + CUTS.rows;
    this.#isSingle = pieces.map(({ demand }) => demand === 1);
    this.#spareRows = Array.from({ length: spare }, (_, at) => pieces.length + at);
    this.#program = new DenseSimplex(this.#rows);
    this.#program.addColumns(
      Array.from({ length: this.#rows }, (_, row) => ({ cost: PENALTY, rows: [row], entries: [1] })),
    );
    for (let row = 0; row < this.#rows; row++)
      this.#program.setRowBounds(row, pieces[row]?.demand ?? 0, pieces[row]?.demand ?? Infinity);
    for (let row = pieces.length + spare; row < this.#rows; row++) {
      this.#cuts.set(row, undefined);
      this.#program.setRowBounds(row, -Infinity, 1);
    }
  }

  /** Adds violated cuts, reusing the rows of cuts that do not bind. Returns whether it added any. */
  cutOff({ used }: PairSolution): boolean {
    const free = [...this.#cuts.keys()].filter((row) => this.#program.isSlack(row));
    const singles = used.map(({ goods, count }) => ({
      rows: this.#rowsOf(goods).filter((row) => this.#isSingle[row]),
      count,
    }));
    const triples = brokenTriples(singles, Math.min(CUTS.atOnce, free.length));
    if (triples.length === 0) return false;
    const rewritten = new Map<number, Uint8Array>();
    const rowsOfFills = this.#fills.map(({ rows }) => rows);
    triples.forEach((triple, at) => {
      // The row goes to the end of the queue, so the oldest cuts are replaced first.
      this.#cuts.delete(free[at]);
      this.#cuts.set(free[at], triple);
      const entries = new Uint8Array(this.#rows + rowsOfFills.length);
      rowsOfFills.forEach((rows, fill) => (entries[this.#rows + fill] = holdsTwo(rows, triple) ? 1 : 0));
      rewritten.set(free[at], entries);
    });
    this.#program.rewriteRows(rewritten);
    return true;
  }

  #rowsOf(goods: readonly number[]): number[] {
    return goods.flatMap((good) => this.goods[good].rows);
  }

  add(fills: readonly (readonly number[])[]): void {
    const columns = fills.map((goods) => {
      const entries = new Map<number, number>();
      const rows = this.#rowsOf(goods);
      this.#fills.push({ goods, rows, barredAt: 0 });
      for (const row of rows) entries.set(row, (entries.get(row) ?? 0) + 1);
      for (const [row, triple] of this.#cuts) if (triple && holdsTwo(rows, triple)) entries.set(row, 1);
      return { cost: 1, rows: [...entries.keys()], entries: [...entries.values()] };
    });
    this.#program.addColumns(columns);
  }

  solve(stop: StopRule): PairSolution | undefined {
    const solution = this.#program.solve(stop);
    if (!solution) return undefined;
    const { objective, values, duals } = solution;
    const prices = new Float64Array(this.goods.length);
    this.goods.forEach(({ rows }, good) => rows.forEach((row) => (prices[good] += duals[row])));
    const used: { goods: readonly number[]; count: number }[] = [];
    this.#fills.forEach(({ goods }, at) => {
      if (values[this.#rows + at] > 1e-7) used.push({ goods, count: values[this.#rows + at] });
    });
    this.#prune(prices);
    const tolls = [...this.#cuts].flatMap(([row, triple]) =>
      triple && duals[row] < -1e-12 ? { triple, toll: -duals[row] } : [],
    );
    return { bars: objective, prices, tolls, used };
  }

  canJoin([a, b]: Pair): boolean {
    return this.#spareRows.length > 0 || !this.#needsRow(a, b);
  }

  /** One copy of each of the pair shares a bar. */
  join(pair: Pair): void {
    const [a, b] = pair.map((good) => this.goods[good]);
    const ownRow = this.#needsRow(...pair) ? this.#spareRows.pop() : undefined;
    const joined = this.goods.length;
    const rivals = [...new Set([...a.rivals, ...b.rivals])];
    const rows = [...a.rows, ...b.rows, ...(ownRow === undefined ? [] : [ownRow])];
    this.goods.push({
      size: a.size + b.size,
      items: [...a.items, ...b.items],
      rows,
      demand: 1,
      rivals,
    });
    for (const rival of rivals) this.goods[rival].rivals.push(joined);
    a.demand--;
    b.demand--;
    this.#decisions.push({ pair, joins: true, ownRow });

    const twins: number[][] = [];
    this.#barUnless((fill) => {
      if (holdsBoth(fill.goods, pair)) {
        const goods = [...without(fill.goods, pair), joined];
        if (ownRow === undefined) fill.goods = goods;
        else twins.push(goods);
      }
      return copiesOf(fill.goods, pair[0]) <= a.demand && copiesOf(fill.goods, pair[1]) <= b.demand;
    });
    if (ownRow === undefined) return;
    this.#program.setRowBounds(ownRow, 1, Infinity);
    this.add(twins);
  }

  /** No copies of the pair share a bar, except those that are already joined. */
  part(pair: Pair): void {
    this.goods[pair[0]].rivals.push(pair[1]);
    this.goods[pair[1]].rivals.push(pair[0]);
    this.#decisions.push({ pair, joins: false });
    this.#barUnless(({ goods }) => !holdsBoth(goods, pair));
  }

  undo(): void {
    const depth = this.#decisions.length;
    const { pair, joins, ownRow } = this.#decisions.pop()!;
    const joined = this.goods.length - 1;
    this.#fills.forEach((fill, at) => {
      if (fill.barredAt === depth) this.#setBarred(at, 0);
      if (!joins || fill.barredAt < 0 || !fill.goods.includes(joined)) return;
      if (ownRow === undefined) fill.goods = [...fill.goods.filter((good) => good !== joined), ...pair];
      else this.#setBarred(at, -1);
    });
    if (!joins) return pair.forEach((good) => this.goods[good].rivals.pop());
    for (const rival of this.goods.pop()!.rivals) this.goods[rival].rivals.pop();
    for (const good of pair) this.goods[good].demand++;
    if (ownRow === undefined) return;
    this.#program.setRowBounds(ownRow, 0, Infinity);
    this.#spareRows.push(ownRow);
  }

  #needsRow(a: number, b: number): boolean {
    return a === b ? this.goods[a].demand > 2 : this.goods[a].demand > 1 && this.goods[b].demand > 1;
  }

  #barUnless(isAllowed: (fill: Fill) => boolean): void {
    this.#fills.forEach((fill, at) => {
      if (fill.barredAt === 0 && !isAllowed(fill)) this.#setBarred(at, this.#decisions.length);
    });
  }

  #setBarred(at: number, depth: number): void {
    this.#fills[at].barredAt = depth;
    this.#program.setBarred(this.#rows + at, depth !== 0);
  }

  /** Once there are many columns, drops the forbidden ones and those of highest reduced cost: each slows every pivot. */
  #prune(prices: Float64Array): void {
    const keep = 4 * this.#rows;
    if (this.#fills.length < 2 * keep) return;
    const costs = this.#fills.map(({ goods, barredAt }) =>
      barredAt < 0 ? 9 : barredAt > 0 ? 0.02 : 1 - goods.reduce((gain, good) => gain + prices[good], 0),
    );
    const order = [...costs.keys()].sort((a, b) => costs[a] - costs[b] || b - a);
    const doomed = new Set(order.slice(keep).filter((at) => !this.#program.isBasic(this.#rows + at)));
    this.#program.removeColumns([...doomed].sort((a, b) => a - b).map((at) => this.#rows + at));
    this.#fills = this.#fills.filter((_, at) => !doomed.has(at));
  }
}
