export const LANGUAGES = ['en', 'pt'] as const;
export type Language = (typeof LANGUAGES)[number];

/**
 * Words for a person, in every language that Offcut speaks. A phrase is plain data, so it crosses threads and
 * transports and can be stored; whoever shows it picks the language.
 */
export type Phrase = Readonly<Record<Language, string>>;

export const phrase = (en: string, pt: string): Phrase => ({ en, pt });

/** A number inside a sentence: no thousands marks, and the language's decimal mark. */
export function numeral(value: number): Phrase {
  const digits = String(Number(value.toFixed(6)));
  return phrase(digits, digits.replace('.', ','));
}
