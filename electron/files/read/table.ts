// Finds the table in a grid: its columns, and the rows that hold values.
import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
import type { Columns, Field, ReadOptions, ReadUnit, Remarks } from '../reading.ts';
import { plainWords, quoted, type Cell, type Grid, type GridRow } from './grid.ts';
import { findHeader, hasSize, unitInHeader } from './headers.ts';
import { reasons } from './reasons.ts';
import { readSize, unitInTitles } from './sizes.ts';
import { TOTAL_WORDS, UNIT_WORDS } from './vocabulary.ts';

export interface Table {
  /** Empty if the file has none. */
  headers: string[];
  columns: Columns;
  /** The unit that the header of each column names. */
  units: (ReadUnit | undefined)[];
  titleUnit?: ReadUnit;
  body: Grid;
  tool?: string;
  /** Why the columns are no more than a guess. */
  doubt?: Phrase;
}

const ROWS_SAMPLED = 200;
const looksLikeSize = (cell: Cell): boolean => readSize(cell, 'mm', 'point') > 0;

/** Whether most of the column's first cells pass the test. */
function mostly(body: Grid, column: number, test: (cell: Cell) => boolean): boolean {
  const sample = body.slice(0, ROWS_SAMPLED);
  return (
    sample.filter(({ cells }) => cells[column] !== undefined && test(cells[column])).length >
    sample.length / 2
  );
}

/** Without headers: text is the name and then the material; of the numbers, the last is the quantity. */
function guessColumns(body: Grid): Columns {
  const count = Math.max(...body.slice(0, ROWS_SAMPLED).map(({ cells }) => cells.length));
  const numeric = Array.from({ length: count }, (_, column) => mostly(body, column, looksLikeSize));
  const numbers: Field[] =
    numeric.filter(Boolean).length > 2 ? ['length', 'width', 'quantity'] : ['length', 'quantity'];
  const texts: Field[] = ['name', 'material'];
  return numeric.map((isNumber) => (isNumber ? numbers : texts).shift() ?? null);
}

function isTotal({ cells }: GridRow): boolean {
  return cells.some(
    (cell) =>
      typeof cell === 'string' &&
      /total|tota[iu]|s[uo]m|gesamt/i.test(cell) &&
      TOTAL_WORDS.test(plainWords(cell)),
  );
}

/** A last row without a name, whose quantity is the sum of those above it. */
function endsInBareTotal({ body, columns }: Table): boolean {
  const [name, quantity] = [columns.indexOf('name'), columns.indexOf('quantity')];
  const above = body.slice(0, -1);
  const last = body.at(-1)?.cells;
  if (!last || above.length < 2 || name < 0 || last[name] || !above.every(({ cells }) => cells[name]))
    return false;
  return above.reduce((total, { cells }) => total + Number(cells[quantity]), 0) === Number(last[quantity]);
}

/** A row such as "; mm; mm; pcs" under the headers. */
function unitsRow(row: GridRow | undefined, columns: Columns): Table['units'] | undefined {
  if (!row || row.cells.some((cell) => /\d/.test(String(cell)))) return undefined;
  const units = columns.map((_, column) => UNIT_WORDS.get(plainWords(row.cells[column])));
  return units.some(Boolean) ? units : undefined;
}

function doubtAbout({ headers, columns, body }: Table, { target }: ReadOptions): Table['doubt'] {
  if (headers.length === 0)
    return phrase('No row of headers was found, so the meaning of the columns is unknown.');
  if (!hasSize(columns)) return phrase('No column is headed as a length or a width.');
  if (target === 'stock' || columns.includes('quantity')) return undefined;
  if (columns.includes('weight') && !columns.includes('length')) return undefined;
  const counts = columns.findIndex(
    (field, column) => !field && mostly(body, column, (cell) => /^\d+$/.test(`${cell}`)),
  );
  if (counts < 0) return undefined;
  return phrase('No column is headed as a quantity, but {counts} may hold it.', {
    counts: quoted(headers[counts] ?? counts + 1),
  });
}

/** Headers that were not understood: the first row without numbers, directly above one with a size. */
function unknownHeader(grid: Grid): number {
  const first = grid.slice(0, ROWS_SAMPLED).findIndex(({ cells }) => cells.some(looksLikeSize));
  return first > 0 && grid[first - 1].cells.length >= grid[first].cells.length ? first - 1 : -1;
}

export function findTable(grid: Grid, options: ReadOptions, { skipped }: Remarks): Table {
  const header = findHeader(grid, options.target ?? 'orders');
  const at = header?.at ?? unknownHeader(grid);
  const titles = grid.slice(0, Math.max(0, at));
  const headers = grid[at]?.cells.map(String) ?? [];
  let rest = grid.slice(at + 1);
  const columns = header?.columns ?? guessColumns(rest);
  for (const { line } of titles) skipped.push({ line, reason: reasons.title });

  const below = header && unitsRow(rest[0], columns);
  if (below) {
    skipped.push({ line: rest[0].line, reason: reasons.units });
    rest = rest.slice(1);
  }
  const units = headers.map((text, column) => below?.[column] ?? unitInHeader(text));
  const repeatsHeader = ({ cells }: GridRow): boolean =>
    headers.length > 0 && headers.every((text, column) => cells[column] === text);
  const whyNotValues = (row: GridRow): Phrase | undefined => {
    if (isTotal(row)) return reasons.total;
    if (repeatsHeader(row)) return reasons.repeatedHeader;
    return row.cells.length > (grid[at]?.commaCells ?? Infinity) ? reasons.tooManyCells : undefined;
  };
  const body = rest.filter((row) => {
    const reason = whyNotValues(row);
    if (reason) skipped.push({ line: row.line, reason });
    return !reason;
  });

  for (const { cells } of body.slice(0, ROWS_SAMPLED))
    while (columns.length < cells.length) columns.push(null);
  const table: Table = { headers, columns, units, titleUnit: unitInTitles(titles), body, tool: header?.tool };
  if (endsInBareTotal(table)) skipped.push({ line: body.pop()!.line, reason: reasons.total });
  table.doubt =
    header || at < 0 ? doubtAbout(table, options) : doubtAbout({ ...table, columns: [] }, options);
  return table;
}
