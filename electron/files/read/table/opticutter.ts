// optiCutter's files have no headers: the first cell of each row says what the row is.
import type { Columns, Remarks } from '../../reading.ts';
import type { Grid } from '../grid.ts';
import { findHeader } from './headers.ts';
import { reasons } from '../reasons.ts';
import { readSize } from '../values/sizes.ts';
import type { Table } from './table.ts';

const KEY = /^(?:[NMKSPO@]|[LRTB]T|MR)$/i;

export interface KeyedFile {
  parts: Table;
  stock: Table;
  order?: string;
  material?: string;
}

/** A row for a sheet has one more number than a row for a bar, but the label of a bar may be a number too. */
function holdsSheets(parts: Grid, stock: Grid): boolean {
  if (!parts.every(({ cells }) => /^\d+$/.test(String(cells[3])))) return false;
  const shapes = (stock.length > 0 ? stock : parts).map(
    ({ cells }) => readSize(cells[2] ?? '', 'mm', 'point') / readSize(cells[1], 'mm', 'point'),
  );
  return stock.length > 0 ? shapes.every((shape) => shape >= 0.1) : shapes.some((shape) => shape >= 0.1);
}

export function findKeyedFile(grid: Grid, { skipped }: Remarks): KeyedFile | undefined {
  const keyOf = (row: Grid[number]): string => String(row.cells[0]).toUpperCase();
  const keyed = grid.filter((row) => KEY.test(keyOf(row)));
  const rows = Map.groupBy(keyed, keyOf);
  const [parts, stock] = [rows.get('P') ?? [], rows.get('S') ?? []];
  const sized = [...parts, ...stock].some(({ cells }) => readSize(cells[1] ?? '', 'mm', 'point') > 0);
  // A list with headers may happen to name its parts P and S.
  const others = grid.filter((row) => !KEY.test(keyOf(row)));
  if (!sized || others.length > keyed.length || findHeader(others)) return undefined;

  for (const { line } of [...others, ...(rows.get('@') ?? [])])
    skipped.push({ line, reason: reasons.comment });
  for (const row of keyed)
    if (!/^[NMSP@]$/.test(keyOf(row))) skipped.push({ line: row.line, reason: reasons.setting });
  const sides: Columns = holdsSheets(parts, stock) ? ['length', 'width'] : ['length'];
  const table = (body: Grid, ...rest: Columns): Table => {
    return {
      headers: [],
      columns: [null, ...sides, 'quantity', ...rest],
      units: [],
      body,
      target: body === parts ? 'orders' : 'stock',
      tool: 'optiCutter',
    };
  };
  return {
    parts: sides.length > 1 ? table(parts, 'name', 'rotate') : table(parts, 'name', 'material'),
    stock: sides.length > 1 ? table(stock) : table(stock, 'material', 'cost'),
    order: rows.get('N')?.[0].cells[1]?.toString(),
    material: rows.get('M')?.[0].cells[1]?.toString(),
  };
}
