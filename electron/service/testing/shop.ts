import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createService } from '../index.ts';

export function scratchFile() {
  const folder = mkdtempSync(join(tmpdir(), 'offcut-service-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, 'shop.offcut');
}

/** A service on a file of its own, whose clock starts on Wednesday 3 March 2027. */
export function startShop({ file = scratchFile(), day = '2027-03-03', ...options } = {}) {
  const time = { day, ticks: 0 };
  const clock = () => new Date(new Date(`${time.day}T12:00`).getTime() + time.ticks++);
  const service = createService({ file, threads: 1, clock, ...options });
  const events = [];
  service.subscribe((event) => events.push(event));
  onTestFinished(() => service.close());
  const plan = async (request) =>
    service.call('plans.wait', { id: (await service.call('plans.start', { seconds: 2, ...request })).id });
  return { ...service, file, events, time, plan };
}
