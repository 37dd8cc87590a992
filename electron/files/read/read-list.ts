// The reader: bytes → grid → table → notation → rows.
import { InputError } from '../../../solver/model/input-error.ts';
import { phrase, verbatim, type Values } from '../../../solver/model/phrase.ts';
import { IMPORT_LIMITS, type ReadOptions, type Reading, type Row, type Target } from '../reading.ts';
import { decode, type Decoded } from './decode-text.ts';
import { parseDelimited } from './delimited.ts';
import { plainWords, quoted, type Grid } from './grid.ts';
import { findHeader, hasSize } from './headers.ts';
import { isJson, readJob } from './job-file.ts';
import { decideNotation } from './notation.ts';
import { findKeyedFile, type KeyedFile } from './opticutter.ts';
import { reasons } from './reasons.ts';
import { readRows } from './rows.ts';
import { findTable, type Table } from './table.ts';
import { isOldWorkbook, isZip, parseWorkbook } from './workbook.ts';

const SAMPLES = 3;

function refuse(message: string, values?: Values): never {
  throw new InputError(phrase(message, values));
}

export function checkFileSize(bytes: number): void {
  const megabytes = IMPORT_LIMITS.fileBytes / 2 ** 20;
  if (bytes > IMPORT_LIMITS.fileBytes) refuse('The file is larger than {megabytes} MB.', { megabytes });
}

async function chooseSheet(bytes: Uint8Array, options: ReadOptions, reading: Reading): Promise<Grid> {
  const sheets = (await parseWorkbook(bytes)).filter(({ grid }) => grid.length > 0);
  reading.sheets = sheets.map(({ name }) => name);
  const lists = sheets.filter(({ grid }) =>
    hasSize(findHeader(grid, options.target ?? 'orders')?.columns ?? []),
  );
  const wanted = options.sheet?.toLowerCase();
  const chosen = wanted ? sheets.find(({ name }) => name.toLowerCase() === wanted) : (lists[0] ?? sheets[0]);
  const names = reading.sheets.map(quoted).join(', ');
  if (!chosen && wanted)
    refuse('The workbook has no sheet {value}, only {names}.', { value: quoted(options.sheet!), names });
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

function readTable(table: Table, options: ReadOptions, reading: Reading): Row[] {
  const count = Math.max(table.columns.length, options.columns?.length ?? 0);
  if (options.columns) table.columns = Array.from({ length: count }, (_, at) => options.columns![at] ?? null);
  else if (table.doubt) reading.questions.push({ option: 'columns', cause: table.doubt, choices: [] });
  if (options.columns && !hasSize(options.columns))
    reading.questions.push({
      option: 'columns',
      cause: phrase('One column must be a length or a width.'),
      choices: [],
    });
  const start = table.body.slice(0, 50);
  reading.tool = table.tool;
  reading.columns = table.columns.map((field, column) => {
    const samples = start.map(({ cells }) => String(cells[column] ?? '')).filter(Boolean);
    return { header: table.headers[column] ?? '', field, samples: samples.slice(0, SAMPLES) };
  });
  if (!hasSize(table.columns)) return [];
  const notation = decideNotation(table, options, reading);
  reading.unit = notation.bareUnit;
  if (table.tool === 'OpenCutList') reading.notes.push(phrase('The raw sizes are the ones to cut.'));
  return readRows(table, notation, options.target ?? 'orders', reading);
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
  reading.stock = named(readRows(file.stock, notation, 'stock', remarks));
  if (reading.questions.length === 0) reading.questions = remarks.questions;
}

function readGrid(grid: Grid, options: ReadOptions, reading: Reading): void {
  if (grid.length === 0) refuse('The file is empty.');
  const keyed = findKeyedFile(grid, reading);
  if (keyed) return readKeyedFile(keyed, options, reading);
  const table = findTable(grid, options, reading);
  const target: Target = options.target ?? 'orders';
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

/** What a file holds. Whatever it leaves open comes back as questions; a file that cannot be read is an InputError. */
export async function readList(bytes: Uint8Array, options: ReadOptions = {}): Promise<Reading> {
  checkFileSize(bytes.length);
  if (isOldWorkbook(bytes))
    refuse('The file is an .xls workbook, or has a password. Save it as xlsx or CSV, without a password.');
  const reading: Reading = {
    rows: [],
    stock: [],
    skipped: [],
    notes: [],
    questions: [],
    sheets: [],
    columns: [],
  };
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
      refuse('The file is not CSV, TSV, xlsx or an Offcut job.');
    remarkOnEncoding(decoded, reading);
    readGrid(parseDelimited(decoded.text), options, reading);
  }
  reading.skipped.sort((a, b) => a.line - b.line);
  return reading;
}
