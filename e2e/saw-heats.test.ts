import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { addOrder, draftOf } from './testing/cutting-shop.ts';
import { startApp } from './testing/index.ts';
import { screenOf } from './testing/screen.ts';

test('bundles are cut from named heats, the rest is bought, and every part is traced', async () => {
  const app = await startApp();
  onTestFinished(() => app.close());
  const { page } = app;
  const { button, call, faults, see, visit } = screenOf(() => app);
  const inDialog = (name: string) => page.getByRole('dialog').getByRole('button', { name, exact: true });
  async function exported(): Promise<string[]> {
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Export' }).last().click();
    await page.getByRole('menuitem', { name: 'Table (CSV)' }).click();
    return readFileSync(await (await download).path(), 'utf8')
      .trim()
      .split(/\r?\n/);
  }
  const saw = await call('machines.save', { name: 'Band saw', kind: 'bar', rules: { kerf: 2, book: 3 } });
  const steel = { name: 'IPE200', kind: 'bar', unit: 'mm', grade: 'S355', kgPerMetre: 22.4, machine: saw.id };
  const { id: material } = await call('materials.save', steel);
  const size = { length: 6000, price: { amount: 1000, per: 'tonne' }, supplier: 'Mill', buyable: true };
  const { id: stock } = await call('stock.save', { material, ...size, onHand: 2, lot: 'H1' });
  await call('deliveries.receive', { stock, quantity: 3, lot: 'H2' });
  const order = await addOrder(
    call,
    'IPE200',
    [['Beam', 5000, 7, { assembly: 'Hall', note: 'Drill first' }]],
    { reference: 'CE' },
  );
  const { id } = await draftOf(call, [order]);

  await visit(`plans/${id}`);
  await button('Purchase list…').click();
  await page
    .getByRole('dialog')
    .getByRole('row', { name: /^IPE200 6000 mm 2 269 kg 268.80/ })
    .waitFor();
  expect(await faults()).toEqual([]);
  await button('Make the purchase orders').click();
  await see('Purchase order 1 is made');

  await button('Release').click();
  await button('At the saw').click();
  await see('2 bundles of 3, 1 of 1');
  await see('Drill first');
  await button('H2').click();
  expect(await faults()).toEqual([]);
  await button('Bundle 1 of 3 is cut: 3 bars').click();
  await button('Bundle 2 of 3 is cut: 3 bars').click();
  await see('No piece of lot H2 is on hand');
  await visit(`plans/${id}`);
  await button('Book as cut').click();
  await see('Lots that were taken');
  await inDialog('Book as cut').click();
  await see('2 pieces of IPE200 were not on hand');

  await visit('rack/deliveries');
  await see('They are owed');
  await page.getByRole('grid').getByRole('button', { name: 'Receive…' }).click();
  await page.getByLabel('Lot or heat').fill('H3');
  await inDialog('Receive').click();
  await see('2 pieces received, of which 2 had been cut already');

  await button('Trace a lot or heat').click();
  await page.getByLabel('Lot or heat', { exact: true }).fill('h1');
  await page.getByRole('row', { name: /^CE .* 2 H1 assumed/ }).waitFor();
  expect(await faults()).toEqual([]);
  await button('Confirm').click();
  await page.getByRole('row', { name: /^CE .* 2 H1 New stock/ }).waitFor();
  expect((await exported())[1]).toMatch(/^CE,Example Works,Hall · Beam,IPE200,5000,,mm,2,,H1,no,/);
  await page.keyboard.press('Escape');
  const { parts } = await call('lots.trace', { order });
  expect(parts.map((row: Record<string, unknown>) => [row.quantity, row.lot, row.lotAssumed])).toEqual([
    [3, 'H2', false],
    [2, 'H1', false],
    [2, 'H3', true],
  ]);

  await visit('rack/history');
  await see('Cut before it was received');
  const history = (await exported()).slice(1).map((line) => line.split(','));
  expect(history.map((cells) => `${cells[2]} ${cells[10]}`)).toEqual([
    ...['Counted 2', 'Received 3', 'Cut -3', 'Cut before it was received 2', 'Cut -2', 'Cut -2'],
    ...['Received 2', 'Made up for stock that was owed -2'],
  ]);
  expect(app.errors).toEqual([]);
});
