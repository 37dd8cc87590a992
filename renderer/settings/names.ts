import type { StackBy } from '../../electron/service/api.ts';
import type { Kind } from '../../solver/model/job.ts';
import { LANGUAGES, phrase, type Language, type Phrase } from '../../solver/model/phrase.ts';

/** Each language is named in that language, so that its speakers can always find it. */
export const LANGUAGE_CHOICES: { value: Language; label: string }[] = LANGUAGES.map((value) => {
  const name = new Intl.DisplayNames(value, { type: 'language' }).of(value)!;
  return { value, label: name[0].toLocaleUpperCase(value) + name.slice(1) };
});

export const machineNames: Record<Kind, Phrase> = {
  bar: phrase('Saw'),
  panel: phrase('Panel saw'),
  coil: phrase('Slitter'),
};

export const stackNames: Record<StackBy, Phrase> = {
  part: phrase('One part'),
  assembly: phrase('One assembly'),
  order: phrase('One order'),
};
