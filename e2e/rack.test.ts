import { afterAll, beforeAll, expect, test } from 'vitest';
import type { StockLevel } from '../electron/service/api.ts';
import { startApp, type App } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

let app: App;
beforeAll(async () => {
  app = await startApp();
  await app.call('shop.loadExample', { language: 'en' });
  await app.page.goto(`${app.url}#/rack`);
});
afterAll(async () => {
  await app.close();
  expect(app.errors).toEqual([]);
});

const { button, see } = screenOf(() => app);
const field = (name: string) => app.page.getByRole('dialog').getByLabel(name, { exact: true });
const ids = () => app.page.getByRole('grid').locator('strong').allTextContents();
const level = async (length: number) =>
  ((await app.call('stock.list', {})) as StockLevel[]).find((size) => size.length === length)!;

test('a leftover is found by what fits it, and by a scanned id', async () => {
  await app.page.getByLabel('What fits').fill('1200 x 300');
  await see(/^1 leftover,/);
  await eventually(ids).toEqual(['L-0005']);
  await app.page.getByLabel('What fits').fill('');

  await app.page.keyboard.press('ControlOrMeta+f');
  await app.page.keyboard.type('L-0007\n');
  await app.page.getByRole('complementary').getByText('3,100 kg', { exact: true }).waitFor();
  await app.page.keyboard.type('L-0999\n');
  await see('No leftover has the id L-0999');
  await app.page.keyboard.press('Backspace');
});

test('a leftover is added, measured again, scrapped and brought back', async () => {
  await button('Add a leftover').click();
  await field('Material').selectOption({ label: 'Steel tube 40 × 40' });
  await field('Length').fill('-3');
  await field('Length').press('Enter');
  await see('“-3” must be more than zero');
  await field('Length').fill('1.2 m');
  await field('Length').press('Enter');

  await app.page.getByRole('gridcell', { name: '1200 mm' }).click();
  await app.page.getByRole('complementary').getByText('1200 mm').first().waitFor();
  await button('Edit').click();
  await field('Length').fill('1150');
  await field('Place').fill('R9');
  await button('Save').click();
  await see('L-0008 is now 1150 mm');
  await button('Scrap').click();
  await see('No longer on the rack');
  await see('1 leftover scrapped');
  await app.page.keyboard.press('ControlOrMeta+z');
  await see('Undone: 1 leftover scrapped');
  expect((await app.call('rack.find', { id: 'L-0008' })).leftover).toMatchObject({
    length: 1150,
    place: 'R9',
    onRack: true,
  });
});

test('an earlier period still shows a leftover that was scrapped', async () => {
  await app.call('periods.close', { id: 1 });
  await app.call('rack.scrap', { ids: ['L-0003'] });
  await see(/^7 leftovers,/);
  await eventually(ids).not.toContain('L-0003');
  await app.page.getByLabel('As it stood').selectOption({ index: 1 });
  await see(/^8 leftovers,/);
  await eventually(ids).toContain('L-0003');
});

test('an expected delivery is received in part, and stock is counted', async () => {
  await app.page.getByRole('radio', { name: 'Deliveries' }).check();
  await button('Receive…').click();
  await field('Quantity').fill('6');
  await field('Lot or heat').fill('H-9');
  await button('Receive').click();
  await see('6 pieces received');
  expect(await level(7500)).toMatchObject({ onHand: 10, expected: 4 });

  await app.page.getByRole('radio', { name: 'New stock' }).check();
  await button('Count stock').click();
  await field('White MDF 18, 2750 × 1830 mm').fill('11');
  await button('Book the count').click();
  await see('1 size corrected');
  expect((await level(2750)).onHand).toBe(11);

  await app.page.getByRole('radio', { name: 'History' }).check();
  await button('Reverse…').first().click();
  await button('Reverse').click();
  await see('Reversed: counted');
  expect((await level(2750)).onHand).toBe(12);
});

test('the End key reaches the last of a thousand leftovers', async () => {
  const { leftovers } = await app.call('rack.add', { material: 1, length: 700, quantity: 1000 });
  await app.page.getByRole('radio', { name: 'Leftovers' }).check();
  await see(/^1,007 leftovers/);
  await app.page.getByRole('grid').press('End');
  await app.page.getByRole('heading', { name: leftovers.at(-1).id }).waitFor();
  expect((await ids()).length).toBeLessThan(40);
});
