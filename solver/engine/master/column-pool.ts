import type { Column, LinearProgram } from '../../lp/linear-program.ts';

export interface ColumnForm<Entry> {
  /** Equal for entries that make the same column. */
  keyOf(entry: Entry): string;
  columnOf(entry: Entry): Column;
}

/** The generated columns of a master problem and their entries. They come after the program's first `offset` columns. */
export class ColumnPool<Entry> {
  readonly #program: LinearProgram;
  readonly #offset: number;
  readonly #form: ColumnForm<Entry>;
  readonly #keys = new Set<string>();
  #entries: Entry[] = [];
  #barred: boolean[] = [];

  constructor(program: LinearProgram, offset: number, form: ColumnForm<Entry>) {
    this.#program = program;
    this.#offset = offset;
    this.#form = form;
  }

  get entries(): readonly Entry[] {
    return this.#entries;
  }

  /** Adds the entries that are new and `fit` the program; returns how many those were. */
  add(entries: Iterable<Entry>, fits: (entry: Entry) => boolean): number {
    const columns: Column[] = [];
    for (const entry of entries) {
      const key = this.#form.keyOf(entry);
      if (this.#keys.has(key) || !fits(entry)) continue;
      this.#keys.add(key);
      this.#entries.push(entry);
      this.#barred.push(false);
      columns.push(this.#form.columnOf(entry));
    }
    this.#program.addColumns(columns);
    return columns.length;
  }

  allowOnly(isAllowed: (entry: Entry) => boolean): void {
    this.#entries.forEach((entry, at) => {
      const barred = !isAllowed(entry);
      if (barred !== this.#barred[at]) this.#program.setBarred(this.#offset + at, barred);
      this.#barred[at] = barred;
    });
  }

  /** The entries that a solution of the program uses. */
  usedIn(values: Float64Array): { entry: Entry; count: number }[] {
    const used: { entry: Entry; count: number }[] = [];
    this.#entries.forEach((entry, at) => {
      const count = values[this.#offset + at];
      if (count > 1e-7) used.push({ entry, count });
    });
    return used;
  }

  /**
   * Each column slows every pivot, so once there are twice as many as `keep`, the worst are removed. `reducedCost` is
   * at the last solution's prices, in the program's unit.
   */
  prune(keep: number, reducedCost: (entry: Entry) => number): void {
    if (this.#entries.length < 2 * keep) return;
    const costs = this.#entries.map((entry) => Math.abs(reducedCost(entry)));
    const threshold = Math.max(Float64Array.from(costs).sort()[keep], 1e-5);
    const removed = [...costs.keys()].filter((at) => costs[at] > threshold);
    for (const at of removed) this.#keys.delete(this.#form.keyOf(this.#entries[at]));
    this.#program.removeColumns(removed.map((at) => this.#offset + at));
    this.#entries = this.#entries.filter((_, at) => costs[at] <= threshold);
    this.#barred = this.#barred.filter((_, at) => costs[at] <= threshold);
  }
}
