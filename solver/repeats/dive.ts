import { keepLeftovers } from '../engine/heuristics/keep-leftovers.ts';
import { materialBound } from '../engine/bounds/material-bound.ts';
import { mergeRuns, type Pattern, type Run } from '../engine/problem/pattern.ts';
import type { Search } from '../engine/search/search.ts';
import { diveForSetups, withoutRunCharges } from '../engine/heuristics/setups.ts';
import { evaluate, remainder } from '../engine/problem/solution.ts';

/** The time limit for the kind's own method on the demand that remains after a dive. */
const FINISHING_SECONDS = 0.05;

/** Any complete plan that begins with `runs`; undefined if the kind's own method does not find one at once. */
function completed<Layout>(search: Search<Layout>, runs: readonly Run<Layout>[]): Run<Layout>[] | undefined {
  // A relaxation may overfill the rack with its first runs, and count on later ones to make room.
  if (!evaluate(search.problem, runs)) return undefined;
  const rest = remainder(search.problem, runs);
  if (rest.demand.every((wanted) => wanted === 0)) return [...runs];
  const side: Search<Layout> = search.child({
    problem: { ...withoutRunCharges(rest), overs: undefined },
    clock: search.clock.slice(0.1, FINISHING_SECONDS).orWhen(() => side.incumbent < Infinity),
  });
  side.raiseBound(materialBound(side.problem));
  search.geometry.plan(side);
  return side.incumbent < Infinity ? [...runs, ...side.best!.runs] : undefined;
}

/** Plans a `share` of the runs again by a dive, mostly those that are cut least often. It offers what it returns. */
export function diveAgain<Layout>(
  search: Search<Layout>,
  runs: readonly Run<Layout>[],
  share: number,
  patterns: readonly Pattern<Layout>[],
): Run<Layout>[] | undefined {
  const { problem, geometry, random, clock } = search;
  const drawn = runs
    .map((run) => ({ run, key: random.next() * Math.sqrt(run.count) }))
    .sort((a, b) => a.key - b.key);
  const kept = drawn.slice(Math.ceil(share * runs.length)).map(({ run }) => run);
  const part = search.child({
    problem: remainder(problem, kept),
    clock: clock.slice(0.4).orWhen(() => search.done),
  });
  const dived = diveForSetups(part, share === 1 && search.lane.index === 0 ? 0 : 0.3, [
    ...runs.map(({ pattern }) => pattern),
    ...patterns,
  ]);
  for (const retreat of [0, 2, 5]) {
    const whole = completed(search, [...kept, ...dived.slice(0, Math.max(0, dived.length - retreat))]);
    if (!whole) continue;
    const plan = keepLeftovers(problem, geometry, mergeRuns(whole));
    search.offer(plan);
    return plan;
  }
  return undefined;
}
