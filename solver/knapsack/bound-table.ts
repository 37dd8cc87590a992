/** The items ("goods") of a bounded knapsack, largest first. Their sizes are whole numbers of any magnitude. */
export interface Goods {
  readonly sizes: Float64Array;
  readonly profits: Float64Array;
  readonly limits: Int32Array;
}

export interface TableShape {
  /** The largest capacity that will be asked about. */
  readonly capacity: number;
  /** The most pieces in a knapsack; Infinity leaves pieces out of the table. */
  readonly pieces: number;
  /** The most cells for one good. A larger capacity is measured in coarser units. */
  readonly cells: number;
  /** The most unused capacity that is allowed in a knapsack of the largest capacity. */
  readonly mostWaste?: number;
}

/**
 * A dynamic programming table: for each good and free capacity, the most that this good and the smaller ones can gain.
 * In coarse units, sizes are rounded down, so the table is an upper bound whose cost does not grow with the capacity.
 * It is for a search that has already packed one piece of a larger good.
 */
export class BoundTable {
  #cells = new Float64Array(0);
  #unit = 1;
  #width = 0;
  #planes = 1;

  build(
    { sizes, profits, limits }: Goods,
    { capacity, pieces, cells, mostWaste = Infinity }: TableShape,
  ): void {
    const planes = (this.#planes = pieces === Infinity ? 1 : pieces + 1);
    const unit = (this.#unit = Math.ceil((capacity + 1) / Math.max(16, Math.floor(cells / planes))));
    const width = (this.#width = Math.floor(capacity / unit) + 1);
    const layer = planes * width;
    const count = sizes.length;
    if (this.#cells.length < (count + 1) * layer) this.#cells = new Float64Array((count + 1) * layer);
    const table = this.#cells.fill(0, count * layer, (count + 1) * layer);
    // In coarse units the table cannot tell how much is left unused.
    const mustFill = mostWaste < capacity && unit === 1 && planes === 1;
    if (mustFill) table.fill(-Infinity, count * layer + mostWaste + 1, (count + 1) * layer);

    for (let good = count - 1; good >= 1; good--) {
      const start = good * layer;
      const top = Math.floor(Math.max(0, capacity - sizes[good - 1]) / unit);
      const size = Math.floor(sizes[good] / unit);
      table.copyWithin(start, start + layer, start + 2 * layer - (width - 1 - top));
      if (profits[good] <= 0 && !mustFill) continue;
      if (planes === 1 && size > 0 && (limits[good] + 1) * size > top) {
        addFreely(table, start + size, start + top, size, profits[good]);
        continue;
      }
      // Binary splitting: groups of 1, 2, 4, … copies add up to any number within the limit.
      let left = Math.min(limits[good], pieces, Math.floor(capacity / sizes[good]));
      for (let copies = 1; left > 0; left -= copies, copies = Math.min(2 * copies, left)) {
        const planesBack = planes === 1 ? 0 : copies;
        for (let plane = planes - 1; plane >= planesBack; plane--) {
          const row = start + plane * width;
          addOnce(
            table,
            row + copies * size,
            row + top,
            planesBack * width + copies * size,
            copies * profits[good],
          );
        }
      }
    }
  }

  /** `good` may be one past the last. */
  bound(good: number, room: number, pieces: number): number {
    const plane = this.#planes === 1 ? 0 : Math.min(pieces, this.#planes - 1);
    return this.#cells[(good * this.#planes + plane) * this.#width + Math.floor(room / this.#unit)];
  }
}

function addFreely(table: Float64Array, first: number, last: number, back: number, profit: number): void {
  for (let cell = first; cell <= last; cell++) {
    const gain = table[cell - back] + profit;
    if (gain > table[cell]) table[cell] = gain;
  }
}

function addOnce(table: Float64Array, first: number, last: number, back: number, profit: number): void {
  for (let cell = last; cell >= first; cell--) {
    const gain = table[cell - back] + profit;
    if (gain > table[cell]) table[cell] = gain;
  }
}
