import { type Browser, chromium } from 'playwright-core';
import { findBrowser } from '../../build/browser.ts';

const QUIET = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
];

export function launchBrowser(): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('No Chromium was found. "npm test" installs one.');
  return chromium.launch({ executablePath, args: QUIET });
}
