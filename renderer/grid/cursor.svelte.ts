import { areaBetween, type Area, type GridCell, type Place } from './cells.ts';

export interface Extent {
  readonly rows: number;
  readonly columns: number;
  cellAt(place: Place): GridCell;
}

/** The active cell and the selection, and how they move in a spreadsheet. */
export class Cursor {
  readonly #extent: Extent;
  #active: Place = $state.raw({ row: 0, column: 0 });
  #corner: Place = $state.raw({ row: 0, column: 0 });
  /** Where a run of Tabs began, and where Enter starts the next row. */
  #runStart: number | undefined;

  readonly active: Place = $derived(this.#within(this.#active));
  /** The end of the selection that Shift moves. */
  readonly corner: Place = $derived(this.#within(this.#corner));
  readonly area: Area = $derived(areaBetween(this.active, this.corner));

  constructor(extent: Extent) {
    this.#extent = extent;
  }

  #within({ row, column }: Place): Place {
    const clamp = (value: number, count: number): number => Math.max(0, Math.min(value, count - 1));
    return { row: clamp(row, this.#extent.rows), column: clamp(column, this.#extent.columns) };
  }

  moveTo(place: Place, extend = false): void {
    this.#corner = this.#within(place);
    if (!extend) this.#active = this.#corner;
    this.#runStart = undefined;
  }

  moveBy(rows: number, columns: number, extend = false): void {
    const from = extend ? this.corner : this.active;
    this.moveTo({ row: from.row + rows, column: from.column + columns }, extend);
  }

  selectRows(first: number, last: number): void {
    this.moveTo({ row: first, column: 0 });
    this.moveTo({ row: last, column: Infinity }, true);
  }

  /** Selects a column, except its blank last cell. */
  selectColumn(column: number): void {
    this.moveTo({ row: 0, column });
    this.moveTo({ row: this.#extent.rows - 2, column }, true);
  }

  /** Moves to the next cell that applies, row by row. Returns false at either end of the grid. */
  tab(step: 1 | -1): boolean {
    const { rows, columns } = this.#extent;
    const { row, column } = this.active;
    const runStart = this.#runStart ?? column;
    for (let at = row * columns + column + step; at >= 0 && at < rows * columns; at += step) {
      const place = { row: Math.floor(at / columns), column: at % columns };
      if (this.#extent.cellAt(place).unused) continue;
      this.moveTo(place);
      if (place.row === row) this.#runStart = runStart;
      return true;
    }
    return false;
  }

  enter(step: 1 | -1): void {
    this.moveTo({ row: this.active.row + step, column: this.#runStart ?? this.active.column });
  }
}
