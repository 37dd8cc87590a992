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
