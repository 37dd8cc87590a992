import { existsSync } from 'node:fs';
import { phrase } from '../../solver/model/phrase.ts';
import { openShopFile } from '../service/shop-file.ts';
import type { Terminal } from './terminal.ts';

export type Shop = ReturnType<typeof openShopFile>;

/** Only a booking creates a shop file. Until then it is undefined, with a warning, since the name may be misspelt. */
export function openShop(terminal: Terminal, file: string, create = false): Shop | undefined {
  if (create || existsSync(file)) return openShopFile(file, { create });
  terminal.warn(
    phrase(
      `${file} does not exist yet, so its rack is empty.`,
      `${file} ainda não existe, então a estante está vazia.`,
    ),
  );
  return undefined;
}
