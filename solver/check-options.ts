import { InputError } from './model/input-error.ts';
import type { PlanOptions } from './model/options.ts';
import { phrase } from './model/phrase.ts';

/** A time limit that is no number would never be reached. One without end is allowed, and one below zero is zero. */
export function checkOptions({ seconds = 0, seed = 0 }: Pick<PlanOptions, 'seconds' | 'seed'>): void {
  for (const [name, value] of Object.entries({ seconds, seed }))
    if (Number.isNaN(Number(value)))
      throw new InputError(phrase('The option {name} must be a number.', { name }));
}
