// Finds which bundles are out of date. Every `offcut` run in a checkout calls it, so it loads no bundler.
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

export const ROOT = dirname(import.meta.dirname);
export const DIST = join(ROOT, 'dist');

/** The source files and the output files of a bundle, as absolute paths. */
export interface Built {
  inputs: string[];
  outputs: string[];
}

interface Stamp {
  inputs: Record<string, string>;
  outputs: string[];
  /** The folders of the packages that went into it. */
  packages: string[];
}

const PACKAGE_FOLDER = /.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

export const stampFile = (bundle: string): string => join(DIST, '.stamps', `${bundle}.json`);

function fingerprint(file: string): string {
  const stats = statSync(join(ROOT, file), { throwIfNoEntry: false });
  return stats ? `${stats.size}@${stats.mtimeMs}` : 'gone';
}

export const readStamp = (bundle: string): Stamp => JSON.parse(readFileSync(stampFile(bundle), 'utf8'));

export function isFresh(bundle: string): boolean {
  if (!existsSync(stampFile(bundle))) return false;
  const { inputs, outputs } = readStamp(bundle);
  return (
    Object.entries(inputs).every(([file, seen]) => fingerprint(file) === seen) &&
    outputs.every((file) => existsSync(join(ROOT, file)))
  );
}

/** A reader sees the old file or the new one, never half of one. */
export function writeWhole(file: string, content: string | Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, content);
  renameSync(draft, file);
}

/** The lock file stands for all packages. A file saved since `startedAt` may have been read too early. */
export function stamp(bundle: string, { inputs, outputs }: Built, startedAt: number): void {
  const sources = inputs.filter((file) => !file.includes('node_modules')).map((file) => relative(ROOT, file));
  const seen = [...sources, 'package.json', 'package-lock.json', 'build/bundlers.ts'].map((file) => {
    const savedAt = statSync(join(ROOT, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    return [file, savedAt > startedAt && savedAt <= Date.now() ? 'changing' : fingerprint(file)];
  });
  const record: Stamp = {
    inputs: Object.fromEntries(seen),
    outputs: outputs.map((file) => relative(ROOT, file)),
    packages: [...new Set(inputs.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []))],
  };
  writeWhole(stampFile(bundle), JSON.stringify(record));
}
