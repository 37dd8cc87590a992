import { existsSync } from 'node:fs';
import { InputError } from '../../solver/model/input-error.ts';
import { phrase } from '../../solver/model/phrase.ts';
import { openShopFile } from '../service/shop-file.ts';
import { PlacedError } from './context.ts';
import type { Terminal } from './terminal.ts';

export type Shop = ReturnType<typeof openShopFile>;

/**
 * Only `--book` creates a shop file. For a missing file this warns, as the name may be misspelt, and returns undefined.
 */
export function openShop(terminal: Terminal, file: string, create = false): Shop | undefined {
  try {
    if (create || existsSync(file)) return openShopFile(file, { create });
  } catch (error) {
    throw error instanceof InputError ? new PlacedError(error.phrase) : error;
  }
  terminal.warn(phrase('{file} does not exist yet, so its rack is empty.', { file }));
  return undefined;
}
