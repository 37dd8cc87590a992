import { expect, onTestFinished, test } from 'vitest';
import { draftOf } from './testing/cutting-shop.ts';
import { startApp } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

test('a coil is followed from its delivery to its finished coils, and the kilograms add up', async () => {
  const app = await startApp();
  onTestFinished(() => app.close());
  const { page } = app;
  const { button, call, choose, faults, see, visit } = screenOf(() => app);
  const inDialog = (name: string) => page.getByRole('dialog').getByRole('button', { name, exact: true });
  const slitter = await call('machines.save', { name: 'Slitter', kind: 'coil', rules: { trim: 10 } });
  const rules = { machine: slitter.id, thickness: 1.5, bore: 508, leftovers: { min: 100 } };
  await call('materials.save', { name: 'DC01', kind: 'coil', unit: 'mm', ...rules });

  await visit('rack');
  await button('Receive coils').first().click();
  await page.getByLabel('Price per tonne').fill('800');
  await page.getByLabel('Place', { exact: true }).fill('Bay 2');
  // As a scanner would: each value, then Enter.
  await page.keyboard.type('\nC-1\nH7\n1000\n10 t\n');
  await page.getByLabel('Coil number, row 2').evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'C-2\tH8\t1250\t21000\nc-1\tH8\t1250\t19000\n');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true, bubbles: true }));
  });
  await inDialog('Receive').click();
  await see('Coil c-1 is in the list twice.');
  expect(await faults()).toEqual([]);
  await page.getByLabel('Coil number, row 3').fill('C-3');
  await inDialog('Receive').click();
  await see('3 coils, 50 t, worth 40,000.00');

  await page.getByRole('searchbox').first().fill('c-2');
  await page.keyboard.press('Enter');
  await choose('Weigh again…');
  await page.getByLabel('On the scale').fill('20900');
  await page.keyboard.press('Enter');
  await see('C-2 is now 20,900 kg');

  const lines = [{ name: 'Strip', material: 'DC01', width: '300', weight: '6000', maxCoil: '2000' }];
  const order = await call('orders.create', { reference: 'A7', customer: 'Tube Mill', lines });
  const { id } = await draftOf(call, [order.id]);
  await visit(`plans/${id}`);
  await button('Release').click();
  await button('At the saw').click();
  await see('10,000 kg');
  await call('rack.update', { id: 'C-1', weight: 9900 });
  await see('9,900 kg');
  await call('rack.update', { id: 'C-1', weight: 10_000 });
  await see('10,000 kg');
  await page.getByLabel('Scan the coil to check it').fill('C-3');
  await button('Coil is cut').click();
  await see('This pattern is planned for C-1, not for C-3.');
  await page.getByLabel('Scan the coil to check it').fill('C-1');
  await eventually(() => page.getByRole('alert').count()).toBe(0);
  await button('Scale weights…').click();
  await page.keyboard.type('100000');
  await button('Book as slit').click();
  await button('Go back and check').click();
  await page.getByLabel('The coil before slitting').fill('');
  await page.keyboard.type('\n1510\n1520\n');
  await see('Scrap: 170 kg');
  expect(await faults()).toEqual([]);
  await button('Book as slit').click();
  await button('Label 4 finished coils').click();
  await see('C-1/4');
  await page.keyboard.press('Escape');

  await visit('periods');
  const row = page.getByRole('row', { name: /^DC01/ }).first();
  await row.waitFor();
  // 50,000 bought and 100 lost on the scale = 6,030 in strips + 170 of scrap + 3,800 left over + 39,900 in two coils.
  expect((await row.getByRole('cell').allInnerTexts()).map((text) => text.trim())).toEqual([
    ...['3 · 50,000 kg', '1 · 10,000 kg', '–', '6,030 kg', '3,800 kg', '170 kg 1.7%', '-100 kg'],
    ...['8,000.00', '–', '1 · 3,800 kg'],
  ]);
  expect((await call('rack.list', { coils: true })).weight).toBe(39_900);
  expect(app.errors).toEqual([]);
});
