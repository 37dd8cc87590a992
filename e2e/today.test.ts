import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp, type App } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

let app: App;
beforeAll(async () => void (app = await startApp()));
afterAll(async () => {
  await app.close();
  expect(app.errors).toEqual([]);
});
const { button, call, faults, press, see, visit } = screenOf(() => app);

test('a late order leads to a purchase order, which is received in part', async () => {
  const { page } = app;
  await call('shop.loadExample', { language: 'en', withWork: true });
  await page.reload();
  await see('1 order is at risk');
  expect(await faults()).toEqual([]);

  await button('Move down').and(page.locator(':enabled')).click();
  await eventually(async () => (await call('schedule.queue', { machine: 2 })).reordered).toBe(true);
  await button('Day’s list').last().click();
  await see(/^Panel saw: list for/);
  await press('Escape');

  await button('Order the material').click();
  await page.getByLabel(/^Quantity of Walnut/).fill('6');
  expect(await faults()).toEqual([]);
  await button('Make a purchase order…').first().click();
  await button('Make the purchase order').click();
  await page.getByRole('dialog', { name: 'Purchase order 1' }).getByText('672.00').first().waitFor();
  await press('Escape');

  await visit('buying/expected');
  await button('Receive…').first().click();
  await page.getByLabel(/^Quantity of Walnut/).fill('4');
  await page.getByLabel(/^Lot or heat of Walnut/).fill('N-7');
  await page.getByLabel(/^Price of Walnut/).fill('110');
  expect(await faults()).toEqual([]);
  await button('Receive').click();
  await see('1 item is still expected');
  expect((await call('deliveries.list', { material: 6 })).rows).toMatchObject([
    { state: 'expected', quantity: 2 },
    { quantity: 4, lot: 'N-7' },
  ]);

  await visit('today');
  await see('No order is expected to be late.');
});
