import { refuse } from '../../../../db/refusal.ts';
import type { Order } from '../../../../db/types/orders.ts';
import type { Quote, QuotedPart, QuoteView } from '../../../../db/types/quotes.ts';
import { numeral, phrase, say, type Language, type Phrase } from '../../../../solver/model/phrase.ts';
import { convertSize } from '../../../../solver/model/size-text.ts';
import type { Context } from '../../handler.ts';
import { slug, spreadsheet, type ExportedFile } from './file.ts';
import { BAND_HEADERS, rounded, tabulate, whereUsed, type Column } from './words.ts';

type Row = Partial<Quote['items'][number]> & { what: Phrase; booked?: number };

export function exportQuote(
  order: Order,
  { kept, booked, outdated }: QuoteView,
  language: Language,
  context: Context,
): Promise<ExportedFile> {
  if (!kept) refuse('Order {reference} has no quote yet.', { reference: order.reference });
  const postedItems = new Map(booked?.items.map((item) => [item.key, item]));
  const unquoted = [...postedItems.values()].filter(
    ({ key }) => !kept.items.some((item) => item.key === key),
  );
  const rows: Row[] = [
    ...kept.items.map((item) => ({ ...item, booked: postedItems.get(item.key)?.cost })),
    ...unquoted.map(({ what, cost }) => ({ what, booked: cost })),
    {
      what: kept.gaps.length > 0 ? phrase('Total of what is priced') : phrase('Total'),
      cost: kept.cost,
      price: kept.price,
      booked: booked?.cost,
    },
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
  if (outdated) facts.push([phrase('Note'), phrase('The order has changed since this quote was made.')]);

  const parts = kept.parts ?? [];
  const word = (header: Phrase, field: 'assembly' | 'mark' | 'name' | 'material'): Column<QuotedPart>[] =>
    whereUsed(parts, [[header, (part) => part[field]]]);
  const size = (millimetres?: number): number | undefined =>
    millimetres && convertSize(millimetres, 'mm', order.unit);
  const angle = (offSquare?: number): number | undefined =>
    offSquare !== undefined && order.square === 90 ? 90 - offSquare : offSquare;
  const band =
    (edge: number) =>
    ({ bands }: QuotedPart): string | Phrase | undefined => {
      const given = bands?.[edge] ?? undefined;
      return typeof given === 'number' ? phrase('{thickness} mm', { thickness: numeral(given) }) : given;
    };
  const partColumns: Column<QuotedPart>[] = [
    ...word(phrase('Assembly'), 'assembly'),
    ...word(phrase('Mark'), 'mark'),
    ...word(phrase('Name'), 'name'),
    ...word(phrase('Material'), 'material'),
    [phrase('Length'), ({ length }) => size(length)],
    [phrase('Width'), ({ width }) => size(width)],
    [phrase('Unit'), () => order.unit],
    [phrase('Quantity'), ({ quantity }) => quantity],
    ...whereUsed(parts, [
      [phrase('Weight, {unit}', { unit: 'kg' }), ({ weight }) => weight],
      [phrase('Start angle'), ({ angles }) => angle(angles?.[0])],
      [phrase('End angle'), ({ angles }) => angle(angles?.[1])],
      [phrase('Start angle, from above'), ({ sideAngles }) => angle(sideAngles?.[0])],
      [phrase('End angle, from above'), ({ sideAngles }) => angle(sideAngles?.[1])],
      ...BAND_HEADERS.map((header, edge): Column<QuotedPart> => [header, band(edge)]),
      [phrase('Not priced'), ({ notPriced }) => notPriced && (notPriced.amount ?? true)],
    ]),
  ];

  return spreadsheet(
    slug(say(phrase('Quote {reference}', { reference: order.reference }), language)),
    [
      tabulate(phrase('Quote'), rows, columns, language),
      ...(kept.parts ? [tabulate(phrase('Parts'), parts, partColumns, language)] : []),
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
