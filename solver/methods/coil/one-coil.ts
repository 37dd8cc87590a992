// What Leão's methods share: the data of one coil, her knapsack for one compartment, and small integer programs.
import { Coils, type Band, type CoilLayout, type StripClass } from '../../coil/coils.ts';
import type { Clock } from '../../engine/clock.ts';
import { highs } from '../../engine/highs.ts';
import type { Search } from '../../engine/search.ts';
import { explorePackings } from '../../knapsack/branch-and-bound.ts';
import { addColumns, createModel } from '../../lp/highs-program.ts';
import type { Column } from '../../lp/linear-program.ts';

export interface OneCoil {
  readonly coils: Coils;
  readonly source: number;
  readonly capacity: number;
  /** Per item. */
  readonly values: readonly number[];
  readonly demand: readonly number[];
  readonly clock: Clock;
}

export function oneCoilOf({ problem, clock }: Search<CoilLayout>): OneCoil {
  const coils = new Coils(problem);
  const source = problem.supply.indexOf(1);
  const { demand, objective } = problem;
  return { coils, source, capacity: coils.capacities[source], values: objective.values!, demand, clock };
}

export interface Candidate {
  readonly band: Band;
  readonly content: number;
  readonly gain: number;
}

/** The `count` most profitable compartments with a content from `least` to `most`, by implicit enumeration (section 6.3). */
export function bestCompartments(
  { coils, demand, clock }: OneCoil,
  { items, maxStrips }: StripClass,
  profitOf: (item: number) => number,
  { least, most, count }: { least: number; most: number; count: number },
): Candidate[] {
  const weights = Float64Array.from(items, (item) => coils.weights[item]);
  const goods = {
    weights,
    profits: Float64Array.from(items, profitOf),
    limits: Int32Array.from(items, (item) => demand[item]),
  };
  const knives = { goods: new Set(items.keys()), most: maxStrips };
  const best: Candidate[] = [];
  explorePackings(goods, Math.max(0, most), [knives], {
    cutoff: () => best[count - 1]?.gain ?? -Infinity,
    stopped: () => clock.expired,
    found: ({ goods: chosen, copies, gain }) => {
      const content = chosen.reduce((total, good, k) => total + copies[k] * weights[good], 0);
      if (content < least) return;
      best.push({
        band: chosen.flatMap((good, k) => Array<number>(copies[k]).fill(items[good])),
        content,
        gain,
      });
      best.sort((a, b) => b.gain - a.gain).splice(count);
    },
  });
  return best;
}

/** On programs of this size, the heuristics and restarts of HiGHS take longer than its search. */
const SMALL_PROGRAM = {
  mip_allow_restart: false,
  mip_heuristic_effort: 0,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/** The least cost in whole numbers, where each row is at most its entry of `rowLimits`. `least` is set once proven. */
export function solveWhole(
  columns: readonly Column[],
  most: readonly number[],
  rowLimits: readonly number[],
  clock: Clock,
): { counts: number[]; least?: number } {
  if (columns.length === 0) return { counts: [], least: 0 };
  const { callbackType, modelStatus, variableType } = highs().constants;
  const model = createModel(rowLimits.length);
  try {
    addColumns(model, rowLimits.length, columns, most);
    const all = { kind: 'range', from: 0, to: columns.length - 1 } as const;
    model.changeColsIntegrality(all, new Int32Array(columns.length).fill(variableType.integer));
    rowLimits.forEach((limit, row) => model.changeRowBounds(row, -Infinity, limit));
    model.options.set({ time_limit: Math.max(0.05, clock.secondsLeft), mip_rel_gap: 0, mip_abs_gap: 1e-7 });
    model.options.set(SMALL_PROGRAM);
    let counts = columns.map(() => 0);
    const keep = (values: ArrayLike<number> | undefined): undefined =>
      void (values && (counts = Array.from(values, Math.round)));
    const status = model.run({
      [callbackType.mipImprovingSolution]: (event) => keep(event.data.mip_solution),
      [callbackType.mipInterrupt]: (event) => void (clock.expired && event.interrupt()),
    }).modelStatus;
    if (status !== modelStatus.optimal) return { counts };
    keep(model.getSolution().colValue);
    return { counts, least: model.getObjectiveValue() };
  } finally {
    model.dispose();
  }
}
