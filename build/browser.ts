import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

export const findOnPath = (...names: string[]): string | undefined =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .flatMap((file) => (process.platform === 'win32' ? `${file}.exe` : file))
    .find(existsSync);

/** A Chromium for the tests: the one named by CHROME_PATH, the system's, or the one that Playwright installed. */
export function findBrowser(): string | undefined {
  return [
    process.env.CHROME_PATH,
    findOnPath('google-chrome', 'chromium', 'microsoft-edge'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    chromium.executablePath(),
  ].find((file) => file !== undefined && existsSync(file));
}
