import Sqlite from 'better-sqlite3';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openBackend } from './open-backend.ts';
import { dataFolder } from '../system/shop-paths.ts';

test('the service runs in a thread that may wait or die, and always goes back to the shop last opened', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'offcut-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  vi.stubEnv('OFFCUT_HOME', join(folder, 'home'));
  const backend = openBackend({});
  const [worker] = await once(process, 'worker');
  const events = [];
  backend.subscribe((event) => events.push(event));
  expect(await backend.call('shop.status', undefined)).toMatchObject({
    value: { file: join(folder, 'home', 'shop.offcut') },
  });
  const file = join(folder, 'other.offcut');
  await backend.call('shop.open', { file, create: true });

  // Only this thread can release the lock, so the call succeeds only if this thread is free meanwhile.
  const other = new Sqlite(file).exec('BEGIN IMMEDIATE');
  setTimeout(() => other.close(), 200);
  expect((await backend.call('settings.update', { shopName: 'Kept' })).ok).toBe(true);

  const ended = worker.terminate();
  expect(await backend.call('settings.get', undefined)).toMatchObject({
    error: { en: expect.stringContaining('interrupted') },
  });
  await ended;
  expect(events.at(-1)).toEqual({ type: 'changed', by: 'restart' });
  expect(await backend.call('settings.get', undefined)).toMatchObject({ value: { shopName: 'Kept' } });
  await backend.close();

  rmSync(file);
  const next = openBackend({});
  expect(await next.call('shop.status', undefined)).toMatchObject({
    value: { file, problem: { kind: 'unreadable' } },
  });
  await next.close();
  expect(existsSync(file)).toBe(false);
});

test("the data folder follows each system's custom", () => {
  expect(dataFolder({ APPDATA: 'roaming' }, 'win32')).toBe(join('roaming', 'Offcut'));
  expect(dataFolder({ XDG_DATA_HOME: 'share' }, 'linux')).toBe(join('share', 'Offcut'));
  expect(dataFolder({}, 'darwin')).toContain(join('Library', 'Application Support', 'Offcut'));
});
