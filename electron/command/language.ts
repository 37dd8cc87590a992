import { languageOfLocale, type Language } from '../../solver/model/phrase.ts';

/** The language of a terminal. */
export function languageOfEnvironment(env = process.env): Language {
  const locale = env.OFFCUT_LANG || env.LC_ALL || env.LC_MESSAGES || env.LANG;
  if (locale) return languageOfLocale(locale);
  // Windows sets none of these; elsewhere asking Intl would only cost time.
  return process.platform === 'win32'
    ? languageOfLocale(Intl.DateTimeFormat().resolvedOptions().locale)
    : 'en';
}
