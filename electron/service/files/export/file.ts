// The file that every export returns.
import { Zip, ZipDeflate } from 'fflate';
import { InputError } from '../../../../solver/model/input-error.ts';
import { phrase, type Language } from '../../../../solver/model/phrase.ts';
import { writeInThread } from '../../../files/in-thread.ts';
import { toCsv, toXlsx, type Spreadsheet } from '../../../files/write/spreadsheet.ts';
import type { Context } from '../../handler.ts';
import { inTurns } from './words.ts';

export interface ExportedFile {
  name: string;
  /** Base64. */
  data: string;
}

export type Member = [name: string, content: Uint8Array];

/** Keeps only letters, digits and hyphens, so the name is safe on every system and cannot be a path. */
export const slug = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 50)
    .replace(/^-|-$/g, '');

export const file = ([name, content]: Member): ExportedFile => ({
  name,
  data: Buffer.from(content).toString('base64'),
});

/** Packs several files into one zip. Each file is built only when it is added. */
export async function bundle(name: string, members: readonly (() => Member)[]): Promise<ExportedFile> {
  if (members.length === 0) throw new InputError(phrase('There is nothing to export.'));
  if (members.length === 1) return file(members[0]());
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  await inTurns(members, (member) => {
    const [path, content] = member();
    const entry = new ZipDeflate(path);
    zip.add(entry);
    entry.push(content, true);
    return [];
  });
  zip.end();
  return file([`${name}.zip`, Buffer.concat(chunks)]);
}

/** A CSV file holds one table, which is the first. With a `context`, large tables are written in a thread. */
export async function spreadsheet(
  name: string,
  tables: Spreadsheet[],
  format: 'xlsx' | 'csv',
  spoken: Language,
  context?: Context,
): Promise<ExportedFile> {
  if (context)
    return file([`${name}.${format}`, await writeInThread(tables, format, spoken, context.readerFile)]);
  return file([`${name}.${format}`, format === 'csv' ? toCsv(tables[0], spoken) : await toXlsx(tables)]);
}
