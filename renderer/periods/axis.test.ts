import { expect, test } from 'vitest';
import { axisMarks } from './axis.ts';

test('an axis has round marks that reach the greatest value', () => {
  expect(axisMarks(730)).toEqual([0, 200, 400, 600, 800]);
  expect(axisMarks(2, true)).toEqual([0, 1, 2]);
  expect(axisMarks(0)).toEqual([0, 1]);
});
