// Writes a file under a temporary name, and renames it only when it is complete and flushed to disk.
import { closeSync, fsyncSync, openSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';

const PARTIAL = /\.(\d+)\.partial(-journal)?$/;
/** No write takes this long, so an older file is stale even if its process id is in use again. */
const STALE_AFTER_MS = 3_600_000;

export const partialOf = (target: string): string => `${target}.${process.pid}.partial`;

export function writeWhole(target: string, write: (partial: string) => void): void {
  const partial = partialOf(target);
  try {
    write(partial);
    const descriptor = openSync(partial, 'r+');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(partial, target);
  } finally {
    rmSync(partial, { force: true });
  }
}

function isAnotherProcess(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes the temporary files of killed processes whose names start with `prefix`. Never throws. */
export function removeStalePartials(folder: string, prefix = ''): void {
  try {
    for (const name of readdirSync(folder)) {
      const pid = name.startsWith(prefix) && PARTIAL.exec(name)?.[1];
      if (!pid) continue;
      const path = join(folder, name);
      if (!isAnotherProcess(Number(pid)) || Date.now() - statSync(path).mtimeMs > STALE_AFTER_MS)
        rmSync(path);
    }
  } catch {
    // The folder is missing or read-only.
  }
}
