// What to buy for a plan, as one list for each supplier.
import type { Material, Purchase } from '../../electron/service/api.ts';
import { sum } from '../../solver/model/size.ts';
import type { App } from '../app/app.svelte.ts';
import { bySupplier } from './items.ts';
import type { TableDocument } from '../print/table-document.ts';
import { materialOf, sizeInWords } from '../rack/catalogue.ts';

export const neededOn = ({ status }: App, { starts }: Purchase): string =>
  starts > status.today ? starts : status.today;

/** The weight and the cost of some purchases; a sum that would leave some out is not given. */
export function totalsOf(app: App, purchases: readonly Purchase[]): [weight: string, cost: string] {
  const total = (of: 'weight' | 'cost', write: (value: number) => string): string =>
    purchases.every((purchase) => purchase[of] !== undefined)
      ? write(sum(purchases, (purchase) => purchase[of]!))
      : '';
  return [total('weight', app.format.tonnes), total('cost', app.format.money)];
}

export function purchaseDocument(
  app: App,
  purchases: Purchase[],
  materials: Material[],
  plan: number,
): TableDocument {
  const { t, format } = app;
  return {
    title: t('Purchase list'),
    subtitle: t('Plan {id}', { id: plan }),
    facts: [[t('Date'), format.date(app.status.today)]],
    tables: bySupplier(purchases).map(([supplier, rows], at) => ({
      heading: supplier || (at > 0 ? t('No supplier named') : undefined),
      ownPage: at > 0,
      columns: [
        { title: t('Material'), grows: true },
        { title: t('Size'), figure: true },
        { title: t('Quantity'), figure: true, bold: true },
        { title: t('Weight'), figure: true },
        { title: t('Cost'), figure: true },
        { title: t('Needed on') },
      ],
      rows: rows.map((row) => [
        materialOf(materials, row)?.name ?? '',
        sizeInWords(app, materials, row),
        format.number(row.quantity),
        ...totalsOf(app, [row]),
        format.date(neededOn(app, row)),
      ]),
      totals: [
        [t('Total'), '', format.number(sum(rows, ({ quantity }) => quantity)), ...totalsOf(app, rows), ''],
      ],
    })),
  };
}
