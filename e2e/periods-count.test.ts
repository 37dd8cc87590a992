// Two lists are imported, planned, printed and half cut, and Periods is held against a count on paper.
import { expect, onTestFinished, test } from 'vitest';
import { draftOf } from './testing/cutting-shop.ts';
import { startApp } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

const LISTS = {
  'wardrobe.csv':
    'Cabinet,Part,Length,Width,Qty,Material,Edge L1,Edge L2,Edge W1,Edge W2\n' +
    'W1,Back,2002,1504,2,Ash MFC 19,Ash 2mm,Ash 2mm,ABS 22x1,ABS 22x1',
  'hall.csv': 'Profile,Grade,Part Mark,Qty,Length[mm],Unit Weight (kg)\nIPE220,S275JR,r1,5,4000,104.8',
};

test('the figures under Periods agree with a count on paper', async () => {
  const app = await startApp();
  onTestFinished(() => app.close());
  const { page } = app;
  const { button, call, choose, see, visit } = screenOf(() => app);

  for (const [name, text] of Object.entries(LISTS)) {
    await visit('orders');
    await button(/^Import/)
      .last()
      .click();
    const chooser = page.waitForEvent('filechooser');
    await button('Choose a file…').click();
    await (await chooser).setFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
    await button(/^Import \d+ rows?$/).click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  }
  // One size of each is kept: bars of 6 m at 50, and sheets of 2800 × 2070 at 80.
  const sizes = await call('stock.list', {});
  for (const { id, length, onHand, reserved, expected, ...size } of sizes)
    if (length === 6000 || length === 2800)
      await call('stock.save', { ...size, id, length, cost: size.width ? 80 : 50 });
    else await call('stock.delete', { id });

  await visit('rack/stock');
  await button('Count stock').click();
  await page.keyboard.type('3\n1\n');
  expect((await call('ledger.list', {})).total).toBe(0);
  await page.keyboard.press('Enter');
  await see('2 sizes corrected');

  const { id } = await draftOf(call, [1, 2]);
  await visit(`plans/${id}`);
  await button(/^Print/).click();
  await page.getByRole('dialog').getByText('2000 × 1500').filter({ visible: true }).first().waitFor();
  await page.keyboard.press('Escape');
  await button('Release').click();
  await button('At the saw').click();
  await button('Sheet 1 of 2 is cut').click();
  await button('Sheet 2 of 2 is cut').waitFor();
  await page.getByRole('button', { name: /^IPE220/ }).click();
  await button('Bar 1 of 5 is cut').click();
  await button('Bar 2 of 5 is cut').click();
  await see('3 of 7 cut');
  await choose('Close it half cut', 'Something went wrong');
  await eventually(async () => (await call('plans.get', { id })).summaries).toMatchObject([
    { cost: 80, stockPieces: 1 },
    { cost: 100, stockPieces: 2 },
  ]);

  // Of the two bars, one was counted and one is owed. Four more come, and one of them makes up for it.
  await visit('periods');
  await button('Receive…').click();
  await page.getByLabel('Quantity').fill('4');
  await button('Receive').click();
  await see('of which 1 had been cut already');
  async function figures(material: RegExp) {
    const table = page.locator('section', { hasText: 'By material' });
    const names = await table.getByRole('columnheader').allInnerTexts();
    const cells = await table.getByRole('row', { name: material }).getByRole('cell').allInnerTexts();
    return Object.fromEntries(cells.map((text, at) => [names[at + 1], text.trim()]));
  }
  await eventually(() => figures(/IPE220/)).toMatchObject({
    Counts: '6 m',
    Bought: '4 · 24 m',
    'New stock cut': '2 · 12 m',
    'Cost of the stock cut': '100.00',
    Parts: '8 m',
  });
  expect(await figures(/Ash/)).toMatchObject({
    Counts: '17.39 m²',
    Bought: '–',
    'New stock cut': '1 · 5.8 m²',
    'Cost of the stock cut': '80.00',
    Parts: '3 m²',
  });
  expect((await call('stock.list', {})).map(({ onHand }: { onHand: number }) => onHand)).toEqual([2, 3]);
  expect(app.errors).toEqual([]);
});
