import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContextOptions } from 'playwright-core';
import { launchBrowser } from './browser.ts';
import { serve, temporaryFolder } from './command.ts';

export type App = Awaited<ReturnType<typeof startApp>>;

export interface AppOptions extends BrowserContextOptions {
  /** A shop file to open; a new, empty one unless given. */
  dbFile?: string;
}

/** The real application, built if need be, on a temporary shop, open in Chromium at 1366 × 768. */
export async function startApp({ dbFile: givenFile, ...browserOptions }: AppOptions = {}) {
  const folder = temporaryFolder();
  const dbFile = givenFile ?? join(folder, 'shop.db');
  const env = { OFFCUT_HOME: folder };
  let service = await serve(dbFile, { env });
  const browser = await launchBrowser().catch(async (error) => {
    await service.stop();
    throw error;
  });
  const context = await browser.newContext({
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
    ...browserOptions,
  });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);

  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    if (/Content Security Policy/i.test(message.text())) errors.push(message.text());
  });
  await page.goto(service.url);

  return {
    page,
    /** Deleted on close. */
    folder,
    dbFile,
    /** What the page threw, and what its content policy blocked. */
    errors,
    get url(): string {
      return service.url;
    },
    /** Calls a handler directly, to prepare or inspect the shop. */
    call: (name: string, input?: unknown) => service.call(name, input),
    /** Ends the service's process, starts another on the same file, and opens its page. */
    async restart(): Promise<void> {
      await page.goto('about:blank');
      await service.stop();
      service = await serve(dbFile, { env });
      await page.goto(service.url);
    },
    async close(): Promise<void> {
      await browser.close();
      await service.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
