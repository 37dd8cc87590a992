import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { app } from 'electron';
import { bundlesIn } from './system/bundles.ts';
import { dataFolder } from './system/shop-paths.ts';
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
  // An AppImage starts with this switch where the system grants no sandbox, and `enableSandbox` would remove it.
  if (!app.commandLine.hasSwitch('no-sandbox')) app.enableSandbox();
  registerPageScheme();
  app
    .whenReady()
    .then(() => startDesktop(bundlesIn(import.meta.dirname), givenShopFile()))
    .catch(failToStart);
} else {
  app.quit();
}
