import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSum } from './arithmetic.ts';

test.each([
  ['600-2*18', 'mm', 564],
  ['600-36/2', 'mm', 582],
  ['600+36/2', 'mm', 618],
  ['(1200 - 3*4) / 2', 'mm', 594],
  ['1.2 m - 18', 'mm', 1182],
  ['720-0,5', 'mm', 719.5],
  ['23-1/2', 'in', 23.5 * 25.4],
  ['=24-3/4', 'in', 23.25 * 25.4],
  [`4'-9"`, 'in', 57 * 25.4],
  [`4'-9 1/2" - 2*3/4"`, 'in', 56 * 25.4],
  ['23 1/2 - 2*3/4', 'in', 22 * 25.4],
  ['(23 1/2 + 1)/2', 'in', 12.25 * 25.4],
  ['24 - 2*18 mm', 'in', 573.6],
])('%s in %s', (text, unit, size) => expect(parseSum(text, unit, '.').value).toBeCloseTo(size, 6));

test.each([
  ['24 - 3/4', /fraction or a subtraction/],
  ['23-1/2*2', /fraction or a subtraction/],
  ['18-600', /more than zero/],
  ['600/0', /not a size/],
  ['600-', /not a size/],
  ['(600', /not a size/],
  ['720x560', /not a size/],
])('%s is refused', (text, fault) => expect(parseSum(text, 'in', '.').fault.en).toMatch(fault));

test('a sum of whole numbers comes to what it should, and no text throws', () => {
  const size = fc.integer({ min: 1, max: 999 });
  fc.assert(
    fc.property(size, size, size, fc.stringMatching(/^[-+*/()=\d .'"]{0,30}$/), (a, b, c, noise) => {
      expect(parseSum(`${a + b * c}-${b}*${c}`, 'mm', '.').value).toBe(a);
      expect(parseSum(`(${a}+${b})*${c}`, 'mm', '.').value).toBe((a + b) * c);
      const { value, fault } = parseSum(noise, 'mm', '.');
      expect(Boolean(fault) || (value > 0 && Number.isFinite(value))).toBe(true);
    }),
    { seed: 1 },
  );
});
