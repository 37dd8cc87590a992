import { InputError } from '../../solver/model/input-error.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { Bundles } from '../system/bundles.ts';
import type { Terminal } from './terminal.ts';

export const EXIT = { done: 0, failed: 1, badInput: 2, partial: 3 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** The context that every command receives. */
export interface Context {
  terminal: Terminal;
  bundles: Bundles;
  /** From now on Ctrl-C aborts the returned signal instead of ending the process. */
  catchInterrupt(): AbortSignal;
}

/** Returns the more serious of two exit statuses. */
export function worstOf(a: ExitStatus, b: ExitStatus): ExitStatus {
  const severity: ExitStatus[] = [EXIT.done, EXIT.partial, EXIT.badInput, EXIT.failed];
  return severity.indexOf(a) > severity.indexOf(b) ? a : b;
}

export const statusOf = (error: unknown): ExitStatus =>
  error instanceof InputError ? EXIT.badInput : EXIT.failed;

export const placed = (place: Phrase | string, cause: Phrase): Phrase =>
  phrase('{place}: {cause}', { place, cause });

/** Bad input whose message already names its file. */
export class PlacedError extends InputError {}

/** Puts a place, such as a file's name, before the message of any bad input that `work` finds. */
export async function within<Result>(
  place: Phrase | string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof PlacedError) throw error;
    throw new PlacedError(placed(place, error.phrase));
  }
}
