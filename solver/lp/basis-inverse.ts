const NEGLIGIBLE = 1e-12;

/** The inverse of a simplex basis, held in full, column after column. It starts as that of the basis −I. */
export class BasisInverse {
  readonly #size: number;
  readonly #cells: Float64Array;
  readonly #nonzeros: Int32Array;

  constructor(size: number) {
    this.#size = size;
    this.#cells = new Float64Array(size * size);
    this.#nonzeros = new Int32Array(size);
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

  /** Sets `target` to the row vector `weights` times the inverse. */
  multiplyFromLeft(weights: Float64Array, target: Float64Array): void {
    const size = this.#size;
    const cells = this.#cells;
    const nonzeros = this.#nonzeros;
    const count = this.#listNonzeros(weights);
    for (let column = 0, start = 0; column < size; column++, start += size) {
      let total = 0;
      for (let k = 0; k < count; k++) total += weights[nonzeros[k]] * cells[start + nonzeros[k]];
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
    const nonzeros = this.#nonzeros;
    const count = this.#listNonzeros(direction);
    const pivot = direction[position];
    let pivotRowLength = 0;
    for (let start = 0; start < cells.length; start += size) {
      const factor = cells[start + position] / pivot;
      if (Math.abs(factor) < NEGLIGIBLE) {
        cells[start + position] = 0;
        continue;
      }
      if (rowLengths) {
        for (let k = 0; k < count; k++) {
          const row = nonzeros[k];
          const before = cells[start + row];
          const after = (cells[start + row] = before - factor * direction[row]);
          rowLengths[row] += after * after - before * before;
        }
      } else {
        for (let k = 0; k < count; k++) cells[start + nonzeros[k]] -= factor * direction[nonzeros[k]];
      }
      cells[start + position] = factor;
      pivotRowLength += factor * factor;
    }
    if (rowLengths) rowLengths[position] = pivotRowLength;
  }

  #listNonzeros(vector: Float64Array): number {
    let count = 0;
    for (let row = 0; row < this.#size; row++) {
      if (Math.abs(vector[row]) > NEGLIGIBLE) this.#nonzeros[count++] = row;
    }
    return count;
  }
}
