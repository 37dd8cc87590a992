import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'rolldown';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openStore } from './file/open.ts';
import { bookPlan } from './plans/cut.ts';
import { addTube, draft, expectBalanced, memoryShop, order, putOnRack } from './testing/shop.ts';

const folder = mkdtempSync(join(tmpdir(), 'offcut-crash-'));
const [script, template, file] = ['book.cjs', 'template.db', 'shop.db'].map((name) => join(folder, name));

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
    input: join(import.meta.dirname, 'testing/book-and-die.ts'),
    platform: 'node',
    external: Object.keys(paths),
    output: { file: script, format: 'cjs', paths },
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

/** `wait` has it killed from outside, as it commits. */
async function book(lastStatement) {
  const child = spawn(process.execPath, [script, file, String(lastStatement)], {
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
  const { statements } = await book('never');
  const booked = state();
  expect([unbooked.slice(0, 2), booked.slice(0, 2)]).toEqual([
    ['draft', 0],
    ['done', 29],
  ]);

  let halfWritten = 0;
  for (let kill = 1; kill <= 100; kill++) {
    copyFileSync(template, file);
    const atCommit = kill > 75;
    expect((await book(atCommit ? 'wait' : Math.ceil((statements * kill) / 75))).status).not.toBe(0);
    if (existsSync(`${file}-journal`) && !readFileSync(file).equals(readFileSync(template))) halfWritten++;
    expect(atCommit ? [unbooked, booked] : [unbooked]).toContainEqual(state());
    rmSync(`${file}-journal`, { force: true });
  }
  expect(halfWritten).toBeGreaterThan(25);
}, 600_000);

test('processes that book one plan at the same time book it once', async () => {
  copyFileSync(template, file);
  await book('never');
  const booked = state();
  copyFileSync(template, file);
  const here = openStore(file);
  const results = await Promise.all([book('never'), book('never'), book('never')]);
  here.write(() => bookPlan(here, 1));
  here.close();
  expect(results.map(({ status }) => status)).toEqual([0, 0, 0]);
  expect(state()).toEqual(booked);
});
