// Tables as xlsx and CSV. No text can become a formula.
import Papa from 'papaparse';
import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import type { Language } from '../../../solver/model/phrase.ts';
import { decimalMarkIn } from '../../../solver/model/size-text.ts';

/** A date is a day, at midnight UTC. */
export type Value = string | number | Date | undefined;

export interface Spreadsheet {
  name: string;
  headers: string[];
  rows: Value[][];
}

const WIDEST_COLUMN = 50;

function csvCell(value: Value, language: Language): string {
  if (value === undefined) return '';
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  // Spreadsheets mark text with an apostrophe. The list reader removes it again.
  if (typeof value === 'string') return /^('*[=+\-@]|[\t\r])/.test(value) ? `'${value}` : value;
  // A fourth decimal keeps 1.125 from being taken for 1125.
  return String(value)
    .replace(/\.\d{3}$/, '$&0')
    .replace('.', decimalMarkIn(language));
}

/**
 * Writes CSV as spreadsheets in that language expect it: UTF-8 with a byte-order mark, and semicolons if the decimal
 * mark is a comma.
 */
export function toCsv({ headers, rows }: Spreadsheet, language: Language): Uint8Array {
  const cells = [headers, ...rows].map((row) => row.map((value) => csvCell(value, language)));
  const delimiter = decimalMarkIn(language) === ',' ? ';' : ',';
  return Buffer.from(`\ufeff${Papa.unparse(cells, { delimiter })}\r\n`);
}

function xlsxCell(value: Value): Cell {
  if (value instanceof Date) return { value, type: Date, format: 'yyyy-mm-dd' };
  // The text format keeps it text when the cell is edited, too.
  if (typeof value === 'string' && /^[=+\-@]/.test(value)) return { value, type: String, format: '@' };
  return value === '' ? undefined : value;
}

export async function toXlsx(tables: readonly Spreadsheet[]): Promise<Uint8Array> {
  const sheets = tables.map(({ name, headers, rows }) => {
    const lengthOf = (value: Value): number => (value instanceof Date ? 10 : String(value ?? '').length);
    const columns = headers.map((header, column) => ({
      width: Math.min(
        WIDEST_COLUMN,
        3 + rows.reduce((most, row) => Math.max(most, lengthOf(row[column])), header.length),
      ),
    }));
    const head = headers.map((value): Cell => ({ value, fontWeight: 'bold' }));
    return {
      sheet: name,
      columns,
      stickyRowsCount: 1,
      data: [head, ...rows.map((row) => row.map(xlsxCell))],
    };
  });
  return new Uint8Array(await (await writeXlsxFile(sheets).toBlob()).arrayBuffer());
}
