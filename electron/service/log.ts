import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname } from 'node:path';

const MOST_BYTES = 2 ** 20;

/** Keeps the log and one older one. Never throws: the disk may be the very thing that failed. */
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
