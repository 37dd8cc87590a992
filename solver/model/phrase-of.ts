import { phrase, type Phrase } from './phrase.ts';

/** Returns the message to show the user for an error, never a stack trace. */
export function phraseOf(error: unknown): Phrase {
  if (error instanceof Error && 'phrase' in error) return error.phrase as Phrase;
  const cause = error instanceof Error ? error.message : String(error);
  return phrase('Something went wrong: {cause}', { cause });
}
