import type { Language } from '../solver/model/phrase.ts';

/** The language for a locale such as `pt_BR.UTF-8` or `en-GB`. */
export const languageOfLocale = (locale: string): Language => (/^pt(\b|_)/i.test(locale) ? 'pt' : 'en');

/** The language of a terminal. */
export function languageOfEnvironment(env = process.env): Language {
  const locale = env.OFFCUT_LANG || env.LC_ALL || env.LC_MESSAGES || env.LANG;
  if (locale) return languageOfLocale(locale);
  // Windows sets none of these; elsewhere asking Intl would only cost time.
  return process.platform === 'win32'
    ? languageOfLocale(Intl.DateTimeFormat().resolvedOptions().locale)
    : 'en';
}
