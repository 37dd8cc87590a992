// A quote as a printed page.
import type { Material, Order, OrderLine, Quote } from '../../electron/service/api.ts';
import type { App } from '../app/app.svelte.ts';
import type { TableDocument } from '../print/table-document.ts';

interface Content {
  order: Order;
  quote: Quote;
  materials: readonly Material[];
  /** For the shop's own file. A customer's copy has prices only. */
  withCosts: boolean;
  /** The order's parts are no longer those that were quoted, so they are not listed. */
  outdated: boolean;
}

export function quoteDocument(
  app: App,
  { order, quote, materials, withCosts, outdated }: Content,
): TableDocument {
  const { t, format } = app;
  const money = (value: number | undefined): string => (value === undefined ? '–' : format.money(value));
  const cost = (value: number | undefined): string => (withCosts ? money(value) : '');

  function partRow({ cells, part }: OrderLine): string[][] {
    if (!part || part.hold) return [];
    const material = materials.find(({ id }) => id === part.material);
    const size = app.formatStored(material?.unit).dimensions(part.finished ?? part);
    const amount = part.window ? format.weight(part.weight!, order.weightUnit) : format.number(part.quantity);
    return [[cells.assembly ?? '', cells.mark ?? '', cells.name ?? '', material?.name ?? '', size, amount]];
  }

  return {
    title: t('Quote {reference}', { reference: order.reference }),
    warnings: withCosts ? quote.gaps.map((gap) => t(gap)) : [],
    facts: [
      [t('Customer'), order.customer],
      [t('Date'), format.date(quote.at)],
      [t('Due'), order.due ? format.date(order.due) : undefined],
      [
        t('Weight'),
        !outdated && order.allWeighed && order.weight > 0 ? format.tonnes(order.weight) : undefined,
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
        totals: [[t('Total'), '', cost(quote.cost), money(quote.price)]],
      },
      ...(outdated
        ? []
        : [
            {
              heading: t('Parts'),
              columns: [
                { title: t('Assembly') },
                { title: t('Mark') },
                { title: t('Part'), grows: true },
                { title: t('Material') },
                { title: t('Size'), figure: true },
                { title: t('Quantity'), figure: true },
              ],
              rows: order.lines.flatMap(partRow),
            },
          ]),
    ],
    notes: [
      quote.material === 'whole'
        ? t('Material is charged in whole pieces of stock.')
        : t('Material is charged as used: the parts, with their waste.'),
    ],
  };
}
