import { expect, test } from 'vitest';
import { createFormat, localeOf } from './format.ts';
import { parseRoute } from './route.ts';
import { commandOf } from './shortcuts.ts';

test('numbers, money and dates follow the language', () => {
  const en = createFormat({ language: 'en', currency: 'GBP' });
  const pt = createFormat({ language: 'pt', currency: 'BRL', locale: 'en-US' });
  expect([en.number(1234.5), en.money(1234.5), en.date('2027-03-04')]).toEqual([
    '1,234.5',
    '£1,234.50',
    '4 Mar 2027',
  ]);
  expect([pt.number(1234.5), pt.money(1234.5), pt.date('2027-03-04')]).toEqual([
    '1.234,5',
    'R$\u00a01.234,50',
    '04/03/2027',
  ]);
  const regions = ['en-GB', 'en-BR', 'de-DE', 'es-US'];
  expect(regions.map((region) => localeOf('en', region))).toEqual(['en-GB', 'en-GB', 'en-GB', 'en-US']);
  expect([localeOf('fr', 'en-CA'), localeOf('de', 'de-CH'), localeOf('pt', 'en-US')]).toEqual([
    'fr-CA',
    'de',
    'pt',
  ]);
  expect(createFormat({ language: 'en', locale: 'en-US' }).date('2027-03-04')).toBe('Mar 4, 2027');
  expect(en.number(-0.001)).toBe('0');
});

test.each([
  ['es', '12.345,5', '12.345,50 €', '4 mar 2027', '23 1/2 pulg'],
  ['de', '12.345,5', '12.345,50 €', '04.03.2027', '23 1/2 Zoll'],
  ['fr', '12 345,5', '12 345,50 €', '4 mars 2027', '23 1/2 po'],
] as const)('%s has its own habits, and reads back what it writes', (language, ...expected) => {
  const format = createFormat({ language, currency: 'EUR', unit: 'in', given: 'mm' });
  const inches = format.dimensions({ length: 596.9 });
  const written = [format.number(12_345.5), format.money(12_345.5), format.date('2027-03-04'), inches];
  expect(written.map((text) => text.replace(/\s/g, ' '))).toEqual(expected);
  expect([format.readSize(inches).value, format.readSize(`${written[0]} mm`).value]).toEqual([
    596.9, 12_345.5,
  ]);
});

test('stored millimetres are shown and read in another unit', () => {
  const inches = createFormat({ language: 'en', unit: 'in', given: 'mm' });
  expect(inches.dimensions({ length: 2438.4, width: 596.9 })).toBe('96 × 23 1/2 in');
  expect(inches.size(1000)).toBe('≈39.37');
  expect(inches.readSize('23 1/2').value).toBe(596.9);
  expect(inches.amount('panel', 2438.4 * 1219.2)).toBe('32 ft²');
  expect(createFormat({ language: 'en', unit: 'in', feet: true }).dimensions({ length: 57.5 })).toBe(
    `4' 9 1/2"`,
  );
});

test.each([
  ['in', { mm: 0.1, in: 1 / 32 }, [596.9, 594.9, 0.3], ['23 1/2', '≈23 13/32', '≈0.012'], '1/32 in'],
  ['in', { mm: 0.1, in: 0.001 }, [596.9, 594.9], ['23.5', '≈23.421'], '0.001 in'],
  ['mm', { mm: 0.1, in: 1 / 32 }, [596.9, 396.875, 0], ['596.9', '≈396.9', '0'], '0.1 mm'],
  ['m', { mm: 1, in: 1 / 32 }, [1450, 1450.4], ['1.45', '≈1.45'], '0.001 m'],
] as const)(
  'sizes in %s go to the step %o, and are marked where that rounds',
  (unit, steps, sizes, shown, step) => {
    const format = createFormat({ language: 'en', unit, given: 'mm', steps });
    expect([sizes.map((size) => format.size(size)), format.step]).toEqual([shown, step]);
    expect(sizes.map((size) => format.isRounded(size))).toEqual(shown.map((text) => text.startsWith('≈')));
  },
);

test('a thickness is not lost to the step, and an angle is counted as the shop counts it', () => {
  const format = createFormat({ language: 'en', steps: { mm: 1, in: 1 }, square: 90 });
  expect([format.fineSize(0.45), format.angle(-30), format.angle(0)]).toEqual(['0.45', '60°', '90°']);
  expect([format.tonnes(12_345), format.duration(7500)]).toEqual(['12.345 t', '2 h 5 min']);
});

test('an address names a screen, a path and parameters', () => {
  expect(parseRoute('#/plans/new?orders=3,4')).toEqual({
    screen: 'plans',
    path: ['new'],
    params: { orders: '3,4' },
  });
  expect(parseRoute('#/nowhere/1')).toEqual({ screen: 'orders', path: [], params: {} });
});

test('keys give commands, but not while they type a character', () => {
  const keys = { code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };
  expect(commandOf({ ...keys, key: 'Z', metaKey: true, shiftKey: true })).toBe('redo');
  expect(commandOf({ ...keys, key: '4', code: 'Digit4', altKey: true })).toBe('go:rack');
  expect(commandOf({ ...keys, key: '2', code: 'Digit2', altKey: true, ctrlKey: true })).toBeUndefined();
  expect(commandOf({ ...keys, key: '#', code: 'Digit3', altKey: true })).toBeUndefined();
  expect(commandOf({ ...keys, key: 'n' })).toBeUndefined();
});
