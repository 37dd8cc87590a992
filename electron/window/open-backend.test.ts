import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bundlesIn } from '../system/bundles.ts';
import { openBackend } from './open-backend.ts';
import { dataFolder } from '../system/shop-paths.ts';

async function callOnce(name: string, input?: unknown) {
  const backend = openBackend(bundlesIn('dist'));
  const reply = await backend.call(name, input);
  await backend.close();
  return reply;
}

test('the next start opens the shop last opened, and makes no empty one in its place if it is gone', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'offcut-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  vi.stubEnv('OFFCUT_HOME', join(folder, 'home'));
  expect(await callOnce('shop.status')).toMatchObject({
    value: { file: join(folder, 'home', 'shop.offcut') },
  });

  const file = join(folder, 'other.offcut');
  await callOnce('shop.open', { file, create: true });
  expect(await callOnce('shop.status')).toMatchObject({ value: { file, empty: true } });

  rmSync(file);
  expect(await callOnce('shop.status')).toMatchObject({ value: { problem: { kind: 'unreadable' } } });
  expect(existsSync(file)).toBe(false);
});

test("the data folder follows each system's custom", () => {
  expect(dataFolder({ APPDATA: 'roaming' }, 'win32')).toBe(join('roaming', 'Offcut'));
  expect(dataFolder({ XDG_DATA_HOME: 'share' }, 'linux')).toBe(join('share', 'Offcut'));
  expect(dataFolder({}, 'darwin')).toContain(join('Library', 'Application Support', 'Offcut'));
});
