// The files that were chosen or dropped, a folder's included.
import type { IMPORT_LIMITS } from '../../electron/files/reading.ts';

export interface Picked {
  /** The path inside the chosen folder. */
  path: string;
  file: File;
}

export const MOST: Pick<typeof IMPORT_LIMITS, 'fileBytes' | 'files'> = {
  fileBytes: 20_971_520,
  files: 20_000,
};

export const picked = (files: Iterable<File>): Picked[] =>
  [...files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));

async function filesIn(entry: FileSystemEntry, found: Picked[]): Promise<void> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return void found.push({ path: entry.fullPath.slice(1), file });
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  while (found.length <= MOST.files) {
    const some = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (some.length === 0) return;
    await Promise.all(some.map((inner) => filesIn(inner, found)));
  }
}

/** Call this inside the event handler. Afterwards the browser blocks access to the dropped items. */
export async function dropped({ items, files }: DataTransfer): Promise<Picked[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return picked(files);
  const found: Picked[] = [];
  for (const entry of entries) await filesIn(entry, found);
  return found;
}
