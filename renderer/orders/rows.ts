// The lines of an order as the grid holds them, and the edits on them. Every function leaves its input as it was.
import type { Cells, Column, Input } from '../../electron/service/api.ts';
import { fold, type Block } from '../grid/cells.ts';

export interface Row {
  /** Identifies the line in this window, even before it has an id and after it is deleted. */
  key: symbol;
  cells: Cells;
}

export interface Layout {
  /** Undefined for a read-only column. */
  columns: readonly (Column | undefined)[];
  /** All columns in order, including hidden ones, which a pasted material may need. */
  everyColumn: readonly Column[];
  applies(column: Column, cells: Cells): boolean;
  /** Converts typed text to stored text. By default the text is stored as typed. */
  stored?: (column: Column, text: string) => string;
  /** The cells that a new line inherits from the line above. */
  inherited(above: Cells | undefined): Cells;
}

export const newRow = (cells: Cells): Row => ({ key: Symbol(), cells });

const withoutBlanks = (cells: Cells): Cells =>
  Object.fromEntries(Object.entries(cells).filter(([, text]) => text));

export const sameCells = (a: Cells, b: Cells): boolean =>
  a === b ||
  (Object.keys({ ...a, ...b }) as Column[]).every((column) => (a[column] ?? '') === (b[column] ?? ''));

/**
 * Text for a column that does not apply moves on to the next that does: name, length and quantity from a
 * spreadsheet of bars go to the right cells in an order that has a width column for its panels.
 */
function typeInto(before: Cells, texts: string[], columns: (Column | undefined)[], layout: Layout): Cells {
  const typed: Cells = {};
  const { stored = (_, text) => text } = layout;
  let next = 0;
  for (const column of columns) {
    if (next === texts.length) break;
    if (!column) next += Number(texts[next] === '');
    else if (layout.applies(column, { ...before, ...typed })) typed[column] = stored(column, texts[next++]);
    else if (layout.columns.includes(column) && (texts[next] === '' || texts.length === 1)) next++;
  }
  // Strips are ordered by count or by weight, and the other follows.
  if (typed.weight && !typed.quantity) typed.quantity = '';
  if (typed.quantity && !typed.weight) typed.weight = '';
  if (typed.set === '') typed.setAlong = typed.perSet = '';
  return withoutBlanks({ ...before, ...typed });
}

export function withBlock(rows: readonly Row[], { row, column, texts }: Block, layout: Layout): Row[] {
  const result = [...rows];
  const { columns: shown, everyColumn } = layout;
  const first = shown[column];
  if (!first && texts[0]?.length === 1) return result;
  // A copy of whole lines holds an empty cell for the column that is only read.
  const from = (at: number): number => (shown[at] ? everyColumn.indexOf(shown[at]) : everyColumn.length);
  const readOnly = shown.indexOf(undefined, column);
  const split = readOnly < 0 ? everyColumn.length : from(readOnly + 1);
  const columns = [
    ...(first ? everyColumn.slice(from(column), split) : []),
    undefined,
    ...everyColumn.slice(split),
  ];
  texts.forEach((line, down) => {
    const old = rows[row + down];
    if (!old && line.every((text) => text === '')) return;
    const cells = typeInto(old?.cells ?? layout.inherited(result.at(-1)?.cells), line, columns, layout);
    if (!old) result.push(newRow(cells));
    else if (!sameCells(cells, old.cells)) result[row + down] = { key: old.key, cells };
  });
  return result;
}

/** The columns that a pasted first row names, if every one of its headings is known. */
export function headedColumns(first: string[], headings: Record<Column, string[]>): Column[] | undefined {
  const names = Object.keys(headings) as Column[];
  const columns = first.map((text) => names.find((name) => headings[name].map(fold).includes(fold(text))));
  return columns.length > 1 && columns.every((column) => column !== undefined) ? columns : undefined;
}

/** Builds the request that changes the stored rows from `saved` to `rows`. `idOf` gives the id of a saved row. */
export function changesBetween(
  saved: readonly Row[],
  rows: readonly Row[],
  idOf: (row: Row) => number,
): { changed: Row[]; request: Required<Pick<Input<'orders.saveLines'>, 'lines' | 'remove'>> } {
  const before = new Map(saved.map((row) => [row.key, row]));
  const kept = new Set(rows.map(({ key }) => key));
  const changed = [...rows.entries()].filter(([, row]) => before.get(row.key)?.cells !== row.cells);
  return {
    changed: changed.map(([, row]) => row),
    request: {
      remove: saved.filter(({ key }) => !kept.has(key)).map(idOf),
      lines: changed.map(([at, row]) => ({
        ...(before.has(row.key) ? { id: idOf(row) } : { at }),
        cells: row.cells,
      })),
    },
  };
}
