// The sheets of an xlsx file, refused before it is unpacked if it would be too large.
import { unzipSync, zipSync, type Unzipped } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../../solver/model/input-error.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import { IMPORT_LIMITS } from '../reading.ts';
import { addRow, checkExtent, tidy, type Cell, type Grid } from './grid.ts';

export interface Sheet {
  name: string;
  grid: Grid;
}

const startsWith = (bytes: Uint8Array, ...magic: number[]): boolean =>
  magic.every((byte, at) => bytes[at] === byte);

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4);

/** The container of .xls files, and of workbooks with a password. */
export const isOldWorkbook = (bytes: Uint8Array): boolean => startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);

function unpack(bytes: Uint8Array): Unzipped {
  const wanted = (name: string): boolean => /\.(xml|rels)$/.test(name);
  let size = 0;
  unzipSync(bytes, {
    filter({ originalSize, name }) {
      if (wanted(name)) size += originalSize;
      return false;
    },
  });
  const megabytes = IMPORT_LIMITS.unpackedBytes / 2 ** 20;
  if (size > IMPORT_LIMITS.unpackedBytes)
    throw new InputError(
      phrase(
        'The workbook unpacks to more than {megabytes} MB. Save the sheet that you need as a file of its own.',
        { megabytes },
      ),
    );
  // fflate inflates into a buffer of the declared size, so a false declaration gains no memory.
  return unzipSync(bytes, { filter: ({ name }) => wanted(name) });
}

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
    const files = unpack(bytes);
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
