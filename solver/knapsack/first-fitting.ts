/**
 * Binary search in descending sizes: the first index from `from` to `to` whose size is at most `room`, or `to` if there
 * is none.
 */
export function firstFitting(sizes: Float64Array, from: number, to: number, room: number): number {
  while (from < to) {
    const middle = (from + to) >> 1;
    if (sizes[middle] > room) from = middle + 1;
    else to = middle;
  }
  return from;
}
