/** A non-negative variable, with its cost and its entries in the rows. */
export interface Column {
  readonly cost: number;
  readonly rows: readonly number[];
  readonly entries: readonly number[];
}

export interface LinearSolution {
  readonly objective: number;
  /** Per column. */
  readonly values: Float64Array;
  /** Per row. */
  readonly duals: Float64Array;
}

export interface StopRule {
  readonly expired: boolean;
}

/** A minimising program with a fixed set of rows. Each solve starts from the basis of the last. */
export interface LinearProgram {
  addColumns(columns: readonly Column[]): void;
  /** Removes nonbasic columns, given in ascending order. Later columns move up. */
  removeColumns(columns: readonly number[]): void;
  /** A barred column stays at 0. */
  setBarred(column: number, barred: boolean): void;
  setRowBounds(row: number, least: number, most: number): void;
  /** Undefined if it was stopped, or found no optimum. */
  solve(stop: StopRule): LinearSolution | undefined;
  dispose(): void;
}
