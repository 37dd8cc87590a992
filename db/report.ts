import { listMaterials } from './materials.ts';
import { listPeriods } from './periods.ts';
import { whatToBuy } from './purchases.ts';
import { listStock, lowestRate } from './stock/levels.ts';
import { listOwed } from './stock/owed.ts';
import type { Store } from './store.ts';
import type { Material } from './types/catalogue.ts';
import type { Amounts, PeriodFigures, PeriodReport } from './types/rack.ts';
import { weightOf } from './weights.ts';

const AMOUNTS = `bought, owed, cut, parts, left_over AS leftOver, waste, scrapped, counted, drawn,
                 sum(rack_size) OVER sofar AS rackSize`;
const OTHERS = `bought_pieces AS boughtPieces, bought_cost AS boughtCost, owed_pieces AS owedPieces,
                cut_pieces AS cutPieces, cut_cost AS cutCost, saved, sum(rack_pieces) OVER sofar AS rackPieces`;

/** Drops the noise that is left when a sum and its reversal cancel. */
const tidy = (figure: number): number => Number(figure.toFixed(3)) + 0;

const mapFigures = <Figures extends object>(
  figures: Figures,
  map: (value: number, name: string) => number,
): Figures =>
  Object.fromEntries(
    Object.entries(figures).map(([name, value]) => [name, tidy(map(value, name))]),
  ) as Figures;

/** Gives a period's figures from the material's first movement on. Its rack shows through idle periods too. */
function reader<Figures extends object>(store: Store, table: string, columns: string, material: number) {
  const rows = store.all<Figures & { period: number }>(
    `SELECT period_id AS period, ${columns} FROM ${table} WHERE material_id = ?
     WINDOW sofar AS (ORDER BY period_id) ORDER BY period_id`,
    material,
  );
  return (wanted: number): Figures | undefined => {
    const latest = rows.findLast(({ period }) => period <= wanted);
    if (!latest) return undefined;
    const { period, ...figures } = latest;
    return mapFigures(figures as Figures, (value, name) =>
      period === wanted || name.startsWith('rack') ? value : 0,
    );
  };
}

/** Coils are weighed as they move. A bar's or a panel's weight follows from its size. */
function figuresOf(store: Store, material: Material, periods: readonly number[]): PeriodFigures[] {
  const { id, kind } = material;
  const sizes = reader<Amounts>(store, 'totals', AMOUNTS, id);
  const others = reader<Omit<PeriodFigures, keyof Amounts | 'period' | 'material'>>(
    store,
    'totals',
    OTHERS,
    id,
  );
  const weights = reader<Amounts>(store, 'weight_totals', AMOUNTS, id);
  const perSize =
    kind === 'coil'
      ? undefined
      : (weightOf(material, { length: 1 }) ?? lowestRate(listStock(store, id), 'weight'));
  return periods.flatMap((period) => {
    const amounts = sizes(period);
    if (!amounts) return [];
    const kg = perSize ? mapFigures(amounts, (size) => size * perSize) : weights(period);
    return { period, material: id, ...amounts, ...others(period)!, ...(kg && { kg }) };
  });
}

export function periodReport(
  store: Store,
  { material, last = 26 }: { material?: number; last?: number },
): PeriodReport {
  const periods = listPeriods(store).slice(-last);
  const materials = listMaterials(store).filter(({ id }) => id === (material ?? id));
  const sizes = new Set(listStock(store, material).map(({ id }) => id));
  const ids = periods.map(({ id }) => id);
  return {
    periods,
    figures: materials.flatMap((each) => figuresOf(store, each, ids)).sort((a, b) => a.period - b.period),
    ...whatToBuy(store, materials),
    owed: listOwed(store).filter(({ stock }) => sizes.has(stock)),
  };
}
