// Runs only where Electron's binary has been downloaded (`npm start` does that) and there is a screen.
import Sqlite from 'better-sqlite3';
import { execFile } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { _electron } from 'playwright-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openStore } from '../db/file/open.ts';
import { bundle } from '../build/bundle.ts';
import { hasScreen, installedElectron } from '../build/electron-binary.ts';
import { ROOT } from '../build/stamps.ts';
import { planExampleShop } from './testing/example-shop.ts';
import { temporaryFolder } from './testing/index.ts';

test('real Electron opens a confined window that plans, prints labels, opens files and obeys its menus', async ({
  skip,
}) => {
  const executablePath = installedElectron();
  if (!process.env.OFFCUT_REQUIRE_ELECTRON) {
    skip(!executablePath, "Electron's binary is not installed");
    skip(!hasScreen(), 'there is no screen');
    skip(process.getuid?.() === 0, "Electron's sandbox does not run as root");
  }
  expect(executablePath).toBeDefined();
  await bundle(['node', 'renderer']);
  const home = temporaryFolder();
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const electron = await _electron.launch({
    executablePath,
    args: [ROOT],
    env: { ...env, OFFCUT_HOME: home },
    chromiumSandbox: true,
  });
  onTestFinished(async () => {
    await electron.close();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
  const page = await electron.firstWindow();
  await page.getByRole('navigation').first().waitFor();

  expect(
    await page.evaluate(() => [window.offcut.transport, 'require' in window, 'process' in window]),
  ).toEqual(['electron', false, false]);
  expect(await page.evaluate(() => window.open('about:blank') === null)).toBe(true);

  const call = (name: string, input?: unknown) =>
    page.evaluate(([name, input]) => window.offcut.call(name, input), [name, input] as const);
  expect((await planExampleShop(call)).patterns.length).toBeGreaterThan(0);

  // While the service waits for a lock, the main process still answers.
  const lock = new Sqlite(join(home, 'shop.offcut')).exec('BEGIN IMMEDIATE');
  const waiting = call('settings.update', { shopName: 'Waited' });
  expect(await page.evaluate(() => window.offcut.region())).toBe(
    await electron.evaluate(({ app }) => app.getSystemLocale()),
  );
  lock.close();
  expect((await waiting).ok).toBe(true);

  // A label of 100 × 50 mm is 283 × 142 points.
  await page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('@page { size: 100mm 50mm }');
    document.adoptedStyleSheets = [sheet];
  });
  const filePath = join(home, 'page.pdf');
  await electron.evaluate(({ dialog }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
  }, filePath);
  expect(await page.evaluate(() => window.offcut.savePdf('page'))).toBe(true);
  expect(readFileSync(filePath, 'latin1')).toMatch(/^%PDF[^]*\/MediaBox \[0 0 28[2-4][.\d]* 14[12][.\d]*\]/);

  // No printer is at hand, so the test reads what one would be asked for.
  await electron.evaluate(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].webContents.print = (options, done) => {
      globalThis.printOptions = options;
      done(true, '');
    };
  });
  await page.evaluate(() => window.offcut.print({ width: 100, height: 50 }));
  expect(await electron.evaluate(() => globalThis.printOptions)).toMatchObject({
    pageSize: { width: 100_000, height: 50_000 },
    landscape: false,
  });

  // "Open with" starts a second instance, which hands its file over and ends.
  const other = join(home, 'other.offcut');
  openStore(other, { create: true }).close();
  await promisify(execFile)(executablePath!, [ROOT, other], { env: { ...env, OFFCUT_HOME: home } });
  await page.getByText(other).waitFor();

  await electron.evaluate(({ Menu }) => Menu.getApplicationMenu()!.getMenuItemById('go:rack')!.click());
  await vi.waitFor(() => expect(page.url()).toContain('rack'), 30_000);
});
