import { setTimeout as sleep } from 'node:timers/promises';
import type { Call } from '../../electron/service/api.ts';
import type { Service } from '../../electron/service/index.ts';
import { ServiceThread } from '../../electron/window/thread/service-thread.ts';
import { relayCall } from '../../electron/window/transport.ts';

type Client = Pick<Service, 'call' | 'close'>;

/** The service as a window has it: in its thread, with inputs and replies as JSON text. */
export async function serviceInThread(file: string): Promise<Client> {
  const thread = new ServiceThread({ file, threads: 1, logFile: `${file}.log` });
  const call = (async (name: string, input?: unknown): Promise<unknown> => {
    const reply = await relayCall(thread, name, JSON.stringify({ input }));
    if (!reply.ok) throw new Error(JSON.stringify(reply));
    // A transport spends this time too.
    JSON.stringify(reply);
    return reply.value;
  }) as Call;
  await call('shop.status');
  return { call, close: () => thread.close() };
}

/** Times `work`, and the longest time that it blocks the window's thread and another client's change to a setting. */
export async function beside(service: Client, work: () => Promise<unknown>): Promise<Record<string, number>> {
  let working = true;
  async function longestWait(ask: () => unknown): Promise<number> {
    let longest = 0;
    while (working) {
      const due = performance.now() + 5;
      await sleep(5);
      await ask();
      longest = Math.max(longest, performance.now() - due);
    }
    return Math.round(longest);
  }
  const waits = Promise.all([
    longestWait(() => {}),
    longestWait(() => service.call('memory.set', { key: 'bench', value: performance.now() })),
  ]);
  const start = performance.now();
  await work();
  const seconds = (performance.now() - start) / 1000;
  working = false;
  const [window, call] = await waits;
  return { seconds: Number(seconds.toFixed(2)), 'window waits, ms': window, 'another call waits, ms': call };
}
