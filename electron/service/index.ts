// The service: every call goes through one table of handlers, whichever transport it came by.
import { SHOP_DAMAGED } from '../../db/file/faults.ts';
import { refuse } from '../../db/refusal.ts';
import { read } from '../../solver/parse/faults.ts';
import { Planner } from '../../solver/threads/planner.ts';
import type { Reply } from '../window/bridge.ts';
import type { Call, ServiceEvent } from './api.ts';
import { Estimator } from './estimator.ts';
import { failureOf } from './failure.ts';
import type { Core } from './handlers/core.ts';
import { HANDLERS } from './handlers/index.ts';
import { logError } from './log.ts';
import { Searches } from './searches.ts';
import { Shop } from './shop.ts';
import { watchShop } from './watch.ts';

export interface ServiceOptions {
  file: string;
  /** Whether a missing file is created as a new shop. The default is true. */
  create?: boolean;
  workerFile?: string;
  readerFile?: string;
  /** Beside the shop file unless given. */
  logFile?: string;
  threads?: number;
  clock?: () => Date;
}

export interface Service {
  /** Throws what the handler throws. */
  call: Call;
  /** For transports: never rejects. */
  answer(name: string, input?: unknown): Promise<Reply>;
  subscribe(listener: (event: ServiceEvent) => void): () => void;
  /** Running searches keep their best plans. */
  close(): Promise<void>;
}

/** Does not throw if the file cannot be opened: `shop.status` reports the problem. */
export function createService(options: ServiceOptions): Service {
  const { file, create = true, workerFile, readerFile, threads } = options;
  const { logFile = `${file}.log`, clock = (): Date => new Date() } = options;
  const listeners = new Set<(event: ServiceEvent) => void>();
  const log = (place: string, error: unknown): void => logError(logFile, place, error);
  const shop = new Shop(file, create, {
    clock,
    logFile,
    log,
    onTrouble: () => emit({ type: 'changed', by: 'outside' }),
  });
  const planner = new Planner({ workerFile, threads });
  const searches = new Searches({ shop, planner, emit, log });
  const estimator = new Estimator({
    shop,
    planner: new Planner({ workerFile, threads: 1 }),
    searches,
    emit,
    log,
  });
  const tasks = new Map<string, AbortController>();
  let exchange: Promise<unknown> | undefined;
  const stopWatching = watchShop(shop, () => !exchange, emit);

  function emit(event: ServiceEvent): void {
    for (const listener of listeners) {
      try {
        listener(event);
      } catch (error) {
        log(event.type, error);
      }
    }
  }

  async function stopWork(): Promise<void> {
    for (const task of tasks.values()) task.abort();
    await estimator.stop();
    await searches.stopAll();
  }

  function exclusively(work: () => Promise<void>): Promise<void> {
    const done = work().finally(() => (exchange = undefined));
    exchange = Promise.allSettled([done]);
    return done;
  }

  async function run(name: string, input?: unknown): Promise<unknown> {
    const entry =
      HANDLERS.get(name) ?? refuse('There is no call named {value}.', { value: name.slice(0, 60) });
    const valid = read(entry.input, input ?? (entry.input.safeParse(undefined).success ? undefined : {}));
    while (exchange) await exchange;
    shop.closeIfReplaced();
    const output = await entry.run(core, valid as never);
    if (entry.changes) emit({ type: 'changed', by: name });
    return output;
  }

  const call = run as Call;
  const core: Core = {
    call,
    planner,
    readerFile,
    emit,
    tasks,
    shop,
    searches,
    estimator,
    log,
    exclusively,
    stopWork,
  };

  return {
    call,
    async answer(name, input) {
      try {
        return { ok: true, value: await run(name, input) };
      } catch (error) {
        const { kind, phrase } = failureOf(error);
        if (kind !== 'input') log(name, error);
        return { ok: false, error: shop.isDamageBehind(error) ? SHOP_DAMAGED : phrase };
      }
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    async close() {
      stopWatching();
      await exchange;
      await stopWork();
      await Promise.all([planner.close(), estimator.close()]);
      shop.close();
    },
  };
}
