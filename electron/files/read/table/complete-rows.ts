// Completes the rows of a table once its columns are known: merged cells, and cells left blank because they repeat.
import { phrase } from '../../../../solver/model/phrase.ts';
import type { Field, ReadOptions, Reading } from '../../reading.ts';
import { hasIdea, wordsOf } from '../columns/header-words.ts';
import { meaningsOf } from '../columns/meanings.ts';
import { isBlank, quoted, type Cell, type GridRow } from '../grid.ts';
import { reasons } from '../reasons.ts';
import { looksLikeSize } from '../values/sizes.ts';
import type { Table } from './table.ts';

const SIZES = ['length', 'width', 'size'] as const;

const columnsOf = ({ columns }: Table, fields: readonly Field[]): number[] =>
  fields.map((field) => columns.indexOf(field)).filter((column) => column >= 0);

function withCell(row: GridRow, column: number, cell: Cell): GridRow {
  const length = Math.max(row.cells.length, column + 1);
  return { ...row, cells: Array.from({ length }, (_, at) => (at === column ? cell : (row.cells[at] ?? ''))) };
}

/**
 * A row whose sizes are merged with those above, and that has no name or quantity of its own, is the second line of one
 * part. Lists of mitred bars use it for the angle of the second end.
 */
function joinContinuedRows(table: Table, { skipped }: Reading): GridRow[] {
  const own = columnsOf(table, [...SIZES, 'name', 'mark', 'id', 'quantity', 'weight']);
  const [sizes, angles] = [columnsOf(table, SIZES), table.columns.indexOf('angles')];
  const rows: GridRow[] = [];
  for (const row of table.body) {
    const continues =
      rows.length > 0 &&
      sizes.some((column) => row.merged?.has(column)) &&
      own.every((column) => row.merged!.has(column) || isBlank(row.cells[column]));
    if (!continues) {
      rows.push(row);
      continue;
    }
    const first = rows.at(-1)!;
    if (!isBlank(row.cells[angles]) && !row.merged!.has(angles))
      rows[rows.length - 1] = withCell(first, angles, `${first.cells[angles] ?? ''}/${row.cells[angles]}`);
    skipped.push({ line: row.line, reason: reasons.continues(first.line) });
  }
  return rows;
}

/** Where a row has no raw size, its finished size is the only one that it gives. */
function useFinishedSizes(table: Table, { notes }: Reading): void {
  const words = table.headers.map(wordsOf);
  let first: number | undefined;
  for (const field of [...SIZES, 'thickness'] as const) {
    const raw = table.columns.indexOf(field);
    if (!hasIdea(words[raw] ?? [], 'raw', 'enlarged')) continue;
    const finished = words.findIndex(
      (one, at) =>
        !table.columns[at] &&
        hasIdea(one, 'finished') &&
        table.units[at] === table.units[raw] &&
        meaningsOf(one)[0]?.heading === meaningsOf(words[raw])[0]?.heading,
    );
    table.body = table.body.map((row) => {
      if (!isBlank(row.cells[raw]) || !looksLikeSize(row.cells[finished] ?? '')) return row;
      first = Math.min(first ?? row.line, row.line);
      return { ...withCell(row, raw, row.cells[finished]), hasFinishedSize: true };
    });
  }
  if (first !== undefined)
    notes.push(
      phrase('Where a row has no raw size, its finished size was taken, first on line {first}.', { first }),
    );
}

/** People often write a material once for several rows. Only the planner knows whether that is meant. */
function repeatMaterials(table: Table, { blanks }: ReadOptions, reading: Reading): void {
  const [columns, sizes] = [columnsOf(table, ['material', 'profile', 'diameter']), columnsOf(table, SIZES)];
  const details = columnsOf(table, ['grade', 'shape', 'decor', 'thickness']);
  let above: GridRow | undefined;
  let first: { line: number; material: string } | undefined;
  table.body = table.body.map((row) => {
    if (columns.some((column) => !isBlank(row.cells[column]))) return (above = row);
    const source = above;
    if (!source || !sizes.some((column) => looksLikeSize(row.cells[column] ?? ''))) return row;
    first ??= {
      line: row.line,
      material: columns
        .map((column) => source.cells[column] ?? '')
        .join(' ')
        .trim(),
    };
    if (blanks !== 'above') return row;
    return [...columns, ...details]
      .filter((column) => isBlank(row.cells[column]))
      .reduce((filled, column) => withCell(filled, column, source.cells[column] ?? ''), row);
  });
  if (!first || blanks === 'empty') return;
  const values = { line: first.line, material: quoted(first.material) };
  if (blanks)
    reading.notes.push(
      phrase('Rows without a material got that of the row above, first on line {line}.', values),
    );
  else
    reading.doubts.push({
      option: 'blanks',
      cause: phrase('Line {line} names no material, and the row above it names {material}.', values),
      choices: [
        { value: 'above', label: phrase('Same material as the row above') },
        { value: 'empty', label: phrase('No material') },
      ],
    });
}

/** A cutting size is never rounded, so the planner is told where the sheet shows another number than it holds. */
function noteRoundedCells(table: Table, { notes }: Reading): void {
  const columns = columnsOf(table, [...SIZES, 'thickness', 'weight']);
  for (const { line, cells, rounded } of table.body) {
    const column = columns.find((at) => rounded?.has(at));
    if (column === undefined) continue;
    const values = { line, shown: quoted(rounded!.get(column)!), exact: quoted(cells[column]) };
    notes.push(
      phrase(
        'Line {line} displays {shown} but holds {exact}. All numbers were read as they are held.',
        values,
      ),
    );
    return;
  }
}

export function completeRows(found: Table, options: ReadOptions, reading: Reading): Table {
  const table = { ...found, body: joinContinuedRows(found, reading) };
  useFinishedSizes(table, reading);
  repeatMaterials(table, options, reading);
  noteRoundedCells(table, reading);
  return table;
}
