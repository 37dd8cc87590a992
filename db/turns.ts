import { setImmediate } from 'node:timers/promises';

/** Lets other calls in. One immediate would not do: set from a request, it runs before waiting requests are read. */
export async function nextTurn(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
