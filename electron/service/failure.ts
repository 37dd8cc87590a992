import { storageFault } from '../../db/file/faults.ts';
import { InputError } from '../../solver/model/input-error.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { SolverFailure } from '../../solver/threads/solver-failure.ts';

/** `input`: the user can correct it. `storage`: the disk or the file is at fault. `internal`: see the log. */
interface Failure {
  kind: 'input' | 'storage' | 'internal';
  phrase: Phrase;
}

const UNEXPECTED = phrase('Something went wrong in Offcut. The details are in the log, under Help.');

/** Converts any thrown error to the message that the user sees. */
export function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { kind: 'input', phrase: error.phrase };
  if (error instanceof SolverFailure) return { kind: 'internal', phrase: error.phrase };
  const fault = storageFault(error);
  return fault ? { kind: 'storage', phrase: fault } : { kind: 'internal', phrase: UNEXPECTED };
}
