import { expect, onTestFinished, test } from 'vitest';
import { startApp } from './testing/index.ts';
import { eventually } from './testing/screen.ts';

test('a period shows its figures, and keeps them once closed', async () => {
  const app = await startApp();
  onTestFinished(() => app.close());
  const { page } = app;
  const { id: material } = await app.call('materials.save', {
    name: 'Tube',
    kind: 'bar',
    unit: 'mm',
    leftovers: { min: 500 },
  });
  await app.call('stock.save', { material, length: 6000, cost: 60, buyable: true });
  const order = (length: string, quantity: string) =>
    app.call('orders.create', { lines: [{ material: 'Tube', length, quantity }] });
  // The second part comes from the first one's leftover, and wastes 300.
  for (const length of ['4000', '1700']) {
    const { id } = await app.call('plans.start', { orders: [(await order(length, '1')).id], seconds: 30 });
    await app.call('plans.wait', { id });
    await app.call('plans.book', { id });
  }
  await order('5900', '3');

  await page.goto(`${app.url}#/periods`);
  await page.getByRole('link', { name: 'Tube' }).click();
  const figures = async () => {
    const row = page.locator('section', { hasText: 'By period' }).getByRole('row').last();
    await row.waitFor();
    return (await row.getByRole('cell').allInnerTexts()).slice(0, 9).map((text) => text.trim());
  };
  await eventually(figures).toEqual([
    '–',
    '1 · 6 m',
    '1 · 6 m',
    '2 m',
    '5.7 m',
    '2 m',
    '0.3 m 3.8%',
    '60.00',
    '17.00',
  ]);

  await page.getByRole('button', { name: 'Close the period' }).click();
  await page.getByText('1 open order').waitFor();
  await page.getByRole('dialog').getByRole('button', { name: 'Close the period' }).click();
  await page.getByText('in 2 periods').first().waitFor();
  expect((await figures())[4]).toBe('5.7 m');
  expect(app.errors).toEqual([]);
});
