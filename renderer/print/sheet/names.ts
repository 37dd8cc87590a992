import type { Kind } from '../../../solver/model/job.ts';
import { phrase, type Phrase } from '../../../solver/model/phrase.ts';

/** The noun alone, for a count that is set apart from it. */
export const stockNoun = (kind: Kind, count: number): Phrase =>
  kind === 'bar'
    ? phrase('{count, plural, one {bar} other {bars}}', { count })
    : kind === 'panel'
      ? phrase('{count, plural, one {sheet} other {sheets}}', { count })
      : phrase('{count, plural, one {coil} other {coils}}', { count });
