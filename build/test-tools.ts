// The programs that the tests need beside npm's packages: a Chromium, and Poppler to read printed pages back.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { findBrowser, findOnPath } from './browser.ts';
import { ROOT } from './stamps.ts';

function run([program, ...args]: string[]): boolean {
  console.error(`> ${[program, ...args].join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(program, args, { stdio: 'inherit', env }).status === 0;
}

function installFromApt(packages: string[]): void {
  // Without a terminal sudo must not wait for a password.
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', ...(process.stdin.isTTY ? [] : ['-n'])];
  run([...asRoot, 'apt-get', 'update', '-qq']);
  // The packages are installed one by one, since not every system has them all.
  for (const name of packages) run([...asRoot, 'apt-get', 'install', '-qq', '--no-install-recommends', name]);
}

const hasPoppler = (): boolean => findOnPath('pdftotext') !== undefined;

export function ensureTestTools(): void {
  if (findBrowser() && hasPoppler()) return;
  if (findOnPath('apt-get')) {
    const browser = findBrowser() ? [] : ['chromium'];
    installFromApt([...browser, 'poppler-utils', 'fonts-liberation', 'fonts-dejavu-core']);
  } else if (findOnPath('brew') && !hasPoppler()) {
    run(['brew', 'install', 'poppler']);
  }
  if (!findBrowser())
    run([
      process.execPath,
      join(ROOT, 'node_modules/playwright-core/cli.js'),
      'install',
      '--no-shell',
      'chromium',
    ]);

  if (!findBrowser())
    console.error('No browser could be installed. Install Chrome, or name one in CHROME_PATH.');
  if (!hasPoppler())
    console.error('Poppler could not be installed. The tests of printed pages need its pdftotext.');
}
