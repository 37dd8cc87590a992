import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
import {
  IMPORT_LIMITS,
  readingAsJson,
  readOptionsFromFlags,
  readSettled,
  type Row,
} from '../../files/index.ts';
import { type Context, EXIT, type ExitStatus, within } from '../context.ts';
import { sizeText } from '../plan-report.ts';
import type { Terminal } from '../terminal.ts';
import { nameOf, readBytes } from '../user-files.ts';

export type ReadFlags = { json?: boolean } & Parameters<typeof readOptionsFromFlags>[0];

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
        row.rotate ? phrase('may be turned') : '',
      ]),
    ],
    [0, 2, 3],
  );
}

export async function read(
  { terminal }: Context,
  file: string,
  { json, ...flags }: ReadFlags,
): Promise<ExitStatus> {
  const options = readOptionsFromFlags(flags);
  const reading = await within(nameOf(file), async () =>
    readSettled(await readBytes(file, IMPORT_LIMITS.fileBytes), options),
  );
  if (json) {
    terminal.json(readingAsJson(reading, terminal.language));
    return EXIT.done;
  }
  printRows(terminal, phrase('Parts'), reading.rows);
  if (reading.stock.length > 0) printRows(terminal, phrase('\nStock'), reading.stock);
  if (reading.skipped.length > 0) {
    terminal.say(phrase('\nSkipped lines'));
    terminal.table(
      reading.skipped.map(({ line, reason }) => [String(line), reason]),
      [0],
    );
  }
  if (reading.notes.length > 0) terminal.say();
  for (const note of reading.notes) terminal.say(note);
  return EXIT.done;
}
