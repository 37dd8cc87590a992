import { expect, test } from 'vitest';
import { stockLeftAfter } from './shortage.ts';

test('stock is left for a part only if some that holds it is uncut, and there in time', () => {
  const stock = [
    { id: 'long', length: 100, quantity: 2 },
    { id: 'short', length: 50 },
    { id: 'late', length: 100, period: 3 },
  ];
  const isLeft = (count, length, period) =>
    stockLeftAfter({ kind: 'bar', stock, parts: [] }, [{ stock: 'long', count }])({ length, period });
  expect([isLeft(1, 90, 1), isLeft(2, 90, 2), isLeft(2, 50, 1), isLeft(2, 90, 3)]).toEqual([
    true,
    false,
    true,
    true,
  ]);
});
