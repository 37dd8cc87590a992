import type { Kind } from '../../solver/model/job.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';

export const PAPER_NAMES = { A4: phrase('A4'), Letter: phrase('Letter') };

/** A lot of steel is called a heat. */
export function lotInWords(kind: Kind, lot: string, assumed = false): Phrase {
  const named = kind === 'panel' ? phrase('Lot {lot}', { lot }) : phrase('Heat {lot}', { lot });
  return assumed ? phrase('{lot} (assumed)', { lot: named }) : named;
}
