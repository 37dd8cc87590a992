// Code that both transports share: their interface to the service, and the relay of a call's text to it.
import { phrase } from '../../solver/model/phrase.ts';
import type { Reply, Unsubscribe } from './bridge.ts';

export interface Backend {
  /** Never rejects. */
  call(name: string, input: unknown): Promise<Reply>;
  subscribe(listener: (event: unknown) => void): Unsubscribe;
  logFile: string;
  logError(error: unknown): void;
  close(): Promise<void>;
}

/** Room for the largest file that the importer takes, in base64. */
export const MAX_CALL_BYTES = 32 * 2 ** 20;

export const TOO_LARGE: Reply = {
  ok: false,
  error: phrase('This is too large: Offcut takes up to {limit} MB at a time.', {
    limit: MAX_CALL_BYTES / 2 ** 20,
  }),
};

export const MALFORMED: Reply = {
  ok: false,
  error: phrase('The request could not be read.'),
};

/** `text` is the JSON of `{ input }`. */
export async function relayCall(backend: Backend, name: string, text: string): Promise<Reply> {
  if (Buffer.byteLength(text) > MAX_CALL_BYTES) return TOO_LARGE;
  let input: unknown;
  try {
    ({ input } = JSON.parse(text));
  } catch {
    return MALFORMED;
  }
  return backend.call(name, input);
}
