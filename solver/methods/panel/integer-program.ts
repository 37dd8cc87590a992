import type { Clock } from '../../engine/clock.ts';
import { highs } from '../../engine/highs.ts';
import { addColumns, createModel } from '../../lp/highs-program.ts';

/** Pairs of a variable and its coefficient. */
export type Terms = readonly (readonly [variable: number, coefficient: number])[];

export interface Outcome {
  /** Of the best solution found, if there is one. */
  readonly values: ArrayLike<number> | undefined;
  /** No solution has a lower objective; Infinity if there is none at all. */
  readonly bound: number;
  readonly isOptimal: boolean;
}

/** A mixed-integer program, written row by row and solved by HiGHS. Variables are never negative. */
export class IntegerProgram {
  readonly #variables: { most: number; whole: boolean; rows: number[]; entries: number[] }[] = [];
  readonly #rows: [least: number, most: number][] = [];

  get size(): { variables: number; constraints: number } {
    return { variables: this.#variables.length, constraints: this.#rows.length };
  }

  variable(most: number, whole = true): number {
    return this.#variables.push({ most, whole, rows: [], entries: [] }) - 1;
  }

  /** No variable may stand twice in `terms`. */
  constrain(least: number, terms: Terms, most: number): void {
    for (const [variable, coefficient] of terms) {
      if (coefficient === 0) continue;
      this.#variables[variable].rows.push(this.#rows.length);
      this.#variables[variable].entries.push(coefficient);
    }
    this.#rows.push([least, most]);
  }

  minimise(objective: Terms, clock: Clock): Outcome {
    const { callbackType, modelStatus, variableType } = highs().constants;
    const costs = new Map(objective);
    const variables = this.#variables;
    const model = createModel(this.#rows.length);
    let values: ArrayLike<number> | undefined;
    try {
      const columns = variables.map(({ rows, entries }, at) => ({ rows, entries, cost: costs.get(at) ?? 0 }));
      addColumns(
        model,
        this.#rows.length,
        columns,
        variables.map(({ most }) => most),
      );
      model.changeColsIntegrality(
        { kind: 'range', from: 0, to: variables.length - 1 },
        Int32Array.from(variables, ({ whole }) => (whole ? variableType.integer : variableType.continuous)),
      );
      this.#rows.forEach(([least, most], row) => model.changeRowBounds(row, least, most));
      model.options.set({ time_limit: Math.max(1e-3, clock.secondsLeft), mip_rel_gap: 0, mip_abs_gap: 1e-9 });
      const status = model.run({
        [callbackType.mipImprovingSolution]: (event) => void (values = event.data.mip_solution?.slice()),
        [callbackType.mipInterrupt]: (event) => void (clock.expired && event.interrupt()),
      }).modelStatus;
      if (status === modelStatus.infeasible) return { values: undefined, bound: Infinity, isOptimal: true };
      if (status !== modelStatus.optimal) return { values, bound: -Infinity, isOptimal: false };
      return { values: model.getSolution().colValue, bound: model.getObjectiveValue(), isOptimal: true };
    } finally {
      model.dispose();
    }
  }
}
