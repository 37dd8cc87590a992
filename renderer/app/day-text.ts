// Days as people type them: in the order of their locale, with or without the year.
import { phrase } from '../../solver/model/phrase.ts';
import type { Reading } from '../../solver/model/size-text.ts';

const numeric = (locale: string): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { day: '2-digit', month: '2-digit', year: 'numeric', timeZone: 'UTC' });

export const dayText = (day: string, locale: string): string => numeric(locale).format(new Date(day));

/** `today`, like the result, is written as 2027-03-04. A day without a year is the nearest such day. */
export function parseDay(text: string, locale: string, today: string): Reading<string> {
  const numbers = text.trim().split(/[/.\s-]+/);
  const local = numeric(locale)
    .formatToParts()
    .map(({ type }) => type)
    .filter((type) => type !== 'literal' && (type !== 'year' || numbers.length > 2));
  const order = numbers[0].length === 4 ? ['year', 'month', 'day'] : local;
  const [year, month, day] = ['year', 'month', 'day'].map((type) => numbers[order.indexOf(type)] ?? '');

  const thisYear = Number(today.slice(0, 4));
  const years = year ? [year.length === 2 ? `20${year}` : year] : [thisYear - 1, thisYear, thisYear + 1];
  const distance = (other: string): number => Math.abs(Date.parse(other) - Date.parse(today));
  const [value] = years
    .map((each) => `${each}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`)
    .filter(
      (iso) => numbers.length <= 3 && /^2\d{3}-/.test(iso) && new Date(iso).toJSON()?.slice(0, 10) === iso,
    )
    .sort((a, b) => distance(a) - distance(b));
  const example = dayText(today, locale);
  return value ? { value } : { fault: phrase('Write a day as {example}', { example }) };
}
