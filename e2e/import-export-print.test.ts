// The three dialogs in Chromium, on the real service.
import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { workbook } from '../electron/files/testing/files.ts';
import { barcodesOn, hasPoppler, pagesOf } from '../renderer/print/testing/pdf.ts';
import { startApp, type App } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

let app: App;
let planId: number;

beforeAll(async () => {
  app = await startApp();
  const { orders } = await app.call('shop.loadExample', { language: 'en' });
  planId = (await app.call('plans.start', { orders: orders.slice(0, 3), seconds: 0.5 })).id;
  await app.call('plans.wait', { id: planId });
  await app.page.reload();
});
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app.close());

const dialog = () => app.page.getByRole('dialog');
const button = (name: string | RegExp) =>
  app.page.getByRole('button', { name }).filter({ visible: true }).last();
const { visit } = screenOf(() => app);
const focused = () => app.page.evaluate(() => document.activeElement!.textContent!.trim());

/** What axe finds in the dialog, in light and in dark; and whether it leaves the window. */
async function faults() {
  const found = [];
  await app.page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light'] as const) {
    await app.page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    // The previewed paper is black on white in both schemes, and its thousands of words take axe long.
    const { violations } = await app.page.evaluate(() =>
      window.axe.run({ include: 'dialog[open]', exclude: '.sheet' }),
    );
    found.push(...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`));
  }
  const { x, y, width, height } = (await dialog().boundingBox())!;
  return x + width > 1366 || y + height > 768 ? [...found, 'too large'] : found;
}

function hand(type: 'paste' | 'drop', text: string) {
  return app.page.evaluate(
    ([type, text]) => {
      const data = new DataTransfer();
      if (type === 'paste') data.setData('text/plain', text);
      else data.items.add(new File([text], 'dropped.csv'));
      const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
      document.activeElement!.dispatchEvent(
        type === 'paste' ? new ClipboardEvent(type, init) : new DragEvent(type, init),
      );
    },
    [type, text],
  );
}

async function exported(item: string) {
  await button('Export').click();
  const [download] = await Promise.all([
    app.page.waitForEvent('download'),
    app.page.getByRole('menuitem', { name: item }).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test('pasted rows are settled by keyboard, imported, known again, and undone', async () => {
  const list = 'Railing\nName\tLength\tQty\nBaluster\t1.250\t14\nCap\tlong\t2';
  const orders = async () => (await app.call('orders.list', { text: 'Pasted' })).rows;
  await visit('orders');
  await button(/^Import/).click();
  await dialog().getByText('Drop a file here').waitFor();
  expect(await faults()).toEqual([]);
  await hand('paste', list);
  await dialog().getByText('may be 1.25 or 1250').waitFor();
  expect(await button('Import 1 row').isDisabled()).toBe(true);
  expect(await faults()).toEqual([]);

  expect(await focused()).toBe('1.25');
  await app.page.keyboard.press('Tab');
  await app.page.keyboard.press('Enter');
  await dialog().getByRole('cell', { name: '1250 mm' }).waitFor();
  await eventually(focused).toBe('Import 1 row');
  await app.page.keyboard.press('Enter');
  await app.page.getByText('Imported 1 row').waitFor();
  expect(await orders()).toMatchObject([{ parts: 14 }]);
  await button('Undo').click();
  await eventually(orders).toEqual([]);

  await app.call('import.commit', { target: 'orders', name: 'first.csv', data: btoa(list) });
  await hand('drop', list);
  await dialog().getByText('already imported').waitFor();
  await dialog().getByText('Skipped (2)').click();
  await dialog().getByText('The length “long” is not a number.').waitFor();
  await button('Cancel').click();
});

test('a sheet of a workbook, with a column and the unit corrected, becomes leftovers', async () => {
  const buffer = Buffer.from(
    await workbook({
      Notes: [['Counted in May']],
      Rack: [
        ['Material', 'Length', 'Where'],
        ['Brass rod', 85, 'Bin 4'],
      ],
    }),
  );
  await visit('rack');
  await button(/^Import/).click();
  await dialog()
    .locator('input[type=file]')
    .setInputFiles({ name: 'rack.xlsx', mimeType: 'application/zip', buffer });
  await dialog().getByLabel('Where').selectOption({ label: 'Place' });
  await dialog().getByLabel('Sizes without a unit').selectOption({ label: 'centimetres' });
  await dialog().getByLabel('These pieces are leftovers').check();
  await button('Import 1 row').click();
  await dialog().waitFor({ state: 'detached' });
  expect((await app.call('rack.list', { text: 'Brass' })).rows).toMatchObject([
    { length: 850, place: 'Bin 4' },
  ]);
  expect(strFromU8((await exported('CSV')).bytes)).toContain('Brass rod,bar,yes,850');
});

test('the drawings of a plan are exported as SVG files', async () => {
  await visit(`plans/${planId}`);
  await button('Print').waitFor();
  const { name, bytes } = await exported('SVG');
  const files = Object.values(unzipSync(bytes)).map((file) => strFromU8(file));
  const { summaries } = await app.call('plans.get', { id: planId });
  expect([name, files.length]).toEqual([
    `plan-${planId}-svg.zip`,
    summaries.reduce((sum, { patterns }) => sum + patterns, 0),
  ]);
  const drawn = (svg: string) =>
    new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('svg [data-piece]').length;
  expect(await app.page.evaluate(drawn, files[0])).toBeGreaterThan(0);
});

test.skipIf(!hasPoppler)('what the preview shows is what prints: the cut sheet, then labels', async () => {
  const pdf = () => app.page.pdf({ preferCSSPageSize: true });
  const { jobs } = await app.call('plans.release', { id: planId });
  await visit(`plans/${planId}`);
  await button('Print').click();
  const count = parseInt(
    await dialog()
      .getByText(/^\d+ pages$/)
      .innerText(),
  );
  expect(await faults()).toEqual([]);
  const pages = pagesOf(await pdf());
  expect(pages.map(({ text }) => /Example shop · Plan \d+.*? Page (\d+ of \d+)/.exec(text)?.[1])).toEqual(
    Array.from({ length: count }, (_, at) => `${at + 1} of ${count}`),
  );
  const text = pages.map((page) => page.text).join(' ');
  for (const { job } of jobs) for (const { name } of job.parts) expect(text).toContain(name);
  expect(text).not.toContain('Save as PDF');

  await dialog().getByLabel('What to print').selectOption({ label: 'Leftover labels' });
  await dialog().getByLabel('Barcode').selectOption({ label: 'Code 128' });
  // How many leftovers the plan makes depends on the clock, and more than 22 would take a third page.
  await dialog().getByLabel('To label').fill('2');
  await dialog().getByLabel('Start at position').fill('21');
  await app.page.keyboard.press('Tab');
  await dialog().getByText('2 pages').waitFor();
  expect(await faults()).toEqual([]);
  const ids = jobs.flatMap(({ labels }) => Object.values(labels).flat());
  expect(await barcodesOn(await pdf(), 1)).toEqual([`Code128 ${ids[0]}`]);

  // The button hands the browser the pages, and takes them away again.
  await app.page.evaluate(() => {
    window.print = () =>
      void (document.body.dataset.printed = `${document.querySelectorAll('.printed-page').length}`);
  });
  await dialog().getByRole('button', { name: 'Print' }).click();
  await app.page.locator('#print-area').waitFor({ state: 'detached' });
  expect(await app.page.locator('body').getAttribute('data-printed')).toBe('2');
});
