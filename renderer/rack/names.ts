import type { Cause, Movement } from '../../electron/service/api.ts';
import { inEachLanguage, phrase, say, type Phrase } from '../../solver/model/phrase.ts';

export const tabNames = {
  leftovers: phrase('Leftovers'),
  stock: phrase('New stock'),
  deliveries: phrase('Deliveries'),
  history: phrase('History'),
};

const causes: Record<Cause, Phrase> = {
  received: phrase('Received'),
  cut: phrase('Cut', { context: 'movement' }),
  leftOver: phrase('Left over', { context: 'movement' }),
  scrapped: phrase('Scrapped'),
  counted: phrase('Counted'),
  spoiled: phrase('Part spoiled'),
  owed: phrase('Cut before it was received'),
  settled: phrase('Made up for stock that was owed'),
  putBack: phrase('Put back after a part run'),
  unwanted: phrase('No longer wanted'),
};

export function causeInWords({ cause, reversal }: Movement): Phrase {
  if (!reversal) return causes[cause];
  const what = inEachLanguage((language) => say(causes[cause], language).toLocaleLowerCase(language));
  return phrase('Reversed: {what}', { what });
}
