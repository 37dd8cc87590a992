import { expect, test } from 'vitest';
import { wasteShare } from './report.ts';

test('waste has no share where earlier parts were spoiled or undone', () => {
  const share = (parts, waste) =>
    wasteShare([{ parts, waste, leftOver: 0 }], { of: (row, amount) => row[amount] });
  expect([share(900, 100), share(-500, 500), share(-700, 200), share(700, -200)]).toEqual([
    0.1,
    undefined,
    undefined,
    undefined,
  ]);
});
