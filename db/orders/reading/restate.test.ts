import { expect, test } from 'vitest';
import { restateCells } from './restate.ts';

test('copied cells mean the same in an order with other units, angles and decimal mark', () => {
  const from = { unit: 'in', language: 'en', weightUnit: 't', square: 0 } as const;
  const to = { unit: 'mm', language: 'de', weightUnit: 'kg', square: 90 } as const;
  const cells = {
    name: '1.250',
    length: '34 1/2',
    width: '200 mm',
    quantity: '1,250',
    weight: '1.5',
    angle1: '-30',
    bandL1: 'Oak',
  };
  expect(restateCells(cells, from, to)).toEqual({
    ...cells,
    length: '34,5 in',
    quantity: '1250',
    weight: '1500 kg',
    angle1: '120',
  });
  expect(restateCells(cells, from, from)).toEqual(cells);
});
