// Tables whose columns are as wide as their content, and whose rows can flow into several page columns.
import { placed, rule, sideBySide, SOFT_INK, stacked, tickBox } from './page.ts';
import type { Block, Mark } from './page.ts';
import { LEADING, paragraph, widthOfWords, type Words } from './text.ts';

export interface Column<Row> {
  title: string;
  cell(row: Row): Words;
  /** Figures are right-aligned and never wrap. */
  figure?: boolean;
  bold?: boolean;
  /** The column takes the remaining width. */
  grows?: boolean;
}

interface TableStyle {
  size: number;
  /** The padding above and below each row's text. */
  padding: number;
  /** A tick box before each row. */
  ticks?: boolean;
  /** Only this many rows get a tick box. */
  ticked?: number;
}

export interface Table {
  header: Block;
  rows: Block[];
}

const GAP = 7;
const MORE_GAP = 14;
const GUTTER = 18;
const HAIRLINE = '#b5b5b5';

/** Narrows the text columns, the widest first, until all columns fit. */
function fitWidths(preferred: number[], canShrink: boolean[], room: number): number[] {
  const total = (cap: number): number =>
    preferred.reduce((sum, wanted, at) => sum + (canShrink[at] ? Math.min(wanted, cap) : wanted), 0);
  let cap = room;
  while (total(cap) > room && cap > 24) cap -= 2;
  return preferred.map((wanted, at) => (canShrink[at] ? Math.min(wanted, cap) : wanted));
}

/** A column with nothing in it is left out. */
export function table<Row>(
  all: Column<Row>[],
  rows: readonly Row[],
  width: number,
  style: TableStyle,
): Table {
  const { size, padding, ticks, ticked = Infinity } = style;
  const columns = all.filter((column) => rows.some((row) => column.cell(row).length > 0));
  const titleType = { size: size * 0.82, ink: SOFT_INK };
  const preferred = columns.map(({ title, cell, bold }) =>
    rows.reduce(
      (most, row) => Math.max(most, widthOfWords(cell(row), { size, bold })),
      widthOfWords(title, titleType),
    ),
  );
  const start = ticks ? size + 6 : 0;
  const room = width - start - GAP * (columns.length - 1);
  const widths = fitWidths(
    preferred,
    columns.map(({ figure }) => !figure),
    room,
  );
  let spare = room - widths.reduce((sum, each) => sum + each, 0);
  const wider = Math.max(0, Math.min(MORE_GAP, spare / columns.length));
  spare -= wider * (columns.length - 1);
  const growing = columns.findIndex(({ grows }) => grows);
  if (growing >= 0 && spare > 0) widths[growing] += spare;

  const starts = widths.map((_, at) =>
    widths.slice(0, at).reduce((x, each) => x + each + GAP + wider, start),
  );
  const across = (cell: (column: Column<Row>, room: number) => Block): Block => {
    return sideBySide(columns.map((column, at) => [starts[at], cell(column, widths[at])]));
  };
  const align = ({ figure }: Column<Row>): 'start' | 'end' => (figure ? 'end' : 'start');
  const titles = across((column, room) => paragraph(column.title, room, titleType, align(column)));
  return {
    header: stacked([titles, rule(width, 0.8)], 1),
    rows: rows.map((row, at) => {
      const cells = across((column, room) =>
        paragraph(column.cell(row), room, { size, bold: column.bold }, align(column)),
      );
      const height = cells.height + 2 * padding;
      const marks: Mark[] = [placed(cells, 0, padding), placed(rule(width, 0.5, HAIRLINE), 0, height - 0.25)];
      if (ticks && at < ticked)
        marks.push(tickBox(0.5, padding + (size * (LEADING - 0.85)) / 2, size * 0.85));
      return { height, marks };
    }),
  };
}

export const columnWidth = (width: number, columns: number): number =>
  (width - GUTTER * (columns - 1)) / columns;

/** Fills columns of at most `height` in turn. */
function fill({ header, rows }: Table, height: number): Block[][] {
  const columns: Block[][] = [];
  let used = Infinity;
  for (const row of rows) {
    if (used + row.height > height + 0.01) {
      columns.push([header]);
      used = header.height;
    }
    columns[columns.length - 1].push(row);
    used += row.height;
  }
  return columns;
}

/** The rows of a table that is `columnWidth` wide, in columns of even height. Rows beyond the height `most` go into further blocks. */
export function inColumns(source: Table, width: number, count: number, most = Infinity): Block[] {
  const total = source.rows.reduce((sum, row) => sum + row.height, 0);
  let height = Math.min(most, source.header.height + total / count);
  while (height < most && fill(source, height).length > count) height = Math.min(most, height + 2);
  const columns = fill(source, height).map((column) => stacked(column));
  const pitch = columnWidth(width, count) + GUTTER;
  return Array.from({ length: Math.ceil(columns.length / count) }, (_, at) =>
    sideBySide(columns.slice(at * count, (at + 1) * count).map((column, place) => [place * pitch, column])),
  );
}
