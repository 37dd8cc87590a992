// Finds Electron's binary without importing `electron`, which would start a download.
import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from './stamps.ts';

const PACKAGE = join(ROOT, 'node_modules', 'electron');
const DOWNLOAD_MINUTES = 5;

export function installedElectron(): string | undefined {
  const pointer = join(PACKAGE, 'path.txt');
  const binary = existsSync(pointer) ? join(PACKAGE, 'dist', readFileSync(pointer, 'utf8')) : undefined;
  return binary && existsSync(binary) ? binary : undefined;
}

/** Returns undefined if the binary cannot be downloaded. */
export async function downloadElectron(): Promise<string | undefined> {
  const timeout = DOWNLOAD_MINUTES * 60_000;
  await promisify(execFile)(process.execPath, [join(PACKAGE, 'install.js')], { timeout }).catch(() => {});
  return installedElectron();
}

export const hasScreen = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
