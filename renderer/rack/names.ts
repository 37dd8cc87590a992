import type { Movement, PriceBasis } from '../../electron/service/api.ts';
import { CAUSE_NAMES } from '../../solver/describe/causes.ts';
import { inEachLanguage, phrase, say, type Phrase } from '../../solver/model/phrase.ts';

export const tabNames = {
  leftovers: phrase('Leftovers'),
  coils: phrase('Coils'),
  stock: phrase('New stock'),
  deliveries: phrase('Deliveries'),
  history: phrase('History'),
};

export const basisNames: Record<PriceBasis, Phrase> = {
  piece: phrase('the piece'),
  metre: phrase('the metre'),
  squareMetre: phrase('the square metre'),
  tonne: phrase('the tonne'),
};

export function causeInWords({ cause, reversal }: Movement): Phrase {
  if (!reversal) return CAUSE_NAMES[cause];
  const what = inEachLanguage((language) => say(CAUSE_NAMES[cause], language).toLocaleLowerCase(language));
  return phrase('Reversed: {what}', { what });
}
