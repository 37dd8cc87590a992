import type { Language } from '../solver/model/phrase.ts';

/** The language for a locale such as `pt_BR.UTF-8` or `en-GB`. */
export const languageOfLocale = (locale: string): Language => (/^pt(\b|_)/i.test(locale) ? 'pt' : 'en');
