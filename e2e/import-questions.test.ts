// A workbook with unknown headers, a hidden row and blank materials, from the preview to undoing it.
import { utils, write } from '@e965/xlsx';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp, type App } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

let app: App;
beforeAll(async () => void (app = await startApp()));
afterAll(() => app.close());

test('the planner names columns, answers, gets an enquiry, and is warned before undoing typed lines', async () => {
  const { page } = app;
  const button = (name: string | RegExp) =>
    page.getByRole('button', { name }).filter({ visible: true }).last();
  await app.call('materials.save', { name: 'Koivu', kind: 'panel', unit: 'mm' });
  await app.call('orders.create', { reference: 'Other' });
  await page.reload();
  await screenOf(() => app).visit('orders');
  await page.getByText('Enquiries', { exact: true }).click();
  await button('Import').click();
  const sheet = utils.aoa_to_sheet([
    ['Osa', 'Aine', 'Pituus', 'Leveys', 'Kpl', 'Edge L1'],
    ['Sivu', 'Koivu', 720, 560, 2, 'ABS 23x0.8'],
    ['Hylly', null, 564, 540, 3, 'No edge'],
    ['Kansi', null, 600, 560, 1],
  ]);
  sheet['!rows'] = [{}, {}, {}, { hidden: true }];
  const buffer = write(utils.book_new(sheet, 'Osat'), { type: 'buffer', bookType: 'xlsx' });
  const dialog = page.getByRole('dialog');
  await dialog
    .locator('input[type=file]')
    .setInputFiles({ name: 'osat.xlsx', mimeType: 'application/zip', buffer });

  await button('Include hidden rows').waitFor();
  await button('Include hidden rows').click();
  await dialog.getByRole('checkbox', { name: 'Include hidden rows' }).waitFor();
  await dialog.getByLabel('Aine', { exact: true }).selectOption({ label: 'Material' });
  await dialog.getByLabel('Thickness of “ABS 23x0.8”').waitFor();
  await button('Same material as the row above').click();
  await button('Import 3 rows').click();
  const undo = page.getByText('Imported 3 rows').locator('..').getByRole('button', { name: 'Undo' });
  await undo.waitFor();

  const enquiries = async () => (await app.call('orders.list', { state: 'enquiry' })).rows;
  const [{ id }] = await enquiries();
  const { lines } = await app.call('orders.get', { id });
  expect(lines.map(({ cells }) => [cells.material, cells.quantity])).toEqual([
    ['Koivu', '2'],
    ['Koivu', '3'],
    ['Koivu', '1'],
  ]);
  await app.call('orders.saveLines', { order: id, lines: [{ cells: { name: 'Typed' } }] });
  await undo.click();
  await page.getByText('Lines were typed or changed after this import').waitFor();
  expect(await enquiries()).toHaveLength(1);
  await undo.click();
  await eventually(enquiries).toEqual([]);
  expect(app.errors).toEqual([]);
});
