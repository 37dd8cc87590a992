// Reads the exchange formats of other programs, from one file or from many.
import { InputError } from '../../../../solver/model/input-error.ts';
import { phrase, type Phrase } from '../../../../solver/model/phrase.ts';
import { emptyReading, type Reading, type ReadOptions } from '../../reading.ts';
import { decode } from '../sources/decode-text.ts';
import { checkExtent, quoted, refuse, tidy } from '../grid.ts';
import { reasons } from '../reasons.ts';
import { bvbs } from './bvbs.ts';
import { dstv } from './dstv.ts';
import { kiss } from './kiss.ts';
import { ptx } from './ptx.ts';
import type { Format, Found } from './records.ts';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

const FORMATS: readonly Format[] = [dstv, kiss, bvbs, ptx];
const START_BYTES = 4000;
const SHORTEST_CUT_NAME = 25;

export function formatOf(bytes: Uint8Array): Format | undefined {
  const start = Buffer.from(bytes.subarray(0, START_BYTES)).toString('latin1');
  // Without a byte-order mark or the zeros of UTF-16, the keywords read alike in every encoding.
  const plain = start
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '')
    .replaceAll('\0', '')
    .replace(/\r\n?/g, '\n');
  return FORMATS.find((format) => format.opens(plain));
}

function readOne({ name, bytes }: NamedFile, format: Format, { encoding }: ReadOptions): Found {
  const { text, codePage } = decode(bytes, encoding);
  const lines = text.split(/\r\n?|\n/).map((line) => (/[^\t -~]/.test(line) ? tidy(line) : line));
  const found = format.read(lines, name);
  // The code page is not asked about: these files have few words, and a wrong letter does not change a cut.
  if (codePage) found.notes.push(phrase('The text was read as {codePage}.', { codePage }));
  return found;
}

function within(name: string, read: () => Found): Found {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refuse('{name}: {cause}', { name, cause: error.phrase });
  }
}

/**
 * A detailer's folder may hold a part twice: in two copies of its file, or in a list beside its own file. The part's
 * own file has the angles, so it is the one that counts.
 */
function dropDuplicates(reading: Reading, ownFiles: ReadonlySet<string | undefined>): void {
  const [copies, marks] = [new Map<string, string | undefined>(), new Map<string, string | undefined>()];
  for (const { file, name } of reading.rows) if (ownFiles.has(file)) marks.set(name, file);
  reading.rows = reading.rows.filter((row) => {
    const content = ownFiles.has(row.file) ? JSON.stringify({ ...row, file: undefined }) : undefined;
    const twin = content ? copies.get(content) : marks.get(row.name);
    if (content && !twin) copies.set(content, row.file);
    if (!twin) return true;
    const reason = phrase('{name} was read from {file}.', { name: quoted(row.name), file: twin });
    reading.skipped.push({ line: row.line, file: row.file, reason });
    return false;
  });
}

/** KISS cuts a long job name short, where DSTV has all of it. */
function completeOrders({ rows }: Reading): void {
  const long = [...new Set(rows.map(({ order = '' }) => order))]
    .filter(({ length }) => length >= SHORTEST_CUT_NAME)
    .slice(0, 100);
  const whole = new Map(
    long.map((name) => [name, long.find((other) => other !== name && other.startsWith(name))]),
  );
  for (const row of rows) row.order = whole.get(row.order ?? '') ?? row.order;
}

/** If one file is broken, all are refused, so that no part is left out unnoticed. */
export function readExchangeFiles(files: readonly NamedFile[], options: ReadOptions): Reading {
  const reading = emptyReading();
  const [notes, tools, ownFiles] = [new Map<string, Phrase>(), new Set<string>(), new Set<string>()];
  const other = phrase('This is not a DSTV, KISS, BVBS or PTX file.');
  for (const one of files) {
    const [format, file] = [formatOf(one.bytes), files.length > 1 ? one.name : undefined];
    if (!format) {
      if (/\.(nc1|kss|abs|ptx)$/i.test(one.name)) refuse('{name}: {cause}', { name: one.name, cause: other });
      reading.skipped.push({ line: 1, file, reason: other });
      continue;
    }
    const found = file ? within(file, () => readOne(one, format, options)) : readOne(one, format, options);
    for (const row of found.rows) reading.rows.push({ ...row, file });
    for (const row of found.stock) reading.stock.push({ ...row, file });
    for (const skip of found.skipped) reading.skipped.push({ ...skip, file });
    for (const note of found.notes) notes.set(note.en, note);
    checkExtent(reading.rows.length + reading.stock.length + reading.skipped.length, 0);
    tools.add(format.name);
    if (format === dstv) ownFiles.add(one.name);
  }
  if (files.length > 1) dropDuplicates(reading, ownFiles);
  if (tools.has(kiss.name) && ownFiles.size > 0) completeOrders(reading);
  if (options.target === 'stock') {
    for (const { line, file } of reading.rows) reading.skipped.push({ line, file, reason: reasons.parts });
    [reading.rows, reading.stock] = [reading.stock, []];
  }
  return { ...reading, notes: [...notes.values()], tool: [...tools].join(', ') };
}
