// The state that the primal and the dual simplex method share. The program is A·x − r = 0: variable i below the row
// count is row i's activity r, bounded as the row is, and the columns x follow.
import { BasisInverse } from './basis-inverse.ts';
import type { Column } from './linear-program.ts';

const NONBASIC = -1;

function grown<List extends Float64Array | Int32Array>(list: List, length: number): List {
  if (length <= list.length) return list;
  const larger = new (list.constructor as new (length: number) => List)(2 * length);
  larger.set(list);
  return larger;
}

export class Tableau {
  readonly rows: number;
  variables = 0;
  cost = new Float64Array(0);
  least = new Float64Array(0);
  most = new Float64Array(0);
  value = new Float64Array(0);
  reducedCost = new Float64Array(0);
  /** The way a variable can move off its bound: 1 up, −1 down, 0 if it is basic or fixed. */
  freedom = new Float64Array(0);
  /** One row of the tableau, for the variables that can move. */
  pivotRow = new Float64Array(0);
  /** One column of the tableau, by position in the basis. */
  readonly direction: Float64Array;
  readonly duals: Float64Array;
  /** The variable at each position of the basis. */
  readonly basis: Int32Array;
  pivotsSinceInversion = 0;
  #position = new Int32Array(0);
  #start = new Int32Array(1);
  #entryRow = new Int32Array(0);
  #entry = new Float64Array(0);
  readonly #inverse: BasisInverse;
  readonly #work: Float64Array;

  constructor(rows: number) {
    this.rows = rows;
    this.direction = new Float64Array(rows);
    this.duals = new Float64Array(rows);
    this.basis = new Int32Array(rows);
    this.#work = new Float64Array(rows);
    this.#inverse = new BasisInverse(rows);
    for (let row = 0; row < rows; row++) this.append({ cost: 0, rows: [row], entries: [-1] });
    this.resetBasis();
  }

  append({ cost, rows, entries }: Column): void {
    const variable = this.variables++;
    if (variable >= this.cost.length) this.#reserve(this.variables);
    const start = this.#start[variable];
    this.#entryRow = grown(this.#entryRow, start + rows.length);
    this.#entry = grown(this.#entry, start + rows.length);
    for (let k = 0; k < rows.length; k++) {
      this.#entryRow[start + k] = rows[k];
      this.#entry[start + k] = entries[k];
    }
    this.#start[variable + 1] = start + rows.length;
    this.cost[variable] = cost;
    this.least[variable] = this.value[variable] = 0;
    this.most[variable] = Infinity;
    this.#position[variable] = NONBASIC;
  }

  #reserve(length: number): void {
    for (const list of ['cost', 'least', 'most', 'value', 'reducedCost', 'freedom', 'pivotRow'] as const) {
      this[list] = grown(this[list], length);
    }
    this.#position = grown(this.#position, length);
    this.#start = grown(this.#start, this.cost.length + 1);
  }

  /** Removes nonbasic columns and closes the gaps. */
  remove(removed: ReadonlySet<number>): void {
    let kept = this.rows;
    for (let variable = this.rows, from = this.#start[variable]; variable < this.variables; variable++) {
      const to = this.#start[variable + 1];
      if (removed.has(variable)) {
        if (this.#position[variable] !== NONBASIC) throw new Error('a basic column cannot be removed');
      } else {
        this.#entryRow.copyWithin(this.#start[kept], from, to);
        this.#entry.copyWithin(this.#start[kept], from, to);
        this.#start[kept + 1] = this.#start[kept] + to - from;
        for (const list of [this.cost, this.most, this.value, this.#position]) list[kept] = list[variable];
        if (this.#position[kept] !== NONBASIC) this.basis[this.#position[kept]] = kept;
        kept++;
      }
      from = to;
    }
    this.variables = kept;
  }

  /** Replaces the entries of rows whose own variables are basic. Each row has one entry for every column. */
  rewriteRows(rewritten: ReadonlyMap<number, ArrayLike<number>>): void {
    const [start, entryRow, entry] = [this.#start.slice(), this.#entryRow, this.#entry];
    const rows: number[] = [];
    const entries: number[] = [];
    for (let variable = 0; variable < this.variables; variable++) {
      for (let k = start[variable]; k < start[variable + 1]; k++) {
        if (variable >= this.rows && rewritten.has(entryRow[k])) continue;
        rows.push(entryRow[k]);
        entries.push(entry[k]);
      }
      for (const [row, byColumn] of variable >= this.rows ? rewritten : []) {
        if (byColumn[variable - this.rows] === 0) continue;
        rows.push(row);
        entries.push(byColumn[variable - this.rows]);
      }
      this.#start[variable + 1] = rows.length;
    }
    this.#entryRow = Int32Array.from(rows);
    this.#entry = Float64Array.from(entries);
    // Only the row's own variable depends on its entries, so one row of the inverse changes.
    for (const [row, byColumn] of rewritten) {
      this.basis.forEach(
        (variable, at) => (this.#work[at] = variable < this.rows ? 0 : byColumn[variable - this.rows]),
      );
      this.#inverse.multiplyFromLeft(this.#work, this.direction);
      this.direction[row] = -1;
      this.#inverse.writeRow(this.#position[row], this.direction);
    }
  }

  isBasic(variable: number): boolean {
    return this.#position[variable] !== NONBASIC;
  }

  resetBasis(): void {
    this.#inverse.reset();
    this.#position.fill(NONBASIC);
    for (let row = 0; row < this.rows; row++) this.basis[row] = this.#position[row] = row;
    this.pivotsSinceInversion = 0;
  }

  /** Rebuilds the inverse to remove rounding error. A column that has become dependent leaves the basis. */
  invert(): void {
    const wanted = new Set(this.basis);
    this.resetBasis();
    for (const variable of [...wanted].sort((a, b) => a - b)) {
      if (variable < this.rows) continue;
      this.readDirection(variable);
      let [position, largest] = [NONBASIC, 1e-9];
      for (let at = 0; at < this.rows; at++) {
        const size = Math.abs(this.direction[at]);
        if (size > largest && !wanted.has(this.basis[at])) [position, largest] = [at, size];
      }
      if (position !== NONBASIC) this.#swap(position, variable);
    }
  }

  /** Puts each nonbasic variable on a bound, a row's on the one that its dual favours, and solves for the others. */
  computeValues(): void {
    const solved = this.direction.fill(0);
    for (let variable = 0; variable < this.variables; variable++) {
      this.freedom[variable] = 0;
      if (this.#position[variable] !== NONBASIC) continue;
      const least = this.least[variable];
      const most = this.most[variable];
      const atMost =
        least === -Infinity || (most < Infinity && variable < this.rows && this.duals[variable] < 0);
      this.value[variable] = atMost ? most : least;
      if (least < most) this.freedom[variable] = atMost ? -1 : 1;
      if (this.value[variable] !== 0) this.#inverse.addColumn(variable, this.value[variable], solved);
    }
    for (let at = 0; at < this.rows; at++) this.value[this.basis[at]] = solved[at];
  }

  computeReducedCosts(): void {
    for (let at = 0; at < this.rows; at++) this.#work[at] = this.cost[this.basis[at]];
    this.#inverse.multiplyFromLeft(this.#work, this.duals);
    this.#multiplyColumns(this.duals, this.reducedCost);
    for (let variable = 0; variable < this.variables; variable++) {
      this.reducedCost[variable] = this.cost[variable] - this.reducedCost[variable];
    }
  }

  measureRows(target: Float64Array): void {
    this.#inverse.measureRows(target);
  }

  readDirection(variable: number): void {
    this.direction.fill(0);
    for (let k = this.#start[variable]; k < this.#start[variable + 1]; k++) {
      this.#inverse.addColumn(this.#entryRow[k], this.#entry[k], this.direction);
    }
  }

  readPivotRow(position: number): void {
    this.#inverse.readRow(position, this.#work);
    this.#multiplyColumns(this.#work, this.pivotRow);
  }

  #multiplyColumns(byRow: Float64Array, target: Float64Array): void {
    const { variables, freedom } = this;
    const start = this.#start;
    const entryRow = this.#entryRow;
    const entry = this.#entry;
    for (let variable = 0; variable < variables; variable++) {
      let total = 0;
      if (freedom[variable] !== 0) {
        for (let k = start[variable], end = start[variable + 1]; k < end; k++)
          total += byRow[entryRow[k]] * entry[k];
      }
      target[variable] = total;
    }
  }

  /** Moves the variable whose `direction` was read by `step`; the basic variables follow. */
  move(variable: number, step: number): void {
    const { rows, value, basis, direction } = this;
    for (let at = 0; at < rows; at++) value[basis[at]] -= step * direction[at];
    value[variable] += step;
  }

  /** Swaps `entering` into the basis, given its `direction` and the `pivotRow`. The variable that leaves is on a bound. */
  pivot(position: number, entering: number, leavesAtMost: boolean, rowLengths?: Float64Array): void {
    const { variables, reducedCost, pivotRow } = this;
    const leaving = this.basis[position];
    const ratio = reducedCost[entering] / this.direction[position];
    for (let variable = 0; variable < variables; variable++)
      reducedCost[variable] -= ratio * pivotRow[variable];
    reducedCost[leaving] = -ratio;
    this.freedom[entering] = 0;
    if (this.least[leaving] < this.most[leaving]) this.freedom[leaving] = leavesAtMost ? -1 : 1;
    this.value[leaving] = leavesAtMost ? this.most[leaving] : this.least[leaving];
    this.#swap(position, entering, rowLengths);
    this.pivotsSinceInversion++;
  }

  #swap(position: number, entering: number, rowLengths?: Float64Array): void {
    this.#inverse.replace(position, this.direction, rowLengths);
    this.#position[this.basis[position]] = NONBASIC;
    this.#position[entering] = position;
    this.basis[position] = entering;
  }
}
