import { expect, test } from 'vitest';
import type { App } from '../app/app.svelte.ts';
import { dayName } from './day-names.ts';

test('a day is written in the order of the region', () => {
  const nameIn = (locale: string) =>
    dayName({ language: 'en', locale, status: { today: '2027-03-01' } } as App, '2027-03-08');
  expect(nameIn('en-GB')).toMatch(/8 Mar/);
  expect(nameIn('en-US')).toMatch(/Mar 8/);
});
