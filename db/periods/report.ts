// The figures of periods. They come from the sums of movements alone, never from the catalogue.
import { deletedMaterials, listMaterials } from '../catalogue/material-rows.ts';
import { fromMoney } from '../money.ts';
import { listPeriods } from './periods.ts';
import { whatToBuy } from '../buying/purchases.ts';
import { listStock } from '../stock/levels.ts';
import { listOwed } from '../stock/owed.ts';
import { nameKey, type Store } from '../store.ts';
import type { Material } from '../types/catalogue.ts';
import type { Amounts, PeriodFigures, PeriodReport } from '../types/rack.ts';

const AMOUNTS = `bought, owed, cut, parts, left_over AS leftOver, waste, scrapped, counted, drawn,
                 sum(rack_size) OVER sofar AS rackSize`;
const OTHERS = `bought_pieces AS boughtPieces, bought_cost AS boughtCost, owed_pieces AS owedPieces,
                cut_pieces AS cutPieces, cut_cost AS cutCost, saved, sum(rack_pieces) OVER sofar AS rackPieces,
                sum(value) OVER sofar AS stockValue`;

/** Removes the rounding error that remains when a sum and its reversal cancel. */
const tidy = (figure: number): number => Number(figure.toFixed(3)) + 0;

/** Running totals, which carry over into periods without movements. */
const RUNNING = ['rackSize', 'rackPieces', 'stockValue'];
const MONEY = ['boughtCost', 'cutCost', 'saved', 'stockValue'];

type Row<Columns> = Columns & { period: number };

/** Returns a function that finds the material's latest row up to a given period. */
function rowFinder<Columns>(store: Store, table: string, columns: string, material: number) {
  const rows = store.all<Row<Columns>>(
    `SELECT period_id AS period, ${columns} FROM ${table} WHERE material_id = ?
     WINDOW sofar AS (ORDER BY period_id) ORDER BY period_id`,
    material,
  );
  return (wanted: number): Row<Columns> | undefined => rows.findLast(({ period }) => period <= wanted);
}

function figuresIn<Figures>(wanted: number, { period, ...figures }: Row<Figures>): Figures {
  const entries = Object.entries(figures as Record<string, number>).map(([name, value]) => {
    if (period !== wanted && !RUNNING.includes(name)) return [name, 0];
    return [name, tidy(MONEY.includes(name) ? fromMoney(value) : value)];
  });
  return Object.fromEntries(entries);
}

type Figures = Omit<PeriodFigures, 'period' | 'material' | 'materialName' | 'kg'>;

/** From the material's first movement on. */
function figuresOf(store: Store, { id, kind }: Material, periods: readonly number[]): PeriodFigures[] {
  const columns = `${AMOUNTS}, ${OTHERS}, material_name AS materialName, weighed`;
  const totals = rowFinder<Figures & { materialName: string; weighed: number }>(store, 'totals', columns, id);
  const weights = rowFinder<Amounts>(store, 'weight_totals', AMOUNTS, id);
  const [deletedIn] = store.column<number | null>('SELECT deleted_in FROM materials WHERE id = ?', id);
  return periods.flatMap((period) => {
    const [latest, latestWeights] = [totals(period), weights(period)];
    if (!latest) return [];
    const { materialName, weighed, ...row } = latest;
    const figures = figuresIn<Figures>(period, row);
    if (deletedIn !== null && period >= deletedIn && !Object.values(figures).some(Boolean)) return [];
    const kg =
      latestWeights && (weighed || kind === 'coil') ? figuresIn<Amounts>(period, latestWeights) : undefined;
    return { period, material: id, materialName, ...figures, ...(kg && { kg }) };
  });
}

const inOrder = (a: PeriodFigures, b: PeriodFigures): number => {
  const [first, second] = [nameKey(a.materialName), nameKey(b.materialName)];
  return a.period - b.period || Number(first > second) - Number(first < second) || a.material - b.material;
};

export function periodReport(
  store: Store,
  { material, last = 26 }: { material?: number; last?: number },
): PeriodReport {
  const periods = listPeriods(store).slice(-last);
  const isWanted = ({ id }: Material): boolean => id === (material ?? id);
  const materials = listMaterials(store).filter(isWanted);
  const sizes = new Set(listStock(store, material).map(({ id }) => id));
  const ids = periods.map(({ id }) => id);
  return {
    periods,
    figures: [...materials, ...deletedMaterials(store).filter(isWanted)]
      .flatMap((each) => figuresOf(store, each, ids))
      .sort(inOrder),
    ...whatToBuy(store, materials),
    owed: listOwed(store).filter(({ stock }) => sizes.has(stock)),
  };
}
