import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { addMaterial, addOrder, draftOf } from './testing/cutting-shop.ts';
import { startApp, type App } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

let app: App;
const { button, call, choose, faults, see, visit } = screenOf(() => app);
const WRONG = 'Something went wrong';

beforeAll(async () => {
  app = await startApp();
});
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app.close());

test('a plan is released and half cut, mishaps are recorded, and what remains is planned again', async () => {
  const material = await addMaterial(call, 'Tube', 'bar');
  const { id } = await draftOf(call, [await addOrder(call, 'Tube', [['Post', 4000, 3]])]);
  const stock = async () => (await call('stock.list', { material }))[0];
  await visit(`plans/${id}`);
  await button('Release').press('Enter');
  await button('At the saw').press('Enter');
  expect(await stock()).toMatchObject({ onHand: 20, reserved: 3 });

  await app.page.getByLabel('Place on the rack').fill('R4');
  await button('Bar 1 of 3 is cut').dblclick();
  await button('Bar 2 of 3 is cut').press('Enter');
  await see('2 of 3 cut');
  await button('Undo the last cut').press('Enter');
  await see('1 of 3 cut');
  expect(await stock()).toMatchObject({ onHand: 19, reserved: 2 });
  expect(await faults()).toEqual([]);

  await choose('A part is spoiled', WRONG);
  expect(await faults()).toEqual([]);
  await button('Record').press('Enter');
  await see('1 × Post is needed again');

  await choose('A leftover is short or missing', WRONG);
  expect(await faults()).toEqual([]);
  await app.page.getByLabel('Real length').fill('19000');
  await app.page.getByLabel('Real length').press('Enter');
  await see('larger than it is on record');
  await button('Go back and check').click();
  await app.page.getByLabel('Real length').fill('1900');
  await app.page.getByLabel('Real length').press('Enter');
  await see('has its real size now');
  expect((await call('rack.list', { material })).rows).toMatchObject([{ length: 1900, place: 'R4' }]);

  await choose('Plan what remains', WRONG);
  await button('Release').waitFor();
  await see('3 parts');
  await button('Book as cut').click();
  await eventually(() => app.page.getByLabel('Place on the rack').inputValue()).toBe('R4');
  expect(await faults()).toEqual([]);
  await app.page.keyboard.press('Escape');
  expect((await call('plans.get', { id })).state).toBe('done');
  expect(await stock()).toMatchObject({ onHand: 19, reserved: 0 });
});

test('a short leftover is recorded in the inches that its plan is in', async () => {
  const material = await addMaterial(
    call,
    'Pine',
    'bar',
    { unit: 'in', machine: undefined, leftovers: { min: 254 } },
    { length: 2438.4 },
  );

  const { id } = await draftOf(call, [await addOrder(call, 'Pine', [['Stud', '40 1/2', 1]], { unit: 'in' })]);
  await visit(`plans/${id}/saw`);
  await see('96 in');
  await button('Bar is cut').press('Enter');
  await see('The plan is done');
  await choose('A leftover is short or missing', WRONG);
  const length = app.page.getByLabel('Real length');
  expect(await length.inputValue()).toBe('55 1/2');
  await length.fill('50');
  await length.press('Enter');
  await eventually(async () => (await call('rack.list', { material })).rows).toMatchObject([
    { length: 1270 },
  ]);
});

test('a missing leftover stops only the pattern that needs it', async () => {
  const material = await addMaterial(call, 'Angle', 'bar');
  await call('rack.add', { material, length: 1000 });
  const { id } = await draftOf(call, [
    await addOrder(call, 'Angle', [
      ['Stop', 950, 1],
      ['Rail', 5900, 1],
    ]),
  ]);
  await call('plans.release', { id });
  await visit(`plans/${id}/saw`);
  await choose('A leftover is short or missing', WRONG);
  await app.page.getByRole('radio', { name: 'It is smaller' }).press('ArrowRight');
  await button('Record').press('Enter');
  await see('The others can be cut.');
  await see('6000 mm');
  await button('Bar is cut').press('Enter');
  await see('cannot be booked as it stands');
  await see('From the rack');
  expect(await button('Bar is cut').isDisabled()).toBe(true);
});

test('with look-ahead only the first period is released and cut, and it leaves what the next one needs', async () => {
  const material = await addMaterial(call, 'Flat', 'bar');
  const { ends } = (await call('periods.list')).at(-1);
  const nextPeriod = new Date(Date.parse(ends) + 86_400_000).toISOString().slice(0, 10);
  const orders = [
    await addOrder(call, 'Flat', [['Now', 3000, 1]]),
    await addOrder(call, 'Flat', [['Later', 2500, 1]], { due: nextPeriod }),
  ];
  const { id } = await draftOf(call, orders, { lookAhead: true });
  await visit(`plans/${id}`);
  await button('Forecast').click();
  expect(await app.page.getByRole('article', { name: 'Pattern 2' }).innerText()).toMatch(
    /earlier period.*Next week/s,
  );
  await button('Release first period').press('Enter');
  await button('At the saw').press('Enter');
  await see('Pattern 1 of 1');
  await button('Bar is cut').press('Enter');
  await see('The plan is done');
  const [leftover] = (await call('rack.list', { material })).rows;
  expect(
    await app.page.getByRole('status').filter({ hasText: 'Mark the new leftovers' }).innerText(),
  ).toContain(leftover.id);
  expect(leftover.length).toBeGreaterThanOrEqual(2500);
  await eventually(async () => (await call('orders.get', { id: orders[1] })).state).toBe('open');
});
