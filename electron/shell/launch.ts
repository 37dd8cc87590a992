// The shop file that a start of the application asks for.
import { extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

export const SHOP_EXTENSIONS = ['offcut', 'db', 'sqlite'];

/** The input of `shop.open`. */
export interface ShopRequest {
  file: string;
  create: boolean;
}

/** `--db FILE` creates a missing file. A file from "Open with" must exist; a Linux desktop may pass it as a URL. */
export function requestedShop(args: string[]): ShopRequest | undefined {
  const { values, positionals } = parseArgs({ args, options: { db: { type: 'string' } }, strict: false });
  if (typeof values.db === 'string') return { file: resolve(values.db), create: true };
  const given = positionals.findLast((arg) => SHOP_EXTENSIONS.includes(extname(arg).slice(1).toLowerCase()));
  if (given === undefined) return undefined;
  return { file: given.startsWith('file://') ? fileURLToPath(given) : resolve(given), create: false };
}
