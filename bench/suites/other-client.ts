import { setTimeout as sleep } from 'node:timers/promises';
import type { Service } from '../../electron/service/index.ts';

/** The other client changes a setting, since a write is what a long transaction would hold up. */
export async function beside(
  service: Service,
  work: () => Promise<unknown>,
): Promise<Record<string, number>> {
  let [longest, working] = [0, true];
  const asking = (async (): Promise<void> => {
    while (working) {
      const due = performance.now() + 5;
      await sleep(5);
      await service.call('memory.set', { key: 'bench', value: due });
      longest = Math.max(longest, performance.now() - due);
    }
  })();
  const start = performance.now();
  await work();
  const seconds = (performance.now() - start) / 1000;
  working = false;
  await asking;
  return { seconds: Number(seconds.toFixed(2)), 'longest wait, ms': Math.round(longest) };
}
