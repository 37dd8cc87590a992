// Starts an installed application, whose program is named in OFFCUT_PROGRAM. The GitHub workflow does that for each installer.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openStore } from '../db/file/open.ts';
import manifest from '../package.json' with { type: 'json' };
import { planExampleShop } from './testing/example-shop.ts';
import { temporaryFolder } from './testing/index.ts';

const { OFFCUT_PROGRAM: program, ELECTRON_RUN_AS_NODE, ...env } = process.env;

test.runIf(program)(
  'the installed application opens the file that it is given, and plans the example',
  async () => {
    const home = temporaryFolder();
    const file = join(home, 'given.offcut');
    openStore(file, { create: true }).close();
    // The fuses turn off Node's inspector, which Playwright's Electron driver needs. Chromium's own port still works.
    const app = spawn(program!, ['--remote-debugging-port=0', file], { env: { ...env, OFFCUT_HOME: home } });
    const ended = once(app, 'exit');
    onTestFinished(async () => {
      app.kill();
      await ended;
      rmSync(home, { recursive: true, force: true, maxRetries: 10 });
    });
    let output = '';
    app.stderr.on('data', (text) => (output += text));
    const listening = /DevTools listening on (ws:\S+)\s/;
    await vi.waitFor(() => expect(output).toMatch(listening), 60_000);

    const browser = await chromium.connectOverCDP(listening.exec(output)![1]);
    const page = await vi.waitUntil(() => browser.contexts()[0].pages()[0], 60_000);
    await page.getByRole('navigation').first().waitFor();
    const call = (name: string, input?: unknown) =>
      page.evaluate(([name, input]) => window.offcut.call(name, input), [name, input] as const);
    expect(await call('shop.status')).toMatchObject({ value: { file, version: manifest.version } });
    expect((await planExampleShop(call)).patterns.length).toBeGreaterThan(0);
    await browser.close();
  },
  180_000,
);
