// Orders the cuts of a sheet so that the fence is moved as few times as possible.

interface Cut {
  type: 'trim' | 'waste' | 'cut';
  path: number[];
  along: 'length' | 'width';
  size: number;
  takes?: { type: string; path?: number[] };
  leaves?: { type: string; path?: number[] };
}

/** A number that is equal for cuts of one size and direction. A trim is cut by eye, and leaves the fence where it is. */
export const fenceOf = ({ type, along, size }: Cut): number | undefined =>
  type === 'trim' ? undefined : along === 'length' ? size : -size;

const changes = (cuts: readonly Cut[]): number =>
  cuts
    .map(fenceOf)
    .filter((fence) => fence !== undefined)
    .filter((fence, at, all) => fence !== all[at - 1]).length;

/**
 * `cuts` come grouped by board. In the result the sheet is still divided first, and each board keeps its own order.
 * Once the fence is set, every board whose next cut has that size is cut. A size is postponed while some of its
 * cuts must wait for other cuts.
 */
export function inFenceOrder<T extends Cut>(cuts: readonly T[]): readonly T[] {
  const place = new Map(cuts.map((cut, at) => [cut, at]));
  const boards = Map.groupBy(cuts, ({ path }) => path.join());
  const toCome = new Map([...Map.groupBy(cuts, fenceOf)].map(([fence, same]) => [fence, same.length]));
  const ordered: T[] = [];
  let ready: T[][] = [];

  function saw(board: T[]): void {
    const cut = board.shift()!;
    ordered.push(cut);
    toCome.set(fenceOf(cut), toCome.get(fenceOf(cut))! - 1);
    for (const freed of [cut.takes, cut.leaves])
      if (freed?.path && freed.path.length > cut.path.length) ready.push(boards.get(freed.path.join())!);
  }

  function nextFence(): number | undefined {
    const atHand = new Map<number | undefined, number>();
    for (const board of ready) {
      const fence = fenceOf(board[0]);
      const other = board.findIndex((cut) => fenceOf(cut) !== fence);
      atHand.set(fence, (atHand.get(fence) ?? 0) + (other < 0 ? board.length : other));
    }
    return [...atHand].find(([fence, count]) => count === toCome.get(fence))?.[0] ?? fenceOf(ready[0][0]);
  }

  for (const sheet = boards.get('') ?? []; sheet.length > 0;) saw(sheet);
  while (ready.length > 0) {
    ready.sort((a, b) => place.get(a[0])! - place.get(b[0])!);
    const fence = nextFence();
    for (const board of ready) while (board.length > 0 && fenceOf(board[0]) === fence) saw(board);
    ready = ready.filter((board) => board.length > 0);
  }
  return changes(ordered) < changes(cuts) ? ordered : cuts;
}
