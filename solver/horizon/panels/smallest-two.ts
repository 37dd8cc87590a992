export interface Rectangle {
  readonly length: number;
  readonly width: number;
}

/** Remembers the two places of least area among those that it is shown. */
export class SmallestTwo<Place> {
  best: Place | undefined;
  second: Place | undefined;
  #bestArea = Infinity;
  #secondArea = Infinity;

  reset(): this {
    this.best = this.second = undefined;
    this.#bestArea = this.#secondArea = Infinity;
    return this;
  }

  consider(place: Place, { length, width }: Rectangle): void {
    const area = length * width;
    if (area >= this.#secondArea) return;
    const isBest = area < this.#bestArea;
    this.second = isBest ? this.best : place;
    this.#secondArea = isBest ? this.#bestArea : area;
    if (!isBest) return;
    this.best = place;
    this.#bestArea = area;
  }
}
