import { createProgram } from '../../lp/index.ts';
import type { Column, LinearProgram, StopRule } from '../../lp/linear-program.ts';
import { sum } from '../../model/size.ts';
import { ColumnPool } from './column-pool.ts';
import { mostRepeats, patternKey, type Pattern, type Run } from '../problem/pattern.ts';
import { costOf, measureOf, mostWanted, type Problem } from '../problem/problem.ts';
import { stillWanted } from '../problem/solution.ts';
import { talliesOf, type Range, type Tally } from './tally.ts';

/** The penalty for violating a row by one unit, as a multiple of the highest stock price. */
const PENALTY = 1000;

/** Dual values in the objective's unit. */
export interface Prices {
  readonly items: Float64Array;
  readonly tallies: Float64Array;
}

export interface MasterSolution<Layout> {
  /** The objective, constant and penalties included, set-up costs not. */
  readonly value: number;
  /** False if the columns so far cannot meet the rows. */
  readonly feasible: boolean;
  readonly runs: Run<Layout>[];
  /** The total of each tally. */
  readonly totals: number[];
  readonly prices: Prices;
}

/** The row bounds: the demand and the tally ranges that remain. Dives and branches change them and keep the columns. */
export interface Rows {
  readonly demand: readonly number[];
  readonly overs?: readonly number[];
  /** Per tally. */
  readonly ranges: readonly Range[];
  readonly constant: number;
}

/** The rows that remain once `runs` are cut. */
export function rowsAfter(master: Master, rows: Rows, runs: readonly Run[]): Rows {
  const ranges = rows.ranges.map(({ least, most }, at) => {
    const used = sum(runs, ({ pattern, count }) => count * measureOf(master.tallies[at], pattern));
    return { least: least - used, most: most - used };
  });
  const constant = rows.constant + sum(runs, ({ pattern, count }) => count * costOf(master.problem, pattern));
  return { ...stillWanted(rows, runs), ranges, constant };
}

/**
 * The linear relaxation of a problem over the patterns found so far. Every row can be violated at a penalty, so it
 * always has a solution. A large one lives in WebAssembly memory: dispose of it.
 */
export class Master<Layout = unknown> {
  readonly problem: Problem;
  readonly tallies: readonly Tally[];
  /** The rows of the whole problem. */
  readonly start: Rows;
  /** The highest stock price. Costs are divided by it, so that the program's tolerances suit any currency. */
  readonly scale: number;
  readonly rowCount: number;
  /** Per item; −1 for one that the problem does not ask for. */
  readonly rowOfItem: readonly number[];
  readonly firstTallyRow: number;
  readonly #program: LinearProgram;
  /** The slack columns, which come before the pattern columns. */
  readonly #slacks: (Column & { isPenalty: boolean })[];
  readonly #pool: ColumnPool<Pattern<Layout>>;
  #rows: Rows;

  constructor(problem: Problem) {
    const { demand, overs, objective, sources } = problem;
    this.problem = problem;
    this.tallies = talliesOf(problem);
    let rows = 0;
    this.rowOfItem = mostWanted(problem).map((wanted) => (wanted > 0 ? rows++ : -1));
    this.firstTallyRow = rows;
    this.rowCount = rows + this.tallies.length;
    const prices = [...objective.perSource, ...(objective.values ?? [])];
    this.scale = prices.reduce((a, b) => Math.max(a, b), 0) || (sources[0]?.size ?? 1);
    this.#program = createProgram(this.rowCount);
    this.#slacks = this.#slackColumns();
    this.#program.addColumns(this.#slacks);
    this.#pool = new ColumnPool<Pattern<Layout>>(this.#program, this.#slacks.length, {
      keyOf: patternKey,
      columnOf: (pattern) => this.columnOf(pattern),
    });
    this.#rows = this.start = { demand, overs, ranges: this.tallies, constant: objective.constant };
    this.#boundRows();
  }

  #slackColumns(): (Column & { isPenalty: boolean })[] {
    const { objective, itemSizes } = this.problem;
    const slack = (row: number, entry: number, cost?: number): Column & { isPenalty: boolean } => ({
      rows: [row],
      entries: [entry],
      cost: cost === undefined ? PENALTY : cost / this.scale,
      isPenalty: cost === undefined,
    });
    // A surplus piece is really waste, and pays the most that waste can.
    const surplusCharge =
      Math.max(0, objective.wasteWhenMaking, objective.wasteWhenUsing) - objective.perPartSize;
    const ofItems = this.rowOfItem.flatMap((row, item) =>
      row < 0
        ? []
        : [slack(row, 1, objective.values?.[item]), slack(row, -1, surplusCharge * itemSizes[item])],
    );
    const ofTallies = this.tallies.flatMap((_, at) =>
      [1, -1].map((entry) => slack(this.firstTallyRow + at, entry)),
    );
    return [...ofItems, ...ofTallies];
  }

  get rows(): Rows {
    return this.#rows;
  }

  get patterns(): readonly Pattern<Layout>[] {
    return this.#pool.entries;
  }

  /** The pattern as a column, with its cost in units of `scale`. */
  columnOf(pattern: Pattern): Column {
    const rows = pattern.items.map((item) => this.rowOfItem[item]);
    const entries = [...pattern.copies];
    this.tallies.forEach((tally, at) => {
      const entry = measureOf(tally, pattern);
      if (entry === 0) return;
      rows.push(this.firstTallyRow + at);
      entries.push(entry);
    });
    return { cost: costOf(this.problem, pattern) / this.scale, rows, entries };
  }

  /** Adds the patterns that are new and use only what the problem has; returns how many those were. */
  add(patterns: Iterable<Pattern<Layout>>): number {
    return this.#pool.add(
      patterns,
      ({ source, items }) =>
        this.problem.supply[source] !== 0 && items.every((item) => this.rowOfItem[item] >= 0),
    );
  }

  /** Changes the rows, and lets only the `allowed` patterns be used: by default those within the demand. */
  restrict(rows: Rows, allowed?: (pattern: Pattern<Layout>) => boolean): void {
    const most = mostWanted(rows);
    this.#rows = rows;
    this.#boundRows();
    this.#pool.allowOnly(allowed ?? ((pattern) => mostRepeats(pattern, most) !== 0));
  }

  #boundRows(): void {
    const { demand, ranges } = this.#rows;
    const most = mostWanted(this.#rows);
    this.rowOfItem.forEach(
      (row, item) => row >= 0 && this.#program.setRowBounds(row, demand[item], most[item]),
    );
    ranges.forEach(({ least, most }, at) => {
      // A count cannot be negative anyway, and a redundant bound would only distort the dual values.
      this.#program.setRowBounds(this.firstTallyRow + at, least > 0 ? least : -Infinity, most);
    });
  }

  /** Undefined if it was stopped. */
  solve(stop: StopRule): MasterSolution<Layout> | undefined {
    const solution = this.#program.solve(stop);
    if (!solution) return undefined;
    const { objective, values, duals } = solution;
    const runs = this.#pool.usedIn(values).map(({ entry, count }) => ({ pattern: entry, count }));
    const prices = {
      items: new Float64Array(this.rowOfItem.length),
      tallies: new Float64Array(this.tallies.length),
    };
    this.rowOfItem.forEach((row, item) => row >= 0 && (prices.items[item] = duals[row] * this.scale));
    this.tallies.forEach((_, at) => (prices.tallies[at] = duals[this.firstTallyRow + at] * this.scale));
    const feasible = this.#slacks.every(({ isPenalty }, at) => !isPenalty || values[at] < 1e-6);
    const totals = this.tallies.map((tally) =>
      sum(runs, ({ pattern, count }) => count * measureOf(tally, pattern)),
    );
    return { value: this.#rows.constant + objective * this.scale, feasible, runs, totals, prices };
  }

  reducedCost(pattern: Pattern, prices: Prices): number {
    let cost = costOf(this.problem, pattern);
    for (let k = 0; k < pattern.items.length; k++) cost -= pattern.copies[k] * prices.items[pattern.items[k]];
    for (let at = 0; at < this.tallies.length; at++) {
      if (prices.tallies[at] !== 0) cost -= prices.tallies[at] * measureOf(this.tallies[at], pattern);
    }
    return cost;
  }

  /** Once there are many columns, drops those that do worst at the last solution's `prices`: each slows every pivot. */
  prune(prices: Prices): void {
    this.#pool.prune(200 + 4 * this.rowCount, (pattern) => this.reducedCost(pattern, prices) / this.scale);
  }

  dispose(): void {
    this.#program.dispose();
  }
}
