import { writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { planJob } from '../../solver/index.ts';
import { openShopFile } from './shop-file.ts';
import { scratchFile, startShop } from './testing/shop.ts';

const format = 'offcut-job/1';
const refusal = async (answer) => (await answer).error.en;

test('bad input is refused with place and cause, and changes nothing', async () => {
  const { call, answer, events } = startShop();
  const tube = { name: 'Tube', kind: 'bar', unit: 'mm' };
  expect(await refusal(answer('toString'))).toMatch(/no call named toString/);
  expect(await refusal(answer('orders.get'))).toBe('id: is missing');
  expect(await refusal(answer('orders.create', { due: '2027-02-30' }))).toMatch(/^due/);
  expect(await refusal(answer('machines.save', { name: 'Saw', kind: 'bar', rules: { kref: 3 } }))).toBe(
    'rules.kref: unknown field',
  );
  expect(
    await refusal(answer('machines.save', { name: 'Saw', kind: 'bar', rules: { trim: [1, 2, 3, 4] } })),
  ).toMatch(/trim/);
  expect(await refusal(answer('materials.save', { ...tube, leftovers: { min: 9, max: 5 } }))).toMatch(
    /smallest to keep/,
  );
  expect([await call('materials.list'), await call('machines.list'), events]).toEqual([[], [], []]);

  const { id: material } = await call('materials.save', tube);
  expect(await refusal(answer('materials.save', { ...tube, name: 'TUBE' }))).toMatch(/already/);
  for (const length of [0, 1e-9, -1, '6 m', undefined])
    expect(await refusal(answer('rack.add', { material, length }))).toMatch(/length/);
  expect(events).toEqual([{ type: 'changed', by: 'materials.save' }]);
});

test('a renamed material keeps its order lines', async () => {
  const { call } = startShop();
  const tube = await call('materials.save', { name: 'Tube', kind: 'bar', unit: 'mm' });
  const { id } = await call('orders.create', { lines: [{ material: 'tube', length: '5', quantity: '1' }] });
  await call('materials.save', { ...tube, name: 'Pipe "A"' });
  expect((await call('orders.get', { id })).lines).toMatchObject([
    { cells: { material: 'Pipe "A"' }, part: { material: tube.id } },
  ]);
  await expect(call('materials.delete', { id: tube.id })).rejects.toThrow(/in an order/);
});

test('Stop keeps the best plan so far, which is verified before an edit replaces it', async () => {
  const { call, events } = startShop();
  await call('shop.loadExample', { language: 'en' });
  const lines = Array.from({ length: 80 }, (_, at) => ({
    material: 'White MDF 18',
    length: `${300 + ((at * 97) % 900)}`,
    width: `${200 + ((at * 61) % 500)}`,
    quantity: '2',
  }));
  const { id, state } = await call('plans.start', {
    orders: [(await call('orders.create', { lines })).id],
    seconds: 3000,
  });
  expect([state, (await call('plans.list', { states: ['planning'] })).total]).toEqual(['planning', 1]);
  await expect(call('plans.book', { id })).rejects.toThrow(/still being planned/);
  await vi.waitUntil(() => events.some(({ type }) => type === 'plan.progress'), 100_000);
  const stopped = await call('plans.stop', { id });
  expect(stopped).toMatchObject({ state: 'draft', jobs: [{ plan: { unplanned: [] } }] });
  const [{ id: job, plan }] = stopped.jobs;
  await expect(
    call('plans.saveJob', { id: job, plan: { ...plan, patterns: plan.patterns.slice(1) } }),
  ).rejects.toThrow(/cannot be cut/);
});

test('a worker that dies gives a message and loses nothing', async () => {
  const workerFile = `${scratchFile()}.cjs`;
  writeFileSync(workerFile, 'process.exit(1)');
  const { call, plan } = startShop({ workerFile });
  const { orders } = await call('shop.loadExample', { language: 'en' });
  const before = await call('orders.list', {});
  const draft = await plan({ orders: [orders[2]] });
  expect(draft.jobs[0].failure.en).toMatch(/stopped unexpectedly/);
  await expect(call('plans.book', { id: draft.id })).rejects.toThrow(/nothing to cut/);
  expect(await call('orders.list', {})).toEqual(before);
});

test('an import is one transaction, is known again, and can be undone', async () => {
  const { call } = startShop();
  const job = {
    format,
    kind: 'bar',
    unit: 'in',
    material: 'Oak',
    machine: { kerf: 0.125 },
    stock: [{ id: 'a', length: 96, quantity: 4, period: 2 }],
    parts: [{ id: 'leg', length: 28.5, quantity: 4, period: 2 }],
  };
  const batch = {
    fileName: 'week.csv',
    fingerprint: 'abc',
    language: 'pt',
    jobs: [job],
    orders: [{ lines: [{ material: 'MDF', length: 15.875, width: 1250, quantity: 2, rotate: false }] }],
    stock: [{ material: 'MDF', length: 2750, width: 1830, quantity: 3 }],
    leftovers: [
      { material: 'MDF', id: 'L-0001', length: 800, width: 400 },
      { material: 'MDF', length: 500, width: 400 },
    ],
  };
  const everything = () =>
    Promise.all([
      call('materials.list'),
      call('machines.list'),
      ...['orders', 'stock', 'rack', 'deliveries'].map((name) => call(`${name}.list`, {})),
    ]);
  const empty = await everything();
  await expect(
    call('imports.apply', { ...batch, leftovers: [batch.leftovers[0], batch.leftovers[0]] }),
  ).rejects.toThrow(/L-0001 already/);
  expect(await everything()).toEqual(empty);

  for (const attempt of [1, 2]) {
    const { operation, orders, newMaterials } = await call('imports.apply', batch);
    expect(newMaterials).toEqual(['Oak', 'MDF']);
    expect(await Promise.all(orders.map((id) => call('orders.get', { id })))).toMatchObject([
      { lines: [{ part: { length: 15.875, width: 1250, rotate: false } }] },
      { period: 2, lines: [{ cells: { length: '28 1/2' }, part: { length: 723.9 } }] },
    ]);
    expect((await call('rack.list', {})).rows.map(({ id }) => id)).toEqual(['L-0001', `L-000${1 + attempt}`]);
    expect(await call('imports.seen', { fingerprint: 'abc' })).toMatchObject({ fileName: 'week.csv' });
    await call('undo', { operation });
    expect([await everything(), await call('imports.seen', { fingerprint: 'abc' })]).toEqual([empty, null]);
  }
});

test('the command line books job files into a shop that the application has open', async () => {
  const { call, events, file } = startShop();
  const shop = openShopFile(file);
  const job = (unit, stock, part) => ({
    format,
    kind: 'bar',
    unit,
    material: 'Oak',
    leftovers: { min: 1 },
    stock: [{ id: 'new', length: stock }],
    parts: [{ id: 'leg', length: part, quantity: 1 }],
  });
  const planned = async (given) => [shop.withRack(given).job, await planJob(shop.withRack(given).job)];

  expect(shop.book(...(await planned(job('in', 96, 30.015625)))).leftovers).toMatchObject([
    { id: 'L-0001', material: 'Oak', unit: 'in', length: 65.984375 },
  ]);
  const second = await planned(job('mm', 3000, 1000));
  expect(second[0].stock[1]).toEqual({ id: 'L-0001', length: 1676.003125, quantity: 1, leftover: true });
  expect(shop.withRack(second[0])).toEqual({ job: second[0], omitted: 0 });
  shop.book(...second);
  expect(() => shop.book(...second)).toThrow(/L-0001 is no longer on the rack/);
  expect(() => shop.withRack({ ...job('mm', 1, 1), kind: 'coil' })).toThrow(/kind "bar"/);

  const own = {
    ...job('mm', 3000, 1000),
    material: undefined,
    stock: [{ id: 'old', length: 2500, quantity: 1, leftover: true }],
  };
  const overTwoPeriods = {
    ...own,
    parts: [...own.parts, { id: 'rail', length: 1000, quantity: 1, period: 2 }],
  };
  expect(shop.book(...(await planned(overTwoPeriods))).leftovers).toMatchObject([
    { material: 'bar', length: 500 },
  ]);
  shop.close();

  await vi.waitUntil(() => events.some(({ by }) => by === 'outside'), 100_000);
  expect((await call('rack.list', {})).rows.map(({ length }) => length)).toEqual([676.003125, 500]);
});
