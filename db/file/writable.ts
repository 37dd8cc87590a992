import { accessSync, constants } from 'node:fs';
import { dirname } from 'node:path';

/** SQLite writes its journal beside the file, so the folder counts too. */
export function isWritable(file: string): boolean {
  try {
    for (const path of [file, dirname(file)]) accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
