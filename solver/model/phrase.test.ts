import { expect, test } from 'vitest';
import { languageOfLocale, listed, numeral, phrase, say } from './phrase.ts';

test('a count takes the plural and the thousands mark of each language', () => {
  const parts = (count) => phrase('{count, plural, one {# part} other {# parts}}', { count });
  expect(parts(1)).toMatchObject({ en: '1 part', pt: '1 peça' });
  expect(parts(0)).toMatchObject({ en: '0 parts', pt: '0 peças' });
  expect(parts(1200)).toMatchObject({ en: '1,200 parts', pt: '1.200 peças' });
});

test('a phrase within a message is in the language of that message', () => {
  const cause = listed([numeral(0.5), '2', '3'], 'disjunction');
  expect(phrase('{place}: {cause}', { place: 'kerf', cause })).toMatchObject({
    en: 'kerf: 0.5, 2 or 3',
    pt: 'kerf: 0,5, 2 ou 3',
  });
});

test('a user’s text stays text', () => {
  const place = "{cause} '#' \\u0041 $& C:\\x41";
  expect(phrase('{place}: {cause}', { place, cause: 'x' }).en).toBe(`${place}: x`);
});

test('a phrase that was stored before a language came is said in English', () => {
  expect(say({ en: 'too long', pt: 'longa demais' }, 'de')).toBe('too long');
});

test('a locale gives its language, or English', () => {
  const locales = ['pt_BR.UTF-8', 'de-AT', 'FR', 'C.UTF-8', 'est', ''];
  expect(locales.map(languageOfLocale)).toEqual(['pt', 'de', 'fr', 'en', 'en', 'en']);
});
