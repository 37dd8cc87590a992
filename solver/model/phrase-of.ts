import { phrase, type Phrase } from './phrase.ts';

/** What to tell the user about an error. Never a stack trace. */
export function phraseOf(error: unknown): Phrase {
  if (error instanceof Error && 'phrase' in error) return error.phrase as Phrase;
  const cause = error instanceof Error ? error.message : String(error);
  return phrase('Something went wrong: {cause}', { cause });
}
