import { highs } from './highs.ts';
import { addColumns, createModel, runModel } from './highs-program.ts';
import type { StopRule } from './linear-program.ts';

export type Term = readonly [variable: number, coefficient: number];

export const terms = (variables: readonly number[], coefficient = 1): Term[] =>
  variables.map((variable) => [variable, coefficient]);

export interface SolveOptions {
  readonly clock: StopRule & { readonly secondsLeft: number };
  /** Only solutions that cost less are wanted. */
  readonly cutoff?: number;
  /** HiGHS options, by their names there. */
  readonly tuning?: Readonly<Record<string, number | string | boolean>>;
  /** Called with each better solution, with its values rounded. */
  readonly onSolution?: (values: readonly number[]) => void;
}

/** A minimisation problem in non-negative integers, built row by row and solved by HiGHS. */
export class IntegerProgram {
  readonly #columns: { cost: number; rows: number[]; entries: number[] }[] = [];
  readonly #most: number[] = [];
  readonly #rows: (readonly [least: number, most: number])[] = [];

  get size(): { variables: number; constraints: number } {
    return { variables: this.#columns.length, constraints: this.#rows.length };
  }

  variable(most = 1, cost = 0): number {
    this.#most.push(most);
    return this.#columns.push({ cost, rows: [], entries: [] }) - 1;
  }

  /** No variable may appear in `sum` twice. */
  between(sum: readonly Term[], least: number, most: number): void {
    const row = this.#rows.push([least, most]) - 1;
    for (const [variable, coefficient] of sum) {
      if (coefficient === 0) continue;
      this.#columns[variable].rows.push(row);
      this.#columns[variable].entries.push(coefficient);
    }
  }

  atMost(sum: readonly Term[], most: number): void {
    this.between(sum, -Infinity, most);
  }

  /** Returns a lower bound on the cost of every solution. It is at most the cutoff. */
  solve({ clock, cutoff = Infinity, tuning = {}, onSolution }: SolveOptions): number {
    const { callbackType, modelStatus, variableType } = highs().constants;
    const count = this.#columns.length;
    if (count === 0 || clock.expired) return -Infinity;
    const report = (values: ArrayLike<number> | undefined): undefined => {
      if (values) onSolution?.(Array.from(values, Math.round));
    };
    const model = createModel(this.#rows.length);
    try {
      addColumns(model, this.#rows.length, this.#columns, this.#most);
      const all = { kind: 'range', from: 0, to: count - 1 } as const;
      model.changeColsIntegrality(all, new Int32Array(count).fill(variableType.integer));
      this.#rows.forEach(([least, most], row) => model.changeRowBounds(row, least, most));
      const time_limit = Math.max(1e-3, clock.secondsLeft);
      model.options.set({ time_limit, mip_rel_gap: 0, mip_abs_gap: 1e-7, ...tuning });
      if (cutoff < Infinity) model.options.set('objective_bound', cutoff);
      let bound = -Infinity;
      const status = runModel(model, {
        [callbackType.mipImprovingSolution]: (event) => report(event.data.mip_solution),
        [callbackType.mipInterrupt]: (event) => {
          bound = event.data.mip_dual_bound ?? bound;
          if (clock.expired) event.interrupt();
        },
      });
      if (status === undefined) return -Infinity;
      if (status === modelStatus.infeasible || status === modelStatus.objectiveBound) return cutoff;
      if (status !== modelStatus.optimal) return Math.min(cutoff, bound);
      report(model.getSolution().colValue);
      return Math.min(cutoff, model.getObjectiveValue());
    } finally {
      model.dispose();
    }
  }
}
