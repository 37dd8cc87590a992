import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, test } from 'vitest';
import { withLock } from './lock.ts';

const folder = mkdtempSync(join(tmpdir(), 'offcut-test-'));
const file = join(folder, 'build.lock');
afterAll(() => rmSync(folder, { recursive: true }));

test('work under one lock never overlaps, even when it fails', async () => {
  const steps: string[] = [];
  const work = async () => {
    steps.push('in');
    await sleep(20);
    steps.push('out');
    throw new Error('failed');
  };
  await Promise.allSettled([withLock(file, work), withLock(file, work), withLock(file, work)]);
  expect(steps).toEqual(['in', 'out', 'in', 'out', 'in', 'out']);
  expect(readdirSync(folder)).toEqual([]);
});

test('the lock of a process that died is taken over', async () => {
  writeFileSync(file, String(spawnSync(process.execPath, ['--version']).pid));
  let ran = false;
  await withLock(file, async () => void (ran = true));
  expect(ran).toBe(true);
});
