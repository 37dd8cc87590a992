import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { app } from 'electron';
import { bundlesIn } from './bundles.ts';
import { dataFolder } from './shop-paths.ts';
import { failToStart, startDesktop } from './shell/desktop.ts';
import { registerPageScheme } from './shell/page-scheme.ts';

function givenShopFile(): string | undefined {
  const { db } = parseArgs({
    args: process.argv.slice(1),
    options: { db: { type: 'string' } },
    strict: false,
  }).values;
  return typeof db === 'string' ? db : undefined;
}

// Chromium's caches stay apart from the shop's files. The lock of the one instance lies there too.
app.setPath('userData', join(dataFolder(), 'window'));

if (app.requestSingleInstanceLock()) {
  app.enableSandbox();
  registerPageScheme();
  app
    .whenReady()
    .then(() => startDesktop(bundlesIn(import.meta.dirname), givenShopFile()))
    .catch(failToStart);
} else {
  app.quit();
}
