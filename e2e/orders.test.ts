import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Cells, Order } from '../electron/service/api.ts';
import { startApp, type App } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

const TUBE = 'Steel tube 40 × 40';
let app: App;
let id: number;

beforeAll(async () => {
  app = await startApp({ permissions: ['clipboard-read', 'clipboard-write'] });
  await app.call('shop.loadExample', { language: 'en' });
});
afterAll(async () => {
  await app.close();
  expect(app.errors).toEqual([]);
});

const { button, choose, see, faults } = screenOf(() => app);

const cell = (row: number, column: number) =>
  app.page.locator(`[data-row="${row}"][data-column="${column}"]`);

async function open(lines: Cells[] = []) {
  ({ id } = await app.call('orders.create', { lines }));
  await app.page.goto(`${app.url}#/orders/${id}`);
  await eventually(() => app.page.getByLabel('Order', { exact: true }).inputValue()).toBe(`${id}`);
  await cell(0, 0).click();
}

/** Types text, and presses what stands in braces. */
async function keys(script: string) {
  for (const [, key, text] of script.matchAll(/\{(.+?)\}|([^{]+)/g))
    await (key ? app.page.keyboard.press(key) : app.page.keyboard.type(text));
}

async function paste(text: string) {
  await app.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await keys('{ControlOrMeta+v}');
}

async function stored(): Promise<Order> {
  await app.page.getByText('Saved', { exact: true }).waitFor();
  return app.call('orders.get', { id });
}
const storedCells = async () => (await stored()).lines.map(({ cells }) => cells);

test('the first order is shown without touching the address, where it could undo a move to another', async () => {
  await eventually(() => app.page.getByLabel('Order', { exact: true }).inputValue()).toBe('1001');
  expect(await app.page.evaluate(() => location.hash)).toBe('');
});

test('lines are typed as in a spreadsheet, and a wrong cell survives a restart', async () => {
  await open();
  await keys(`tube{Tab}Post{Tab}4' 9 1/2"{Tab}4{Enter}{Tab}Rail{Tab}9o0{Tab}2{Enter}`);
  const { lines } = await stored();
  expect(lines[0].part).toMatchObject({ length: 1460.5, quantity: 4 });
  expect(lines[1].cells).toEqual({ material: TUBE, name: 'Rail', length: '9o0', quantity: '2' });

  await app.restart();
  await app.page.goto(`${app.url}#/orders/${id}`);
  await app.page.getByRole('button', { name: '1 line to correct' }).click();
  expect(await app.page.getByRole('alert').textContent()).toBe('“9o0” is not a size');
  await keys('1{Escape}{F2}{Backspace}{Backspace}00{Enter}');
  expect((await stored()).lines[1].part?.length).toBe(900);
});

test('ranges are pasted, copied, filled, deleted, undone and redone', async () => {
  await open([{ material: TUBE }]);
  await keys('{ArrowRight}');
  await paste('A\t100\t1\r\nB\t200\t2\r\nC\t300\t3\r\n');
  const pasted = await storedCells();
  expect(pasted[2]).toEqual({ material: TUBE, name: 'C', length: '300', quantity: '3' });

  await keys('{Shift+ArrowRight}{Shift+ArrowDown}{ControlOrMeta+c}');
  expect(await app.page.evaluate(() => navigator.clipboard.readText())).toBe('A\t100\nB\t200');
  await cell(0, 3).click();
  await cell(2, 3).click({ modifiers: ['Shift'] });
  await keys('{ControlOrMeta+d}');
  await cell(1, 1).click();
  await keys('{ControlOrMeta+Delete}');
  expect(await storedCells()).toEqual([pasted[0], { ...pasted[2], quantity: '1' }]);

  await keys('{ControlOrMeta+z}{ControlOrMeta+z}');
  expect(await storedCells()).toEqual(pasted);
  await keys('{ControlOrMeta+y}');
  expect((await stored()).parts).toBe(3);
});

test('a pasted list with headings finds its columns', async () => {
  await open([]);
  await paste(`Qty\tLength\tMaterial\n5\t1.2 m\t${TUBE}`);
  expect(await storedCells()).toEqual([{ material: TUBE, length: '1.2 m', quantity: '5' }]);
});

test('a banded panel shows its cut size, and strips by weight their window', async () => {
  await open();
  await keys('oak{Tab}Door{Tab}700{Tab}400{Tab}2{Tab}{Tab}x{Tab}2{Enter}');
  await keys('{Home}coil{Tab}Strip{Tab}100{Tab}{Tab}2500{Tab}th{Enter}');
  await app.page.getByText('cut 700 × 397').waitFor();
  await app.page.getByText('2,500 to 2,750 kg').waitFor();
  expect((await stored()).lines.map(({ part }) => part)).toMatchObject([
    { rotate: false },
    { class: 'Thin' },
  ]);
});

test('a line that is short of its weight says so, and can be accepted as it is', async () => {
  await open([{ material: 'Steel coil SAE 1008', width: '100', weight: '3 t' }]);
  const plan = await app.call('plans.start', { orders: [id], seconds: 0.5 });
  await app.call('plans.wait', { id: plan.id });
  await app.call('plans.book', { id: plan.id });
  await button('Spoiled parts…').click();
  await keys('{Enter}');
  await see(/Line 1 has .* kg and lacks/);
  await button('Accept the weight delivered').click();
  await eventually(async () => (await stored()).state).toBe('done');
});

test('what is being typed is saved on leaving the screen', async () => {
  await open([{ material: TUBE, length: '500', quantity: '1' }]);
  await keys('{Tab}Last word{Alt+4}');
  await app.page.getByRole('heading', { name: 'Rack' }).waitFor();
  const name = async () => (await app.call('orders.get', { id })).lines[0].cells.name;
  await eventually(name).toBe('Last word');
});

test('a cut line cannot be deleted, but its part can be spoiled and needed again', async () => {
  await open([{ material: TUBE, length: '500', quantity: '1' }]);
  const plan = await app.call('plans.start', { orders: [id], seconds: 1 });
  await app.call('plans.wait', { id: plan.id });
  await app.call('plans.book', { id: plan.id });
  await app.page.getByRole('gridcell', { name: 'Cut', exact: true }).waitFor();
  await keys('{ControlOrMeta+Delete}');
  await app.page.getByRole('alert').getByText('Line 1 has parts').waitFor();
  expect(await cell(0, 2).textContent()).toContain('500');
  expect((await stored()).lines).toHaveLength(1);

  await app.page.getByRole('button', { name: 'Spoiled parts…' }).click();
  await keys('{Enter}');
  await app.page.getByText('1 part is needed again').waitFor();
  await app.page.getByText('Line 1 has parts').waitFor({ state: 'detached' });
  expect(await stored()).toMatchObject({ state: 'open', done: 0 });
});

test('doors take sums and named bands, are multiplied and become a matched pair', async () => {
  await open();
  await keys('oak{Tab}Door{Tab}720-2*3{Tab}396{Tab}2{Tab}{Tab}oak 2{Tab}1{Enter}{ArrowUp}');
  await see('cut 714 × 393');
  await choose('Multiply', 'Selected lines');
  await keys('{ControlOrMeta+a}3{Enter}');
  await eventually(async () => (await stored()).parts).toBe(6);
  await choose('Match the grain', 'Selected lines');
  expect(await faults()).toEqual([]);
  await button('Make the set').click();
  await eventually(async () => (await stored()).sets).toMatchObject([
    { length: 714, width: 790, fits: true },
  ]);
  await cell(0, 3).click();
  await keys('700{Enter}');
  await see('fits no sheet of Oak veneer 18');
  await keys('{ControlOrMeta+z}');
  await app.page.getByText('fits no sheet').waitFor({ state: 'detached' });
});

test('a pasted list revises a cut order in one step, and what is no longer wanted goes to the rack', async () => {
  await open([
    { material: TUBE, name: 'Post', length: '1400', quantity: '2' },
    { material: TUBE, name: 'Rail', length: '900', quantity: '2' },
  ]);
  await choose('Quote');
  await button('Keep this quote').click();
  await see('Quoted on');
  await keys('{Escape}');
  const [plan] = (await app.call('plans.list', { order: id })).rows;
  await app.call('plans.book', { id: plan.id });
  await button('Quoted against booked…').click();
  await see('Difference');
  await keys('{Escape}');

  await cell(0, 1).click();
  await paste('Part\tLength\tQty\nPost\t1500\t2\nRail\t900\t2');
  await see('2 parts were cut at the old size');
  await button('Apply the changes').click();
  await see('2 cut parts are no longer wanted');
  await keys('{ControlOrMeta+z}');
  await eventually(stored).toMatchObject({ state: 'done', surplus: [] });

  await cell(0, 1).click();
  await paste('Part\tLength\tQty\nRail\t900\t2');
  await see('0 new, 0 changed, 1 gone, 1 as before');
  await button('Apply the changes').click();
  await button('To rack or scrap…').click();
  await button('Put them away').click();
  await see(/on the rack: L-\d+, L-\d+/);
  expect(await stored()).toMatchObject({ state: 'done', parts: 2, surplus: [] });
});

test('lines copied from one order keep their meaning in another, and no band hides behind Status', async () => {
  await app.call('materials.save', { name: 'White melamine 18', kind: 'panel', unit: 'mm' });
  const { name: band } = await app.call('bands.save', { name: 'ABS white 23 × 0.8', thickness: 0.8 });
  const bands = { bandL1: band, bandL2: band, bandW1: band, bandW2: band };
  const door = { material: 'White melamine 18', assembly: 'B1', name: 'Door', quantity: '2', ...bands };
  const source = await app.call('orders.create', { lines: [{ ...door, length: '716', width: '296' }] });
  ({ id } = await app.call('orders.create', { unit: 'in' }));
  await app.page.setViewportSize({ width: 1280, height: 720 });
  await app.page.goto(`${app.url}#/orders/${source.id}`);
  await see('1 = ABS white');
  const [lastBand, status] = await Promise.all([10, 11].map((column) => cell(0, column).boundingBox()));
  expect(lastBand.x + lastBand.width).toBeLessThanOrEqual(status.x + 1);
  await cell(0, 0).click();
  await keys('{ControlOrMeta+a}{ControlOrMeta+c}');
  await app.page.goto(`${app.url}#/orders/${id}`);
  await see('Choose a material and type the first part');
  await cell(0, 0).click();
  await keys('{ControlOrMeta+v}');
  await see('1 line · 2 parts');
  expect(await storedCells()).toEqual([{ ...door, length: '716 mm', width: '296 mm' }]);
  await app.page.setViewportSize({ width: 1366, height: 768 });
});

test('a deleted order comes back with Undo', async () => {
  await open([{ material: TUBE, length: '500', quantity: '1' }]);
  await app.page.getByRole('button', { name: 'More actions' }).click();
  await app.page.getByRole('menuitem', { name: 'Delete' }).click();
  await app.page.locator('.toast', { hasText: 'deleted' }).getByRole('button', { name: 'Undo' }).click();
  await app.page.getByText(`Undone: Order ${id} deleted`).waitFor();
  expect((await app.call('orders.get', { id })).lines).toHaveLength(1);
});

test('of 5,000 lines only those in view are drawn, and the last is a key away', async () => {
  await open(
    Array.from({ length: 5000 }, (_, at) => ({ material: TUBE, length: `${100 + at}`, quantity: '1' })),
  );
  await keys('{ControlOrMeta+ArrowDown}{ArrowUp}{Tab}Last{Enter}');
  expect((await storedCells())[4999].name).toBe('Last');
  expect(await app.page.getByRole('rowheader').count()).toBeLessThan(60);
  await keys('{Escape}{Tab}');
  expect(await app.page.locator('[role=grid][aria-multiselectable] :focus').count()).toBe(0);
});

test('mitres are one click away, with a picture, and are measured to the short point', async () => {
  await open([{ material: TUBE, name: 'Sill', length: '1000' }]);
  await button('Columns').click();
  await app.page.getByRole('menuitem', { name: 'Mitres', exact: true }).click();
  await cell(0, 3).click();
  await keys('45{Tab}-45{Tab}');
  await eventually(() => app.page.locator('figure .part').innerText()).toMatch(/Start\s+45°.*End\s+-45°/s);
  await keys('sh{Tab}2{ArrowLeft}');
  await see('1080 mm tip to tip');
  expect((await storedCells())[0]).toMatchObject({ angle1: '45', angle2: '-45', point: 'short' });
});
