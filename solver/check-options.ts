import { InputError } from './model/input-error.ts';
import type { PlanOptions } from './model/options.ts';
import { phrase } from './model/phrase.ts';

/**
 * Refuses NaN, as such a time limit would never be reached. An infinite limit is allowed, and a negative one counts as
 * zero.
 */
export function checkOptions({ seconds = 0, seed = 0 }: Pick<PlanOptions, 'seconds' | 'seed'>): void {
  for (const [name, value] of Object.entries({ seconds, seed }))
    if (Number.isNaN(Number(value)))
      throw new InputError(phrase('The option {name} must be a number.', { name }));
}
