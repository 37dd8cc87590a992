/** Rows up to this many pixels out of view are rendered too, so that a quick scroll shows no gap. */
const MARGIN = 160;

/** The top of each row, and then the bottom of the last. */
export function rowOffsets(count: number, height: number | ((index: number) => number)): Float64Array {
  const offsets = new Float64Array(count + 1);
  for (let at = 0; at < count; at++)
    offsets[at + 1] = offsets[at] + (typeof height === 'number' ? height : height(at));
  return offsets;
}

function rowAt(offsets: Float64Array, y: number): number {
  let [low, high] = [0, offsets.length - 2];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (offsets[middle] <= y) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function rowsInView(offsets: Float64Array, top: number, height: number): [start: number, end: number] {
  return [
    rowAt(offsets, top - MARGIN),
    Math.min(offsets.length - 1, rowAt(offsets, top + height + MARGIN) + 1),
  ];
}
