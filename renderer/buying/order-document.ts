// A purchase order as the supplier gets it.
import type { PurchaseOrder } from '../../electron/service/api.ts';
import { sum } from '../../solver/model/size.ts';
import type { App } from '../app/app.svelte.ts';
import type { TableDocument } from '../print/table-document.ts';
import type { Catalogue } from '../rack/catalogue.ts';
import { amountText, lineName, priceBasisOf, totalText } from './items.ts';

export function orderDocument(app: App, catalogue: Catalogue, order: PurchaseOrder): TableDocument {
  const { t, format, settings } = app;
  const { id, lines } = order;
  const weightOf = (some: typeof lines): string =>
    some.every(({ weight }) => weight)
      ? format.tonnes(sum(some, ({ weight, quantity }) => weight! * quantity))
      : '';
  return {
    title: t('Purchase order {id}', { id }),
    warnings: order.state === 'cancelled' ? [t('This purchase order is cancelled.')] : [],
    facts: [
      [t('Supplier'), order.supplier],
      [t('Ordered by'), [settings.shopName, settings.shopAddress].filter(Boolean).join(', ')],
      [t('Date'), format.date(order.ordered)],
    ],
    tables: [
      {
        columns: [
          { title: t('Item'), grows: true },
          { title: t('Quantity'), figure: true, bold: true },
          { title: t('Weight'), figure: true },
          { title: t('Price'), figure: true },
          { title: t('Cost'), figure: true },
          { title: t('Deliver by') },
        ],
        rows: lines.map((line) => {
          const { name, perPiece } = priceBasisOf(app, catalogue, line);
          return [
            lineName(app, catalogue, line),
            amountText(app, line),
            weightOf([line]),
            line.price === undefined ? '' : `${format.money(line.price / perPiece)} ${name}`,
            totalText(app, [line]),
            format.date(line.day),
          ];
        }),
        totals: [[t('Total'), '', weightOf(lines), '', totalText(app, lines), '']],
      },
    ],
    notes: order.note ? [order.note] : [],
  };
}
