// The cells of a file as rows and columns, before their meaning is known.
import { InputError } from '../../../solver/model/input-error.ts';
import { phrase, type Values } from '../../../solver/model/phrase.ts';
import { IMPORT_LIMITS } from '../reading.ts';

/** A workbook's numbers stay numbers, so that no decimal mark is in question. */
export type Cell = string | number;

export interface GridRow {
  /** Numbered as in a text editor or a spreadsheet. */
  line: number;
  cells: Cell[];
  /** In a comma-separated file: the number of its cells, including empty ones at the end. */
  commaCells?: number;
  /** The row is hidden or filtered out in its workbook. */
  hidden?: boolean;
  /** For each column whose cell is merged with one above: the row that holds the value. */
  merged?: Map<number, GridRow>;
  /** The displayed text of each cell that holds more decimals than it shows. */
  rounded?: Map<number, string>;
  /** Its raw size was blank, and its finished size was filled in. */
  hasFinishedSize?: boolean;
}

/** Only the rows that hold something. */
export type Grid = GridRow[];

/** One line of trimmed text, whatever was typed or pasted into the cell. */
export function tidy(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/\p{Cc}\[[\d;]*m|[\u200b\u200e\u200f\ufeff]/gu, '')
    .replace(/[\p{Cc}\p{Z}]+/gu, ' ')
    .normalize('NFC')
    .trim();
}

/** Adds a row unless it is empty, without its empty cells at the end. */
export function addRow(grid: Grid, line: number, cells: Cell[], byCommas = false): void {
  const commaCells = byCommas ? cells.length : undefined;
  while (cells.at(-1) === '') cells.pop();
  if (cells.length === 0) return;
  checkExtent(grid.push({ line, cells, commaCells }), cells.length);
}

export function refuse(message: string, values?: Values): never {
  throw new InputError(phrase(message, values));
}

export function checkExtent(rows: number, columns: number): void {
  if (rows > IMPORT_LIMITS.rows)
    refuse('The file has more than {limit} rows. Split it into smaller files.', {
      limit: IMPORT_LIMITS.rows,
    });
  if (columns > IMPORT_LIMITS.columns)
    refuse('The file has more than {limit} columns.', { limit: IMPORT_LIMITS.columns });
}

/** A few bytes of a workbook can repeat or merge any number of cells. */
export function checkCellCount(cells: number): void {
  if (cells > IMPORT_LIMITS.cells)
    refuse('The file has more than {limit} cells. Split it into smaller files.', {
      limit: IMPORT_LIMITS.cells,
    });
}

/** Whether a cell is empty, or says that it has no value: a dash or "n/a". */
export const isBlank = (cell: Cell | undefined): boolean =>
  cell === undefined ||
  (typeof cell === 'string' && cell.length <= 4 && /^[-–—－_]*$|^(n\/a|n\.a\.?|н\/д)$/i.test(cell));

/** Lower case, without accents, with single spaces between the words. */
export const plainWords = (cell: Cell | undefined): string =>
  String(cell ?? '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replaceAll('ł', 'l')
    .replaceAll('ı', 'i')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** A cell's text in quotation marks, shortened for a message. */
export function quoted(cell: Cell): string {
  const text = String(cell);
  return `“${text.length > 40 ? `${text.slice(0, 39)}…` : text}”`;
}
