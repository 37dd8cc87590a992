import { once } from 'node:events';
import { InputError } from '../../../solver/model/input-error.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import { openBackend } from '../../window/open-backend.ts';
import type { ShopStatus } from '../../service/api.ts';
import { type Context, EXIT, type ExitStatus } from '../context.ts';
import { openBrowser } from '../../browser/open-browser.ts';
import { serveWindow } from '../../browser/server.ts';

export interface AppFlags {
  db?: string;
  port?: number;
  open: boolean;
}

function portFault(error: NodeJS.ErrnoException, port?: number): Error {
  if (error.code === 'EADDRINUSE') return new InputError(phrase('--port: {port} is in use', { port }));
  if (error.code === 'EACCES') return new InputError(phrase('--port: {port} is not allowed', { port }));
  return error;
}

export async function app(context: Context, { db, port, open }: AppFlags): Promise<ExitStatus> {
  const { terminal, bundles } = context;
  const stopped = once(context.catchInterrupt(), 'abort');
  const backend = openBackend(bundles, db);
  try {
    const status = await backend.call('shop.status', undefined);
    const problem = status.ok ? (status.value as ShopStatus).problem : undefined;
    // The window offers a backup for a damaged file, and another file where the user named none.
    if (problem && problem.kind !== 'damaged' && db !== undefined) throw new InputError(problem.phrase);

    const server = await serveWindow(backend, bundles, port).catch((error) => {
      throw portFault(error, port);
    });
    terminal.say(server.url);
    if (problem) terminal.warn(problem.phrase);
    if (terminal.isInteractive) terminal.warn(phrase('Ctrl-C ends Offcut.'));
    if (open) openBrowser(server.url, () => terminal.warn(phrase('Open that address in a browser.')));
    process.on('uncaughtException', (error) => backend.logError(error));
    await stopped;
    await server.close();
    return EXIT.done;
  } finally {
    await backend.close();
  }
}
