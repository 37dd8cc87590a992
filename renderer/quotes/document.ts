// A quote as a printed page.
import type { Order, Quote, QuotedPart } from '../../electron/service/api.ts';
import type { App } from '../app/app.svelte.ts';
import type { PrintedTable, TableDocument } from '../print/table-document.ts';
import { bandsInWords, edgeNote, endsInWords } from '../print/wording.ts';

interface Content {
  order: Order;
  quote: Quote;
  /** For the shop's own file. A customer's copy has prices only. */
  withCosts: boolean;
  /** The order has changed since the quote was kept. */
  outdated: boolean;
}

function partTable(app: App, parts: readonly QuotedPart[], { weightUnit }: Order): PrintedTable {
  const { t, format } = app;
  const amountOf = ({ weight }: QuotedPart, amount: number): string =>
    weight === undefined ? format.number(amount) : format.weight(amount, weightUnit);

  function finishOf({ angles, sideAngles, bands = [] }: QuotedPart): string {
    const names = bands.map((band) =>
      typeof band === 'number' ? `${format.number(band, 3)}\u00a0mm` : (band ?? ''),
    );
    return [
      angles && t('ends {ends}', { ends: endsInWords(angles, format) }),
      sideAngles && t('{ends} across the width', { ends: endsInWords(sideAngles, format) }),
      ...bandsInWords(names, app.language),
    ]
      .filter(Boolean)
      .join(' · ');
  }

  function noteOf(part: QuotedPart): string {
    const { notPriced, weight, quantity } = part;
    if (!notPriced) return '';
    const { amount, cause } = notPriced;
    const note =
      amount === undefined || amount >= (weight ?? quantity!)
        ? t('NOT PRICED')
        : t('{amount} NOT PRICED', { amount: amountOf(part, amount) });
    return cause === 'onHold' ? t('{note} (on hold)', { note }) : note;
  }

  return {
    heading: t('Parts'),
    columns: [
      { title: t('Assembly') },
      { title: t('Mark') },
      { title: t('Part'), grows: true },
      { title: t('Material') },
      { title: t('Size'), figure: true },
      { title: t('Ends and edges') },
      { title: t('Quantity'), figure: true },
      { title: t('Note'), bold: true },
    ],
    rows: parts.map((part) => {
      const { assembly = '', mark = '', name = '', material, kind, unit } = part;
      const amount = part.weight ?? part.quantity;
      const size = kind ? app.formatStored(unit).forKind(kind).dimensions(part) : '';
      return [
        assembly,
        mark,
        name,
        material,
        size,
        finishOf(part),
        amount ? amountOf(part, amount) : '',
        noteOf(part),
      ];
    }),
  };
}

export function quoteDocument(app: App, { order, quote, withCosts, outdated }: Content): TableDocument {
  const { t, format, settings } = app;
  const { parts = [], gaps } = quote;
  const money = (value: number | undefined): string =>
    value === undefined ? t('NOT PRICED') : format.money(value);
  const cost = (value: number | undefined): string =>
    withCosts ? (value === undefined ? '–' : money(value)) : '';
  const isMarked =
    parts.some(({ notPriced }) => notPriced) || quote.items.some(({ price }) => price === undefined);

  return {
    title: t('Quote {reference}', { reference: order.reference }),
    subtitle: [settings.shopName, settings.shopAddress].filter(Boolean).join(' · '),
    warnings: [
      ...(outdated ? [t('The order has changed since this quote was made.')] : []),
      ...(isMarked ? [t('The total does not include what is marked NOT PRICED.')] : []),
      // A quote from an earlier release has no list of parts to mark, so it needs these sentences.
      ...(withCosts || !quote.parts ? gaps.map((gap) => t(gap)) : []),
    ],
    facts: [
      [t('Customer'), order.customer],
      [t('Date'), format.date(quote.at)],
      [t('Due'), order.due ? format.date(order.due) : undefined],
      [
        t('Weight'),
        !outdated && order.allWeighed && order.weight > 0 && !parts.some(({ notPriced }) => notPriced)
          ? format.tonnes(order.weight)
          : undefined,
      ],
      [t('Mark-up'), withCosts ? format.percent(quote.markUp) : undefined],
    ],
    tables: [
      {
        columns: [
          { title: t('Item'), grows: true },
          { title: t('Amount'), figure: true },
          { title: t('Cost'), figure: true },
          { title: t('Price'), figure: true },
        ],
        rows: quote.items.map((item) => [
          t(item.what),
          `${format.number(item.amount)} ${t(item.unit)}`,
          cost(item.cost),
          money(item.price),
        ]),
        totals: [
          [isMarked ? t('Total of what is priced') : t('Total'), '', cost(quote.cost), money(quote.price)],
        ],
      },
      partTable(app, parts, order),
    ],
    notes: [
      quote.material === 'whole'
        ? t('Material is charged in whole pieces of stock.')
        : t('Material is charged as used: the parts, with their waste.'),
      ...(parts.some(({ bands }) => bands) ? [edgeNote(app.language)] : []),
    ],
  };
}
