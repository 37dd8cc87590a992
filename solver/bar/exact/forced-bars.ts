// Martello and Toth's dominance, strengthened by a limit on waste. It finds bars that can be fixed without losing
// feasibility.
//
// A piece and one other that fill a bar may always share it. So may a piece and two others that fill it, if every fill
// of that bar within the allowed waste holds one of the two: the pieces beside it can be swapped with the other.

/** Beyond this the sums of pieces take too long to list. */
const MOST_CAPACITY = 200_000;

/** Returns the items of some `usable` pieces whose total size is from `least` to `most`; undefined if there are none. */
function someFill(
  sizes: Float64Array,
  usable: readonly number[],
  left: Int32Array,
  least: number,
  most: number,
): number[] | undefined {
  if (least <= 0) return [];
  const width = most + 1;
  const pieces: number[] = [];
  // Bit s of sums[k] says that some of the first k pieces have a total size of s.
  const sums = [1n];
  for (const item of usable) {
    for (let copies = Math.min(left[item], Math.floor(most / sizes[item])); copies > 0; copies--) {
      const before = sums[pieces.push(item) - 1];
      const after = before | BigInt.asUintN(width, before << BigInt(sizes[item]));
      sums.push(after);
      if (after >> BigInt(least) === 0n) continue;
      let size = after.toString(2).length - 1;
      return pieces.toReversed().filter((piece, back) => {
        const isNeeded = ((sums[pieces.length - 1 - back] >> BigInt(size)) & 1n) === 0n;
        if (isNeeded) size -= sizes[piece];
        return isNeeded;
      });
    }
  }
  return undefined;
}

/**
 * Takes full bars out of `left`, and returns the items of each. If the pieces fit some number of bars that leave
 * `waste` unused in all, then so do the rest in the other bars. `order` lists the items, longest first.
 */
export function takeForcedBars(
  sizes: Float64Array,
  order: readonly number[],
  left: Int32Array,
  capacity: number,
  waste: number,
): number[][] {
  const taken: number[][] = [];
  if (capacity > MOST_CAPACITY) return taken;
  const bySize = Map.groupBy(order, (item) => sizes[item]);
  const itemOfSize = (size: number): number | undefined => bySize.get(size)?.find((item) => left[item] > 0);
  /** Per item, another fill that shows that its bar is not forced. It is valid while its pieces are left. */
  const otherFills = new Map<number, number[]>();

  /** `item` itself has been taken out of `left`. */
  const partnersOf = (item: number): number[] | undefined => {
    const room = capacity - sizes[item];
    const single = itemOfSize(room);
    if (single !== undefined) return [single];
    if (otherFills.get(item)?.every((other) => left[other] > 0)) return undefined;
    const fitting = order.filter((other) => left[other] > 0 && sizes[other] < room);
    for (const first of fitting) {
      left[first]--;
      const second = itemOfSize(room - sizes[first]);
      left[first]++;
      if (second === undefined) continue;
      const others = fitting.filter(
        (other) => sizes[other] !== sizes[first] && sizes[other] !== sizes[second],
      );
      const fill = someFill(sizes, others, left, room - waste, room);
      if (!fill) return [first, second];
      otherFills.set(item, fill);
      break;
    }
    return undefined;
  };

  for (let before = -1; before < taken.length;) {
    before = taken.length;
    for (const item of order) {
      while (left[item] > 0) {
        left[item]--;
        const partners = partnersOf(item);
        if (!partners) {
          left[item]++;
          break;
        }
        for (const partner of partners) left[partner]--;
        taken.push([item, ...partners]);
      }
    }
  }
  return taken;
}
