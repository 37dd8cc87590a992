import type { HighsCallbackMap, Model } from 'highs';
import { highs } from './highs.ts';
import type { Column, LinearProgram, LinearSolution, StopRule } from './linear-program.ts';

const DUAL_SIMPLEX = 1;
const PRIMAL_SIMPLEX = 4;

/** An empty HiGHS model with this many rows, all fixed at 0. The caller disposes of it. */
export function createModel(rows: number): Model {
  const model = highs().createModel();
  model.options.set({ output_flag: false });
  for (let row = 0; row < rows; row++) model.addRow(0, 0, { indices: [], values: [] });
  return model;
}

export function addColumns(
  model: Model,
  rows: number,
  columns: readonly Column[],
  most?: readonly number[],
): void {
  if (columns.length === 0) return;
  const starts = new Int32Array(columns.length + 1);
  columns.forEach((column, at) => (starts[at + 1] = starts[at] + column.rows.length));
  const indices = new Int32Array(starts[columns.length]);
  const values = new Float64Array(indices.length);
  columns.forEach((column, at) => {
    indices.set(column.rows, starts[at]);
    values.set(column.entries, starts[at]);
  });
  model.addCols({
    cost: Float64Array.from(columns, (column) => column.cost),
    lower: new Float64Array(columns.length),
    upper: most ? Float64Array.from(most) : new Float64Array(columns.length).fill(Infinity),
    matrix: { format: 'csc', numRows: rows, numCols: columns.length, starts, indices, values },
  });
}

/**
 * Runs the model and returns its status. HiGHS sometimes throws, for example when it is stopped early. That is treated
 * as no answer.
 */
export function runModel(model: Model, callbacks: HighsCallbackMap): number | undefined {
  try {
    return model.run(callbacks).modelStatus;
  } catch (error) {
    if (error instanceof Error && error.name === 'HighsError') return undefined;
    throw error;
  }
}

/** A persistent HiGHS model. Its sparse factorisation is faster once there are several hundred rows. */
export class HighsProgram implements LinearProgram {
  readonly #rows: number;
  readonly #model: Model;
  #boundsChanged = true;

  constructor(rows: number) {
    this.#rows = rows;
    this.#model = createModel(rows);
    this.#model.options.set({ presolve: 'off', dual_feasibility_tolerance: 1e-9 });
  }

  addColumns(columns: readonly Column[]): void {
    addColumns(this.#model, this.#rows, columns);
  }

  removeColumns(columns: readonly number[]): void {
    if (columns.length > 0) this.#model.deleteCols({ kind: 'set', indices: Int32Array.from(columns) });
  }

  setBarred(column: number, barred: boolean): void {
    this.#model.changeColBounds(column, 0, barred ? 0 : Infinity);
    this.#boundsChanged = true;
  }

  setRowBounds(row: number, least: number, most: number): void {
    this.#model.changeRowBounds(row, least, most);
    this.#boundsChanged = true;
  }

  solve(stop: StopRule): LinearSolution | undefined {
    const { callbackType, modelStatus } = highs().constants;
    // New columns leave the basis primal feasible, new bounds leave it dual feasible.
    this.#model.options.set('simplex_strategy', this.#boundsChanged ? DUAL_SIMPLEX : PRIMAL_SIMPLEX);
    this.#boundsChanged = false;
    const status = runModel(this.#model, {
      [callbackType.simplexInterrupt]: (event) => void (stop.expired && event.interrupt()),
    });
    if (status !== modelStatus.optimal) return undefined;
    const { colValue, rowDual } = this.#model.getSolution();
    return { objective: this.#model.getObjectiveValue(), values: colValue, duals: rowDual };
  }

  dispose(): void {
    this.#model.dispose();
  }
}
