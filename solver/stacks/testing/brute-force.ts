import type { Job } from '../../model/job.ts';

/** The fewest open stacks over every order of the patterns, by a recurrence over the sets of patterns cut. */
export function fewestOpenStacks(feeds: readonly (readonly number[])[]): number {
  const fedBy = new Map<number, number>();
  feeds.forEach((stacks, at) =>
    stacks.forEach((stack) => fedBy.set(stack, (fedBy.get(stack) ?? 0) | (1 << at))),
  );
  const masks = [...fedBy.values()];
  const fewest = new Array<number>(1 << feeds.length).fill(Infinity);
  fewest[0] = 0;
  for (let cut = 0; cut < fewest.length; cut++) {
    for (let at = 0; at < feeds.length; at++) {
      const next = cut | (1 << at);
      if (next === cut) continue;
      let open = 0;
      for (const mask of masks) if (mask & next && mask & ~cut) open++;
      fewest[next] = Math.min(fewest[next], Math.max(fewest[cut], open));
    }
  }
  return fewest[fewest.length - 1];
}

/**
 * The least cost of a bar job without kerf, trims or leftovers under its stack limit, by trying every bar in turn. What
 * is left of the demand tells which stacks are open, so that and the stock left are the whole state.
 */
export function leastCostWithinStacks({ parts, stock, machine }: Job): number {
  const stacks = [...Map.groupBy(parts.keys(), (at) => parts[at].stack ?? parts[at].id).values()];
  const known = new Map<string, number>();
  function least(left: number[], supply: number[]): number {
    if (left.every((wanted) => wanted === 0)) return 0;
    const key = `${left}|${supply}`;
    if (known.has(key)) return known.get(key)!;
    let best = Infinity;
    const fill = (source: number, part: number, room: number, after: number[]): void => {
      if (part < parts.length) {
        for (let copies = 0; copies <= left[part] && copies * parts[part].length! <= room; copies++) {
          fill(source, part + 1, room - copies * parts[part].length!, [...after, left[part] - copies]);
        }
        return;
      }
      const open = stacks.filter(
        (of) => of.some((at) => after[at] < parts[at].quantity) && of.some((at) => left[at] > 0),
      );
      if (room === stock[source].length || open.length > machine!.maxOpenStacks!) return;
      best = Math.min(best, stock[source].cost! + least(after, supply.with(source, supply[source] - 1)));
    };
    supply.forEach((count, source) => count > 0 && fill(source, 0, stock[source].length!, []));
    known.set(key, best);
    return best;
  }
  return least(
    parts.map(({ quantity }) => quantity),
    stock.map(({ quantity = Infinity }) => quantity),
  );
}
