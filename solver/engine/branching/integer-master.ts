import { IntegerProgram, type Term } from '../../lp/integer-program.ts';
import type { Clock } from '../search/clock.ts';
import type { Master, Rows } from '../master/master.ts';
import { mostRepeats, type Pattern } from '../problem/pattern.ts';
import { mostWanted } from '../problem/problem.ts';
import type { Search } from '../search/search.ts';

export interface IntegerOptions {
  readonly rows?: Rows;
  readonly clock?: Clock;
  /** The node limit of branch and bound. */
  readonly nodes?: number;
}

/** HiGHS' presolve does not look at the clock, and can take seconds on more columns than this. */
const MOST_PRESOLVED = 500;

/**
 * Solves the master problem in whole numbers over `candidates` alone, with HiGHS, set-ups and cycles included, and
 * offers each better plan. Returns a bound on the plans made of these patterns, the incumbent at most.
 */
export function solveInteger<Layout>(
  search: Search<Layout>,
  master: Master<Layout>,
  candidates: readonly Pattern<Layout>[],
  { rows = master.start, clock = search.clock, nodes = 1e9 }: IntegerOptions = {},
): number {
  const { supply, objective } = master.problem;
  const mostCut = mostWanted(rows);
  const { cycle, book } = objective;
  const mostOf = (pattern: Pattern): number =>
    Math.min(mostRepeats(pattern, mostCut), supply[pattern.source]);
  const patterns = candidates.filter((pattern) => mostOf(pattern) > 0);
  // With costs in steps of the objective, HiGHS detects that the objective is an integer and prunes more nodes.
  const unit = search.step > 1e-6 * master.scale ? search.step : 1e-3 * master.scale;
  const program = new IntegerProgram();
  const sums = Array.from({ length: master.rowCount }, (): Term[] => []);
  const counts = patterns.map((pattern) => {
    const { cost, rows: entered, entries } = master.columnOf(pattern);
    const count = program.variable(mostOf(pattern), (cost * master.scale - cycle / book) / unit);
    entered.forEach((row, k) => sums[row].push([count, entries[k]]));
    if (objective.setup > 0)
      program.atMost(
        [
          [count, 1],
          [program.variable(1, objective.setup / unit), -mostOf(pattern)],
        ],
        0,
      );
    if (cycle > 0) {
      const cycles = program.variable(Math.ceil(mostOf(pattern) / book), cycle / unit);
      program.atMost(
        [
          [count, 1],
          [cycles, -Math.min(book, mostOf(pattern))],
        ],
        0,
      );
    }
    return count;
  });
  master.rowOfItem.forEach((row, item) => {
    if (row < 0) return;
    if (objective.values)
      sums[row].push([program.variable(rows.demand[item], objective.values[item] / unit), 1]);
    program.between(sums[row], rows.demand[item], mostCut[item]);
  });
  rows.ranges.forEach(({ least, most }, at) => program.between(sums[master.firstTallyRow + at], least, most));
  const { incumbent } = search;
  if (program.size.variables === 0) return incumbent;

  const cutoff = (incumbent - search.step / 2 - rows.constant) / unit;
  const bound = program.solve({
    clock: clock.orWhen(() => search.done),
    cutoff,
    tuning: { mip_max_nodes: nodes, presolve: program.size.variables > MOST_PRESOLVED ? 'off' : 'choose' },
    onSolution: (values) =>
      void search.offer(patterns.map((pattern, at) => ({ pattern, count: values[counts[at]] }))),
  });
  return bound >= cutoff ? incumbent : rows.constant + unit * bound;
}
