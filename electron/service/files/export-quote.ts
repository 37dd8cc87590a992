import { refuse } from '../../../db/refusal.ts';
import type { Column as LineColumn, Order } from '../../../db/types/orders.ts';
import type { Quote, QuoteView } from '../../../db/types/quotes.ts';
import { phrase, say, type Language, type Phrase } from '../../../solver/model/phrase.ts';
import { convertSize } from '../../../solver/model/size-text.ts';
import type { Context } from '../handler.ts';
import { slug, spreadsheet, type ExportedFile } from './export-file.ts';
import { rounded, tabulate, type Column } from './export-words.ts';

type Row = Partial<Quote['items'][number]> & { what: Phrase; booked?: number };

export function exportQuote(
  order: Order,
  { kept, booked, outdated }: QuoteView,
  language: Language,
  context: Context,
): Promise<ExportedFile> {
  if (!kept) refuse('Order {reference} has no quote yet.', { reference: order.reference });
  const bookedItems = new Map(booked?.items.map((item) => [item.key, item]));
  const unquoted = [...bookedItems.values()].filter(
    ({ key }) => !kept.items.some((item) => item.key === key),
  );
  const rows: Row[] = [
    ...kept.items.map((item) => ({ ...item, booked: bookedItems.get(item.key)?.cost })),
    ...unquoted.map(({ what, cost }) => ({ what, booked: cost })),
    { what: phrase('Total'), cost: kept.cost, price: kept.price, booked: booked?.cost },
  ];
  const columns: Column<Row>[] = [
    [phrase('Item'), ({ what }) => what],
    [phrase('Amount'), ({ amount }) => amount],
    [phrase('Unit'), ({ unit }) => unit],
    [phrase('Cost'), ({ cost }) => cost],
    [phrase('Mark-up'), ({ cost, price }) => (price === undefined ? undefined : rounded(price - cost!, 2))],
    [phrase('Price'), ({ price }) => price],
  ];
  if (booked) columns.push([phrase('Booked cost'), (row) => row.booked]);

  const facts: [Phrase, string | number | Date | Phrase][] = [
    [phrase('Order'), order.reference],
    [phrase('Customer'), order.customer],
    [phrase('Date'), new Date(kept.at.slice(0, 10))],
    [
      phrase('Material'),
      kept.material === 'whole' ? phrase('Whole stock') : phrase('Share used, with its waste'),
    ],
    [phrase('Mark-up, %'), rounded(100 * kept.markUp, 6)],
    ...kept.gaps.map((gap): [Phrase, Phrase] => [phrase('Note'), gap]),
  ];

  const lines = order.lines.flatMap(({ cells, part }) => (part && !part.hold ? { cells, part } : []));
  type Line = (typeof lines)[number];
  const word = (header: Phrase, column: LineColumn): Column<Line>[] =>
    lines.some(({ cells }) => cells[column]) ? [[header, ({ cells }) => cells[column]]] : [];
  const size =
    (side: 'length' | 'width') =>
    ({ part }: Line): number | undefined => {
      const millimetres = (part.finished ?? part)[side];
      return millimetres && convertSize(millimetres, 'mm', order.unit);
    };
  const parts: Column<Line>[] = [
    ...word(phrase('Assembly'), 'assembly'),
    ...word(phrase('Mark'), 'mark'),
    ...word(phrase('Name'), 'name'),
    ...word(phrase('Material'), 'material'),
    [phrase('Length'), size('length')],
    [phrase('Width'), size('width')],
    [phrase('Unit'), () => order.unit],
    [phrase('Quantity'), ({ part }) => (part.window ? undefined : part.quantity)],
  ];
  if (order.linesByWeight > 0)
    parts.push([phrase('Weight, {unit}', { unit: 'kg' }), ({ part }) => part.window && part.weight]);

  return spreadsheet(
    slug(say(phrase('Quote {reference}', { reference: order.reference }), language)),
    [
      tabulate(phrase('Quote'), rows, columns, language),
      // Today's parts are not those of an outdated quote.
      ...(outdated ? [] : [tabulate(phrase('Parts'), lines, parts, language)]),
      tabulate(
        phrase('Terms'),
        facts,
        [
          [phrase('Item'), ([name]) => name],
          [phrase('Value'), ([, value]) => value],
        ],
        language,
      ),
    ],
    'xlsx',
    language,
    context,
  );
}
