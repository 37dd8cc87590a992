import { join } from 'node:path';
import { app } from 'electron';
import { bundlesIn } from './system/bundles.ts';
import { dataFolder } from './system/shop-paths.ts';
import { failToStart, startDesktop } from './shell/desktop.ts';
import { requestedShop } from './shell/launch.ts';
import { registerPageScheme } from './shell/page-scheme.ts';

// Chromium's caches and the single-instance lock are kept apart from the shop's files.
app.setPath('userData', join(dataFolder(), 'window'));

let shop = requestedShop(process.argv.slice(1));

// The running instance gets the file as data, because Chromium reorders the arguments that it passes on.
if (app.requestSingleInstanceLock({ shop: shop ?? null })) {
  // macOS names the file in an event, which may come before `ready`.
  app.on('open-file', (event, file) => {
    event.preventDefault();
    shop = { file, create: false };
  });
  // An AppImage starts with this switch where the system grants no sandbox, and `enableSandbox` would remove it.
  if (!app.commandLine.hasSwitch('no-sandbox')) app.enableSandbox();
  registerPageScheme();
  app
    .whenReady()
    .then(() => startDesktop(bundlesIn(import.meta.dirname), shop))
    .catch(failToStart);
} else {
  app.quit();
}
