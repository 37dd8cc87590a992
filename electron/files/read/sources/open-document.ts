// Finds hidden rows and columns in ods files and limits repeated cells, which the workbook library does not do.
import { IMPORT_LIMITS } from '../../reading.ts';
import { checkCellCount, checkExtent } from '../grid.ts';

/** The hidden rows and columns of one sheet, counted from 0. */
export interface HiddenParts {
  rows: Set<number>;
  columns: Set<number>;
}

const TAG =
  /<(?:\w+:)?(table|table-row|table-column|table-cell|covered-table-cell)(?=[\s/>])([^<>]*)>(?=(<\/)?)/g;

/** One entry for each sheet in `content.xml`. */
export function scanOpenDocument(xml: string): HiddenParts[] {
  const sheets: HiddenParts[] = [];
  let [rows, columns, cellsInRow, rowRepeats, filledCells] = [0, 0, 0, 1, 0];
  for (const [, tag, attributes, closesAtOnce] of xml.matchAll(TAG)) {
    const repeats = Number(/-repeated=["'](\d+)/.exec(attributes)?.[1] ?? 1);
    const isEmpty = attributes.endsWith('/');
    const hide = (set: Set<number> | undefined, first: number, limit: number): void => {
      if (!/visibility=["'](collapse|filter)/.test(attributes)) return;
      for (let at = first; at < Math.min(first + repeats, limit); at++) set?.add(at);
    };
    if (tag === 'table') {
      if (!isEmpty) sheets.push({ rows: new Set(), columns: new Set() });
      [rows, columns] = [0, 0];
    } else if (tag === 'table-column') {
      hide(sheets.at(-1)?.columns, columns, IMPORT_LIMITS.columns);
      columns += repeats;
    } else if (tag === 'table-row') {
      // The library does not count a row without cells, and the two counts must agree.
      if (isEmpty) continue;
      hide(sheets.at(-1)?.rows, rows, IMPORT_LIMITS.rows);
      [rows, rowRepeats, cellsInRow] = [rows + repeats, repeats, 0];
    } else {
      cellsInRow += repeats;
      if (isEmpty || (closesAtOnce && !attributes.includes('value'))) continue;
      checkExtent(rows, cellsInRow);
      checkCellCount((filledCells += repeats * rowRepeats));
    }
  }
  return sheets;
}
