import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Reply } from './bridge.ts';
import type { Bundles } from '../system/bundles.ts';
import type { ShopStatus } from '../service/api.ts';
import { dataFolder, firstShopFile, lastShopFile, rememberShopFile } from '../system/shop-paths.ts';
import { ServiceThread } from './thread/service-thread.ts';
import type { Backend } from './transport.ts';

/**
 * Starts the service for a window, on the given shop file or the one that the user opened last. A given file that is
 * missing is created. With `create` false it is treated as one that the user opened: it must exist, and is remembered.
 */
export function openBackend(
  { serviceFile, workerFile, readerFile }: Partial<Bundles>,
  givenFile?: string,
  create = true,
): Backend {
  if (givenFile === undefined) mkdirSync(dataFolder(), { recursive: true });
  const logFile = join(dataFolder(), 'log.txt');
  const file = resolve(givenFile ?? lastShopFile());
  // A remembered file that is missing may be on a drive that is unplugged: an empty shop must not take its place.
  const mayCreate = givenFile === undefined ? file === firstShopFile() : create;
  const thread = new ServiceThread({ file, create: mayCreate, workerFile, readerFile, logFile }, serviceFile);

  function rememberIfOpen(reply: Reply): void {
    const status = reply.ok ? (reply.value as ShopStatus) : undefined;
    try {
      if (status && !status.problem) rememberShopFile(status.file);
    } catch (error) {
      thread.logError(error);
    }
  }

  async function call(name: string, input: unknown): Promise<Reply> {
    const reply = await thread.call(name, input);
    if (name === 'shop.open') rememberIfOpen(reply);
    return reply;
  }

  if (!create) void thread.call('shop.status', undefined).then(rememberIfOpen);

  return {
    call,
    logFile,
    logError: (error) => thread.logError(error),
    subscribe: (listener) => thread.subscribe(listener),
    close: () => thread.close(),
  };
}
