import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { addMaterial, addOrder, draftOf } from './testing/cutting-shop.ts';
import { startApp, type App } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

let app: App;
const { button, call, choose, faults, press, see, visit } = screenOf(() => app);

beforeAll(async () => {
  app = await startApp();
  await call('settings.update', { planSeconds: 2 });
});
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app.close());

const figure = (name: string) =>
  app.page
    .locator('dl', { has: app.page.getByText(name, { exact: true }) })
    .locator('dd')
    .first()
    .innerText();

async function open(orders: number[], request?: object) {
  const plan = await draftOf(call, orders, request);
  await visit(`plans/${plan.id}`);
  await app.page.getByRole('heading', { name: `Plan ${plan.id}` }).waitFor();
  await app.page.getByRole('article').first().waitFor();
  return plan;
}

/** Three bars, each with a post and a brace. */
const gates = (material: string) =>
  addOrder(call, material, [
    ['Post', 3500, 3],
    ['Brace', 2000, 3],
  ]);

test('chosen orders are planned, unplanned parts come first, and a booking is undone', async () => {
  await addMaterial(call, 'Tube', 'bar');
  await addOrder(
    call,
    'Tube',
    [
      ['Post', 1450, 2],
      ['Beam', 7000, 1],
    ],
    { reference: 'A' },
  );
  await addOrder(call, 'Tube', [['Leg', 1450, 1]], { reference: 'B' });
  await addOrder(call, 'Tube', [['Not now', 500, 1]], { reference: 'C' });
  await visit('plans');
  await app.page.getByRole('checkbox', { name: /^C ·/ }).press('Space');
  expect(await faults()).toEqual([]);
  await button('Plan').press('Enter');

  await see(/1 × Beam,\s+7000 mm: .*longer/);
  await button('Book as cut').waitFor();
  const drawn = await app.page.getByRole('article').locator('[data-piece] title').allTextContents();
  expect(drawn.sort()).toEqual(['Leg 1450', 'Post 1450', 'Post 1450']);
  expect([await figure('Stock'), await figure('Cost'), await figure('Yield')]).toEqual([
    '1 bar',
    '60.00',
    '72.5%',
  ]);
  expect(await faults()).toEqual([]);

  await button('Book as cut').press('Enter');
  await app.page.getByLabel('Place on the rack').fill('R7');
  await press('Enter');
  await see('is booked');
  expect((await call('rack.list', {})).rows).toMatchObject([{ length: 1631, place: 'R7' }]);
  await press('ControlOrMeta+z');
  await see('Undone');
  expect((await call('rack.list', {})).rows).toEqual([]);
  expect(await call('stock.list', {})).toMatchObject([{ onHand: 20 }]);
});

test('a part is moved by keyboard; the figures follow, through undo, redo and planning the rest', async () => {
  await addMaterial(call, 'Angle', 'bar');
  const { id } = await open([await gates('Angle')]);
  await button('Move a part of pattern 1').press('Enter');
  await app.page.getByRole('application').waitFor();
  await see(/Post, 3500/);
  await press('Enter');
  await see(/green places/);
  for (const key of ['ArrowRight', 'PageDown', 'PageDown', 'PageDown', 'ArrowLeft']) await press(key);
  await see(/uncut stock of/);
  await press('Enter');
  await see(/4 bars ·/);
  await button('Done').press('Enter');
  await see(/A better plan may exist|Every plan takes at least 3 new bars/);
  expect(await figure('Stock')).toBe('4 bars');

  await press('ControlOrMeta+z');
  await see('No plan is cheaper');
  await press('ControlOrMeta+y');
  await eventually(() => figure('Stock')).toBe('4 bars');

  await app.page.getByRole('button', { name: /^Pin/, pressed: true }).press('Enter');
  await button('Plan the rest again').waitFor({ state: 'detached' });
  await button('Pin pattern 1').press('Enter');
  await button('Plan the rest again').press('Enter');
  await eventually(() => figure('Stock')).toBe('3 bars');
  const [{ plan, pinned }] = (await call('plans.get', { id })).jobs;
  expect(pinned.map((at) => plan.patterns[at].count)).toEqual([2]);
});

test('a copy without a leftover is compared with its draft, which goes out of date when the leftover goes', async () => {
  const material = await addMaterial(call, 'Flat', 'bar');
  const [{ id: leftover }] = (await call('rack.add', { material, length: 5600 })).leftovers;
  const { id } = await open([await gates('Flat')]);
  await choose('Make a copy');
  await app.page.getByRole('heading', { name: `Plan ${id + 1}` }).waitFor();
  await button(`Rule out ${leftover}`).press('Enter');
  await button(`Allow ${leftover} again`).waitFor();
  await choose('Compare drafts');
  expect(await app.page.getByRole('row', { name: /^Cost/ }).innerText()).toMatch(/180\.00\s+best\s+120\.00/);
  expect(await faults()).toEqual([]);

  await app.page.getByRole('link', { name: `Plan ${id}` }).press('Enter');
  await call('rack.scrap', { ids: [leftover] });
  await see('cannot be booked as it stands');
  expect(await button('Book as cut').isDisabled()).toBe(true);
  await button('Plan again').press('Enter');
  await eventually(() => figure('Cost')).toBe('180.00');
});

test('methods are compared with their options and reasons, and one is adopted', async () => {
  await addMaterial(call, 'Round', 'bar');
  await open([await gates('Round')]);
  await choose('Compare methods');
  const row = (name: string) => app.page.getByRole('row', { name: new RegExp(`^${name} `) });
  await button('Run ffd').press('Enter');
  await button('Adopt the plan of ffd').waitFor();
  expect(await row('ffd').innerText()).toContain('180.00');
  expect(await row('k-solve').getByRole('textbox').count()).toBeGreaterThan(0);
  expect(await faults()).toEqual([]);
  await button('Adopt the plan of ffd').press('Enter');
  await see('Method ffd');
});

test('a sheet shows its grain and bands, zooms, and steps through its cuts', async () => {
  await addMaterial(call, 'Oak', 'panel', { grain: true, bandThickness: 1 });
  await open([await addOrder(call, 'Oak', [['Door', '700x400', 4, { bandL1: 'x' }]])]);
  await see('2.8 m');
  await button('Cuts of pattern 1').press('Enter');
  const dialog = app.page.getByRole('dialog');
  const drawing = dialog.getByRole('img', { name: /^Pattern 1/ });
  expect(await drawing.textContent()).toMatch(/Door.*700 × 399.*grain/s);
  expect(await dialog.getByRole('option').count()).toBe(Number(await figure('Cuts')));

  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft']) await press(key);
  await drawing.locator('[data-cut="2"]').waitFor({ state: 'attached' });
  expect(await dialog.getByRole('option', { selected: true }).innerText()).toMatch(/^2\s+Sheet: trim 10/);
  expect(await faults()).toEqual([]);
  const width = Number(await drawing.getAttribute('width'));
  await button('Zoom in').press('Enter');
  await eventually(async () => Number(await drawing.getAttribute('width')) / width).toBeCloseTo(1.5, 1);
  await press('Escape');
});

test('a coil shows both phases with knives and weights, in Portuguese too', async () => {
  await addMaterial(call, 'Steel', 'coil', { classes: [{ id: 'Thin', maxWidth: 400, loss: 10 }] });
  await open([await addOrder(call, 'Steel', [['Band', 120.5, 3, { class: 'Thin' }]])]);
  await call('settings.update', { language: 'pt' });
  onTestFinished(() => call('settings.update', { language: 'en' }));
  await button('Cortes do padrão 1').press('Enter');
  const text = await app.page.getByRole('dialog').innerText();
  expect(text).toContain('Facas em 5 · 376,5 · 1195');
  expect(text).toContain('Facas em 5 · 125,5 · 246 · 366,5');
  expect(text).toMatch(/3\s×\s120,5\s+1\.205\skg/);
  expect(await faults()).toEqual([]);
  await press('Escape');
  expect(await faults()).toEqual([]);
});

test('a weight that no coil meets is explained, and one press accepts the nearest', async () => {
  await addMaterial(call, 'Strip', 'coil');
  // A strip of 500 weighs 5 t.
  await open([await addOrder(call, 'Strip', [['Wide', 500, 0, { quantity: '', weight: '9 t' }]])]);
  await see(/Wide, 500 mm, lacks 4,000 kg/);
  await see('A tolerance of 11.2% above would do.');
  await see('Stopping a coil part-way would do.');
  await see('Another coil would do, 1200 mm wide and of 4,800 kg to 5,880 kg.');
  expect(await faults()).toEqual([]);
  await button('Accept 10,000 kg').press('Enter');
  await see('No plan is cheaper');
  expect([await figure('Ordered'), await figure('Yield')]).toEqual(['9,000 kg', '83.3%']);
  await see('+1,000 kg');
});

test('an inch material with a metric kerf reads in inches, and a plan closed early shows what was cut', async () => {
  await addMaterial(call, 'Pipe', 'bar', { unit: 'in' }, { length: 6096, cost: 50 });
  const { id, jobs } = await open([
    await addOrder(
      call,
      'Pipe',
      [
        ['Long', 200, 5],
        ['Mast', 300, 1],
      ],
      { unit: 'in' },
    ),
  ]);
  await see(/Mast,\s+300 in: 300 is longer than the longest bar, ≈239 19\/32/);
  expect(await app.page.getByRole('main').innerText()).not.toMatch(/\bmm\b|6096|5080/);
  await call('plans.cut', { job: jobs[0].id, pattern: 0, count: 2 });
  await call('plans.withdraw', { id });
  await see('These figures are of what was cut.');
  expect([await figure('Stock'), await figure('Cost')]).toEqual(['2 bars', '100.00']);
});

test('Stop keeps the best so far, and of 1,000 patterns only those in view are drawn', async () => {
  await addMaterial(call, 'Beam', 'bar');
  // No two long parts share a bar, and the short ones keep the search busy.
  const lines = Array.from({ length: 1400 }, (_, at) => [
    `Part ${at}`,
    at < 1000 ? 3001 + at : 900 + ((at * 37) % 1100),
    at < 1000 ? 1 : 5,
  ]);
  const { id } = await call('plans.start', { orders: [await addOrder(call, 'Beam', lines)], seconds: 600 });
  await visit(`plans/${id}`);
  await app.page.getByRole('article', { name: 'Pattern 1', exact: true }).waitFor();
  await button('Stop').press('Enter');
  await button('Book as cut').waitFor();

  const { patterns } = (await call('plans.get', { id })).jobs[0].plan;
  expect(patterns.length).toBeGreaterThanOrEqual(1000);
  await app.page.getByRole('region', { name: 'Patterns in cutting order' }).press('End');
  await app.page.getByRole('article', { name: `Pattern ${patterns.length}` }).waitFor();
  expect(await app.page.getByRole('article').count()).toBeLessThan(20);
});

const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

test('many materials open as a table, where each is released, moved to another saw and booked by itself', async () => {
  const orders = [];
  for (let number = 1; number <= 6; number++) {
    await addMaterial(call, `Profile ${number}`, 'bar', {}, { length: 6000, cost: 60, leadDays: 5 });
    orders.push(
      await addOrder(call, `Profile ${number}`, [['Post', 5000, number === 6 ? 23 : number]], {
        due: inDays(-1),
      }),
    );
  }
  const { id } = await draftOf(call, orders);
  await visit(`plans/${id}`);
  const row = (number: number) => app.page.getByRole('row', { name: new RegExp(`^Profile ${number} `) });
  const act = async (number: number, item: string) => {
    await row(number).getByRole('button', { name: 'More actions' }).click();
    await row(number).getByRole('menuitem', { name: item, exact: true }).click();
  };
  await eventually(() => row(6).innerText()).toMatch(/23 bars\s+1,380.00\s+3\s.*Waits until/s);
  await act(1, 'Release');
  await see('Partly released');
  await act(2, 'Book as cut…');
  await app.page.getByRole('dialog').getByRole('button', { name: 'Book as cut' }).click();
  await eventually(() => row(2).innerText()).toContain('Done');
  expect(await faults()).toEqual([]);

  await act(6, 'Cut on Machine for Profile 1');
  await see(/is waiting for material: 3 parts of Profile 6 until .* days late/);
  await see('buy 3');
  await button('Release the rest').click();
  await eventually(async () =>
    (await call('plans.get', { id })).jobs.map(({ state, machineName }) => `${state} ${machineName.at(-1)}`),
  ).toEqual(['released 1', 'done 2', 'released 3', 'released 4', 'released 5', 'released 1']);
});

test('orders of several weeks raise a question that is remembered, and later weeks are a folded forecast', async () => {
  await addMaterial(call, 'Bead', 'bar');
  const orders = [
    await addOrder(call, 'Bead', [['Now', 3500, 2]], { due: inDays(-1) }),
    await addOrder(
      call,
      'Bead',
      [
        ['Later', 2400, 2],
        ['Long', 5000, 3],
      ],
      { due: inDays(14) },
    ),
  ];
  await visit(`plans/new?orders=${orders}`);
  await app.page.getByRole('radio', { name: 'Only what is due' }).check();
  await button('Plan').click();
  await see('Looking ahead saves no new stock');
  expect((await call('plans.list', {})).rows[0].request.orders).toEqual(orders);
  await button('Release first period').waitFor();
  expect([await figure('Stock · This week'), await figure('Cost'), await figure('Leftovers')]).toEqual([
    '2 bars',
    '120.00',
    '2',
  ]);
  expect(await app.page.getByRole('article').count()).toBe(1);
  await button('Forecast').click();
  await see('Leftover of an earlier period');
  expect(await faults()).toEqual([]);

  await visit(`plans/new?orders=${orders}`);
  await button('Release first period').waitFor();
  await choose('Discard');
  const { id } = await draftOf(call, orders);
  await visit(`stacks/${id}`);
  await see(/most urgent/i);
});

test('a worktop gets the trim that it needs, and Plan again keeps a pin and is undone', async () => {
  await addMaterial(call, 'Worktop', 'panel', {}, { length: 4100, width: 600, cost: 90 });
  const { id } = await open([
    await addOrder(call, 'Worktop', [
      ['Top', '3000x600', 1],
      ['Shelf', '3500x400', 1],
    ]),
  ]);
  await button('Pin pattern 1').click();
  await see('10 mm at the ends and 0 mm at the long edges');
  await button('Set this trim').click();
  await see('No plan is cheaper');
  await see('1 pinned or hand-made pattern was kept.');
  await choose('Plan again without pins');
  await app.page.getByRole('heading', { name: `Plan ${id + 1}` }).waitFor();
  await press('ControlOrMeta+z');
  await app.page.getByRole('heading', { name: `Plan ${id}` }).waitFor();
  await see('1 pattern is pinned.');
});
