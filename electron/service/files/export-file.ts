// What every export answers with.
import { zipSync } from 'fflate';
import { InputError } from '../../../solver/model/input-error.ts';
import { phrase, type Language } from '../../../solver/model/phrase.ts';
import { toCsv, toXlsx, type Spreadsheet } from '../../files/write/spreadsheet.ts';

export interface ExportedFile {
  name: string;
  /** Base64. */
  data: string;
}

export type Member = [name: string, content: Uint8Array];

/** Letters, digits and hyphens: safe on every system, and no path. */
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

/** Several files come as one zip. */
export function bundle(name: string, members: readonly Member[]): ExportedFile {
  if (members.length === 0) throw new InputError(phrase('There is nothing to export.'));
  return file(members.length === 1 ? members[0] : [`${name}.zip`, zipSync(Object.fromEntries(members))]);
}

/** A CSV file holds one table, which is the first. */
export async function spreadsheet(
  name: string,
  tables: Spreadsheet[],
  format: 'xlsx' | 'csv',
  spoken: Language,
): Promise<ExportedFile> {
  return file([`${name}.${format}`, format === 'csv' ? toCsv(tables[0], spoken) : await toXlsx(tables)]);
}
