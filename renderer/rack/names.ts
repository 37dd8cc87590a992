import type { Movement, PriceBasis } from '../../electron/service/api.ts';
import { movementName } from '../../solver/describe/causes.ts';
import { inEachLanguage, phrase, say, type Phrase } from '../../solver/model/phrase.ts';
import type { App } from '../app/app.svelte.ts';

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

export function causeInWords(movement: Movement): Phrase {
  const name = movementName(movement);
  if (!movement.reversal) return name;
  const what = inEachLanguage((language) => say(name, language).toLocaleLowerCase(language));
  return phrase('Reversed: {what}', { what });
}

export const lotInWords = (
  { t }: App,
  { lot = '', lotAssumed }: { lot?: string; lotAssumed?: boolean },
): string => (lot && lotAssumed ? t('{lot} (assumed)', { lot }) : lot);
