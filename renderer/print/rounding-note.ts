import { ROUNDED } from '../../solver/describe/shown-size.ts';
import { listed, phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { Format } from '../app/format.ts';

/** Explains the mark before a rounded size. */
export const roundingNote = (formats: readonly Format[]): Phrase =>
  formats.length === 0
    ? phrase('{mark} marks a rounded size.', { mark: ROUNDED })
    : phrase('{mark} marks a size rounded to {step}. The plan is made on exact sizes.', {
        mark: ROUNDED,
        step: listed([...new Set(formats.map(({ step }) => step))], 'disjunction'),
      });
