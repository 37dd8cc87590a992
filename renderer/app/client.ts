import type { HandlerName, Input, Output } from '../../electron/service/api.ts';
import { InputError } from '../../solver/model/input-error.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';

/** Calls a handler of the service. A refusal is thrown, as an InputError. */
export async function call<Name extends HandlerName>(
  name: Name,
  ...[input]: undefined extends Input<Name> ? [input?: Input<Name>] : [input: Input<Name>]
): Promise<Output<Name>> {
  const reply = await window.offcut.call(name, input);
  if (!reply.ok) throw new InputError(reply.error);
  return reply.value as Output<Name>;
}

export function phraseOf(failure: unknown): Phrase {
  if (failure instanceof InputError) return failure.phrase;
  const detail = failure instanceof Error ? failure.message : String(failure);
  return phrase(`Something went wrong: ${detail}`, `Algo deu errado: ${detail}`);
}
