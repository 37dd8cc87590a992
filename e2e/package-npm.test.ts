// The package that `npm pack` makes, laid out as npm installs it, away from the checkout. Works offline.
import { exec, execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bundle } from '../build/bundle.ts';
import { ROOT } from '../build/stamps.ts';
import { serve, temporaryFolder } from './testing/index.ts';
import { POSTS } from './testing/jobs.ts';

const folder = temporaryFolder();
const installed = join(folder, 'node_modules/offcut');
const script = join(installed, 'bin/offcut.js');
const env = { ...process.env, OFFCUT_HOME: folder, OFFCUT_LANG: 'en' };

/** The system's own Node if that is too old for Offcut, which must then hand over; else this one. */
const oldestNode =
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((path) => join(path, 'node'))
    .find((node) => /^v2[0-3]\./.test(String(spawnSync(node, ['--version']).stdout))) ?? process.execPath;

const node = async (...args: string[]) =>
  (await promisify(execFile)(oldestNode, args, { cwd: folder, env })).stdout;

beforeAll(async () => {
  await bundle();
  await promisify(exec)(`npm pack --ignore-scripts --offline --pack-destination "${folder}"`, { cwd: ROOT });
  await promisify(execFile)('tar', ['-xzf', readdirSync(folder)[0]], { cwd: folder });
  mkdirSync(join(folder, 'node_modules'));
  renameSync(join(folder, 'package'), installed);
  const manifest = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }))
    symlinkSync(
      realpathSync(join(ROOT, 'node_modules', name)),
      join(folder, 'node_modules', name),
      'junction',
    );
  writeFileSync(join(folder, 'job.json'), JSON.stringify(POSTS));
}, 300_000);

afterAll(() => rmSync(folder, { recursive: true }));

test('the command plans, prints and books', async () => {
  await node(script, 'plan', 'job.json', '--db', 'shop.offcut', '--book', '--sheet', 'sheet.html');
  expect(JSON.parse(await node(script, 'rack', '--db', 'shop.offcut', '--json'))).toMatchObject([
    { length: 4547 },
  ]);
  expect(readFileSync(join(folder, 'sheet.html'), 'utf8')).toContain('post');
  await expect(node(script, 'plan', 'missing.json')).rejects.toMatchObject({ code: 2 });
});

test('the command serves the application', async () => {
  const app = await serve(join(folder, 'app.offcut'), { script, env });
  const page = await (await fetch(app.url)).text();
  const scripts = [...page.matchAll(/<script[^>]* src="(.*?)"/g)].map(([, src]) =>
    fetch(new URL(src, app.url)),
  );
  const statuses = (await Promise.all(scripts)).map(({ status }) => status);
  await app.stop();
  expect(statuses).toEqual([200, 200]);
});

test('the solver is a library with types', async () => {
  const source = `
    import { planJob, verifyPlan, type Job } from 'offcut';
    const job: Job = ${JSON.stringify(POSTS)};
    // @ts-expect-error
    const wrong: Job['kind'] = 'log';
    const plan = await planJob(job, { seconds: 60 });
    console.log(plan.status, plan.objective.toFixed(), verifyPlan(job, plan).length);`;
  writeFileSync(join(folder, 'use.mts'), source);
  const tsc = [
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--skipDefaultLibCheck',
    'use.mts',
  ];
  expect(await node(...tsc)).toBe('');
  expect(await node('use.mjs')).toBe('optimal 124 0\n');
});

test.runIf(process.platform === 'linux')(
  'npm start says why it opens a browser window, and ends with npm',
  async () => {
    const noScreen = { ...env, DISPLAY: '', WAYLAND_DISPLAY: '' };
    const npm = spawn('npm', ['start', '--silent', '--', '--no-open'], { cwd: ROOT, env: noScreen });
    const notice = text(npm.stderr);
    const [url] = await once(createInterface({ input: npm.stdout }), 'line');
    const { status } = await fetch(url);
    npm.kill();
    expect(status).toBe(200);
    // The stream ends only when every process that holds it has gone.
    expect(await notice).toBe('Electron has no screen here, so Offcut opens in a browser window.\n');
  },
);
