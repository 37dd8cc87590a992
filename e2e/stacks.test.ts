import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { addMaterial, addOrder, draftOf } from './testing/cutting-shop.ts';
import { startApp, type App } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

let app: App;
const { button, call, faults, press, see, visit } = screenOf(() => app);

beforeAll(async () => {
  app = await startApp();
  await call('settings.update', { planSeconds: 2 });
  await addMaterial(call, 'Tube', 'bar', { leftovers: undefined });
});
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app.close());

const row = (number: number) => button(new RegExp(`^Pattern ${number};`));

/** Four bars suffice only if each long part shares one with its short part, which makes a chain of the orders. */
async function open(request: object = {}) {
  const orders = [
    await addOrder(call, 'Tube', [
      ['Long 1', 4000, 1],
      ['Short 2', 1480, 1],
    ]),
    await addOrder(call, 'Tube', [
      ['Long 2', 4500, 1],
      ['Short 3', 980, 1],
    ]),
    await addOrder(call, 'Tube', [
      ['Long 3', 5000, 1],
      ['Short 4', 480, 1],
    ]),
    await addOrder(call, 'Tube', [['Long 4', 5500, 1]]),
    await addOrder(call, 'Tube', [['Short 1', 1980, 1]]),
  ];
  const { id } = await draftOf(call, orders, { stackBy: 'order', ...request });
  await visit(`stacks/${id}`);
  await eventually(() =>
    app.page.getByLabel('Plan', { exact: true }).locator('option:checked').innerText(),
  ).toContain(`Plan ${id}`);
  await see('At most 2 stacks open');
  return async () => (await call('plans.get', { id })).jobs[0];
}

test('patterns move by keyboard and by drag with the count following, and the best order comes back', async () => {
  const stored = await open();
  const openStacks = async () => (await stored()).plan.openStacks;
  expect(await faults()).toEqual([]);
  await row(1).press('ArrowDown');
  await press('Alt+ArrowDown');
  await see('At most 3 stacks open');
  await eventually(openStacks).toBe(3);
  await button('Restore the best order').press('Enter');
  await see('No order needs fewer');
  expect(await openStacks()).toBe(2);

  await row(2).dragTo(row(3), { steps: 4 });
  await eventually(openStacks).toBe(3);
  await eventually(() => button('Undo').isEnabled()).toBe(true);
  await press('ControlOrMeta+z');
  await eventually(openStacks).toBe(2);

  await app.page.getByRole('radio', { name: 'By part' }).check({ force: true });
  await eventually(async () => (await stored()).job.parts.some(({ stack }) => stack)).toBe(false);
});

test('an order past the limit is shown and not saved, and a point of the curve is adopted with its limit', async () => {
  const stored = await open({ maxOpenStacks: 2 });
  await row(1).press('ArrowDown');
  await press('Alt+ArrowDown');
  await see('Over the limit of 2');
  expect((await stored()).plan.openStacks).toBe(2);

  await button('Work it out').press('Enter');
  await button('Adopt the plan with a limit of 2: 4 bars, 240.00').waitFor();
  expect(await faults()).toEqual([]);
  await button('Adopt the plan with a limit of 1: 5 bars, 300.00').press('Enter');
  await see('1 stack open at a time');
  expect(await stored()).toMatchObject({ job: { machine: { maxOpenStacks: 1 } }, plan: { objective: 300 } });
});
