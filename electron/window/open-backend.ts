import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Reply } from './bridge.ts';
import type { Bundles } from '../system/bundles.ts';
import type { ShopStatus } from '../service/api.ts';
import { createService } from '../service/index.ts';
import { dataFolder, firstShopFile, lastShopFile, rememberShopFile } from '../system/shop-paths.ts';
import type { Backend } from './transport.ts';

/** Starts the service for a window, on the given shop file or the one that the user opened last. */
export function openBackend({ workerFile, readerFile }: Bundles, givenFile?: string): Backend {
  if (givenFile === undefined) mkdirSync(dataFolder(), { recursive: true });
  const logFile = join(dataFolder(), 'log.txt');
  const file = resolve(givenFile ?? lastShopFile());
  // A remembered file that is missing may be on a drive that is unplugged: an empty shop must not take its place.
  const create = givenFile !== undefined || file === firstShopFile();
  const service = createService({ file, create, workerFile, readerFile, logFile });

  function logError(error: unknown): void {
    void service.answer('log.error', { message: (error instanceof Error && error.stack) || String(error) });
  }

  async function call(name: string, input: unknown): Promise<Reply> {
    const reply = await service.answer(name, input);

    try {
      if (reply.ok && name === 'shop.open') rememberShopFile((reply.value as ShopStatus).file);
    } catch (error) {
      logError(error);
    }
    return reply;
  }

  return {
    call,
    logFile,
    logError,
    subscribe: (listener) => service.subscribe(listener),
    close: () => service.close(),
  };
}
