import type { Problem } from '../../engine/problem/problem.ts';
import type { Random } from '../../engine/search/random.ts';
import { sum } from '../../model/size.ts';
import { keepPieces } from '../layout.ts';
import type { Bin } from '../packing/packing.ts';
import { RuinAndRecreate } from '../packing/ruin-recreate.ts';
import { areaOf, holds, type Panel } from '../panel.ts';

/** A leftover from the rack is used only if parts fill at least this share of it. */
const LEAST_FILL = 0.75;
/** How many of the smallest are tried, and with how many insertions each. */
const [MOST_TRIED, WORK] = [60, 600];

/**
 * The bins, followed by free stock that some of their parts fill well. Moving parts there leaves more of
 * the sheets whole. `problem` is the problem that remains once the whole plan is cut.
 */
export function withFreeStock(
  { supply, objective, sources }: Problem,
  panel: Panel,
  given: readonly Bin[],
  random: Random,
): Bin[] {
  const free = [...supply.keys()]
    .filter((source) => objective.perSource[source] === 0 && sources[source].stock.leftover)
    .sort((a, b) => sources[a].size - sources[b].size)
    .flatMap((source) => new Array<number>(Math.min(supply[source], MOST_TRIED)).fill(source));
  let bins = given;
  const added: Bin[] = [];
  for (const source of free.slice(0, MOST_TRIED)) {
    const [frame] = panel.frames[source];
    const pieces = bins
      .flatMap(({ strips }) => strips.flat(2).map(({ item }) => item))
      .filter((item) => holds(frame, item));
    if (pieces.length === 0) continue;
    const [filled] =
      new RuinAndRecreate(panel, [{ frame, room: frame.depth, strips: [] }], pieces, random).packMost(WORK) ??
      [];
    const moved = filled?.strips.flat(2) ?? [];
    if (sum(moved, areaOf) < LEAST_FILL * areaOf(frame)) continue;
    const owed = new Int32Array(panel.areas.length);
    for (const { item } of moved) owed[item]++;
    bins = bins.map((bin) => ({ ...bin, strips: keepPieces(bin.strips, ({ item }) => owed[item]-- <= 0) }));
    added.push(filled);
  }
  return [...bins, ...added];
}
