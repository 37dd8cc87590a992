// The traceability list: every cut part with its lot.
import type { Material, TraceRow } from '../../../electron/service/api.ts';
import { lossName } from '../../../solver/describe/causes.ts';
import type { App } from '../../app/app.svelte.ts';
import type { TableDocument } from '../../print/table-document.ts';
import { materialOf, sizeInWords } from '../catalogue.ts';
import { lotInWords } from '../names.ts';

export function traceDocument(
  app: App,
  parts: TraceRow[],
  materials: Material[],
  lot?: string,
): TableDocument {
  const { t, format } = app;
  const lotOf = (row: TraceRow): string => lotInWords(app, row) || t('not known');
  const orders = [...Map.groupBy(parts, ({ order }) => order).values()];
  const nameOf = ([{ reference, customer }]: TraceRow[]): string =>
    reference ? [t('Order {reference}', { reference }), customer].filter(Boolean).join(' · ') : '';
  return {
    title: t('Traceability list'),
    subtitle: lot ? t('Lot or heat {lot}', { lot }) : undefined,
    warnings: parts.some((row) => row.lotAssumed || !row.lot)
      ? [t('Some lots are assumed or not known')]
      : [],
    facts: [[t('Date'), format.date(app.status.today)]],
    landscape: true,
    tables: orders.map((rows) => ({
      heading: nameOf(rows),
      columns: [
        { title: t('Part'), grows: true },
        { title: t('Material') },
        { title: t('Size'), figure: true },
        { title: t('Quantity'), figure: true },
        { title: t('Weight'), figure: true },
        { title: t('Lot or heat'), bold: true },
        { title: t('Cut from') },
        { title: t('Supplier') },
        { title: t('Plan'), figure: true },
        { title: t('Day') },
      ],
      rows: rows.map((row) => [
        row.spoiled ? `${row.name} · ${t(lossName(row))}` : row.name,
        materialOf(materials, row)?.name ?? '',
        sizeInWords(app, materials, row),
        format.number(row.quantity),
        row.weight ? app.format.weight(row.weight) : '',
        lotOf(row),
        row.piece ?? '',
        row.supplier ?? '',
        String(row.plan),
        format.date(row.at),
      ]),
    })),
  };
}
