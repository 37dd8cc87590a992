// The period report: what became of each material, and what to buy.
import type { Material } from '../../../db/types/catalogue.ts';
import type { Amounts, PeriodFigures } from '../../../db/types/rack.ts';
import { phrase, type Language, type Phrase } from '../../../solver/model/phrase.ts';
import { convertSize } from '../../../solver/model/size-text.ts';
import type { Spreadsheet } from '../../files/write/spreadsheet.ts';
import type { Context } from '../handler.ts';
import { rounded, tabulate, words, type Column } from './export-words.ts';

const MOST_PERIODS = 1000;

/** Totals are given in the unit that the material is bought in, with the millimetres, or their square, in one. */
function measureOf({ kind, unit }: Material): { name: string; size: number } {
  const [name, size] = unit === 'in' ? ['ft', 304.8] : ['m', 1000];
  return kind === 'panel' ? { name: `${name}²`, size: size ** 2 } : { name, size };
}

export async function periodTables({ call }: Context, language: Language): Promise<Spreadsheet[]> {
  const report = await call('periods.report', { last: MOST_PERIODS });
  const materials = new Map((await call('materials.list')).map((material) => [material.id, material]));
  const periods = new Map(report.periods.map((period) => [period.id, period]));
  const of = (row: { material: number }): Material => materials.get(row.material)!;
  const amount = (header: Phrase, field: keyof Amounts): Column<PeriodFigures> => [
    header,
    (row) => rounded(row[field] / measureOf(of(row)).size, 4),
  ];
  const figures = tabulate(
    phrase('Periods'),
    report.figures,
    [
      [words.from, (row) => new Date(periods.get(row.period)!.starts)],
      [words.to, (row) => new Date(periods.get(row.period)!.ends)],
      [phrase('Closed'), (row) => periods.get(row.period)!.closed],
      [words.material, (row) => of(row).name],
      [words.unit, (row) => measureOf(of(row)).name],
      amount(phrase('Bought'), 'bought'),
      [phrase('Pieces bought'), (row) => row.boughtPieces],
      [words.cost, (row) => rounded(row.boughtCost, 2)],
      amount(phrase('Turned into parts'), 'parts'),
      amount(phrase('Left over'), 'leftOver'),
      amount(words.waste, 'waste'),
      amount(phrase('Scrapped'), 'scrapped'),
      amount(phrase('Corrected by counts'), 'counted'),
      amount(phrase('Drawn from the rack'), 'drawn'),
      [phrase('Saved by leftovers'), (row) => rounded(row.saved, 2)],
      [phrase('Leftovers on the rack'), (row) => row.rackPieces],
      amount(phrase('Size of the rack'), 'rackSize'),
    ],
    language,
  );
  const purchases = tabulate(
    words.toBuy,
    report.toBuy,
    [
      [words.from, (row) => new Date(row.starts)],
      [words.to, (row) => new Date(row.ends)],
      [words.material, (row) => of(row).name],
      [words.length, (row) => row.length && convertSize(row.length, 'mm', of(row).unit)],
      [words.width, (row) => row.width && convertSize(row.width, 'mm', of(row).unit)],
      [words.unit, (row) => of(row).unit],
      [words.quantity, (row) => row.quantity],
      [words.cost, (row) => row.cost && rounded(row.cost, 2)],
      [phrase('Estimated'), (row) => row.estimated],
    ],
    language,
  );
  return [figures, purchases];
}
