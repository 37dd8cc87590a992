import { expect, test } from 'vitest';
import { dayText, parseDay } from './day-text.ts';

const TODAY = '2026-12-20';

test.each([
  ['4/3/2027', 'pt-BR', '2027-03-04'],
  ['4/3/27', 'en-US', '2027-04-03'],
  ['2027-03-04', 'en-US', '2027-03-04'],
  ['5.1', 'en-GB', '2027-01-05'],
  ['18/12', 'pt-BR', '2026-12-18'],
])('%s in %s is %s', (text, locale, day) => {
  expect(parseDay(text, locale, TODAY).value).toBe(day);
  expect(parseDay(dayText(day, locale), locale, TODAY).value).toBe(day);
});

test.each(['31/2/2027', '5', 'soon', '1/13', '1/1/202', '1/1/2027/3'])('%s is refused', (text) => {
  expect(parseDay(text, 'en-GB', TODAY).fault?.en).toBe('Write a day as 20/12/2026');
});
