import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { recallPlace, rememberPlace } from './window-place.ts';

const folder = mkdtempSync(join(tmpdir(), 'offcut-test-'));
const file = join(folder, 'place.json');
const laptop = { x: 0, y: 0, width: 1366, height: 728 };
const monitor = { x: 1366, y: 0, width: 2560, height: 1400 };
afterAll(() => rmSync(folder, { recursive: true }));

test('the window comes back where it stood, or to the main screen if that one is gone', () => {
  const place = { x: 1500, y: 40, width: 2000, height: 1200, maximized: false };
  rememberPlace(file, place);
  expect(recallPlace(file, [laptop, monitor])).toEqual(place);
  expect(recallPlace(file, [laptop])).toEqual({ width: 1366, height: 728, maximized: false });
});

test.each(['', 'null', '{"x":0,"y":0,"width":"wide","height":1}'])(
  'a damaged record (%s) counts as none',
  (text) => {
    writeFileSync(file, text);
    expect(recallPlace(file, [laptop])).toEqual({ width: 1366, height: 728, maximized: true });
    expect(recallPlace(file, [monitor])).toEqual({ width: 1366, height: 860, maximized: false });
  },
);
