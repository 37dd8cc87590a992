// The ledger's lists as spreadsheets: the history, what was cut from which lot, and what to buy.
import { nextTurn } from '../../../../db/turns.ts';
import type { Movement } from '../../../../db/types/rack.ts';
import type { Material } from '../../../../db/types/catalogue.ts';
import { lossName, movementName } from '../../../../solver/describe/causes.ts';
import { phrase, say, type Language } from '../../../../solver/model/phrase.ts';
import type { Spreadsheet } from '../../../files/write/spreadsheet.ts';
import type { StockList } from '../../calls/stock.ts';
import type { Context } from '../../handler.ts';
import { slug, spreadsheet, type ExportedFile } from './file.ts';
import { purchaseTable } from './periods.ts';
import { materialFinder, sizeColumns, stockWords } from './rack.ts';
import { rounded, tabulate, tabulateInTurns, words } from './words.ts';

const PAGE = 2000;

type MaterialOf = (row: { material: number }) => Material;

/** Spreadsheets have no time zones, so this returns the shop's local time. */
const wallClock = (at: string): string =>
  new Date(Date.parse(at) - new Date(at).getTimezoneOffset() * 60_000).toISOString();

async function historyTable(
  { call }: Context,
  material: number | undefined,
  of: MaterialOf,
  language: Language,
): Promise<Spreadsheet> {
  const movements: Movement[] = [];
  for (let more = true; more; await nextTurn()) {
    const { rows, total } = await call('ledger.list', {
      material,
      before: movements.at(-1)?.id,
      limit: PAGE,
    });
    movements.push(...rows);
    more = rows.length < total;
  }
  return tabulateInTurns(
    phrase('History'),
    movements.reverse(),
    [
      [
        [phrase('Day'), ({ at }) => new Date(wallClock(at).slice(0, 10))],
        [phrase('Time', { context: 'of day' }), ({ at }) => wallClock(at).slice(11, 16)],
        [phrase('What happened'), movementName],
        [phrase('Reversal'), (row) => row.reversal],
        [phrase('Undone'), (row) => row.undone],
        [words.material, (row) => row.materialName],
        [words.id, (row) => row.leftover],
        ...sizeColumns(of),
        [words.quantity, (row) => row.quantity],
        [
          stockWords.weight,
          ({ weight, quantity, weightChange }) =>
            (weight ?? weightChange) && rounded(weightChange ?? weight! * quantity, 3),
        ],
        [words.lot, (row) => row.lot],
        [phrase('Plan'), (row) => row.plan],
        [stockWords.assumed, (row) => row.lotAssumed ?? false],
        [
          phrase('Value'),
          ({ cost, quantity, valueChange }) =>
            (cost ?? valueChange) && rounded(valueChange ?? cost! * quantity, 2),
        ],
        [phrase('Parts'), (row) => row.parts],
        [phrase('Order'), (row) => row.reference],
      ],
      [[phrase('Reason'), (row) => row.damage || undefined]],
    ],
    language,
  );
}

async function traceTables(
  { call }: Context,
  list: StockList & { of: 'trace' },
  of: MaterialOf,
  language: Language,
): Promise<Spreadsheet[]> {
  const { parts, pieces, deliveries } = await call('lots.trace', list.asked);
  const cut = tabulate(
    phrase('Traceability list'),
    parts,
    [
      [phrase('Order'), (row) => row.reference],
      [phrase('Customer'), (row) => row.customer],
      [phrase('Part'), (row) => row.name],
      [words.material, (row) => of(row).name],
      ...sizeColumns(of),
      [words.quantity, (row) => row.quantity],
      [stockWords.weight, ({ weight }) => weight && rounded(weight, 3)],
      [words.lot, (row) => row.lot],
      [stockWords.assumed, (row) => row.lotAssumed],
      [phrase('Cut from'), (row) => row.piece],
      [stockWords.supplier, (row) => row.supplier],
      [phrase('Plan'), (row) => row.plan],
      [phrase('Day'), ({ at }) => new Date(wallClock(at).slice(0, 10))],
      [phrase('Not delivered'), (row) => (row.spoiled ? lossName(row) : undefined)],
    ],
    language,
  );
  const left = [
    ...deliveries
      .filter(({ onHand }) => onHand > 0)
      .map((row) => ({ ...row, id: undefined, quantity: row.onHand, lotAssumed: row.onHandAssumed })),
    ...pieces.map((piece) => ({ ...piece, quantity: 1 })),
  ];
  if (left.length === 0) return [cut];
  const inStock = tabulate(
    phrase('In stock'),
    left,
    [
      [words.id, (row) => row.id],
      [words.material, (row) => of(row).name],
      ...sizeColumns(of),
      [words.quantity, (row) => row.quantity],
      [words.lot, (row) => row.lot],
      [stockWords.assumed, (row) => row.lotAssumed ?? false],
    ],
    language,
  );
  return [cut, inStock];
}

async function tablesOf(context: Context, list: StockList, language: Language): Promise<Spreadsheet[]> {
  const of = await materialFinder(context);
  if (list.of === 'history') return [await historyTable(context, list.material, of, language)];
  if (list.of === 'trace') return traceTables(context, list, of, language);
  const purchases = await context.call('purchases.list', { plan: list.plan });
  purchases.sort((a, b) => (a.supplier ?? '').localeCompare(b.supplier ?? ''));
  return [purchaseTable(purchases, of, language)];
}

const NAMES = {
  history: phrase('History'),
  trace: phrase('Traceability list'),
  purchases: phrase('Purchase list'),
};

export async function exportStock(
  context: Context,
  { list, format, language }: { list: StockList; format: 'xlsx' | 'csv'; language: Language },
): Promise<ExportedFile> {
  const { today } = await context.call('shop.status');
  return spreadsheet(
    `${slug(say(NAMES[list.of], language))}-${today}`,
    await tablesOf(context, list, language),
    format,
    language,
    context,
  );
}
