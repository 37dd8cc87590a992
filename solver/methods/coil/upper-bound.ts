import type { Clock } from '../../engine/clock.ts';
import { highs } from '../../lp/highs.ts';
import { addColumns, createModel } from '../../lp/highs-program.ts';
import type { Column } from '../../lp/linear-program.ts';
import { ROWS } from './master.ts';
import type { OneCoil } from './one-coil.ts';

/** On programs of this size, these steps of HiGHS take longer than its search. */
const SMALL_PROGRAM = { mip_allow_restart: false, mip_heuristic_run_feasibility_jump: false };

/** The least cost in whole numbers, where each row is at most its entry of `limits`; undefined if time ran out. */
function leastCost(
  columns: readonly Column[],
  most: readonly number[],
  limits: readonly number[],
  clock: Clock,
): number | undefined {
  const { callbackType, modelStatus, variableType } = highs().constants;
  const model = createModel(limits.length);
  try {
    addColumns(model, limits.length, columns, most);
    const all = { kind: 'range', from: 0, to: columns.length - 1 } as const;
    model.changeColsIntegrality(all, new Int32Array(columns.length).fill(variableType.integer));
    limits.forEach((limit, row) => model.changeRowBounds(row, -Infinity, limit));
    model.options.set({
      ...SMALL_PROGRAM,
      time_limit: Math.max(1e-3, clock.secondsLeft),
      mip_rel_gap: 0,
      mip_abs_gap: 1e-7,
    });
    const result = model.run({
      [callbackType.mipInterrupt]: (event) => void (clock.expired && event.interrupt()),
    });
    return result.modelStatus === modelStatus.optimal ? model.getObjectiveValue() : undefined;
  } finally {
    model.dispose();
  }
}

/**
 * Leão's (4.20)–(4.24), after Marques and Arenales: the β compartments of a class count as one that is β times as wide.
 * Padding and knife limits are pooled in the same way. Undefined if time ran out.
 */
export function pooledBound({ coils, capacity, values, demand, clock }: OneCoil): number | undefined {
  const limits = [capacity, coils.maxPieces];
  const columns: Column[] = [];
  const most: number[] = [];
  const addVariable = (cost: number, upTo: number, terms: [row: number, entry: number][]): void => {
    const used = terms.filter(([, entry]) => entry !== 0);
    columns.push({ cost, rows: used.map(([row]) => row), entries: used.map(([, entry]) => entry) });
    most.push(upTo);
  };
  for (const item of coils.freeItems)
    addVariable(-values[item], demand[item], [
      [ROWS.width, coils.weights[item]],
      [ROWS.knives, 1],
    ]);
  for (const { items, loss, leastWeight, leastContent, mostContent, maxStrips, cost } of coils.classes) {
    const [wideEnough, narrowEnough, knives] = [0, 1, 2].map(() => limits.push(0) - 1);
    const counted = maxStrips < Infinity ? 1 : 0;
    for (const item of items) {
      const weight = coils.weights[item];
      addVariable(-values[item], demand[item], [
        [ROWS.width, weight],
        [wideEnough, -weight],
        [narrowEnough, weight],
        [knives, counted],
      ]);
    }
    addVariable(cost, Infinity, [
      [ROWS.width, loss],
      [ROWS.knives, 1],
      [wideEnough, leastWeight - loss],
      [narrowEnough, -mostContent],
      [knives, counted && -maxStrips],
    ]);
    if (leastContent === 0)
      addVariable(0, capacity, [
        [ROWS.width, 1],
        [wideEnough, -1],
      ]);
  }
  const least = leastCost(columns, most, limits, clock);
  return least === undefined ? undefined : -least;
}
