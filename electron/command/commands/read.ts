import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { InputError } from '../../../solver/model/input-error.ts';
import { listed, phrase, type Phrase } from '../../../solver/model/phrase.ts';
import {
  checkUnpacked,
  ignoredColumns,
  IMPORT_LIMITS,
  isSystemFile,
  readingAsJson,
  readOptionsFromFlags,
  readWithoutQuestions,
  type NamedFile,
  type Row,
} from '../../files/index.ts';
import { fileFault } from '../../system/file-fault.ts';
import { type Context, EXIT, type ExitStatus, within } from '../context.ts';
import { sizeText } from '../plan-report.ts';
import type { Terminal } from '../terminal.ts';
import { nameOf, readBytes } from '../user-files.ts';

export type ReadFlags = { json?: boolean; stock?: boolean } & Parameters<typeof readOptionsFromFlags>[0];

function printRows(terminal: Terminal, title: Phrase, rows: readonly Row[]): void {
  const amount = ({ quantity, weight }: Row): string =>
    quantity?.toString() ?? (weight === undefined ? '' : `${terminal.number(weight)} kg`);
  terminal.say(`${terminal.text(title)}: ${rows.length}`);
  if (rows.length === 0) return;
  terminal.table(
    [
      [phrase('Line'), phrase('Name'), phrase('Size (mm)'), phrase('Quantity'), 'Material'],
      ...rows.map((row) => [
        String(row.line),
        row.name,
        sizeText(terminal, row),
        amount(row),
        row.material ?? '',
        row.rotate
          ? phrase('may be turned')
          : (row.angles?.map((angle) => `${terminal.number(angle)}°`).join(' / ') ?? ''),
      ]),
    ],
    [0, 2, 3],
  );
}

/** Drawings and models are often stored with a detailer's lists. They are reported as skipped and are not read. */
const HEAVY = /\.(pdf|dwg|dxf|ifc|ste?p|png|jpe?g|zip)$/i;

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}

/** Returns the content of one file, or of several files and of all files in the given folders. */
async function contentOf(paths: readonly string[]): Promise<Uint8Array | NamedFile[]> {
  if (paths.length === 1 && !isFolder(paths[0])) return readBytes(paths[0], IMPORT_LIMITS.fileBytes);
  const files = paths
    .flatMap((path) =>
      isFolder(path)
        ? filesIn(path).map((file) => ({ file, name: relative(path, file).replaceAll(sep, '/') }))
        : { file: path, name: basename(path) },
    )
    .filter(({ name }) => !isSystemFile(name));
  checkUnpacked(files.length, 0);
  let total = 0;
  return files.map(({ file, name }) => {
    try {
      if (HEAVY.test(name)) return { name, bytes: new Uint8Array() };
      checkUnpacked(0, (total += statSync(file).size));
      return { name, bytes: readFileSync(file) };
    } catch (error) {
      throw error instanceof InputError
        ? error
        : new InputError(phrase('{name}: {cause}', { name, cause: fileFault(error) }));
    }
  });
}

export async function read(
  { terminal }: Context,
  given: string | string[],
  { json, stock, ...flags }: ReadFlags,
): Promise<ExitStatus> {
  const paths = [given].flat();
  const options = {
    ...readOptionsFromFlags(flags),
    fileName: basename(paths[0]),
    target: stock ? ('stock' as const) : undefined,
  };
  const readAll = async (): ReturnType<typeof readWithoutQuestions> =>
    readWithoutQuestions(await contentOf(paths), options);
  const reading = await (paths.length === 1 ? within(nameOf(paths[0]), readAll) : readAll());
  if (json) {
    terminal.json(readingAsJson(reading, terminal.language));
    return EXIT.done;
  }
  printRows(terminal, stock || reading.isStock ? phrase('Stock') : phrase('Parts'), reading.rows);
  if (reading.stock.length > 0) printRows(terminal, phrase('\nStock'), reading.stock);
  if (reading.skipped.length > 0) {
    terminal.say(phrase('\nSkipped lines'));
    terminal.table(
      reading.skipped.map(({ line, file, reason }) => [file ? `${file}:${line}` : String(line), reason]),
      [0],
    );
  }
  const ignored = ignoredColumns(reading);
  if (ignored.length > 0) {
    terminal.say();
    terminal.say(
      phrase('Columns left out: {names}. Give them a meaning with --columns.', { names: listed(ignored) }),
    );
  }
  if (reading.notes.length > 0) terminal.say();
  for (const note of reading.notes) terminal.say(note);
  return EXIT.done;
}
