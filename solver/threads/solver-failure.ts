import { phrase, type Phrase } from '../model/phrase.ts';
import type { Plan } from '../model/plan.ts';

/** A solver thread died. Nothing is wrong with the input, and the planner can be used again. */
export class SolverFailure extends Error {
  override readonly name = 'SolverFailure';
  readonly phrase: Phrase;
  /** The best verified plan received before the failure. */
  readonly best: Plan | undefined;

  constructor(cause: unknown, best?: Plan) {
    const detail = cause instanceof Error ? cause.message : String(cause);
    const words = phrase('The solver stopped unexpectedly ({detail}).', { detail });
    super(words.en, { cause });
    this.phrase = words;
    this.best = best;
  }
}
