import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname } from 'node:path';

const MOST_BYTES = 2 ** 20;

/** Keeps the current log and one older log. It never throws, because the original error may be a disk failure. */
export function logError(file: string, place: string, error: unknown): void {
  const text = (error instanceof Error && error.stack) || String(error);
  const line = `${new Date().toISOString()} ${place}: ${text}\n`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MOST_BYTES) renameSync(file, `${file}.old`);
    appendFileSync(file, line);
  } catch {
    console.error(line);
  }
}
