// The real `offcut` command, in processes of its own.
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, describe, expect, test } from 'vitest';
import { outcomeOf, spawnOffcut } from './testing/command.ts';
import { offcut, serve, temporaryFolder } from './testing/index.ts';
import { barJob, POSTS } from './testing/jobs.ts';

const folder = temporaryFolder();
const options = { cwd: folder, env: { OFFCUT_HOME: folder } };
afterAll(() => rmSync(folder, { recursive: true }));

const run = (line: string, input?: string) => offcut(line.split(' '), { ...options, input });
const lines = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

function write(name: string, content: object | string | Buffer): string {
  const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
  writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  return name;
}

write('posts.json', POSTS);
const TOO_LONG = barJob([
  { id: 'post', length: 1450, quantity: 4 },
  { id: 'beam', length: 7000, quantity: 2 },
]);

describe('plan', () => {
  test('prints a plan that check accepts, and check refuses it once spoiled', async () => {
    const { status, stdout, stderr } = await run('plan posts.json --json --threads 1 --seed 7');
    const plan = JSON.parse(stdout);
    expect([status, stderr]).toEqual([0, '']);
    expect(plan).toMatchObject({ format: 'offcut-plan/1', status: 'optimal', objective: 124 });
    expect(await run('check posts.json -', stdout)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('is valid'),
    });

    plan.patterns[0].count++;
    const spoiled = await run(`check posts.json ${write('spoiled.json', plan)}`);
    expect(spoiled).toMatchObject({ status: 2, stderr: expect.stringMatching(/^spoiled\.json: .*post/) });
  });

  test('prints for a person, unplanned parts first, and writes the cut sheet', async () => {
    const { status, stdout } = await run(
      `plan ${write('long.json', TOO_LONG)} --sheet sheet.html --paper letter`,
    );
    expect(status).toBe(3);
    expect(stdout).toMatch(/Not planned\n +2 × +beam .*7000[^]*Fetch\n +1 × +6m[^]*4 × post \(1450\)/);
    expect(readFileSync(join(folder, 'sheet.html'), 'utf8')).toMatch(/<svg[^]*post/);
  });

  test('speaks Portuguese where the system does', async () => {
    const { stdout } = await offcut(['plan', 'posts.json'], {
      ...options,
      env: { OFFCUT_LANG: '', LC_ALL: 'pt_BR.UTF-8' },
    });
    expect(stdout).toMatch(/Aproveitamento +60,42%[^]*Nenhum plano é mais barato/);
  });

  test('answers each line of a .jsonl file, the bad ones too', async () => {
    const [good, partial, misspelt] = [POSTS, TOO_LONG, { ...POSTS, machine: { kref: 3 } }].map((job) =>
      JSON.stringify(job),
    );
    const file = write('jobs.jsonl', `\uFEFF${good}\r\n\r\n{"kind": bar}\r\n${misspelt}\r\n${partial}`);
    const { status, stdout } = await run(`plan ${file} --json`);
    expect(status).toBe(2);
    expect(lines(stdout)).toMatchObject([
      { status: 'optimal' },
      { error: expect.stringMatching(/^jobs\.jsonl: line 3, column 10: /) },
      { error: expect.stringMatching(/^jobs\.jsonl: line 4: .*kref/) },
      { status: 'partial' },
    ]);
  });

  test.each(['little', 'big'])('reads %s-endian UTF-16', async (order) => {
    const bytes = Buffer.from(
      `\uFEFF${JSON.stringify(barJob([{ id: 'peça', length: 900, quantity: 1 }]))}`,
      'utf16le',
    );
    const { stdout } = await run(
      `plan ${write('wide.json', order === 'big' ? bytes.swap16() : bytes)} --json`,
    );
    expect(JSON.parse(stdout).patterns[0].pieces[0].part).toBe('peça');
  });

  test('runs a listed method with its options', async () => {
    const methods = JSON.parse((await run('methods --json')).stdout);
    expect(methods.find(({ name }) => name === 'k-best').options).toContainEqual(
      expect.objectContaining({ name: 'K' }),
    );
    const job = write('plain.json', { ...POSTS, leftovers: undefined });
    const { stdout } = await run(`plan ${job} --json --method k-best --option K=3`);
    expect(JSON.parse(stdout)).toMatchObject({ method: 'k-best', objective: 124 });
  });

  test.skipIf(process.platform === 'win32')(
    'Ctrl-C keeps the best plan and stops before the next job',
    async () => {
      const parts = Array.from({ length: 150 }, (_, at) => ({
        id: `p${at}`,
        length: 301 + ((at * at * 37) % 2300),
        quantity: 1 + (at % 9),
      }));
      const endless = { ...barJob(parts), machine: { kerf: 3, setupCost: 7, maxOpenStacks: 3 } };
      const file = write('stop.jsonl', [POSTS, endless, POSTS].map((job) => JSON.stringify(job)).join('\n'));
      const child = spawnOffcut(['plan', file, '--json', '--time', '3600', '--threads', '1'], options);
      const answers: string[] = [];
      for await (const line of createInterface({ input: child.stdout }))
        if (answers.push(line) === 1) child.kill('SIGINT');
      expect(answers.map((line) => JSON.parse(line).status)).toEqual(['optimal', 'feasible']);
      expect(child.exitCode ?? (await once(child, 'exit'))[0]).toBe(1);
    },
  );
});

test('sequence orders patterns', async () => {
  const job = {
    format: 'offcut-sequence/1',
    patterns: [
      ['a', 'b'],
      ['c', 'd'],
      ['b', 'c'],
    ],
  };
  const { stdout } = await run(`sequence ${write('patterns.json', job)} --json`);
  expect(JSON.parse(stdout)).toMatchObject({ openStacks: 2, bound: 2, status: 'optimal' });
  expect((await run('sequence patterns.json')).stdout).toMatch(
    /2 +3 +b, c\n[^]*Open stacks: 2\. No order needs fewer\./,
  );
});

test('read shows a parts list in millimetres, and what it skipped', async () => {
  write('list.csv', 'Name,Length,Quantity\nRail,10,2\nBrace,long,1\n');
  expect(JSON.parse((await run('read list.csv --json --unit in')).stdout)).toMatchObject({
    rows: [{ name: 'Rail', length: 254, quantity: 2 }],
    skipped: [{ line: 3 }],
  });
  expect((await run('read list.csv --unit cm')).stdout).toMatch(/Rail +100 +2[^]*Skipped lines\n +3 /);
});

describe('a shop file', () => {
  const rack = async () => JSON.parse((await run('rack --db shop.db --json')).stdout);

  test('keeps the leftover of a booked plan, and offers it to the next job', async () => {
    expect((await run('plan posts.json --db shop.db --book --sheet booked.html')).status).toBe(0);
    const before = await rack();
    expect(before).toMatchObject([{ material: 'Tube 40', length: 4547 }]);
    expect(readFileSync(join(folder, 'booked.html'), 'utf8')).toContain(before[0].id);
    expect((await run('rack --db shop.db')).stdout).toMatch(new RegExp(`${before[0].id} +Tube 40 +4547`));

    write('rails.json', barJob([{ id: 'rail', length: 4400, quantity: 1 }]));
    const draft = JSON.parse((await run('plan rails.json --db shop.db --json')).stdout);
    expect(draft.patterns).toMatchObject([{ stock: before[0].id }]);
    expect(await rack()).toEqual(before);
    await run('plan rails.json --db shop.db --book');
    expect(await rack()).toEqual([]);
  });

  test('says so when its rack is too large to be offered whole', async () => {
    const lengths = Array.from({ length: 210 }, (_, at) => 3001 + at);
    write('many.json', barJob(lengths.map((length) => ({ id: `p${length}`, length, quantity: 1 }))));
    await run('plan many.json --db large.db --book');
    const { status, stderr } = await run('plan posts.json --db large.db --json');
    expect([status, stderr]).toEqual([0, expect.stringContaining('10 of its leftovers are not considered')]);
  });

  test('is not booked when the cut sheet cannot be written', async () => {
    const { status, stderr } = await run('plan posts.json --db shop.db --book --sheet nowhere/sheet.html');
    expect([status, stderr]).toEqual([2, 'nowhere/sheet.html: there is no such file or folder\n']);
    expect(await rack()).toEqual([]);
  });

  test('is left alone if it is something else, and not made by a misspelt name', async () => {
    const { status, stderr } = await run(`plan posts.json --book --db ${write('other.csv', 'Name,Length')}`);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^(?!posts).*other\.csv/)]);
    expect(readFileSync(join(folder, 'other.csv'), 'utf8')).toBe('Name,Length');
    expect(await run('rack --db shpo.db --json')).toEqual({
      status: 0,
      stdout: '[]\n',
      stderr: expect.stringContaining('shpo.db does not exist'),
    });
    expect(existsSync(join(folder, 'shpo.db'))).toBe(false);
  });
});

describe('app', () => {
  test('prints its address first, serves the page there, and ends cleanly', async () => {
    const app = await serve(join(folder, 'app.db'), options);
    expect(await (await fetch(app.url)).text()).toContain('<title>Offcut</title>');
    // Windows has no signal to ask with: it ends the process at once, and there is no status.
    expect(await app.stop()).toBe(process.platform === 'win32' ? null : 0);
  });

  test('names a port that is taken', async () => {
    const holder = createServer().listen(0, '127.0.0.1');
    await once(holder, 'listening');
    const { port } = holder.address() as { port: number };
    const outcome = await outcomeOf(spawnOffcut(['app', '--no-open', '--port', String(port)], options));
    holder.close();
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining(`${port} is in use`) });
  });
});

test.each([
  ['plan missing.json', 'missing.json: there is no such file or folder'],
  ['plan .', '.: it is a folder'],
  [
    `plan ${write('broken.json', '{\n "kind": "bar"\n "stock": []}')}`,
    'broken.json: line 3, column 2: broken JSON',
  ],
  [
    `plan ${write('zero.json', barJob([{ id: 'post', length: 0, quantity: 1 }]))} --json`,
    /^zero\.json: .*length/,
  ],
  ['plan posts.json --time soon', '--time takes seconds above 0'],
  ['plan posts.json --book', '--book needs --db'],
  ['plan posts.json --sheet posts.json', 'would overwrite'],
  ['plan posts.json --method best', 'method "best"'],
  ['plan posts.json --method k-best --option K=0', 'K'],
  ['plan posts.json --jsno', 'Did you mean --json?'],
  ['plan --lang pt', 'Falta o argumento <trabalho>'],
])('"%s" is bad input', async (line, message) => {
  const { status, stdout, stderr } = await run(line);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr.trim().split('\n')).toHaveLength(1);
});

test('the help names every command, in both languages', async () => {
  const [english, portuguese] = [await run('--help'), await run('plan --help --lang pt')];
  for (const name of ['plan', 'rack', 'sequence', 'check', 'methods', 'read', 'app'])
    expect(english.stdout).toContain(`\n  ${name} `);
  expect(portuguese.stdout).toContain('Uso: offcut plan [opções] <trabalho>');
});
