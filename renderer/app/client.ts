import type { Call } from '../../electron/service/api.ts';
import { InputError } from '../../solver/model/input-error.ts';

/** When each call was last made, by `performance.now()`. */
export const lastAsked = new Map<string, number>();

/** Calls a handler of the service. A refusal is thrown, as an InputError. */
export const call = (async (name: string, input?: unknown): Promise<unknown> => {
  lastAsked.set(name, performance.now());
  const reply = await window.offcut.call(name, input);
  if (!reply.ok) throw new InputError(reply.error);
  return reply.value;
}) as Call;
