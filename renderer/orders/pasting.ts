// What a pasted block is: some cells, a list that may revise the order, or a list for the importer.
import type { Cells, Column } from '../../electron/service/api.ts';
import { fold, pasteInto, type Area } from '../grid/cells.ts';
import { headedColumns, withBlock, type Layout, type Row } from './rows.ts';

export type Pasted =
  | { type: 'cells'; rows: Row[] }
  /** `rows` are the order with the list added at its end. */
  | { type: 'list'; rows: Row[]; lines: Cells[]; columns: Column[] }
  | { type: 'foreign' };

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
  texts: string[][],
  rows: readonly Row[],
  area: Area,
  layout: Layout,
  headings: Record<Column, string[]>,
): Pasted {
  const [first, ...rest] = texts;
  const named = headedColumns(first, headings);
  if (!named && first.length > 2 && !/\d/.test(first.join('')) && /\d/.test(rest[0]?.join('') ?? ''))
    return { type: 'foreign' };

  const reading: Layout = named
    ? { ...layout, columns: named, everyColumn: named, applies: () => true }
    : layout;
  const block = named ? { row: area.top, column: 0, texts: rest } : pasteInto(area, texts);
  const coversAll = area.top === 0 && area.bottom >= rows.length - 1 && area.left === 0 && area.right > 1;
  const hasParts = rows.some(({ cells }) => cells.length ?? cells.width);
  const isList =
    hasParts && (named || (texts.length > 1 && first.length > 2 && (coversAll || area.top >= rows.length)));
  if (!isList) return { type: 'cells', rows: withBlock(rows, block, reading) };

  const added = withBlock(
    rows,
    { row: rows.length, column: block.column, texts: named ? rest : texts },
    reading,
  );
  // What a new line would take over from the one above is no part of the list.
  const given = named ?? layout.columns.slice(block.column).filter((column) => column !== undefined);
  const inherited = (column: string): boolean =>
    ['material', 'assembly'].includes(column) && !given.includes(column as Column);
  const lines = added
    .slice(rows.length)
    .map(({ cells }): Cells =>
      Object.fromEntries(Object.entries(cells).filter(([column]) => !inherited(column))),
    );
  return named || coversAll || repeats(lines, rows)
    ? { type: 'list', rows: added, lines, columns: named ?? [] }
    : { type: 'cells', rows: added };
}
