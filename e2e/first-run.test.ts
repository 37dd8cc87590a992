import { afterEach, expect, test } from 'vitest';
import { startApp, type App } from './testing/index.ts';

let app: App;
afterEach(async () => {
  await app.close();
  expect(app.errors).toEqual([]);
});

test('a newcomer holds a plan after three clicks', async () => {
  app = await startApp();
  await app.call('settings.update', { planSeconds: 0.2 });
  await app.page.getByRole('button', { name: 'Try the example shop' }).click();
  await app.page.getByRole('button', { name: 'Plan open orders' }).click();
  // Its orders are due in different weeks, so the screen asks what to cut now.
  await app.page.getByRole('button', { name: 'Plan', exact: true }).click();
  await app.page
    .getByRole('img', { name: /^Pattern 1/ })
    .first()
    .waitFor();
  expect((await app.call('plans.list', {})).rows[0].orders).toHaveLength(5);
});

test('a Brazilian shop is set up by keyboard, with its own numbers and dates', async () => {
  app = await startApp({ locale: 'pt-BR' });
  const { page } = app;
  await page.getByRole('button', { name: 'Configurar a minha oficina' }).press('Enter');
  await page.keyboard.type('Tubo 40');
  await page.getByLabel('Comprimento').fill('6 m');
  await page.getByLabel('Preço unitário').fill('1.062,5');
  await page.keyboard.press('Enter');

  await page.getByRole('grid', { name: 'Linhas do pedido' }).waitFor();
  await page.keyboard.type('Portões Exemplo');
  await page.keyboard.press('Tab');
  await page.keyboard.type('4/3/2031');
  await page.getByRole('gridcell').and(page.locator('[data-column="1"]')).click();
  for (const text of ['Montante', '1.450', '4']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await page.getByText('1 linha · 4 peças').waitFor();

  expect(await app.call('orders.get', { id: 1 })).toMatchObject({
    customer: 'Portões Exemplo',
    due: '2031-03-04',
    lines: [{ part: { length: 1450, quantity: 4 } }],
  });
  expect(await app.call('stock.list', {})).toMatchObject([{ length: 6000, cost: 1062.5, buyable: true }]);
  expect(await app.call('machines.list')).toMatchObject([{ name: 'Serra', rules: { kerf: 3 } }]);
});

test('a plan of a material that has no stock yet asks for what it lacks', async () => {
  app = await startApp();
  const { page } = app;
  await app.call('materials.save', { name: 'Oak', kind: 'panel', unit: 'mm' });
  await app.call('orders.create', {
    lines: [{ material: 'Oak', length: '700', width: '400', quantity: '2' }],
  });
  await page.reload();
  await page.getByRole('button', { name: 'Plan open orders' }).click();
  await page.getByRole('button', { name: 'Set it up' }).click();
  await page.getByRole('dialog').getByLabel('Length').fill('2440');
  await page.getByRole('dialog').getByLabel('Width').fill('1220');
  await page.keyboard.press('Enter');
  await page.getByText('No plan is cheaper').waitFor();
  const [{ id }] = (await app.call('plans.list', {})).rows;
  expect((await app.call('plans.get', { id })).jobs[0].job).toMatchObject({
    stock: [{ length: 2440, width: 1220 }],
    machine: { kerf: 4 },
    leftovers: { min: 200 },
  });
});
