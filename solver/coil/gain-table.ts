/** Beyond this many pieces, a knife limit is left out of a table; the search still respects it. */
const MOST_PLANES = 24;

/** A table needs a plane for each number of pieces only where more than `knives` of them could fit. */
export const planesFor = (knives: number, couldFit: number): number =>
  knives < couldFit && knives <= MOST_PLANES ? knives + 1 : 1;

/** A knapsack's dynamic program: the best gain by piece count and size, with layers that record it as items are added. */
export class GainTable {
  #cells = new Float64Array(0);
  #width = 0;
  #planes = 1;
  #top = 0;

  /** Starts again with one empty layer. A cell of a `tight` table is for an exact size, not for all sizes up to it. */
  reset(layers: number, planes: number, width: number, tight: boolean): void {
    const length = layers * planes * width;
    if (this.#cells.length < length) this.#cells = new Float64Array(length);
    this.#width = width;
    this.#planes = planes;
    this.#top = 0;
    this.#cells.fill(tight ? -Infinity : 0, 0, planes * width);
    for (let plane = 0; plane < planes; plane++) this.#cells[plane * width] = 0;
  }

  /** Freezes the top layer; further items go to a copy of it. */
  nextLayer(): void {
    const size = this.#planes * this.#width;
    this.#cells.copyWithin(this.#top + size, this.#top, this.#top + size);
    this.#top += size;
  }

  add(size: number, gain: number, most: number): void {
    const cells = this.#cells;
    const width = this.#width;
    const planes = this.#planes;
    const firstPlane = planes === 1 ? 0 : 1;
    if ((most + 1) * size >= width || (planes > 1 && most >= planes - 1)) {
      const back = firstPlane * width + size;
      for (let plane = firstPlane; plane < planes; plane++) {
        const row = this.#top + plane * width;
        for (let cell = row + size; cell < row + width; cell++) {
          const gained = cells[cell - back] + gain;
          if (gained > cells[cell]) cells[cell] = gained;
        }
      }
      return;
    }
    // Lots of 1, 2, 4, … copies add up to any number within the limit.
    for (let left = most, lot = 1; left > 0; left -= lot, lot = Math.min(2 * lot, left)) {
      const back = lot * (firstPlane * width + size);
      const lotGain = lot * gain;
      for (let plane = planes - 1; plane >= lot * firstPlane; plane--) {
        const row = this.#top + plane * width;
        for (let cell = row + width - 1, first = row + lot * size; cell >= first; cell--) {
          const gained = cells[cell - back] + lotGain;
          if (gained > cells[cell]) cells[cell] = gained;
        }
      }
    }
  }

  at(layer: number, pieces: number, size: number): number {
    const plane = pieces < this.#planes ? pieces : this.#planes - 1;
    return this.#cells[(layer * this.#planes + plane) * this.#width + size];
  }
}
