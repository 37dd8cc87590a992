import Papa from 'papaparse';

/** The width of the column of row numbers, in pixels. */
export const NUMBER_WIDTH = 46;

export interface Place {
  row: number;
  column: number;
}

/** Both ends included. */
export interface Area {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export interface GridColumn {
  label: string;
  /** In small type above the label, for columns that belong together. */
  group?: string;
  /** The minimum width in pixels. */
  width: number;
  /** Takes a share of the spare width. */
  grows?: boolean;
  numeric?: boolean;
  /** Stays in view at the right edge while the columns before it scroll. */
  pinned?: boolean;
  /** What may be typed here. */
  hint?: string;
}

export interface GridCell {
  text: string;
  fault?: string;
  /** A warning about text that is valid, but may not mean what it seems to. */
  caution?: string;
  /** The default value, shown faintly while the cell is empty. */
  placeholder?: string;
  /** The column does not apply to this row. */
  unused?: boolean;
  choices?: readonly string[];
  /** Text that matches this is kept as typed, even if a choice contains it. */
  literal?: RegExp;
}

/** Text for the cells from `row` and `column` on, row by row. */
export interface Block extends Place {
  texts: string[][];
}

export const areaBetween = (a: Place, b: Place): Area => ({
  top: Math.min(a.row, b.row),
  bottom: Math.max(a.row, b.row),
  left: Math.min(a.column, b.column),
  right: Math.max(a.column, b.column),
});

export function mapArea({ top, bottom, left, right }: Area, text: (place: Place) => string): Block {
  const texts = Array.from({ length: bottom - top + 1 }, (_, down) =>
    Array.from({ length: right - left + 1 }, (_, across) => text({ row: top + down, column: left + across })),
  );
  return { row: top, column: left, texts };
}

/** Spreadsheets put a cell in quotation marks only if it has a tab or a line break, so the mark in 24" is not escaped. */
export function fromClipboard(text: string): string[][] {
  const body = text.replace(/\r\n?/g, '\n').replace(/\n+$/, '');
  const { data, errors } = Papa.parse<string[]>(body, { delimiter: '\t', newline: '\n' });
  const rows = errors.length > 0 ? body.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((row) => row.map((cell) => cell.replace(/\s+/g, ' ').trim()));
}

export const toClipboard = (texts: string[][]): string =>
  texts
    .map((row) => row.map((cell) => (cell.startsWith('"') ? Papa.unparse([[cell]]) : cell)).join('\t'))
    .join('\n');

/** As in a spreadsheet, a block that divides the selection is repeated to fill it. */
export function pasteInto(area: Area, texts: string[][]): Block {
  const [height, width] = [texts.length, texts[0].length];
  const [rows, columns] = [area.bottom - area.top + 1, area.right - area.left + 1];
  if (rows % height !== 0 || columns % width !== 0) return { row: area.top, column: area.left, texts };
  return mapArea(
    area,
    ({ row, column }) => texts[(row - area.top) % height][(column - area.left) % width] ?? '',
  );
}

/** Removes case and accents, for comparing texts. */
export const fold = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('×', 'x').trim().toLowerCase();

/** The choices that hold every typed word: an exact match first, then those that start as typed. */
export function matching(choices: readonly string[], typed: string): string[] {
  const wanted = fold(typed);
  const rank = (choice: string): number =>
    fold(choice) === wanted ? 0 : fold(choice).startsWith(wanted) ? 1 : 2;
  return choices
    .filter((choice) => wanted.split(' ').every((word) => fold(choice).includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}
