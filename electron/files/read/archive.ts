// Unpacks a zip, after checking that its files are not too large or too many.
import { unzipSync, type Unzipped } from 'fflate';
import { IMPORT_LIMITS } from '../reading.ts';
import type { NamedFile } from './exchange/index.ts';
import { refuse } from './grid.ts';

export const isZip = (bytes: Uint8Array): boolean =>
  [0x50, 0x4b, 3, 4].every((byte, at) => bytes[at] === byte);

/** The container of .xls files, and of workbooks with a password. */
export const isCompoundFile = (bytes: Uint8Array): boolean =>
  [0xd0, 0xcf, 0x11, 0xe0].every((byte, at) => bytes[at] === byte);

function unzip(bytes: Uint8Array, filter: (name: string, size: number) => boolean): Unzipped {
  try {
    return unzipSync(bytes, { filter: ({ name, originalSize }) => filter(name, originalSize) });
  } catch {
    refuse('The file is a damaged zip or workbook, or it has a password.');
  }
}

/** The unpacked size of each file. */
export function listZip(bytes: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  unzip(bytes, (name, size) => !sizes.set(name, size + (sizes.get(name) ?? 0)));
  return sizes;
}

export function checkUnpacked(count: number, bytes: number): void {
  if (count > IMPORT_LIMITS.files)
    refuse('There are more than {limit} files. Import them in parts.', { limit: IMPORT_LIMITS.files });
  if (bytes > IMPORT_LIMITS.unpackedBytes)
    refuse('The file unpacks to more than {megabytes} MB. Split it into smaller files.', {
      megabytes: IMPORT_LIMITS.unpackedBytes / 2 ** 20,
    });
}

export function unpack(bytes: Uint8Array, wanted: (name: string) => boolean): Unzipped {
  const sizes = [...listZip(bytes)].filter(([name]) => wanted(name));
  checkUnpacked(
    sizes.length,
    sizes.reduce((total, [, size]) => total + size, 0),
  );
  // fflate inflates into a buffer of the declared size, so a false declaration gains no memory.
  return unzip(bytes, wanted);
}

/** Files that operating systems leave in folders, and the entries of folders themselves. */
export const isSystemFile = (path: string): boolean =>
  /(^|\/)(\.[^/]*|__MACOSX|thumbs\.db|desktop\.ini)(\/|$)|\/$/i.test(path);

export const filesInZip = (bytes: Uint8Array): NamedFile[] =>
  Object.entries(unpack(bytes, (name) => !isSystemFile(name))).map(([name, content]) => ({
    name,
    bytes: content,
  }));
