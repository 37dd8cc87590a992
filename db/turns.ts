import { setImmediate } from 'node:timers/promises';

/** Lets other calls run. It waits twice, because the first immediate can run before waiting requests are read. */
export async function nextTurn(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
