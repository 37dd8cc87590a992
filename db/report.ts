import { listMaterials } from './materials.ts';
import { listPeriods } from './periods.ts';
import { whatToBuy } from './purchases.ts';
import type { Store } from './store.ts';
import type { PeriodFigures, PeriodReport } from './types/rack.ts';

const IDLE = {
  bought: 0,
  boughtPieces: 0,
  boughtCost: 0,
  owed: 0,
  owedPieces: 0,
  cut: 0,
  cutPieces: 0,
  cutCost: 0,
  parts: 0,
  leftOver: 0,
  waste: 0,
  scrapped: 0,
  counted: 0,
  drawn: 0,
  saved: 0,
  rackPieces: 0,
  rackSize: 0,
};

/** Drops the noise that is left when a sum and its reversal cancel. */
const tidy = (figures: PeriodFigures): PeriodFigures =>
  Object.fromEntries(
    Object.entries(figures).map(([name, value]) => [name, Number(value.toFixed(3)) + 0]),
  ) as unknown as PeriodFigures;

/** A row for each period from the material's first movement on, so that its rack shows through idle periods too. */
function figuresOf(store: Store, material: number, periods: readonly number[]): PeriodFigures[] {
  const rows = store.all<PeriodFigures>(
    `SELECT period_id AS period, material_id AS material, bought, bought_pieces AS boughtPieces,
            bought_cost AS boughtCost, parts, left_over AS leftOver, waste, scrapped, counted, drawn, saved,
            owed, owed_pieces AS owedPieces, cut, cut_pieces AS cutPieces, cut_cost AS cutCost,
            sum(rack_pieces) OVER sofar AS rackPieces, sum(rack_size) OVER sofar AS rackSize
     FROM totals WHERE material_id = ? WINDOW sofar AS (ORDER BY period_id) ORDER BY period_id`,
    material,
  );
  return periods.flatMap((period) => {
    const latest = rows.findLast((row) => row.period <= period);
    if (!latest) return [];
    const { rackPieces, rackSize } = latest;
    return tidy(latest.period === period ? latest : { ...IDLE, period, material, rackPieces, rackSize });
  });
}

export function periodReport(
  store: Store,
  { material, last = 26 }: { material?: number; last?: number },
): PeriodReport {
  const periods = listPeriods(store).slice(-last);
  const materials = listMaterials(store)
    .map(({ id }) => id)
    .filter((id) => id === (material ?? id));
  const ids = periods.map(({ id }) => id);
  return {
    periods,
    figures: materials.flatMap((id) => figuresOf(store, id, ids)).sort((a, b) => a.period - b.period),
    toBuy: whatToBuy(store, materials),
  };
}
