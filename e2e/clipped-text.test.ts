// German has the longest words, so every screen and the main dialogs are checked in it. OFFCUT_TEST_LANGUAGE names another.
import { afterAll, beforeAll, expect, test } from 'vitest';
import * as catalogues from '../locales/index.ts';
import { translate, type Language } from '../solver/model/phrase.ts';
import { clippedText } from './testing/clipped-text.ts';
import { startApp, type App } from './testing/index.ts';
import { screenOf } from './testing/screen.ts';

const language = (process.env.OFFCUT_TEST_LANGUAGE ?? 'de') as Exclude<Language, 'en'>;
// The example shop's customers and suppliers are names.
const messages = Object.entries(catalogues[language]).flatMap(([id, text]) =>
  id.startsWith('Example ') ? [] : text,
);
const spoken = (message: string) => translate(language, message);

let app: App;
const { button, call, choose, visit } = screenOf(() => app);
const clipped = () => app.page.evaluate(clippedText, messages);

/** Calls that the page has made and that are not answered yet. */
let pending = 0;
async function settled() {
  await app.page.evaluate(() => document.querySelectorAll('details').forEach((fold) => (fold.open = true)));
  for (let quiet = 0; quiet < 3; quiet = pending === 0 ? quiet + 1 : 0)
    await app.page.evaluate(() => new Promise(requestAnimationFrame));
}

beforeAll(async () => {
  app = await startApp({ reducedMotion: 'reduce' });
  await call('settings.update', { language, currency: 'EUR' });
  await call('shop.loadExample', { language });
  // Plan 1 is done, those of the kitchen, the coils and the mitres are released, and plan 5 is a draft.
  for (const order of [1, 2, 3, 5, 4]) {
    const { id } = await call('plans.start', { orders: [order], seconds: 0.2 });
    await call('plans.wait', { id });
    if (order !== 4) await call(order === 1 ? 'plans.book' : 'plans.release', { id });
  }
  await app.page.reload();
  await app.page.locator('main h1').waitFor();
  const open = new Set<unknown>();
  const count = (change: 'add' | 'delete') => (request) => {
    if (!request.url().endsWith('/events')) open[change](request);
    pending = open.size;
  };
  app.page
    .on('request', count('add'))
    .on('requestfinished', count('delete'))
    .on('requestfailed', count('delete'));
});
afterAll(async () => {
  await app.close();
  expect(app.errors).toEqual([]);
});

test('text that is cut off or covered is found', async () => {
  const word = spoken('Traceability list');
  await app.page.evaluate((text) => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    const [narrow, upper, lower] = [0, 1, 2].map(() => dialog.appendChild(document.createElement('div')));
    for (const line of [narrow, upper, lower]) line.textContent = text;
    narrow.style.cssText = 'width: 30px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis';
    lower.style.marginTop = '-1em';
    dialog.show();
  }, word);
  expect(await clipped()).toEqual([`cut off: ${word}`, `overlap: ${word} / ${word}`]);
  await app.page.evaluate(() => document.querySelector('body > dialog:last-child')!.remove());
});

/** Of the dialog that has been asked for, which is then closed. */
async function clippedInDialog() {
  await app.page.getByRole('dialog').waitFor();
  await settled();
  const found = await clipped();
  await app.page.keyboard.press('Escape');
  await app.page.getByRole('dialog').waitFor({ state: 'detached' });
  return found;
}

const chooseFile = (list: string) =>
  app.page
    .locator('dialog input[type=file]')
    .first()
    .setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer: Buffer.from(list) });

/** A dialog is opened by a button, or after "›" by an item of the menu. */
test.each([
  ['today', 'Days off'],
  ['today/orders'],
  ['buying', 'Make a purchase order…'],
  ['buying/expected'],
  ['orders/2', '› Quote…', '› Rules of this order…'],
  ['orders/3'],
  ['orders/5'],
  ['plans'],
  ['plans/1', '› Lots and heats…'],
  ['plans/2', 'Print', 'Book as cut'],
  ['plans/3', '› Purchase list…'],
  ['plans/5', '› Compare methods'],
  ['plans/2/saw'],
  ['plans/3/saw', 'Scale weights…'],
  ['plans/4/saw'],
  ['stacks/5'],
  ['rack/leftovers?id=L-0005', 'Add a leftover'],
  ['rack/coils?id=C-24130', 'Receive coils'],
  ['rack/stock', 'Receive a delivery', 'Count stock', 'Add a size'],
  ['rack/deliveries'],
  ['rack/history'],
  ['periods', 'Close the period'],
  ['settings/materials/1', 'Change several', 'Add a material'],
  ['settings/materials/3'],
  ['settings/materials/5'],
  ['settings/machines/1'],
  ['settings/machines/2'],
  ['settings/machines/3'],
  ['settings/bands', 'Add a band'],
  ['settings/general'],
  ['settings/data'],
])('%s', async (place, ...dialogs) => {
  await visit(place);
  await settled();
  const found = await clipped();
  for (const name of dialogs) {
    if (name.startsWith('›')) await choose(spoken(name.slice(2)), spoken('More actions'));
    else await button(spoken(name)).first().click();
    found.push(...(await clippedInDialog()).map((fault) => `${name} ${fault}`));
  }
  expect(found).toEqual([]);
});

test.each(['Multiply…', 'Match the grain…'])('selected lines › %s', async (item) => {
  const { id } = await call('orders.create', {
    lines: [{ material: spoken('Oak veneer 18'), name: 'Door', length: '715', width: '396', quantity: '2' }],
  });
  await visit(`orders/${id}`);
  await settled();
  await app.page.locator('[data-row="0"][data-column="0"]').click();
  await choose(spoken(item), spoken('Selected lines'));
  expect(await clippedInDialog()).toEqual([]);
});

test('a revision of a cut order, and the parts that it no longer wants', async () => {
  await visit('orders/1');
  await settled();
  await choose(spoken('Revise from a file…'), spoken('More actions'));
  const list = `Name;Length;Qty\n${spoken('Post')};1500;12\n${spoken('Brace')};930;4\nLatch;200;2`;
  await chooseFile(list);
  await app.page.getByRole('dialog').getByText('Latch').first().waitFor();
  const found = await clippedInDialog();

  const { lines } = await call('orders.get', { id: 1 });
  await call('orders.revise', { order: 1, lines: lines.slice(2).map(({ cells }) => cells) });
  await button(spoken('To rack or scrap…')).waitFor();
  found.push(...(await clipped()));
  await button(spoken('To rack or scrap…')).click();
  expect([...found, ...(await clippedInDialog())]).toEqual([]);
});

test('the help, and the preview of a list with new materials, a new band and a column left out', async () => {
  const list =
    'Name;Length;Width;Material;Band L1;Drilling\nDoor;716;397;Birch 18;Birch edge;Hinge\nLeg;720;;Ash 40x40;;\nTop;x;;Ash 40x40;;';
  await visit('orders/4');
  await settled();
  await button(spoken('Import')).click();
  await chooseFile(list);
  await app.page.getByRole('dialog').getByText('Door').first().waitFor();
  const found = await clippedInDialog();
  await app.page.keyboard.press('F1');
  await app.page.getByRole('dialog').waitFor();
  expect([...found, ...(await clipped())]).toEqual([]);
});
