import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp, type App } from './testing/index.ts';
import { screenOf } from './testing/screen.ts';

let app: App;
beforeAll(async () => void (app = await startApp({ viewport: { width: 1280, height: 720 } })));
afterAll(() => app.close());

const { button, see } = screenOf(() => app);
const field = (name: string) => app.page.getByRole('dialog').getByLabel(name, { exact: true });
const go = (route: string) => app.page.goto(`${app.url}#/${route}`);
const cutOff = () =>
  app.page
    .getByRole('grid')
    .locator('[role=gridcell], p')
    .evaluateAll((all) =>
      all.filter((cell) => cell.scrollWidth > cell.clientWidth + 1).map((cell) => cell.textContent),
    );

test('a heat is received at its price, spoiled, counted and corrected, and an unlikely size is questioned', async () => {
  const name = 'Steel tube 100 × 50 × 4 S355J2';
  const { id: material } = await app.call('materials.save', {
    name,
    kind: 'bar',
    unit: 'mm',
    leftovers: { min: 500 },
  });
  await app.call('stock.save', {
    material,
    length: 6000,
    cost: 60,
    buyable: true,
    onHand: 1,
    lot: 'H-2291-04',
  });
  await go('rack/deliveries');
  await button('Receive a delivery').click();
  await field('Quantity').fill('4');
  await field('Lot or heat').fill('H-7730-11');
  await field('Price').fill('50');
  await field('Supplier').fill('Northern Steel Stockholders');
  await button('Receive').click();
  await see('4 pieces received');

  const order = await app.call('orders.create', {
    reference: 'A-1042',
    lines: [{ material: name, name: 'Post', length: '4000', quantity: '2' }],
  });
  const plan = await app.call('plans.start', { orders: [order.id], seconds: 1 });
  await app.call('plans.wait', { id: plan.id });
  await app.call('plans.book', { id: plan.id });
  expect((await app.call('periods.report', {})).figures).toMatchObject([{ boughtCost: 200, cutCost: 110 }]);

  await go(`orders/${order.id}`);
  await app.page.getByRole('gridcell', { name: 'Post' }).click();
  await button('Spoiled parts…').click();
  await field('Which lot or heat?').selectOption({ label: 'H-2291-04 (assumed): 1 piece' });
  await button('Record').click();
  await see('1 part is needed again');

  await app.call('deliveries.receive', { stock: 1, quantity: 2, lot: 'H-8' });
  await go('rack/stock');
  await button('Count stock').click();
  await field(`${name}, 6000 mm`).fill('4');
  await field(`${name}, 6000 mm`).press('Enter');
  await button('Book the count').click();
  await see('Which lot is short?');
  await field(`${name}, 6000 mm, H-8`).fill('1');
  await button('Book the count').click();
  await see('1 size corrected');
  expect((await app.call('stock.lots')).lots).toEqual([
    { stock: 1, lot: 'H-7730-11', onHand: 3 },
    { stock: 1, lot: 'H-8', onHand: 1 },
  ]);

  await go('rack/deliveries');
  await button('Trace a lot or heat').click();
  await field('Lot or heat').fill('H-2291-04');
  await see('Spoiled, not delivered');
  await button('Correct…').first().click();
  await app.page
    .getByRole('dialog', { name: 'Which lot was it?' })
    .getByLabel('Lot or heat')
    .fill('H-2291-40');
  await button('Save').click();
  await see('No part has been cut from this lot.');
  await app.page.keyboard.press('Escape');
  expect(await cutOff()).toEqual([]);
  await go('rack/history');
  await see('Lot corrected from H-2291-04');
  await see('Order A-1042');
  expect(await cutOff()).toEqual([]);

  await go('rack/leftovers?id=L-0001');
  await button('Edit').click();
  await field('Length').fill('19000');
  await button('Save').click();
  await see('L-0001 would be 850% larger than it is on record.');
  await button('Go back and check').click();
  await field('Length').fill('1900');
  await button('Save').click();
  await see('L-0001 is now 1900 mm');
  expect(app.errors).toEqual([]);
});
