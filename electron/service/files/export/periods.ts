// The period report: how each material was used, and what to buy.
import type { Material } from '../../../../db/types/catalogue.ts';
import type { Amounts, PeriodFigures, Purchase } from '../../../../db/types/rack.ts';
import { bulkUnit } from '../../../../solver/model/bulk-unit.ts';
import { phrase, type Language, type Phrase } from '../../../../solver/model/phrase.ts';
import type { Spreadsheet } from '../../../files/write/spreadsheet.ts';
import type { Context } from '../../handler.ts';
import { materialFinder, sizeColumns, stockWords } from './rack.ts';
import { rounded, tabulate, words, type Column } from './words.ts';

const MOST_PERIODS = 1000;

export async function periodTables(context: Context, language: Language): Promise<Spreadsheet[]> {
  const report = await context.call('periods.report', { last: MOST_PERIODS });
  const periods = new Map(report.periods.map((period) => [period.id, period]));
  const of = await materialFinder(context);
  const measureOf = (row: PeriodFigures): ReturnType<typeof bulkUnit> => bulkUnit(of(row).kind, of(row).unit);
  const byWeight = (row: PeriodFigures): boolean => of(row).kind === 'coil' && row.kg !== undefined;
  const amount = (header: Phrase, field: keyof Amounts): Column<PeriodFigures> => [
    header,
    (row) => (byWeight(row) ? row.kg![field] : rounded(row[field] * measureOf(row).perSize, 4)),
  ];
  const tonnes = (header: Phrase, field: keyof Amounts): Column<PeriodFigures> => [
    header,
    ({ kg }) => kg && rounded(kg[field] / 1000, 6),
  ];
  const figures = tabulate(
    phrase('Periods'),
    report.figures,
    [
      [words.from, (row) => new Date(periods.get(row.period)!.starts)],
      [words.to, (row) => new Date(periods.get(row.period)!.ends)],
      [phrase('Closed'), (row) => periods.get(row.period)!.closed],
      [words.material, (row) => row.materialName],
      [words.unit, (row) => (byWeight(row) ? 'kg' : measureOf(row).name)],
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
      amount(phrase('New stock cut'), 'cut'),
      [phrase('Pieces cut'), (row) => row.cutPieces],
      [phrase('Cost of the stock cut'), (row) => rounded(row.cutCost, 2)],
      amount(phrase('Owed'), 'owed'),
      [phrase('Pieces owed'), (row) => row.owedPieces],
      ...(report.figures.some(({ kg }) => kg)
        ? [
            tonnes(phrase('Bought (t)'), 'bought'),
            tonnes(phrase('New stock cut (t)'), 'cut'),
            tonnes(phrase('Parts (t)'), 'parts'),
            tonnes(phrase('Waste (t)'), 'waste'),
          ]
        : []),
      [phrase('Value of the stock on hand'), (row) => rounded(row.stockValue, 2)],
    ],
    language,
  );
  return [figures, purchaseTable(report.toBuy, of, language)];
}

export const purchaseTable = (
  purchases: Purchase[],
  of: (row: Purchase) => Material,
  language: Language,
): Spreadsheet =>
  tabulate(
    words.toBuy,
    purchases,
    [
      [words.from, (row) => new Date(row.starts)],
      [words.to, (row) => new Date(row.ends)],
      [words.material, (row) => of(row).name],
      ...sizeColumns(of),
      [words.quantity, (row) => row.quantity],
      [words.cost, (row) => row.cost && rounded(row.cost, 2)],
      [phrase('Estimated'), (row) => row.estimated],
      [stockWords.weight, (row) => row.weight && rounded(row.weight, 1)],
      [stockWords.supplier, (row) => row.supplier],
    ],
    language,
  );
