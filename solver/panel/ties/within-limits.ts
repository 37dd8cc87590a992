import type { Geometry } from '../../engine/problem/geometry.ts';
import type { Run } from '../../engine/problem/pattern.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import { remainder } from '../../engine/problem/solution.ts';
import { boxSize, type PanelLayout } from '../layout.ts';

/** The runs without their smallest leftovers, as far as they make more than the limits allow. */
export function withinLimits(
  problem: Problem,
  geometry: Geometry<PanelLayout>,
  runs: readonly Run<PanelLayout>[],
): readonly Run<PanelLayout>[] {
  const counting =
    problem.limits.length > 0
      ? remainder(problem, runs).limits.filter(({ perLeftover }) => perLeftover > 0)
      : [];
  let excess = Math.max(0, ...counting.map(({ most, perLeftover }) => -most / perLeftover));
  if (excess < 1e-9) return runs;
  const smallestFirst = runs
    .flatMap(({ pattern }, at) => pattern.layout.leftovers.map((box) => ({ at, size: boxSize(box) })))
    .sort((a, b) => a.size - b.size);
  const kept = runs.map(({ pattern }) => pattern.leftovers);
  for (const { at } of smallestFirst) {
    if (excess < 1e-9) break;
    kept[at]--;
    excess -= runs[at].count;
  }
  return runs.map(({ pattern, count }, at) => ({
    pattern: kept[at] < pattern.leftovers ? geometry.withLeftovers(pattern, kept[at]) : pattern,
    count,
  }));
}
