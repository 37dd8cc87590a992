// Runs only where Electron's binary has been downloaded (`npm start` does that) and there is a screen.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bundle } from '../build/bundle.ts';
import { hasScreen, installedElectron } from '../build/electron-binary.ts';
import { ROOT } from '../build/stamps.ts';
import { planExampleShop } from './testing/example-shop.ts';
import { temporaryFolder } from './testing/index.ts';

test('real Electron opens a confined window that plans, saves a PDF and obeys its menus', async ({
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

  const filePath = join(home, 'page.pdf');
  await electron.evaluate(({ dialog }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
  }, filePath);
  expect(await page.evaluate(() => window.offcut.savePdf('page'))).toBe(true);
  expect(readFileSync(filePath, 'latin1')).toMatch(/^%PDF/);

  await electron.evaluate(({ Menu }) => Menu.getApplicationMenu()!.getMenuItemById('go:rack')!.click());
  await vi.waitFor(() => expect(page.url()).toContain('rack'), 30_000);
});
