// An order's columns as the grid takes them, each wide enough for its texts in any language.
import type { Column } from '../../electron/service/api.ts';
import { sum } from '../../solver/model/size.ts';
import type { App } from '../app/app.svelte.ts';
import { NUMBER_WIDTH, type GridColumn } from '../grid/cells.ts';
import { cellWidth } from '../grid/text-width.ts';
import { shownText, wordsIn } from './cell-text.ts';
import { COLUMNS, isBand, isSize, type OrderLayout } from './columns.ts';
import { columnGroups, columnHints, columnName } from './names.ts';
import type { Sheet } from './sheet.svelte.ts';

const ROWS_MEASURED = 200;
const [WIDEST, WIDEST_BAND] = [230, 104];
/** The picture before a line's status, and its gap. */
const PICTURE = { banded: 26, mitred: 46 };

function statusWidth(app: App, sheet: Sheet, layout: OrderLayout): number {
  const { t } = app;
  /** The order's own unit is not shown. */
  const ownUnit = new RegExp(` ${app.formatStored(sheet.order.unit).unitName}$`);
  const widths = sheet.rows.slice(0, ROWS_MEASURED).map((row) => {
    const part = sheet.lineOf(row)?.part;
    if (!part?.finished && !part?.meanLength) return 0;
    const format = app.formatStored(layout.materialOf(row.cells)?.unit);
    const size = format.dimensions(part).replace(ownUnit, '');
    const note = part.finished ? t('cut {size}', { size }) : t('{size} overall', { size });
    return cellWidth([note], 'note') + (part.meanLength ? PICTURE.mitred : PICTURE.banded);
  });
  const window =
    sheet.order.linesByWeight > 0 ? t('{least} to {most}', { least: '88,888', most: '88,888 kg' }) : '';
  return Math.max(
    140,
    cellWidth([t('{done} of {all} cut', { done: 88, all: 88 }), window], 'note') + 16,
    ...widths,
  );
}

function measuredColumns(app: App, sheet: Sheet, layout: OrderLayout, isNarrow: boolean): GridColumn[] {
  const { t } = app;
  const rows = sheet.rows.slice(0, ROWS_MEASURED);

  function textsOf(column: Column): (string | undefined)[] {
    const texts = rows.map(({ cells }) => shownText(app, column, cells[column]));
    // A formula is shown as its result.
    if (isSize(column))
      return texts.map((text) => (/[*(=]/.test(text) ? (sheet.order.unit === 'in' ? '88 15/32' : '') : text));
    return [...texts, ...wordsIn(app, column)];
  }

  return layout.columns.map((column) => {
    if (!column)
      return { label: t('Status'), width: statusWidth(app, sheet, layout), grows: true, pinned: true };
    const [label, group] = [
      t(columnName(column, sheet.order)),
      columnGroups[column] && t(columnGroups[column]),
    ];
    const heading = group
      ? Math.max(cellWidth([group], 'group'), cellWidth([label], 'heading') - 16)
      : cellWidth([label], 'heading');
    const width = Math.max(
      isNarrow && COLUMNS[column].grows ? 0 : COLUMNS[column].width,
      heading,
      Math.min(isBand(column) ? (isNarrow ? 0 : WIDEST_BAND) : WIDEST, cellWidth(textsOf(column))),
    );
    return { ...COLUMNS[column], width, label, group, hint: t(columnHints[column]) };
  });
}

/**
 * The columns for a grid that is `room` pixels wide. Where those up to Status do not fit, bands are shown by number and
 * text columns take only what they need. If that is not enough, Status scrolls with the rest, and so covers none of them.
 */
export function gridColumns(
  app: App,
  sheet: Sheet,
  layout: OrderLayout,
  room: number,
): { columns: GridColumn[]; bandsByNumber: boolean } {
  const fit = (columns: GridColumn[]): boolean =>
    NUMBER_WIDTH + sum(columns.slice(0, layout.columns.indexOf(undefined) + 1), ({ width }) => width) <= room;
  const roomy = measuredColumns(app, sheet, layout, false);
  if (fit(roomy)) return { columns: roomy, bandsByNumber: false };
  const narrow = measuredColumns(app, sheet, layout, true);
  return {
    columns: fit(narrow) ? narrow : narrow.map((column) => ({ ...column, pinned: false })),
    bandsByNumber: true,
  };
}
