import { costOf, mostWanted, type Problem } from '../engine/problem/problem.ts';
import { remainder } from '../engine/problem/solution.ts';
import { createProgram } from '../lp/index.ts';
import type { Column } from '../lp/linear-program.ts';
import type { Slitting, WeighedRun } from './slitting.ts';

/** The penalty for a missing kg, in prices of a kg. */
const PENALTY = 100;
const NEVER = { expired: false };
/** About how many part runs one linear program sets. */
const MOST_RUNS = 100;

/**
 * Sets the weights of the part runs to meet the orders best. On a large plan, only runs that share an order with
 * the `fresh` runs change, and a very large new plan stays as it is.
 */
export function withBestRuns(
  problem: Problem,
  slitting: Slitting,
  runs: readonly WeighedRun[],
  fresh = runs,
): readonly WeighedRun[] {
  let partRuns = runs.filter(({ pattern }) => pattern.share);
  if (partRuns.length > MOST_RUNS) {
    const touched = new Set(fresh.flatMap(({ pattern }) => pattern.items));
    partRuns = partRuns.filter(({ pattern }) => pattern.items.some((item) => touched.has(item)));
  }
  if (partRuns.length === 0 || partRuns.length > 5 * MOST_RUNS) return runs;
  const places = new Map(partRuns.map((run, at) => [run, at]));
  const atEnd = ({ pattern, count }: WeighedRun, end: number): WeighedRun => ({
    pattern: slitting.weigh(pattern.layout.strips, slitting.partRuns(pattern.source)![end]),
    count,
  });
  const lightest = runs.map((run) => (places.has(run) ? atEnd(run, 0) : run));
  const rest = remainder(problem, lightest);
  const most = mostWanted(rest);
  const items = [...new Set(partRuns.flatMap(({ pattern }) => pattern.items))].filter(
    (item) => slitting.isByWeight[item],
  );
  const rate = Math.max(
    1e-9,
    ...partRuns.map(
      ({ pattern: { source } }) => problem.objective.perSource[source] / problem.sources[source].size,
    ),
  );

  // A variable is the kg that a run has above its minimum.
  const columns = partRuns.map(({ pattern, count }, at): Column => {
    const [low, high] = [1, 2].map((run) => slitting.weigh(pattern.layout.strips, run));
    const held = [...low.items.keys()].filter((k) => slitting.isByWeight[low.items[k]]);
    return {
      cost: (count * (costOf(problem, high) - costOf(problem, low))) / rate,
      rows: [...held.map((k) => items.indexOf(low.items[k])), items.length + at],
      entries: [...held.map((k) => count * low.copies[k]), 1],
    };
  });
  const program = createProgram(items.length + partRuns.length);
  try {
    program.addColumns([
      ...columns,
      ...items.map((_, row) => ({ cost: PENALTY, rows: [row], entries: [1] })),
    ]);
    items.forEach((item, row) => program.setRowBounds(row, rest.demand[item], Math.max(0, most[item])));
    const ranges = partRuns.map(({ pattern }) => slitting.partRuns(pattern.source)!);
    ranges.forEach(([least, heaviest], at) =>
      program.setRowBounds(items.length + at, -Infinity, heaviest - least),
    );
    const values = program.solve(NEVER)?.values;
    if (!values) return runs;
    return runs.map((run) => {
      const at = places.get(run);
      if (at === undefined) return run;
      const kg = Math.min(ranges[at][1], ranges[at][0] + Math.max(0, values[at]));
      return { ...run, pattern: slitting.weigh(run.pattern.layout.strips, kg) };
    });
  } finally {
    program.dispose();
  }
}
