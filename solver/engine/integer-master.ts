import { addColumns, createModel } from '../lp/highs-program.ts';
import type { Clock } from './clock.ts';
import { highs } from './highs.ts';
import type { Master, Rows } from './master.ts';
import { mostRepeats, type Pattern } from './pattern.ts';
import type { Search } from './search.ts';

export interface IntegerOptions {
  readonly rows?: Rows;
  readonly clock?: Clock;
  /** The most nodes of branch and bound. */
  readonly nodes?: number;
}

/**
 * Solves the master problem in whole numbers over `candidates` alone, with HiGHS, set-up costs included, and offers each
 * better plan. Demand is met exactly. Returns a bound on the plans made of these patterns, the incumbent at most.
 */
export function solveInteger<Layout>(
  search: Search<Layout>,
  master: Master<Layout>,
  candidates: readonly Pattern<Layout>[],
  { rows = master.start, clock = search.clock, nodes = 1e9 }: IntegerOptions = {},
): number {
  const { supply, objective } = master.problem;
  const { callbackType, modelStatus, variableType } = highs().constants;
  const patterns = candidates.filter(
    (pattern) => mostRepeats(pattern, rows.demand) > 0 && supply[pattern.source] > 0,
  );
  const most = patterns.map((pattern) => Math.min(mostRepeats(pattern, rows.demand), supply[pattern.source]));
  const setupRows = objective.setup > 0 ? patterns.length : 0;
  const rowCount = master.rowCount + setupRows;
  // In steps of the objective HiGHS can see that it is whole, and prune by that.
  const unit = search.step > 1e-6 * master.scale ? search.step : 1e-3 * master.scale;
  const columns = patterns.map((pattern, at) => {
    const column = master.columnOf(pattern);
    const cost = (column.cost * master.scale) / unit;
    return setupRows > 0
      ? { cost, rows: [...column.rows, master.rowCount + at], entries: [...column.entries, 1] }
      : { ...column, cost };
  });
  for (let at = 0; at < setupRows; at++) {
    columns.push({ cost: objective.setup / unit, rows: [master.rowCount + at], entries: [-most[at]] });
    most.push(1);
  }
  objective.values?.forEach((value, item) => {
    if (master.rowOfItem[item] < 0) return;
    columns.push({ cost: value / unit, rows: [master.rowOfItem[item]], entries: [1] });
    most.push(rows.demand[item]);
  });
  if (columns.length === 0) return search.incumbent;

  const offer = (counts: ArrayLike<number> | undefined): undefined => {
    if (counts) search.offer(patterns.map((pattern, at) => ({ pattern, count: Math.round(counts[at]) })));
  };
  const cutoff = search.incumbent;
  const model = createModel(rowCount);
  try {
    addColumns(model, rowCount, columns, most);
    const all = { kind: 'range', from: 0, to: columns.length - 1 } as const;
    model.changeColsIntegrality(all, new Int32Array(columns.length).fill(variableType.integer));
    master.rowOfItem.forEach(
      (row, item) => row >= 0 && model.changeRowBounds(row, rows.demand[item], rows.demand[item]),
    );
    rows.ranges.forEach(({ least, most }, at) =>
      model.changeRowBounds(master.firstTallyRow + at, least, most),
    );
    for (let at = 0; at < setupRows; at++) model.changeRowBounds(master.rowCount + at, -Infinity, 0);
    const limits = { time_limit: Math.max(1e-3, clock.secondsLeft), mip_max_nodes: nodes };
    model.options.set({ ...limits, mip_rel_gap: 0, mip_abs_gap: 1e-7 });
    // Presolve does not look at the clock, and can take seconds on many columns.
    if (columns.length > 500) model.options.set('presolve', 'off');
    if (cutoff < Infinity)
      model.options.set('objective_bound', (cutoff - search.step / 2 - rows.constant) / unit);
    const status = model.run({
      [callbackType.mipImprovingSolution]: (event) => offer(event.data.mip_solution),
      [callbackType.mipInterrupt]: (event) => void ((clock.expired || search.done) && event.interrupt()),
    }).modelStatus;
    if (status === modelStatus.infeasible || status === modelStatus.objectiveBound) return cutoff;
    if (status !== modelStatus.optimal) return -Infinity;
    offer(model.getSolution().colValue);
    return Math.min(cutoff, rows.constant + unit * model.getObjectiveValue());
  } finally {
    model.dispose();
  }
}
