// Subset-row cuts (Jepsen, Petersen, Spoorendonk and Pisinger, 2008): of three pieces that each exist once, only one bar
// can hold two. The relaxation often violates this, with half a bar for each pair.

/** Three rows of the master, ascending. */
export type Triple = readonly [number, number, number];

/** A cut that is violated by less raises the bound too little to be worth a row. */
const LEAST_EXCESS = 0.05;

/** At most `most` violated triples, the worst first and few on any one piece. `rows` belong to pieces with one copy. */
export function brokenTriples(
  used: readonly { rows: readonly number[]; count: number }[],
  most: number,
): Triple[] {
  const barsOf = new Map<number, (typeof used)[number][]>();
  const together = new Map<number, Map<number, number>>();
  for (const bar of used) {
    if (bar.count > 1 - 1e-6) continue;
    for (const row of bar.rows) {
      barsOf.set(row, [...(barsOf.get(row) ?? []), bar]);
      const shares = together.get(row) ?? new Map<number, number>();
      together.set(row, shares);
      for (const other of bar.rows)
        if (other !== row) shares.set(other, (shares.get(other) ?? 0) + bar.count);
    }
  }
  const broken: { triple: Triple; total: number }[] = [];
  for (const [a, shares] of together) {
    for (const [b, withB] of shares) {
      for (const [c, withC] of b > a ? shares : []) {
        const pairs = c > b ? withB + withC + (together.get(b)!.get(c) ?? 0) : 0;
        if (pairs < 1 + LEAST_EXCESS) continue;
        const all = barsOf
          .get(a)!
          .reduce((sum, { rows, count }) => (rows.includes(b) && rows.includes(c) ? sum + count : sum), 0);
        if (pairs - 2 * all >= 1 + LEAST_EXCESS) broken.push({ triple: [a, b, c], total: pairs - 2 * all });
      }
    }
  }
  const uses = new Map<number, number>();
  const chosen: Triple[] = [];
  for (const { triple } of broken.sort((x, y) => y.total - x.total)) {
    if (chosen.length >= most || triple.some((row) => (uses.get(row) ?? 0) >= 2)) continue;
    for (const row of triple) uses.set(row, (uses.get(row) ?? 0) + 1);
    chosen.push(triple);
  }
  return chosen;
}
