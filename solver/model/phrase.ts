import { setupI18n, type I18n } from '@lingui/core';
import { compileMessage } from '@lingui/message-utils/compileMessage';
import * as catalogues from '../../locales/index.ts';

const TRANSLATED = Object.keys(catalogues) as (keyof typeof catalogues)[];
export const LANGUAGES = ['en', ...TRANSLATED] as const;
export type Language = (typeof LANGUAGES)[number];

/**
 * A message in every supported language. A phrase is plain data, so it can be sent between threads and processes, and
 * stored. The code that shows it picks the language with `say`. A phrase stored by an earlier release lacks the
 * languages added since.
 */
export type Phrase = Readonly<Record<'en' | 'pt', string> & Partial<Record<Language, string>>>;

/** A message's named values. `context` distinguishes two messages that read the same in English. */
export type Values = Readonly<Record<string, string | number | Phrase | undefined>>;

export const say = (words: Phrase, language: Language): string => words[language] ?? words.en;

/** Each translation is written when it is read or copied, so a program that uses only English opens no catalogue. */
export function inEachLanguage(write: (language: Language) => string): Phrase {
  const words = { en: write('en') };
  for (const language of TRANSLATED)
    Object.defineProperty(words, language, { enumerable: true, get: () => write(language) });
  return words as Phrase;
}

/** Text that is the same in every language, such as a file's name. */
export const verbatim = (text: string): Phrase => inEachLanguage(() => text);

/** A message's key in the catalogues. */
export const messageId = (message: string, context?: string): string =>
  context ? `${message} [${context}]` : message;

const speakers: Partial<Record<Language, I18n>> = {};

/** A message or a phrase in one language. A message is compiled when first needed, so that no start waits for a catalogue. */
export function translate(language: Language, message: string | Phrase, values: Values = {}): string {
  if (typeof message !== 'string') return say(message, language);
  const catalogue: Record<string, string> = language === 'en' ? {} : catalogues[language];
  const template = catalogue[messageId(message, values.context as string | undefined)] || message;
  if (!/[{']/.test(template)) return template;
  const speaker = (speakers[language] ??= setupI18n({ locale: language, messages: { [language]: {} } }));
  if (!Object.hasOwn(speaker.messages, template))
    speaker.load(language, { [template]: compileMessage(template) });
  const spoken: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(values))
    spoken[name] = typeof value === 'object' ? say(value, language) : value;
  return speaker._(template, spoken);
}

/** `message` is a literal in ICU syntax, where the extractor finds it. */
export const phrase = (message: string, values?: Values): Phrase =>
  inEachLanguage((language) => translate(language, message, values));

/** The locale whose conventions a language follows. */
export const homeLocale = (language: Language): string => (language === 'en' ? 'en-GB' : language);

/** The language for a locale such as `pt_BR.UTF-8` or `en-GB`; English for one that Offcut does not support. */
export const languageOfLocale = (locale: string): Language =>
  LANGUAGES.find((language) => language === locale.toLowerCase().split(/[^a-z]/)[0]) ?? 'en';

const numerals: Partial<Record<Language, Intl.NumberFormat>> = {};

/** A number inside a sentence: no thousands marks, which would read as decimals in another language. */
export function numeral(value: number): Phrase {
  if (Number.isSafeInteger(value)) return verbatim(String(value));
  const options = { useGrouping: false, maximumFractionDigits: 6, signDisplay: 'negative' } as const;
  return inEachLanguage((language) =>
    (numerals[language] ??= new Intl.NumberFormat(language, options)).format(value),
  );
}

/** "a, b and c", or with `disjunction` "a, b or c". */
export const listed = (
  items: readonly (Phrase | string)[],
  type: Intl.ListFormatType = 'conjunction',
): Phrase =>
  inEachLanguage((language) =>
    new Intl.ListFormat(homeLocale(language), { type }).format(
      items.map((item) => (typeof item === 'string' ? item : say(item, language))),
    ),
  );

/** Whole sentences, or a list's lines, one after the other. */
export const joined = (items: readonly Phrase[], between = ' '): Phrase =>
  inEachLanguage((language) => items.map((item) => say(item, language)).join(between));
