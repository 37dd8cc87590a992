import fc from 'fast-check';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'rolldown';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openStore } from './open.ts';
import { postPlan } from '../plans/posting/cut.ts';
import { addTube, draft, expectBalanced, memoryShop, order, putOnRack } from '../testing/shop.ts';
import { expectSound, shopAsItStands } from '../testing/simulation/model.ts';
import { anySteps, simulatedShop, STEP_NAMES } from '../testing/simulation/run.ts';

const folder = mkdtempSync(join(tmpdir(), 'offcut-crash-'));
const [script, template, file] = ['step.cjs', 'template.db', 'shop.db'].map((name) => join(folder, name));

beforeAll(async () => {
  const { store } = memoryShop();
  const { tube } = addTube(store, { stock: { onHand: 30 } });
  putOnRack(store, { material: tube.id, length: 4200 });
  await draft(store, [
    order(store, [
      [3500, 20],
      [1700, 9],
    ]),
  ]);
  store.run('VACUUM INTO ?', template);
  // Bundled, so that a hundred processes start quickly.
  const paths = { 'better-sqlite3': createRequire(import.meta.url).resolve('better-sqlite3') };
  await build({
    input: join(import.meta.dirname, '../testing/simulation/step-and-die.ts'),
    platform: 'node',
    external: Object.keys(paths),
    output: { file: script, format: 'cjs', paths },
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

/** `wait` has it killed from outside, as it commits. */
async function runStep(lastStatement, step = ['book', 0, 0]) {
  const child = spawn(process.execPath, [script, file, String(lastStatement), ...step.map(String)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let output = '';
  child.stdout.on('data', (text) => {
    output += text;
    if (lastStatement === 'wait') child.kill('SIGKILL');
  });
  const [status] = await once(child, 'close');
  return { status, statements: Number(output) };
}

function state() {
  const store = openStore(file);
  expect(store.column('PRAGMA integrity_check')).toEqual(['ok']);
  expectBalanced(store);
  const counts = ['movements', 'leftovers', 'cuts', 'claims', 'operations'].map(
    (table) => `(SELECT count(*) FROM ${table})`,
  );
  const row = store.get(`SELECT state, (SELECT total(done) FROM order_lines), ${counts.join()} FROM plans`);
  store.close();
  return Object.values(row);
}

test('killed while booking 100 times, the file is whole and the plan is booked fully or not at all', async () => {
  copyFileSync(template, file);
  const unbooked = state();
  const { statements } = await runStep('never');
  const booked = state();
  expect([unbooked.slice(0, 2), booked.slice(0, 2)]).toEqual([
    ['draft', 0],
    ['done', 29],
  ]);

  let halfWritten = 0;
  for (let kill = 1; kill <= 100; kill++) {
    copyFileSync(template, file);
    const atCommit = kill > 75;
    expect((await runStep(atCommit ? 'wait' : Math.ceil((statements * kill) / 75))).status).not.toBe(0);
    if (existsSync(`${file}-journal`) && !readFileSync(file).equals(readFileSync(template))) halfWritten++;
    expect(atCommit ? [unbooked, booked] : [unbooked]).toContainEqual(state());
    rmSync(`${file}-journal`, { force: true });
  }
  expect(halfWritten).toBeGreaterThan(25);
}, 600_000);

test('processes that book one plan at the same time book it once', async () => {
  copyFileSync(template, file);
  await runStep('never');
  const booked = state();
  copyFileSync(template, file);
  const here = openStore(file);
  const results = await Promise.all([runStep('never'), runStep('never'), runStep('never')]);
  here.write(() => postPlan(here, 1));
  here.close();
  expect(results.map(({ status }) => status)).toEqual([0, 0, 0]);
  expect(state()).toEqual(booked);
});

test('killed at any write of any step of the simulation, the shop opens as it was', async () => {
  const killed = new Set();
  for (const steps of fc.sample(anySteps, { seed: 7, numRuns: 12 })) {
    const { store, take } = simulatedShop();
    let writes = 0;
    for (const method of ['run', 'insert']) {
      const write = store[method].bind(store);
      store[method] = (...values) => (writes++, write(...values));
    }
    for (const step of steps) {
      const [name, a, b] = step;
      const before = !killed.has(name) && { bytes: store.database.serialize(), shop: shopAsItStands(store) };
      writes = 0;
      const effect = await take(step);
      if (!effect || !before || writes === 0) continue;
      killed.add(name);
      writeFileSync(file, before.bytes);
      // Solving a new draft is a write of its own, which the other process does not make.
      const last = effect.toSolve ? 1 + (a % 2) : Math.ceil((writes * (8 * a + b + 1)) / 64);
      expect((await runStep(last, step)).status).toBeNull();
      const reopened = openStore(file);
      expect([reopened.column('PRAGMA integrity_check'), shopAsItStands(reopened)]).toEqual([
        ['ok'],
        before.shop,
      ]);
      expectSound(reopened);
      reopened.close();
      rmSync(`${file}-journal`, { force: true });
    }
    store.close();
  }
  expect(killed.size).toBeGreaterThan(0.9 * STEP_NAMES.length);
}, 600_000);
