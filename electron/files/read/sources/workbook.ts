// Reads the sheets of an xlsx, xls or ods workbook, with their merged cells and hidden rows.
import type { Range, WorkBook, WorkSheet } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { InputError } from '../../../../solver/model/input-error.ts';
import { IMPORT_LIMITS } from '../../reading.ts';
import { isCompoundFile, isZip, listZip, unpack } from '../archive.ts';
import { addRow, checkCellCount, checkExtent, refuse, type Cell, type Grid } from '../grid.ts';
import { displayedCell, isRounded } from './displayed-cell.ts';
import { scanOpenDocument, type HiddenParts } from './open-document.ts';

const COMPOUND_HEADER_BYTES = 512;

export interface Sheet {
  name: string;
  grid: Grid;
  hidden: boolean;
  hiddenColumns: number[];
}

/** Whether the file is an office document. Any other zip holds files that somebody packed. */
export const isWorkbook = (bytes: Uint8Array): boolean =>
  isCompoundFile(bytes) ||
  (isZip(bytes) &&
    [...listZip(bytes).keys()].some((name) => /^(xl\/|\[Content_Types\]|mimetype$)/.test(name)));

/** Checks the extent of an xlsx sheet, and drops its links: the library creates every cell in the range of a link. */
function checkedSheet(sheet: Uint8Array): Uint8Array {
  const xml = Buffer.from(sheet.buffer, sheet.byteOffset, sheet.length).toString('latin1');
  for (const [, letters, row] of xml.matchAll(/ r="(?=[A-Z]{2}|[A-Z]\d{6})([A-Z]+)(\d+)"[^<>/]*><(?!\/)/g)) {
    const column = [...letters].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0);
    checkExtent(Number(row), column);
  }
  const safe = xml
    .replace(/<(?:\w+:)?hyperlink\s[^<>]*>/g, '')
    .replace(
      /(<(?:\w+:)?col\s[^<>]*\bmax=["'])(\d+)/g,
      (_, start, last) => start + Math.min(last, IMPORT_LIMITS.columns),
    );
  return safe === xml ? sheet : Buffer.from(safe, 'latin1');
}

/** The library has no limits of its own, so a zip is unpacked and checked here, and handed over uncompressed. */
function checkedZip(bytes: Uint8Array): { bytes: Uint8Array; hiddenParts?: HiddenParts[] } {
  const files: Record<string, Uint8Array> = unpack(bytes, (name) => /\.(xml|rels)$|^mimetype$/.test(name));
  for (const name of Object.keys(files))
    if (/worksheets\//.test(name)) files[name] = checkedSheet(files[name]);
  const content = files['content.xml'];
  return {
    hiddenParts: content && scanOpenDocument(Buffer.from(content).toString('latin1')),
    bytes: zipSync(files, { level: 0 }),
  };
}

/** Tells each row which of its cells continue a merged cell of a row above. */
function markMerges(grid: Grid, merges: readonly Range[]): void {
  const rows = new Map(grid.map((row) => [row.line - 1, row]));
  const lastRow = (grid.at(-1)?.line ?? 0) - 1;
  let visited = 0;
  for (const { s: start, e: end } of merges) {
    const origin = rows.get(start.r);
    if (!origin || (origin.cells[start.c] ?? '') === '') continue;
    for (let at = start.r + 1; at <= Math.min(end.r, lastRow); at++) {
      const row = rows.get(at);
      if (row) (row.merged ??= new Map()).set(start.c, origin);
      checkCellCount(++visited);
    }
  }
}

function gridOf(
  sheet: WorkSheet,
  hiddenRows: HiddenParts['rows'],
  dateOf: Parameters<typeof displayedCell>[1],
): Grid {
  const grid: Grid = [];
  sheet['!data']?.forEach((sources, at) => {
    const cells: Cell[] = [];
    let rounded: Map<number, string> | undefined;
    sources?.forEach((source, column) => {
      const cell = source ? displayedCell(source, dateOf) : '';
      if (cell === '') return;
      checkExtent(0, column + 1);
      while (cells.length < column) cells.push('');
      cells.push(cell);
      if (isRounded(source)) (rounded ??= new Map()).set(column, source.w!.trim());
    });
    if (cells.length === 0) return;
    addRow(grid, at + 1, cells);
    if (rounded) grid.at(-1)!.rounded = rounded;
    if (hiddenRows.has(at)) grid.at(-1)!.hidden = true;
  });
  markMerges(grid, sheet['!merges'] ?? []);
  return grid;
}

function hiddenPartsOf(sheet: WorkSheet): HiddenParts {
  const hidden = (all: readonly { hidden?: boolean }[] = []): Set<number> =>
    new Set(all.flatMap((one, at) => (one?.hidden ? at : [])));
  return { rows: hidden(sheet['!rows']), columns: hidden(sheet['!cols']) };
}

export async function parseWorkbook(file: Uint8Array): Promise<Sheet[]> {
  // The library is large, and most lists are plain text.
  const { read, set_cptable: setCodePages, SSF } = await import('@e965/xlsx');
  // Excel 95 files, which business programs still write, hold their text in a code page.
  if (!isZip(file)) setCodePages(await import('@e965/xlsx/dist/cpexcel.full.mjs'));
  try {
    // The library reads anything that it does not recognise as text.
    if (!isZip(file) && file.length < COMPOUND_HEADER_BYTES) throw new Error('The file is cut off.');
    const { bytes, hiddenParts } = isZip(file) ? checkedZip(file) : { bytes: file };
    const options = { dense: true, cellNF: true, cellStyles: true, cellFormula: false, cellHTML: false };
    const {
      SheetNames: names,
      Sheets: sheets,
      Workbook: facts,
    }: WorkBook = read(Buffer.from(bytes), options);
    function dateOf(serial: number, format: string): string | undefined {
      if (!SSF.is_date(format)) return undefined;
      const date = SSF.parse_date_code(serial, { date1904: facts?.WBProps?.date1904 });
      return date ? new Date(Date.UTC(date.y, date.m - 1, date.d)).toISOString().slice(0, 10) : '#';
    }
    return names.map((name, at) => {
      const { rows, columns } = hiddenParts?.[at] ?? hiddenPartsOf(sheets[name]);
      const hidden = Boolean(facts?.Sheets?.[at]?.Hidden);
      return { name, hidden, grid: gridOf(sheets[name], rows, dateOf), hiddenColumns: [...columns] };
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuse(
      'The file is not an xlsx, xls or ods workbook, or it is damaged, or it has a password. Save it again as xlsx or CSV.',
    );
  }
}
