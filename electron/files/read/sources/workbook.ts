// The sheets of an xlsx file.
import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../../../solver/model/input-error.ts';
import { phrase } from '../../../../solver/model/phrase.ts';
import { listZip, unpack } from '../archive.ts';
import { addRow, checkExtent, tidy, type Cell, type Grid } from '../grid.ts';

export interface Sheet {
  name: string;
  grid: Grid;
}

/** The container of .xls files, and of workbooks with a password. */
export const isOldWorkbook = (bytes: Uint8Array): boolean =>
  [0xd0, 0xcf, 0x11, 0xe0].every((byte, at) => bytes[at] === byte);

/** Of a zip: whether it is an office document, rather than files that somebody packed. */
export const isDocument = (bytes: Uint8Array): boolean =>
  [...listZip(bytes).keys()].some((name) => /^(xl\/|\[Content_Types\]|mimetype$)/.test(name));

/** One value in a far corner would make the library fill in every cell before it. */
function checkAddresses(sheet: Uint8Array): void {
  const xml = Buffer.from(sheet.buffer, sheet.byteOffset, sheet.length).toString('latin1');
  for (const [, letters, row] of xml.matchAll(/ r="(?=[A-Z]{2}|[A-Z]\d{6})([A-Z]+)(\d+)"[^<>/]*><(?!\/)/g)) {
    const column = [...letters].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0);
    checkExtent(Number(row), column);
  }
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '#' : value.toISOString().slice(0, 10);
  return value === null ? '' : tidy(String(value));
}

export async function parseWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const files = unpack(bytes, (name) => /\.(xml|rels)$/.test(name));
    for (const [name, content] of Object.entries(files))
      if (/worksheets\//.test(name)) checkAddresses(content);
    const sheets = await readXlsxFile(zipSync(files, { level: 0 }).buffer as ArrayBuffer);
    return sheets.map(({ sheet, data }) => {
      const grid: Grid = [];
      data.forEach((values, at) => addRow(grid, at + 1, values.map(cellOf)));
      return { name: sheet, grid };
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      phrase('The file is not an xlsx workbook, or it is damaged. Save it again as xlsx or CSV.'),
    );
  }
}
