import type { Call } from '../../electron/service/api.ts';
import { InputError } from '../../solver/model/input-error.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';

/** Calls a handler of the service. A refusal is thrown, as an InputError. */
export const call = (async (name: string, input?: unknown): Promise<unknown> => {
  const reply = await window.offcut.call(name, input);
  if (!reply.ok) throw new InputError(reply.error);
  return reply.value;
}) as Call;

export function phraseOf(failure: unknown): Phrase {
  if (failure instanceof InputError) return failure.phrase;
  const detail = failure instanceof Error ? failure.message : String(failure);
  return phrase(`Something went wrong: ${detail}`, `Algo deu errado: ${detail}`);
}
