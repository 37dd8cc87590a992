import { expect, test } from 'vitest';
import { panelJob } from '../panel/testing/jobs.ts';
import { misfitInWords, misfitsIn } from './misfit.ts';

function reasonFor(length: number, width: number, rotate = false) {
  const job = panelJob({
    stock: [
      { id: 'small', length: 1000, width: 1000 },
      { id: 'large', length: 2440, width: 1220 },
    ],
    parts: [{ id: 'p', length, width, rotate, quantity: 1 }],
    machine: { kerf: 4, trim: 10 },
  });
  const misfit = misfitsIn(job)(job.parts[0]);
  return misfit && misfitInWords('panel', misfit);
}

test('a part as large as the trimmed sheet fits, whatever the kerf', () => {
  expect(reasonFor(2420, 1200)).toBeUndefined();
  expect(reasonFor(1200, 2420, true)).toBeUndefined();
});

test.each([
  [2500, 300, false, '2500 × 300 is too large for every sheet; the largest is 2440 × 1220'],
  [1300, 1300, true, '1300 × 1300 is too large for every sheet; the largest is 2440 × 1220'],
  [
    2430,
    300,
    false,
    '2430 × 300 is too large only because of the trim, which leaves 2420 × 1200 of the 2440 × 1220 sheet',
  ],
  [
    300,
    2430,
    true,
    '300 × 2430 is too large only because of the trim, which leaves 2420 × 1200 of the 2440 × 1220 sheet',
  ],
  [300, 2000, false, '300 × 2000 would fit the 2440 × 1220 sheet if it might be turned'],
])('%d × %d, free to turn: %s', (length, width, rotate, reason) => {
  expect(reasonFor(length, width, rotate)?.en).toBe(reason);
});

test('both ways out are named when there are two', () => {
  expect(reasonFor(300, 1210)?.en).toMatch(/only because of the trim.*would fit if it might be turned$/);
});

test('Portuguese has its decimal comma', () => {
  expect(reasonFor(300.5, 2000)?.pt).toBe(
    '300,5 × 2000 caberia na chapa de 2440 × 1220 se pudesse ser girada',
  );
});
