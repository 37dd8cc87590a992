import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratchFile, startShop } from './testing/shop.ts';

// Root may write any file, so a mode would not do.
vi.mock('../../db/file/writable.ts', () => ({ isWritable: () => false }));

test('a file of the first release that cannot be written is read whole, and left as it is', async () => {
  const released = join(import.meta.dirname, 'testing/releases/schema-1.offcut');
  const file = scratchFile();
  copyFileSync(released, file);
  const { call, answer } = startShop({ file, day: '2026-12-16' });
  expect(await call('shop.status')).toMatchObject({ readOnly: true, empty: false });
  expect((await call('plans.list', {})).rows).toHaveLength(3);
  expect((await answer('orders.create', {})).error.en).toMatch(/read-only/);
  expect(readFileSync(file).equals(readFileSync(released))).toBe(true);
});
