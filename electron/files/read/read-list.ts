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
import { plainWords, quoted, refuse, type Grid } from './grid.ts';
import { findHeader } from './table/headers.ts';
import { isJson, readJob } from './sources/job-file.ts';
import { decideNotation } from './rows/notation.ts';
import { findKeyedFile, type KeyedFile } from './table/opticutter.ts';
import { reasons } from './reasons.ts';
import { readRows } from './rows/rows.ts';
import { findTable, type Table } from './table/table.ts';
import { isDocument, isOldWorkbook, parseWorkbook } from './sources/workbook.ts';

const SAMPLES = 3;

export function checkFileSize(bytes: number): void {
  const megabytes = IMPORT_LIMITS.fileBytes / 2 ** 20;
  if (bytes > IMPORT_LIMITS.fileBytes) refuse('The file is larger than {megabytes} MB.', { megabytes });
}

async function chooseSheet(bytes: Uint8Array, options: ReadOptions, reading: Reading): Promise<Grid> {
  const sheets = (await parseWorkbook(bytes)).filter(({ grid }) => grid.length > 0);
  reading.sheets = sheets.map(({ name }) => name);
  const lists = sheets.filter(({ grid }) => findHeader(grid)?.sized);
  const wanted = options.sheet?.toLowerCase();
  const chosen = wanted ? sheets.find(({ name }) => name.toLowerCase() === wanted) : (lists[0] ?? sheets[0]);
  const names = reading.sheets.map(quoted).join(', ');
  if (!chosen && wanted)
    refuse('The workbook has no sheet {sheet}, only {names}.', { sheet: quoted(options.sheet!), names });
  if (!chosen) return [];
  reading.sheet = chosen.name;
  if (wanted || sheets.length === 1) return chosen.grid;
  if (lists.length > 1)
    reading.questions.push({
      option: 'sheet',
      cause: phrase('More than one sheet holds a list.'),
      choices: lists.map(({ name }) => ({ value: name, label: verbatim(name) })),
    });
  else
    reading.notes.push(
      phrase('Of {names}, the sheet {name} was read.', { names, name: quoted(chosen.name) }),
    );
  return chosen.grid;
}

function remarkOnEncoding({ codePage, rivals }: Decoded, { questions, notes }: Reading): void {
  if (rivals)
    questions.push({
      option: 'encoding',
      cause: phrase('The file is not in Unicode, and its letters can be read in more than one code page.'),
      choices: rivals.map(({ codePage, sample }) => ({ value: codePage, label: verbatim(sample) })),
    });
  else if (codePage) notes.push(phrase('The text was read as {codePage}.', { codePage }));
}

function describeColumns({ columns, headers, body, tool }: Table): Reading['columns'] {
  return columns.map((field, column) => {
    const samples = new Set<string>();
    for (const { cells } of body)
      if ((cells[column] ?? '') !== '' && samples.add(String(cells[column])).size === SAMPLES) break;
    // The x between two sizes is no data, and optiCutter's first cell has said what its row is.
    const isBetween = samples.size === 1 && /^[x×*]$/i.test([...samples][0]) && !headers[column];
    const ignored = !field && samples.size > 0 && !isBetween && !(tool === 'optiCutter' && column === 0);
    return { header: headers[column] ?? '', field, samples: [...samples], ignored };
  });
}

function readTable(table: Table, options: ReadOptions, reading: Reading): Row[] {
  const usable = (field?: Field | null): Field | null =>
    field && !UNUSED_FIELDS[table.target].includes(field) ? field : null;
  const count = Math.max(table.columns.length, options.columns?.length ?? 0);
  if (options.columns) table.columns = Array.from({ length: count }, (_, at) => usable(options.columns![at]));
  else if (table.doubt) reading.questions.push({ option: 'columns', cause: table.doubt, choices: [] });
  if (options.columns && !hasSize(options.columns))
    reading.questions.push({
      option: 'columns',
      cause: phrase('One column must be a length or a width.'),
      choices: [],
    });
  if (!options.columns) reading.notes.push(...(table.guesses ?? []));
  reading.tool = table.tool;
  reading.columns = describeColumns(table);
  if (!hasSize(table.columns)) return [];
  const notation = decideNotation(table, options, reading);
  reading.unit = notation.bareUnit;
  if (table.tool === 'OpenCutList') reading.notes.push(phrase('The raw sizes are the ones to cut.'));
  return readRows(table, notation, options, reading);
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

function readGrid(grid: Grid, options: ReadOptions, reading: Reading): void {
  if (grid.length === 0) refuse('The file is empty.');
  const keyed = findKeyedFile(grid, reading);
  if (keyed) return readKeyedFile(keyed, options, reading);
  const table = findTable(grid, options, reading);
  const { target } = table;
  reading.isStock = table.isStock;
  if (table.headers.length > 0) reading.signature = [target, ...table.headers.map(plainWords)].join('|');
  const remembered = reading.signature ? options.remembered?.[reading.signature] : undefined;
  if (remembered) {
    reading.notes.push(phrase('Your corrections to the last file with these headers were applied.'));
  }
  const answers = {
    ...options,
    columns: options.columns ?? remembered?.columns,
    unit: options.unit ?? remembered?.unit,
  };
  const before = structuredClone(reading);
  reading.rows = readTable(table, answers, reading);
  // What this file shows of its numbers and dates counts before what was said of the last one.
  const settled = reading.questions.filter(({ option }) => remembered?.[option]);
  if (settled.length === 0) return;
  const recalled = Object.fromEntries(settled.map(({ option }) => [option, remembered![option]]));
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
  // A zip within a zip could go on for ever.
  if (files.length === 1 && (!isZip(only.bytes) || isDocument(only.bytes)))
    return readList(only.bytes, { ...options, fileName: only.name });
  refuse('None of these files is DSTV, KISS, BVBS or PTX. Other lists are imported one at a time.');
}

/** What a file holds. Whatever it leaves open comes back as questions; a file that cannot be read is an InputError. */
export async function readList(bytes: Uint8Array, options: ReadOptions = {}): Promise<Reading> {
  checkFileSize(bytes.length);
  if (isOldWorkbook(bytes))
    refuse('The file is an .xls workbook, or has a password. Save it as xlsx or CSV, without a password.');
  if (isZip(bytes) && !isDocument(bytes)) return readFiles(filesInZip(bytes), options);
  const name = options.fileName ?? '';
  if (formatOf(bytes)) return readExchangeFiles([{ name, bytes }], options);
  if (/\.(nc1?|kss|abs|ptx)$/i.test(name))
    refuse('Line 1: This is not how a DSTV, KISS, BVBS or PTX file begins.');
  const reading = emptyReading();
  if (isZip(bytes)) readGrid(await chooseSheet(bytes, options, reading), options, reading);
  else {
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
      refuse('The file is not CSV, TSV, xlsx, DSTV, KISS, BVBS, PTX or an Offcut job.');
    remarkOnEncoding(decoded, reading);
    readGrid(parseDelimited(decoded.text), options, reading);
  }
  reading.skipped.sort((a, b) => a.line - b.line);
  return reading;
}
