import { sum } from '../../model/size.ts';
import type { Geometry } from '../problem/geometry.ts';
import type { Pattern, Run } from '../problem/pattern.ts';
import { costOf, measureOf, runCharge, type Problem } from '../problem/problem.ts';

/**
 * The same cuts, with their remainders kept as leftovers as far as the limits allow, the most useful first. The order
 * of the runs is kept; one is split when only some of its remainders can be kept.
 */
export function keepLeftovers<Layout>(
  problem: Problem,
  geometry: Geometry<Layout>,
  runs: readonly Run<Layout>[],
): Run<Layout>[] {
  if (!problem.job.leftovers) return [...runs];
  const { limits, objective } = problem;
  const room = limits.map(
    (limit) => limit.most - sum(runs, (run) => run.count * measureOf(limit, run.pattern)),
  );
  const spare = (): number =>
    Math.min(
      ...limits.map(({ perLeftover }, at) =>
        perLeftover > 0 ? Math.floor(room[at] / perLeftover + 1e-9) : Infinity,
      ),
    );
  const saving = (plain: Pattern, kept: Pattern): number => costOf(problem, plain) - costOf(problem, kept);
  const offers = runs.map(({ pattern, count }, at) => {
    const kept = geometry.withLeftovers(pattern, pattern.leftovers + Math.max(0, spare()));
    const pieces = Math.max(1, kept.leftovers - pattern.leftovers);
    return {
      at,
      pattern,
      count,
      kept,
      saved: saving(pattern, kept) / pieces,
      size: (kept.leftoverSize - pattern.leftoverSize) / pieces,
    };
  });

  const result = runs.map((run) => [run]);
  for (const { at, pattern, count, ...offer } of offers.sort(
    (a, b) => b.saved - a.saved || b.size - a.size,
  )) {
    const most = pattern.leftovers + Math.max(0, spare());
    const kept = offer.kept.leftovers > most ? geometry.withLeftovers(pattern, most) : offer.kept;
    const saved = saving(pattern, kept);
    if (saved < 0 || (saved === 0 && kept.leftoverSize <= pattern.leftoverSize)) continue;
    const uses = limits.map((limit) => measureOf(limit, kept) - measureOf(limit, pattern));
    const taken = Math.min(
      count,
      ...uses.map((use, row) => (use > 0 ? Math.floor(room[row] / use + 1e-9) : count)),
    );
    const ofSplitting =
      runCharge(objective, taken) + runCharge(objective, count - taken) - runCharge(objective, count);
    if (taken < 1 || (taken < count && taken * saved < ofSplitting)) continue;
    uses.forEach((use, row) => (room[row] -= taken * use));
    result[at] = [
      { pattern: kept, count: taken },
      ...(taken < count ? [{ pattern, count: count - taken }] : []),
    ];
  }
  return result.flat();
}
