const NEGLIGIBLE = 1e-12;

/** The dense inverse of a simplex basis, stored column by column. It starts as the inverse of −I. */
export class BasisInverse {
  readonly #size: number;
  readonly #cells: Float64Array;
  readonly #nonzeros: Int32Array;
  /** The columns that a pivot changes: where each starts, and how much of the direction it loses. */
  readonly #starts: Int32Array;
  readonly #factors: Float64Array;

  constructor(size: number) {
    this.#size = size;
    this.#cells = new Float64Array(size * size);
    this.#nonzeros = new Int32Array(size);
    this.#starts = new Int32Array(size);
    this.#factors = new Float64Array(size);
    this.reset();
  }

  reset(): void {
    this.#cells.fill(0);
    for (let row = 0; row < this.#size; row++) this.#cells[row * this.#size + row] = -1;
  }

  /** Adds `factor` times one column of the inverse to `target`. */
  addColumn(column: number, factor: number, target: Float64Array): void {
    const size = this.#size;
    const cells = this.#cells;
    for (let row = 0, at = column * size; row < size; row++, at++) target[row] += factor * cells[at];
  }

  readRow(row: number, target: Float64Array): void {
    const size = this.#size;
    const cells = this.#cells;
    for (let column = 0, at = row; column < size; column++, at += size) target[column] = cells[at];
  }

  writeRow(row: number, source: Float64Array): void {
    for (let column = 0; column < this.#size; column++)
      this.#cells[column * this.#size + row] = source[column];
  }

  /** Sets `target` to the row vector `vector` times the inverse. */
  multiplyFromLeft(vector: Float64Array, target: Float64Array): void {
    const size = this.#size;
    const cells = this.#cells;
    const nonzeros = this.#nonzeros;
    const count = this.#listNonzeros(vector);
    for (let column = 0, start = 0; column < size; column++, start += size) {
      let total = 0;
      for (let k = 0; k < count; k++) total += vector[nonzeros[k]] * cells[start + nonzeros[k]];
      target[column] = total;
    }
  }

  /** Sets `target` to the squared length of each row. */
  measureRows(target: Float64Array): void {
    const size = this.#size;
    const cells = this.#cells;
    target.fill(0);
    for (let start = 0; start < cells.length; start += size) {
      for (let row = 0; row < size; row++) target[row] += cells[start + row] * cells[start + row];
    }
  }

  /**
   * Puts a new column at `position` of the basis. `direction` is the inverse times that column.
   * `rowLengths`, from `measureRows`, is kept up to date if given.
   */
  replace(position: number, direction: Float64Array, rowLengths?: Float64Array): void {
    const size = this.#size;
    const cells = this.#cells;
    const starts = this.#starts;
    const factors = this.#factors;
    const count = this.#listNonzeros(direction);
    const pivot = direction[position];
    let changing = 0;
    for (let start = 0; start < cells.length; start += size) {
      const factor = cells[start + position] / pivot;
      if (Math.abs(factor) < NEGLIGIBLE) cells[start + position] = 0;
      else {
        starts[changing] = start;
        factors[changing++] = factor;
      }
    }
    let next = 0;
    for (; next + 4 <= changing; next += 4) this.#eliminateFour(next, count, direction, rowLengths);
    for (; next < changing; next++) this.#eliminate(next, count, direction, rowLengths);
    let pivotRowLength = 0;
    for (let k = 0; k < changing; k++) {
      cells[starts[k] + position] = factors[k];
      pivotRowLength += factors[k] * factors[k];
    }
    if (rowLengths) rowLengths[position] = pivotRowLength;
  }

  /** Subtracts a multiple of `direction`, which has `count` nonzeros, from one of the columns that change. */
  #eliminate(column: number, count: number, direction: Float64Array, rowLengths?: Float64Array): void {
    const [cells, nonzeros] = [this.#cells, this.#nonzeros];
    const start = this.#starts[column];
    const factor = this.#factors[column];
    for (let k = 0; k < count; k++) {
      const row = nonzeros[k];
      const before = cells[start + row];
      const after = (cells[start + row] = before - factor * direction[row]);
      if (rowLengths) rowLengths[row] += after * after - before * before;
    }
  }

  /** The same for four columns, which then share the look-ups. Most of the simplex method's time goes here. */
  #eliminateFour(first: number, count: number, direction: Float64Array, rowLengths?: Float64Array): void {
    const cells = this.#cells;
    const nonzeros = this.#nonzeros;
    const starts = this.#starts;
    const factors = this.#factors;
    const startA = starts[first],
      startB = starts[first + 1],
      startC = starts[first + 2],
      startD = starts[first + 3];
    const factorA = factors[first],
      factorB = factors[first + 1],
      factorC = factors[first + 2],
      factorD = factors[first + 3];
    const squares = factorA * factorA + factorB * factorB + factorC * factorC + factorD * factorD;
    for (let k = 0; k < count; k++) {
      const row = nonzeros[k];
      const step = direction[row];
      const a = cells[(startA + row) | 0],
        b = cells[(startB + row) | 0],
        c = cells[(startC + row) | 0],
        d = cells[(startD + row) | 0];
      cells[(startA + row) | 0] = a - factorA * step;
      cells[(startB + row) | 0] = b - factorB * step;
      cells[(startC + row) | 0] = c - factorC * step;
      cells[(startD + row) | 0] = d - factorD * step;
      if (rowLengths)
        rowLengths[row] +=
          step * (step * squares - 2 * (a * factorA + b * factorB + c * factorC + d * factorD));
    }
  }

  #listNonzeros(vector: Float64Array): number {
    let count = 0;
    for (let row = 0; row < this.#size; row++) {
      if (Math.abs(vector[row]) > NEGLIGIBLE) this.#nonzeros[count++] = row;
    }
    return count;
  }
}
