import type { Phrase } from './phrase.ts';

/**
 * An error that the user can correct. It is shown as its phrase, which names place and cause, and never with a stack
 * trace.
 */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  readonly phrase: Phrase;

  constructor(phrase: Phrase) {
    super(phrase.en);
    this.phrase = phrase;
  }
}
