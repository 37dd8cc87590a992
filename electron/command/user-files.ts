// Reading and writing the files that are named on the command line.
import { createReadStream, statSync, writeFileSync } from 'node:fs';
import { InputError } from '../../solver/model/input-error.ts';
import { phrase, verbatim, type Phrase } from '../../solver/model/phrase.ts';
import { fileFault } from '../system/file-fault.ts';
import { parseJson } from '../files/json.ts';
import { within } from './context.ts';

const MEGABYTE = 2 ** 20;
const MAX_JSON_BYTES = 64 * MEGABYTE;

const tooLarge = (limit: number): InputError =>
  new InputError(phrase('the file is larger than {limit} MB', { limit: limit / MEGABYTE }));

/** A file's name in messages; `-` is standard input. */
export const nameOf = (file: string): Phrase => (file === '-' ? phrase('standard input') : verbatim(file));

export async function readBytes(file: string, limit: number): Promise<Buffer> {
  try {
    if (file !== '-' && statSync(file).size > limit) throw tooLarge(limit);
    // The size of a pipe is unknown, so the bytes are counted as they arrive.
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of file === '-'
      ? process.stdin
      : createReadStream(file, { highWaterMark: MEGABYTE })) {
      if ((size += chunk.length) > limit) throw tooLarge(limit);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(fileFault(error));
  }
}

export async function readText(file: string): Promise<string> {
  const bytes = await readBytes(file, MAX_JSON_BYTES);
  try {
    if (!bytes.includes(0)) return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Not UTF-8: the importer's decoder, which is slow to load, knows the other encodings.
  }
  const { decodeText } = await import('../files/index.ts');
  return decodeText(bytes);
}

export const readJson = <Value>(file: string, parse: (value: unknown) => Value): Promise<Value> =>
  within(nameOf(file), async () => parse(parseJson(await readText(file))));

export const writeOut = (file: string, content: string | Uint8Array): Promise<void> =>
  within(file, () => {
    try {
      writeFileSync(file, content);
    } catch (error) {
      throw new InputError(fileFault(error));
    }
  });
