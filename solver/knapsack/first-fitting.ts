/** The first index from `from` up to `to` whose weight is at most `room`, in weights that descend; `to` if none is. */
export function firstFitting(weights: Float64Array, from: number, to: number, room: number): number {
  while (from < to) {
    const middle = (from + to) >> 1;
    if (weights[middle] > room) from = middle + 1;
    else to = middle;
  }
  return from;
}
