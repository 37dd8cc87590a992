import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import type { DesktopHost, Reply } from '../../electron/window/bridge.ts';
import { electronStandIn, loadBundle } from './electron-stand-in.ts';

/** Runs an application folder's built main and preload bundles on the stand-in for Electron. */
export async function startOnStandIn(
  appFolder: string,
  home: string,
  { locale = 'en-GB', args = [] as string[] } = {},
) {
  vi.stubEnv('OFFCUT_HOME', home);
  const electron = electronStandIn({ documents: home, locale });
  const { app, dialog, protocol } = electron.main;
  const handlersBefore = process.listeners('uncaughtException');
  const { main } = JSON.parse(readFileSync(join(appFolder, 'package.json'), 'utf8'));
  loadBundle(join(appFolder, main), electron.main, { args });
  await vi.waitUntil(() => electron.windows[0]?.url || app.exit.mock.calls.length, 60_000);
  expect(dialog.showErrorBox.mock.calls).toEqual([]);

  const [window] = electron.windows;
  loadBundle(window.options.webPreferences!.preload!, electron.preload, { sandboxed: true });
  const host = electron.exposed.offcutHost as DesktopHost;
  const servePage: (request: { url: string }) => Promise<Response> = protocol.handle.mock.calls[0][1];

  return {
    ...electron,
    window,
    host,
    call: async (name: string, input?: unknown): Promise<Reply> =>
      JSON.parse(await host.call(name, JSON.stringify({ input }))),
    fetch: (url: string) => servePage({ url }),
    async quit(): Promise<void> {
      window.emit('close');
      app.emit('will-quit', { preventDefault() {} });
      await vi.waitFor(() => expect(app.exit).toHaveBeenCalledWith(0), 60_000);
      for (const handler of process.listeners('uncaughtException'))
        if (!handlersBefore.includes(handler)) process.off('uncaughtException', handler);
    },
  };
}
