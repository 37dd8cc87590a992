import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LANGUAGES } from './phrase.ts';
import { UNITS } from './size.ts';
import { decimalMarkIn, decimalMarkOf, parseNumber, parseSize, sizeText } from './size-text.ts';

test.each([
  ['1450', 1450],
  ['1450,5', 1450.5],
  ['1.450,5', 1450.5],
  ['1,450.5', 1450.5],
  ['1 450,5', 1450.5],
  ["1'450'000", 1450000],
  ['0,125', 0.125],
  ['.5', 0.5],
  ['1,45 m', 1450],
  ['145CM', 1450],
  ['1/2"', 12.7],
  ['2 in', 50.8],
  ['4′ 9½″', 1460.5],
  ["4'-9 1/2", 1460.5],
  ['4 ft 9-1/2 in', 1460.5],
  ["4'", 1219.2],
])('%s is %d mm', (text, millimetres) => {
  expect(parseSize(text, 'mm')).toEqual({ value: millimetres });
});

test.each(['', 'abc', '0', '-5', '1/0', '1,2,3', '12 34', '1e3', '5 kg', "4' x", '9'.repeat(400)])(
  '%j is refused',
  (text) => expect(parseSize(text, 'mm', { decimal: '.' }).fault).toBeDefined(),
);

test('text that reads two ways waits for a decimal mark', () => {
  expect(parseSize('1.250 mm', 'mm')).toMatchObject({ ambiguous: true });
  expect(parseSize('1.250', 'mm', { decimal: ',' }).value).toBe(1250);
  expect(parseNumber('-1.250', '.').value).toBe(-1.25);
  const marks = ['12,5 mm', '1.250.000', '1,250.5', '1.250', '40'].map(decimalMarkOf);
  expect(marks).toEqual([',', ',', '.', undefined, undefined]);
});

test('bare numbers take their own unit, and zero needs leave', () => {
  expect(parseSize('23 1/2', 'mm', { bare: 'in' }).value).toBe(596.9);
  expect(parseSize('0', 'mm', { allowZero: true }).value).toBe(0);
});

test('a written size reads back exactly', () => {
  const sizes = fc.oneof(
    fc.integer({ min: 1, max: 2e10 }).map((millionths) => millionths / 1e6),
    fc.integer({ min: 1, max: 64_000 }).map((steps) => steps / 64),
  );
  const [units, languages] = [fc.constantFrom(...UNITS), fc.constantFrom(...LANGUAGES)];
  fc.assert(
    fc.property(sizes, units, languages, fc.boolean(), (size, unit, language, feet) => {
      const text = sizeText(size, unit, language, feet);
      expect(parseSize(text, unit, { decimal: decimalMarkIn(language) })).toEqual({ value: size });
    }),
    { seed: 1, numRuns: 500 },
  );
});
