import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromClipboard, matching, pasteInto, toClipboard } from './cells.ts';

test('reads what a spreadsheet copies', () => {
  expect(fromClipboard('Post\t24"\t2\r\n"Two\nlines"\t4\' 9"\t\r\n')).toEqual([
    ['Post', '24"', '2'],
    ['Two lines', `4' 9"`, ''],
  ]);
  expect(fromClipboard('"A" rail\t900')).toEqual([['"A" rail', '900']]);
});

test('copied cells paste back unchanged', () => {
  const cell = fc.stringMatching(/^[a-z"',;=]{1,6}$/);
  const block = fc.array(fc.array(cell, { minLength: 2, maxLength: 2 }), { minLength: 1 });
  fc.assert(
    fc.property(block, (texts) => void expect(fromClipboard(toClipboard(texts))).toEqual(texts)),
    { seed: 1 },
  );
});

test('a block is repeated only if it divides the selection', () => {
  const area = { top: 1, bottom: 3, left: 2, right: 2 };
  expect(pasteInto(area, [['a']])).toEqual({ row: 1, column: 2, texts: [['a'], ['a'], ['a']] });
  expect(pasteInto(area, [['a'], ['b']]).texts).toEqual([['a'], ['b']]);
});

test('choices match any words, without accents, the exact one first', () => {
  expect(matching(['Aço tubo 40×40', 'Tubo 40×40×2', 'Tubo 40×40', 'MDF'], 'tubo 40x40')).toEqual([
    'Tubo 40×40',
    'Tubo 40×40×2',
    'Aço tubo 40×40',
  ]);
});
