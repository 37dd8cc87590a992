// Plans, Stacks and the view for the saw are checked in their own tests.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp, type App } from './testing/index.ts';
import { screenOf } from './testing/screen.ts';

let app: App;
beforeAll(async () => {
  app = await startApp();
});
afterAll(async () => {
  await app.close();
  expect(app.errors).toEqual([]);
});

const { faults, see, visit } = screenOf(() => app);

test('the welcome, and the first dialog', async () => {
  await app.page.getByText('Welcome to Offcut').waitFor();
  expect(await faults()).toEqual([]);
  await app.page.getByRole('button', { name: 'Set up my own shop' }).click();
  expect(await faults()).toEqual([]);
  await app.page.keyboard.press('Escape');

  // Portuguese is the longer language, so the rest is checked in it.
  await app.call('settings.update', { language: 'pt', currency: 'BRL' });
  await app.call('shop.loadExample', { language: 'pt' });
  const { id } = await app.call('plans.start', { orders: [1], seconds: 0.2 });
  await app.call('plans.wait', { id });
  await app.call('plans.book', { id });
  await app.call('backups.create');
  await app.call('orders.saveLines', {
    order: 2,
    lines: [{ cells: { material: 'MDF branco 18', length: '?' } }],
  });
});

test.each([
  ['orders/2', 'Frente de gaveta'],
  ['rack/leftovers?id=L-0005', 'De onde veio'],
  ['rack/stock', 'Preço unitário'],
  ['rack/deliveries', 'Quantidade'],
  ['rack/history', 'Estornar'],
  ['periods', 'Por material'],
  ['periods/1', 'Por período'],
  ['settings/materials/5', 'Preço unitário'],
  ['settings/machines/2', 'Estágios'],
  ['settings/general', 'Moeda'],
  ['settings/data', 'Feita manualmente'],
])('%s', async (place, text) => {
  await visit(place);
  await see(text);
  expect(await faults()).toEqual([]);
});

test('a cell with its choices open, a toast, and the help', async () => {
  await app.page.getByRole('button', { name: 'Fazer cópia agora' }).click();
  await visit('orders/3');
  await app.page.locator('[data-row="0"][data-column="0"]').dblclick();
  await app.page.getByRole('listbox').waitFor();
  expect(await faults()).toEqual([]);
  await app.page.keyboard.press('F1');
  await app.page.getByRole('dialog').waitFor();
  expect(await faults()).toEqual([]);
});
