// Finds the table in a grid: its columns, and the rows that hold values.
import type { Phrase } from '../../../../solver/model/phrase.ts';
import type { Columns, ReadOptions, ReadUnit, Remarks, Target } from '../../reading.ts';
import { assignColumns, type Column } from '../columns/assign.ts';
import { Evidence } from '../columns/evidence.ts';
import { guessColumns } from '../columns/guess.ts';
import { hasIdea, wordsOf } from '../columns/header-words.ts';
import { plainWords, refuse, type Cell, type Grid, type GridRow } from '../grid.ts';
import { findHeader, packingSolverColumns, toolOf, unitInHeader } from './headers.ts';
import { reasons } from '../reasons.ts';
import { readSize, sidesOf, unitInTitles } from '../values/sizes.ts';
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
  /** Its headers are those of a stock list, whatever it is read as. */
  isStock?: boolean;
  tool?: string;
  /** What was taken from the cells alone. */
  guesses?: Phrase[];
  /** Why the columns are no more than a guess. */
  doubt?: Phrase;
}

const ROWS_SAMPLED = 200;
const looksLikeSize = (cell: Cell): boolean => readSize(sidesOf(cell)[0], 'mm', 'point') > 0;

function isTotal({ cells }: GridRow): boolean {
  return cells.some(
    (cell) =>
      typeof cell === 'string' &&
      /tota|s[uo]m|gesamt|razem|cznie|[\uff21-\uff5a]/i.test(cell) &&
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
    // Under one row alone, only its whole length tells a sum from a twin.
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
  const first = grid.slice(0, ROWS_SAMPLED).findIndex(({ cells }) => cells.some(looksLikeSize));
  return first > 0 && grid[first - 1].cells.length >= grid[first].cells.length ? first - 1 : -1;
}

/** Without known headers, only rows of one shape with a column of numbers can be a list. */
function isTabular(body: Grid, columns: readonly Column[]): boolean {
  const sample = body.slice(0, ROWS_SAMPLED);
  return [...columns.keys()].some(
    (column) =>
      sample.filter(({ cells }) => looksLikeSize(cells[column] ?? '')).length >=
      Math.max(1, sample.length * 0.7),
  );
}

/** Nobody orders parts by coil number, or by heat and place. */
function isStockList(columns: readonly Column[], body: Grid): boolean {
  const fields = assignColumns(columns, body, 'stock');
  const asParts = assignColumns(columns, body, 'orders');
  if (asParts.includes('order') || asParts.includes('customer') || asParts.includes('due')) return false;
  const numbered = hasIdea(columns[fields.indexOf('id')]?.words ?? [], 'coil') && fields.includes('weight');
  const shelved =
    fields.includes('lot') &&
    fields.includes('place') &&
    !asParts.includes('name') &&
    !asParts.includes('mark');
  return numbered || shelved || fields.includes('buyable');
}

export function findTable(grid: Grid, options: ReadOptions, { skipped }: Remarks): Table {
  const header = findHeader(grid);
  const last = header?.last ?? unknownHeader(grid);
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
    return row.cells.length > (grid[last]?.commaCells ?? Infinity) ? reasons.tooManyCells : undefined;
  };
  const body = rest.filter((row) => {
    const reason = whyNotValues(row);
    if (reason) skipped.push({ line: row.line, reason });
    return !reason;
  });

  const count = body.reduce((most, { cells }) => Math.max(most, cells.length), headers.length);
  const seen = Evidence.of(body, count).map((cells, column) => ({ cells, words: wordsOf(headers[column]) }));
  if (!header?.sized && !options.columns && !isTabular(body, seen))
    refuse('This is not a parts list: it has neither headers for sizes nor a column of numbers.');
  const isStock = isStockList(seen, body);
  const target = options.target ?? (isStock ? 'stock' : 'orders');
  const packed = packingSolverColumns(headers);
  const guess = packed ? undefined : guessColumns(seen, headers, assignColumns(seen, body, target), target);
  const columns = seen.map((_, column) => (packed ?? guess!.fields)[column] ?? null);
  const table: Table = {
    ...{ headers, columns, body, target, isStock },
    units: headers.map(unitInHeader),
    titleUnit: unitInTitles(titles),
    title: titles.at(-1),
    tool: packed ? 'PackingSolver' : toolOf(headers, columns),
    guesses: guess?.notes,
    doubt: guess?.doubt,
  };
  const sums = sumsIn(table);
  for (const { line } of sums) skipped.push({ line, reason: reasons.total });
  return { ...table, body: body.filter((row) => !sums.has(row)) };
}
