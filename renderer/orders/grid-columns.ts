// An order's columns as the grid takes them, each wide enough for its texts in any language.
import type { Column } from '../../electron/service/api.ts';
import type { App } from '../app/app.svelte.ts';
import type { GridColumn } from '../grid/cells.ts';
import { cellWidth } from '../grid/text-width.ts';
import { shownText, wordsIn } from './cell-text.ts';
import { COLUMNS, isSize, type OrderLayout } from './columns.ts';
import { columnGroups, columnHints, columnName } from './names.ts';
import type { Sheet } from './sheet.svelte.ts';

const ROWS_MEASURED = 200;
const WIDEST = 210;
/** The picture before a line's status, and its gap. */
const PICTURE = { banded: 26, mitred: 46 };

function statusWidth({ t }: App, { order }: Sheet, { columns }: OrderLayout): number {
  const size = order.unit === 'in' ? '≈88 15/32' : '888';
  return Math.max(
    cellWidth([t('{done} of {all} cut', { done: 88, all: 88 })], 'note') + 16,
    order.bands.length > 0
      ? cellWidth([t('cut {size}', { size: `${size} × ${size}.5` })], 'note') + PICTURE.banded
      : 0,
    columns.includes('point')
      ? cellWidth([t('{size} overall', { size: `≈${size}8.8` })], 'note') + PICTURE.mitred
      : 0,
    order.linesByWeight > 0
      ? cellWidth([t('{least} to {most}', { least: '88,888', most: '88,888 kg' })], 'note')
      : 0,
  );
}

export function gridColumns(app: App, sheet: Sheet, layout: OrderLayout): GridColumn[] {
  const { t } = app;
  const rows = sheet.rows.slice(0, ROWS_MEASURED);

  function textsOf(column: Column): (string | undefined)[] {
    const texts = rows.map(({ cells }) => shownText(app, column, cells[column]));
    // A sum shows its result.
    if (isSize(column))
      return texts.map((text) => (/[*(=]/.test(text) ? (sheet.order.unit === 'in' ? '88 15/32' : '') : text));
    return [...texts, ...wordsIn(app, column)];
  }

  return layout.columns.map((column) => {
    if (!column) return { label: t('Status'), width: statusWidth(app, sheet, layout), grows: true };
    const [label, group] = [
      t(columnName(column, sheet.order)),
      columnGroups[column] && t(columnGroups[column]),
    ];
    const heading = group
      ? Math.max(cellWidth([group], 'group'), cellWidth([label], 'heading') - 16)
      : cellWidth([label], 'heading');
    const width = Math.max(COLUMNS[column].width, heading, Math.min(WIDEST, cellWidth(textsOf(column))));
    return { ...COLUMNS[column], width, label, group, hint: t(columnHints[column]) };
  });
}
