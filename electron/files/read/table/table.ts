// Finds the table in a grid: its columns, and the rows that hold values.
import { phrase, type Phrase } from '../../../../solver/model/phrase.ts';
import type { Columns, ReadOptions, Reading, ReadUnit, Target } from '../../reading.ts';
import { assignColumns, type Column } from '../columns/assign.ts';
import { ColumnSample } from '../columns/column-sample.ts';
import { guessColumns, type Guess } from '../columns/guess.ts';
import { hasIdea, wordsOf } from '../columns/header-words.ts';
import { plainWords, quoted, refuse, type Grid, type GridRow } from '../grid.ts';
import { findHeader, packingSolverColumns, toolOf, unitInHeader } from './headers.ts';
import { stackBlocks } from './side-by-side.ts';
import { reasons } from '../reasons.ts';
import { looksLikeSize, unitInTitles } from '../values/sizes.ts';
import { SUMMARY_WORDS, TOTAL_WORDS, UNIT_WORDS, WEIGHT_WORDS } from '../words/vocabulary.ts';

export interface Table {
  /** Empty if the file has none. */
  headers: string[];
  columns: Columns;
  /** The unit that the header of each column names. */
  units: (ReadUnit | undefined)[];
  titleUnit?: ReadUnit;
  /** The row just above the headers, which may name the material of the rows below. */
  title?: GridRow;
  body: Grid;
  target: Target;
  /** The headers are those of a stock list, even if it is read as parts. */
  isStock?: boolean;
  /** The headers are those of an order list, but it is read as stock. */
  isOrders?: boolean;
  tool?: string;
  /** The conclusions drawn from the cells, where the headers were not enough. */
  guess?: Guess;
  /** Rows that may be parts but are not read. */
  unreadRows?: { row: GridRow; reason: Phrase }[];
}

const ROWS_SAMPLED = 200;

function isTotal({ cells }: GridRow): boolean {
  return cells.some(
    (cell) =>
      typeof cell === 'string' &&
      /tota|s[uo]m|gesamt|razem|cznie|toplam|celkem|sou[cč]et|итого|всего|разом|сього|[计計]|[\uff21-\uff5a]/i.test(
        cell,
      ) &&
      TOTAL_WORDS.test(plainWords(cell)),
  );
}

/** Rows whose quantity is the sum of those above them, and which have no name or one such as "Total for IPE200". */
function sumsIn({ body, columns }: Table): Set<GridRow> {
  const name = columns.indexOf(columns.includes('name') ? 'name' : 'mark');
  const [quantity, length] = [columns.indexOf('quantity'), columns.indexOf('length')];
  const named = body.filter(({ cells }) => cells[name]).length > body.length / 2;
  const sums = new Set<GridRow>();
  let [all, run] = [0, { rows: 0, pieces: 0, length: 0 }];
  for (const row of body) {
    const [count, size] = [Number(row.cells[quantity]), Number(row.cells[length])];
    // After a single row, a sum and a second equal row have the same quantity. Only the total length tells them apart.
    const addsUp = count === run.pieces && (run.rows > 1 || (count > 1 && size === run.length));
    const isSum = addsUp || (count === all && sums.size > 0 && run.rows === 0);
    if (
      isSum &&
      ((named && !row.cells[name]) || row.cells.some((cell) => SUMMARY_WORDS.test(plainWords(cell))))
    ) {
      sums.add(row);
      run = { rows: 0, pieces: 0, length: 0 };
    } else if (count > 0) {
      all += count;
      run = { rows: run.rows + 1, pieces: run.pieces + count, length: run.length + count * size };
    }
  }
  return sums;
}

const isUnit = (text: string): boolean =>
  text.includes('/') || [UNIT_WORDS, WEIGHT_WORDS].some((words) => words.has(plainWords(text)));

/** A row such as "; mm; mm; pcs" under the headers. */
const isUnitsRow = (row: GridRow | undefined): row is GridRow =>
  !!row &&
  !row.cells.some((cell) => /\d/.test(String(cell).replace(/m[23]/, ''))) &&
  row.cells.some((cell) => UNIT_WORDS.has(plainWords(cell)));

/** Headers that were not understood: the first row without numbers, directly above one with a size. */
function unknownHeader(grid: Grid): number {
  const sample = grid.slice(0, ROWS_SAMPLED);
  const filled = ({ cells }: GridRow): number => cells.filter((cell) => cell !== '').length;
  const typical = sample.map(filled).sort((a, b) => a - b)[Math.floor(sample.length / 2)];
  // A title may hold a number too, but it has fewer cells than the rows of the list.
  const first = sample.findIndex((row) => filled(row) > typical / 2 && row.cells.some(looksLikeSize));
  if (first <= 0 || grid[first - 1].cells.some(looksLikeSize)) return -1;
  return grid[first - 1].cells.length >= grid[first].cells.length ||
    filled(grid[first - 1]) > Math.max(2, typical / 2)
    ? first - 1
    : -1;
}

/** Without known headers, a file is a list only if some column holds numbers in many of its rows. */
function isTabular(body: Grid, columns: readonly Column[]): boolean {
  const sample = body.slice(0, ROWS_SAMPLED);
  const divided = sample.filter(({ cells }) => cells.length > 1);
  return [...columns.keys()].some((column) => {
    const sizesIn = (rows: Grid): number =>
      rows.filter(({ cells }) => looksLikeSize(cells[column] ?? '')).length;
    return (
      sizesIn(sample) >= Math.max(1, sample.length * 0.7) ||
      sizesIn(divided) >= Math.max(2, divided.length * 0.3)
    );
  });
}

const isOrderList = (asParts: Columns): boolean =>
  asParts.includes('order') || asParts.includes('customer') || asParts.includes('due');

/** Coil numbers, or heats together with storage places, occur only in stock lists. */
function isStockList(columns: readonly Column[], body: Grid): boolean {
  const fields = assignColumns(columns, body, 'stock');
  const asParts = assignColumns(columns, body, 'orders');
  if (isOrderList(asParts)) return false;
  const numbered = hasIdea(columns[fields.indexOf('id')]?.words ?? [], 'coil') && fields.includes('weight');
  const shelved =
    fields.includes('lot') &&
    fields.includes('place') &&
    !asParts.includes('name') &&
    !asParts.includes('mark');
  return numbered || shelved || fields.includes('buyable');
}

/** Gives a row the values of the merged cells that reach down into it. A merged header is not such a value. */
function withMergedCells(row: GridRow, firstLine: number): GridRow {
  if (!row.merged) return row;
  const cells = [...row.cells];
  for (const [column, origin] of row.merged)
    if (origin.line >= firstLine) cells[column] = origin.cells[column];
  return { ...row, cells: Array.from(cells, (cell) => cell ?? '') };
}

export function findTable(
  { grid, hiddenColumns = [] }: { grid: Grid; hiddenColumns?: number[] },
  options: ReadOptions,
  reading: Reading,
): Table {
  const { skipped, notes } = reading;
  const header = findHeader(grid);
  const last = header?.last ?? unknownHeader(grid);
  const stacked = header?.first === last ? stackBlocks(grid, header) : undefined;
  if (stacked) {
    notes.push(phrase('The list stands in blocks side by side. They were read one after the other.'));
    return findTable({ grid: stacked }, options, reading);
  }
  const titles = grid.slice(0, Math.max(0, header?.first ?? last));
  let headers = header?.texts ?? grid[last]?.cells.map(String) ?? [];
  let rest = grid.slice(last + 1);
  for (const { line } of titles) skipped.push({ line, reason: reasons.title });

  const [below] = rest;
  if (header && isUnitsRow(below)) {
    skipped.push({ line: below.line, reason: reasons.units });
    rest = rest.slice(1);
    const unitOf = (column: number): string => String(below.cells[column] ?? '').replace(/[()[\]]/g, '');
    headers = headers.map((text, column) => (isUnit(unitOf(column)) ? `${text} (${unitOf(column)})` : text));
  }
  const headerRows = last < 0 ? [] : grid.slice(header?.first ?? last, last + 1);
  const repeatsHeader = ({ cells }: GridRow): boolean =>
    headerRows.some((row) => row.cells.every((text, column) => cells[column] === text));
  const whyNotValues = (row: GridRow): Phrase | undefined => {
    if (isTotal(row)) return reasons.total;
    if (repeatsHeader(row)) return reasons.repeatedHeader;
    if (row.hidden && options.hidden !== 'include') return reasons.hidden;
    return row.cells.length > (grid[last]?.commaCells ?? Infinity) ? reasons.tooManyCells : undefined;
  };
  const unreadRows: Table['unreadRows'] = [];
  const body = rest
    .map((row) => withMergedCells(row, rest[0].line))
    .filter((row) => {
      const reason = whyNotValues(row);
      if (reason === reasons.hidden || reason === reasons.tooManyCells) unreadRows.push({ row, reason });
      else if (reason) skipped.push({ line: row.line, reason });
      return !reason;
    });
  reading.hiddenRows = rest.filter(({ hidden }) => hidden).length || undefined;

  const count = body.reduce((most, { cells }) => Math.max(most, cells.length), headers.length);
  const seen = ColumnSample.of(body, count).map((cells, column) => ({
    cells,
    words: wordsOf(headers[column]),
    hidden: hiddenColumns.includes(column),
  }));
  if (!header?.sized && !options.columns && !isTabular(body, seen))
    refuse('This is not a parts list: it has neither headers for sizes nor a column of numbers.');
  const isStock = isStockList(seen, body);
  const target = options.target ?? (isStock ? 'stock' : 'orders');
  const isOrders = target === 'stock' && isOrderList(assignColumns(seen, body, 'orders'));
  const packed = packingSolverColumns(headers);
  const guess = packed ? undefined : guessColumns(seen, headers, assignColumns(seen, body, target), target);
  const columns = seen.map((_, column) => (packed ?? guess!.fields)[column] ?? null);
  for (const column of options.columns
    ? []
    : hiddenColumns.filter((at) => columns[at] && !seen[at].cells.isEmpty))
    notes.push(
      phrase('Column {column} is hidden in the workbook, and was read.', {
        column: quoted(headers[column] || column + 1),
      }),
    );
  const table: Table = {
    ...{ headers, columns, body, target, isStock, isOrders, guess, unreadRows },
    units: headers.map(unitInHeader),
    titleUnit: unitInTitles(titles),
    title: titles.at(-1),
    tool: packed ? 'PackingSolver' : toolOf(headers, columns),
  };
  const sums = sumsIn(table);
  for (const { line } of sums) skipped.push({ line, reason: reasons.total });
  return { ...table, body: body.filter((row) => !sums.has(row)) };
}
