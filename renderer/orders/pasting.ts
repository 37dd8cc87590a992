// Classifies a pasted block: plain cells, a list that may revise the order, or a list for the importer.
import type { Cells, Column } from '../../electron/service/api.ts';
import { fold, pasteInto, type Area } from '../grid/cells.ts';
import type { Copied } from './copying.ts';
import { headedColumns, withBlock, type Layout, type Row } from './rows.ts';

export type Pasted =
  | { type: 'cells'; rows: Row[] }
  /** `rows` are the order with the list added at its end. */
  | { type: 'list'; rows: Row[]; lines: Cells[]; columns: Column[] }
  | { type: 'foreign' };

const isFigure = (text: string): boolean => /^[-+=(.,]*\d/.test(text);

/** A heading may contain a digit, as in Edge L1, but is never a number. A list may also be lines of CSV. */
function hasHeadings([first, ...rest]: string[][]): boolean {
  const cellsOf = (row: string[]): string[] =>
    row.length === 1 ? row[0].split(/[,;]/).map((cell) => cell.replaceAll('"', '').trim()) : row;
  const headings = cellsOf(first);
  return headings.length > 2 && !headings.some(isFigure) && rest.some((row) => cellsOf(row).some(isFigure));
}

const identityOf = ({ mark, name = '' }: Cells): string => fold(mark ?? name);

/** Whether most of these lines name parts that the order has. */
function repeats(lines: readonly Cells[], rows: readonly Row[]): boolean {
  const keyOf = (cells: Cells, assembly?: string): string =>
    `${identityOf(cells)}\n${assembly ? cells.assembly : ''}`;
  const known = new Set(rows.flatMap(({ cells }) => [keyOf(cells), keyOf(cells, cells.assembly)]));
  const again = lines.filter((cells) => identityOf(cells) && known.has(keyOf(cells, cells.assembly)));
  return again.length > lines.length / 2 && again.length >= rows.length / 2;
}

export function readPaste(
  given: string[][],
  rows: readonly Row[],
  area: Area,
  layout: Layout,
  headings: Record<Column, string[]>,
  copied?: Copied,
): Pasted {
  const headed = copied ? undefined : headedColumns(given[0], headings);
  if (!copied && !headed && hasHeadings(given)) return { type: 'foreign' };
  const named = copied?.columns ?? headed;
  const texts =
    copied?.lines.map((cells) => copied.columns.map((column) => cells[column] ?? '')) ??
    given.slice(headed ? 1 : 0);
  if (texts.length === 0) return { type: 'cells', rows: [...rows] };

  const reading: Layout = named
    ? { ...layout, columns: named, everyColumn: named, applies: () => true }
    : layout;
  const block = named ? { row: area.top, column: 0, texts } : pasteInto(area, texts);
  const coversAll = area.top === 0 && area.bottom >= rows.length - 1 && area.left === 0 && area.right > 1;
  const hasParts = rows.some(({ cells }) => cells.length ?? cells.width);
  const isList =
    hasParts &&
    (headed || (texts.length > 1 && texts[0].length > 2 && (coversAll || area.top >= rows.length)));
  if (!isList) return { type: 'cells', rows: withBlock(rows, block, reading) };

  const added = withBlock(rows, { row: rows.length, column: block.column, texts }, reading);
  // Values that a new line inherits from the line above are not part of the list.
  const listed = named ?? layout.columns.slice(block.column).filter((column) => column !== undefined);
  const inherited = (column: string): boolean =>
    ['material', 'assembly'].includes(column) && !listed.includes(column as Column);
  const lines = added
    .slice(rows.length)
    .map(({ cells }): Cells =>
      Object.fromEntries(Object.entries(cells).filter(([column]) => !inherited(column))),
    );
  return headed || coversAll || repeats(lines, rows)
    ? { type: 'list', rows: added, lines, columns: named ?? [] }
    : { type: 'cells', rows: added };
}
