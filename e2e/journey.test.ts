// The product's spine, on real Chromium, real SQLite and the real solver.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { hasPoppler, pagesOf } from '../renderer/print/testing/pdf.ts';
import { addMaterial } from './testing/cutting-shop.ts';
import { startApp, type App } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

let app: App;
const { button, call, press, see, visit } = screenOf(() => app);

beforeAll(async () => {
  app = await startApp();
  await addMaterial(call, 'Tube', 'bar');
});
afterAll(() => app.close());

async function enterOrder(customer: string, lines: string[][]) {
  await visit('orders');
  await button('New order').first().click();
  await eventually(() => app.page.getByLabel('Customer').inputValue()).toBe('');
  await app.page.getByLabel('Customer').fill(customer);
  for (const [row, cells] of lines.entries()) {
    await app.page.locator(`[data-row="${row}"][data-column="0"]`).click();
    for (const text of ['Tube', ...cells]) {
      await app.page.keyboard.type(text);
      await press('Tab');
    }
  }
  const parts = lines.reduce((count, cells) => count + Number(cells[2]), 0);
  await eventually(async () => (await call('orders.list', { text: customer })).rows[0]?.parts).toBe(parts);
}

async function planOpenOrders() {
  await app.page.getByRole('link', { name: 'Plans' }).click();
  await button('Plan').click();
  await button('Book as cut').waitFor();
  await see('No plan is cheaper');
}

async function book() {
  await button('Book as cut').click();
  await app.page.getByRole('dialog').getByRole('button', { name: 'Book as cut' }).click();
  await see('is booked');
}

test('an order is entered, planned, printed and booked, and after a restart the next one uses its leftover', async () => {
  await enterOrder('Example Gates', [
    ['Post', '1450', '4'],
    ['Rail', '2200', '1'],
  ]);
  await planOpenOrders();
  await see('2 bars');

  await button('Print').click();
  await see(/^\d+ pages?$/);
  const pdf = await app.page.pdf({ preferCSSPageSize: true });
  expect(pdf.subarray(0, 5).toString()).toBe('%PDF-');
  if (hasPoppler) {
    const text = pagesOf(pdf)
      .map((page) => page.text)
      .join(' ');
    for (const words of ['Plan 1', 'Post', '1450', 'Rail', '2200']) expect(text).toContain(words);
  }
  await press('Escape');

  await book();
  expect(await call('stock.list', {})).toMatchObject([{ onHand: 18 }]);
  expect((await call('orders.list', {})).rows).toMatchObject([{ state: 'done' }]);
  const longest = (await call('rack.list', { sort: 'size', descending: true })).rows[0];

  await app.restart();
  await enterOrder('Example Shelving', [['Beam', String(longest.length - 100), '1']]);
  await planOpenOrders();
  const pattern = await app.page.getByRole('article', { name: 'Pattern 1' }).innerText();
  expect(pattern).toContain('From the rack');
  expect(pattern).toContain(longest.id);

  await book();
  expect((await call('rack.find', { id: longest.id })).leftover.onRack).toBe(false);
  expect(await call('stock.list', {})).toMatchObject([{ onHand: 18 }]);
  expect(app.errors).toEqual([]);
});
