// The reader: bytes → grid → table → notation → rows.
import { phrase, verbatim } from '../../../solver/model/phrase.ts';
import {
  emptyReading,
  IMPORT_LIMITS,
  UNUSED_FIELDS,
  type Field,
  type ReadOptions,
  type Reading,
  type Row,
} from '../reading.ts';
import { filesInZip, isZip } from './archive.ts';
import { hasSize } from './columns/guess.ts';
import { decode, type Decoded } from './sources/decode-text.ts';
import { parseDelimited } from './sources/delimited.ts';
import { formatOf, readExchangeFiles, type NamedFile } from './exchange/index.ts';
import { plainWords, refuse } from './grid.ts';
import { chooseSheet } from './table/choose-sheet.ts';
import { completeRows } from './table/complete-rows.ts';
import { isJson, readJob } from './sources/job-file.ts';
import { decideNotation } from './rows/notation.ts';
import { findKeyedFile, type KeyedFile } from './table/opticutter.ts';
import { reasons } from './reasons.ts';
import { readRows } from './rows/rows.ts';
import { findTable, type Table } from './table/table.ts';
import { isWorkbook, parseWorkbook, type Sheet } from './sources/workbook.ts';

const SAMPLES = 3;

export function checkFileSize(bytes: number): void {
  const megabytes = IMPORT_LIMITS.fileBytes / 2 ** 20;
  if (bytes > IMPORT_LIMITS.fileBytes) refuse('The file is larger than {megabytes} MB.', { megabytes });
}

function remarkOnEncoding({ codePage, alternatives }: Decoded, { questions, notes }: Reading): void {
  if (alternatives)
    questions.push({
      option: 'encoding',
      cause: phrase('The file is not in Unicode, and its letters can be read in more than one code page.'),
      choices: alternatives.map(({ codePage, sample }) => ({ value: codePage, label: verbatim(sample) })),
    });
  else if (codePage) notes.push(phrase('The text was read as {codePage}.', { codePage }));
}

function describeColumns({ columns, headers, body, tool }: Table): Reading['columns'] {
  return columns.map((field, column) => {
    const samples = new Set<string>();
    for (const { cells } of body)
      if ((cells[column] ?? '') !== '' && samples.add(String(cells[column])).size === SAMPLES) break;
    // The x between two sizes is not data. In optiCutter's files, the first cell only gives the type of the row.
    const isBetween = samples.size === 1 && /^[x×*]$/i.test([...samples][0]) && !headers[column];
    const ignored = !field && samples.size > 0 && !isBetween && !(tool === 'optiCutter' && column === 0);
    return { header: headers[column] ?? '', field, samples: [...samples], ignored };
  });
}

function readTable(table: Table, options: ReadOptions, reading: Reading): Row[] {
  const { doubt, doubts = [], notes = [], isComplete } = table.guess ?? {};
  const usable = (field?: Field | null): Field | null =>
    field && !UNUSED_FIELDS[table.target].includes(field) ? field : null;
  const count = Math.max(table.columns.length, options.columns?.length ?? 0);
  if (options.columns) table.columns = Array.from({ length: count }, (_, at) => usable(options.columns![at]));
  else if (doubt)
    reading.questions.push({
      option: 'columns',
      cause: doubt,
      choices: [],
      suggests: isComplete && doubts.length === 0,
    });
  else reading.doubts.push(...doubts);
  if (options.columns && !hasSize(options.columns))
    reading.questions.push({
      option: 'columns',
      cause: phrase('One column must be a length or a width.'),
      choices: [],
    });
  if (!options.columns) reading.notes.push(...notes);
  reading.tool = table.tool;
  reading.columns = describeColumns(table);
  if (!hasSize(table.columns)) return [];
  const completed = completeRows(table, options, reading);
  const notation = decideNotation(completed, options, reading);
  reading.unit = notation.bareUnit;
  if (table.tool === 'OpenCutList') reading.notes.push(phrase('The raw sizes are the ones to cut.'));
  return readRows(completed, notation, options, reading);
}

function readKeyedFile(file: KeyedFile, options: ReadOptions, reading: Reading): void {
  const named = (rows: Row[]): Row[] =>
    rows.map((row) => ({ ...row, material: row.material ?? file.material }));
  if (options.target === 'stock') {
    for (const { line } of file.parts.body) reading.skipped.push({ line, reason: reasons.parts });
    reading.rows = named(readTable(file.stock, options, reading));
    return;
  }
  reading.rows = named(readTable(file.parts, options, reading)).map((row) => ({ ...row, order: file.order }));
  // Where some parts are ticked to turn, an empty cell is a part that may not.
  if (reading.rows.some(({ rotate }) => rotate)) for (const row of reading.rows) row.rotate ??= false;
  const remarks = { ...reading, notes: [], questions: [] };
  const notation = decideNotation(file.stock, { ...options, unit: options.unit ?? reading.unit }, remarks);
  reading.stock = named(readRows(file.stock, notation, options, remarks));
  if (reading.questions.length === 0) reading.questions = remarks.questions;
}

function readGrid(sheet: Pick<Sheet, 'grid'> | undefined, options: ReadOptions, reading: Reading): void {
  if (!sheet?.grid.length) refuse('The file is empty.');
  const keyed = findKeyedFile(sheet.grid, reading);
  if (keyed) return readKeyedFile(keyed, options, reading);
  const table = findTable(sheet, options, reading);
  const { target } = table;
  reading.isStock = table.isStock;
  if (table.isOrders) reading.isOrders = true;
  if (table.headers.length > 0) reading.signature = [target, ...table.headers.map(plainWords)].join('|');
  const remembered = reading.signature ? options.remembered?.[reading.signature] : undefined;
  if (remembered) {
    reading.notes.push(phrase('Your corrections to the last file with these headers were applied.'));
  }
  const answers = {
    ...options,
    columns: options.columns ?? remembered?.columns,
    unit: options.unit ?? remembered?.unit,
    blanks: options.blanks ?? remembered?.blanks,
  };
  const before = structuredClone(reading);
  reading.rows = readTable(table, answers, reading);
  // A remembered answer about numbers or dates is used only if this file itself leaves the question open.
  const answered = reading.questions.filter(({ option }) => remembered?.[option]);
  if (answered.length === 0) return;
  const recalled = Object.fromEntries(answered.map(({ option }) => [option, remembered![option]]));
  Object.assign(reading, before).rows = readTable(table, { ...answers, ...recalled }, reading);
}

/** The files of a folder or a zip: any number from a detailing program, or one list. */
export async function readFiles(files: readonly NamedFile[], options: ReadOptions = {}): Promise<Reading> {
  const collator = new Intl.Collator('en', { numeric: true });
  if (files.some(({ bytes }) => formatOf(bytes)))
    return readExchangeFiles(
      files.toSorted((a, b) => collator.compare(a.name, b.name)),
      options,
    );
  const [only] = files;
  // Nested zips are refused, because they could be nested without end.
  if (files.length === 1 && (!isZip(only.bytes) || isWorkbook(only.bytes)))
    return readList(only.bytes, { ...options, fileName: only.name });
  refuse('None of these files is DSTV, KISS, BVBS or PTX. Other lists are imported one at a time.');
}

/** Reads one file. Anything ambiguous is returned as a question. A file that cannot be read throws an InputError. */
export async function readList(bytes: Uint8Array, options: ReadOptions = {}): Promise<Reading> {
  checkFileSize(bytes.length);
  const inWorkbook = isWorkbook(bytes);
  if (isZip(bytes) && !inWorkbook) return readFiles(filesInZip(bytes), options);
  const name = options.fileName ?? '';
  if (formatOf(bytes)) return readExchangeFiles([{ name, bytes }], options);
  if (/\.(nc1?|kss|abs|ptx)$/i.test(name))
    refuse('Line 1: This is not how a DSTV, KISS, BVBS or PTX file begins.');
  const reading = emptyReading();
  if (inWorkbook) {
    const sheet = chooseSheet(await parseWorkbook(bytes), options.sheet, reading);
    reading.sheet = sheet?.name;
    readGrid(sheet, options, reading);
  } else {
    const decoded = decode(bytes, options.encoding);
    if (isJson(decoded.text)) {
      const { job, rows, stock } = readJob(decoded.text);
      return {
        ...reading,
        tool: 'Offcut',
        job,
        ...(options.target === 'stock' ? { rows: stock } : { rows, stock }),
      };
    }
    const start = decoded.text.slice(0, 2000);
    if (start.startsWith('%PDF') || start.replace(/[\P{Cc}\s]/gu, '').length > start.length / 20)
      refuse('The file is not CSV, TSV, xlsx, xls, ods, DSTV, KISS, BVBS, PTX or an Offcut job.');
    remarkOnEncoding(decoded, reading);
    readGrid({ grid: parseDelimited(decoded.text) }, options, reading);
  }
  reading.skipped.sort((a, b) => a.line - b.line);
  return reading;
}
