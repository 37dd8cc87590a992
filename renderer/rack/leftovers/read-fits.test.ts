import { expect, test } from 'vitest';
import { createFormat } from '../../app/format.ts';
import { readFits } from './read-fits.ts';

const format = createFormat({ language: 'en' });

test.each([
  ['840 × 300?', { length: 840, width: 300 }],
  ['84x30 cm', { length: 840, width: 300 }],
  [`2' * 10"`, { length: 609.6, width: 254 }],
  ['1450 x', { length: 1450 }],
])('%s', (text, size) => expect(readFits(text, format).value).toEqual(size));

test.each(['x', '1 x 2 x 3', '840 x wide', '0'])('%s is refused', (text) => {
  expect(readFits(text, format).fault).toBeDefined();
});
