import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../solver/model/input-error.ts';
import { parseJson } from './json.ts';

test.each([
  ['{\n  "a": 1\n  "b": 2\n}', 'line 3, column 3: broken JSON: a comma is missing'],
  ['{\r\n  "a": 1,\r\n}', 'line 3, column 1: broken JSON: a field name in quotes is expected'],
  ['{ "length": 12,5 }', 'line 1, column 16: broken JSON: a field name in quotes is expected'],
  ['{ “a”: 1 }', 'line 1, column 3: broken JSON: “a” is neither a number nor text in straight double quotes'],
  ['[NaN]', 'line 1, column 2: broken JSON: NaN is neither a number'],
  ['{ "a": [1, 2', 'line 1, column 13: broken JSON: a closing ] is missing'],
  ['{ "a": "C:\\jobs" }', 'a backslash in text must be doubled'],
  ['// saw 2\n{}', 'line 1, column 1: broken JSON: JSON has no comments'],
  ['{}\n{}', 'line 2, column 1: broken JSON: more follows the end'],
  ['{ "m": { "kerf": 3,\n"kerf": 0 } }', 'line 2, column 1: broken JSON: "kerf" is given twice'],
  ['['.repeat(100_000), 'line 1, column 65: broken JSON: it is nested too deeply'],
  [' \n', 'the file is empty'],
])('names place and cause of fault %#', (text, message) => {
  expect(() => parseJson(text)).toThrow(message);
});

test('counts lines from the one given', () => {
  expect(() => parseJson('{', 17)).toThrow('line 17, column 2');
});

test('takes the same name in different objects', () => {
  expect(parseJson('{"a":{"a":1},"b":[{"a":2},{"a":3}]}')).toEqual({ a: { a: 1 }, b: [{ a: 2 }, { a: 3 }] });
});

test('reads what JSON.parse reads, and refuses the rest as bad input', () => {
  const damage = fc.constantFrom('', ',', '"', '}', '0', '-', '\u00a0', '\t', '\\', '\u2028', '\f');
  fc.assert(
    fc.property(fc.json({ maxDepth: 3 }), fc.nat(), damage, (json, at, insert) => {
      const text = json.slice(0, at % json.length) + insert + json.slice(at % json.length);
      let expected: unknown;
      try {
        expected = JSON.parse(text);
      } catch {
        return void expect(() => parseJson(text)).toThrow(InputError);
      }
      expect(parseJson(text)).toEqual(expected);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
