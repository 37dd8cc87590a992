import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import type { Material } from '../electron/service/api.ts';
import { startApp, type App } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

let app: App;
beforeAll(async () => {
  app = await startApp();
  await app.call('shop.loadExample', { language: 'en' });
});
afterAll(async () => {
  await app.close();
  expect(app.errors).toEqual([]);
});

const { button, faults, see, visit } = screenOf(() => app);
const material = async (id: number) =>
  ((await app.call('materials.list')) as Material[]).find((each) => each.id === id);

async function fill(values: Record<string, string>) {
  for (const [label, text] of Object.entries(values)) {
    await app.page.getByLabel(label, { exact: true }).fill(text);
    await app.page.keyboard.press('Enter');
  }
}

test('rules set in a planner’s words reach the job', async () => {
  await visit('settings/materials/1');
  await app.page.getByRole('radio', { name: 'Least waste' }).check();
  await app.page.getByLabel('A stack holds').selectOption({ label: 'One order' });
  await app.page.getByText('More rules for leftovers').click();
  await fill({
    'Only these sizes': '1 m; 1500',
    'Plans value a leftover at': '60',
    'Room on the rack': '30',
    'Waste from a leftover counts': '0.5',
  });
  await visit('settings/machines/1');
  await fill({
    Kerf: '1/8"',
    'At the end, in the clamp': '40',
    'Room for stacks': '3',
    'Cost of a set-up': '2',
  });
  await eventually(() => app.call('machines.list')).toContainEqual(
    expect.objectContaining({ rules: { kerf: 3.175, trim: [10, 40], maxOpenStacks: 3, setupCost: 2 } }),
  );

  const { id, jobs } = await app.call('plans.start', { orders: [1], materials: [1], seconds: 0.1 });
  await app.call('plans.wait', { id });
  expect(jobs[0].job).toMatchObject({
    machine: { kerf: 3.175, maxOpenStacks: 3 },
    leftovers: { min: 500, sizes: [1000, 1500], credit: 0.6, rackLimit: 30 },
    objective: { type: 'waste', useWeight: 0.5 },
  });
  expect(jobs[0].material.stackBy).toBe('order');
});

test('a refused rule stays in the form with its cause, until it is mended', async () => {
  await visit('settings/materials/5');
  await fill({ 'Narrowest, Thin': '500' });
  await app.page.getByText('Class Thin: its least width is more than its greatest.').waitFor();
  expect((await material(5))?.classes?.[0].minWidth).toBe(150);
  await fill({ 'Widest, Thin': '600' });
  await app.page.getByText('Not saved.').waitFor({ state: 'detached' });
  expect((await material(5))?.classes?.[0]).toMatchObject({ minWidth: 500, maxWidth: 600 });
});

test('a section gives its turns and weight, older materials are offered gathering, and several change at once', async () => {
  const add = async (name: string): Promise<number> =>
    (await app.call('materials.save', { name, kind: 'bar', unit: 'mm', leftovers: { min: 300 } })).id;
  const ids = [await add('Older U'), await add('Older L')];
  await visit(`settings/materials/${ids[0]}`);
  await app.page.getByRole('heading', { name: 'Older U' }).waitFor();
  expect(await app.page.getByLabel('Section', { exact: true }).isVisible()).toBe(false);
  await app.page.getByText('Section, grade and weight').click();
  await app.page.getByLabel('Section', { exact: true }).selectOption({ label: 'Channel' });
  await fill({ Height: '100', Width: '50', 'Web thickness': '6', 'Flange thickness': '8' });
  await eventually(() => app.page.getByLabel('Weight', { exact: true }).getAttribute('placeholder')).toBe(
    '10.236',
  );
  expect(await app.page.getByLabel('End for end and upside down').isChecked()).toBe(true);
  await app.page.getByLabel('Upside down', { exact: true }).check();
  await eventually(() => material(ids[0])).toMatchObject({ section: { flange: 8 }, turns: ['roll', 'spin'] });

  await button('Gather leftovers').click();
  await eventually(() => app.page.getByRole('checkbox', { name: 'Gather leftovers' }).isChecked()).toBe(true);
  await button('Use the usual cost').click();
  await eventually(() => app.page.getByLabel('Carrying a leftover costs').inputValue()).toBe('3');
  expect((await material(ids[1]))?.carryShare).toBe(0.03);

  await button('Change several').click();
  const dialog = app.page.getByRole('dialog');
  await dialog.getByLabel('Search').fill('older');
  await dialog.getByLabel('All of these').check();
  await dialog.getByLabel('Grade').fill('S235JR');
  await dialog.getByLabel('Smallest leftover').fill('1 m');
  expect(await faults()).toEqual([]);
  await button('Save').click();
  await eventually(() => app.page.getByLabel('Smallest leftover').first().inputValue()).toBe('1000');
  for (const id of ids)
    expect(await material(id)).toMatchObject({ grade: 'S235JR', leftovers: { min: 1000, gather: true } });
  expect((await material(1))?.grade).not.toBe('S235JR');
});

test('lines follow a band that is renamed and thickened, and it is not deleted from under them', async () => {
  await app.call('materials.save', { name: 'Ash', kind: 'panel', unit: 'mm' });
  await visit('settings/bands');
  await button('Add a band').click();
  await fill({ Name: 'Ash edge', Thickness: '1' });
  await button('Change Ash edge').waitFor();
  const cells = { material: 'Ash', length: '700', width: '400', quantity: '1', bandL1: 'ash edge' };
  const { id } = await app.call('orders.create', { lines: [cells] });

  await button('Change Ash edge').click();
  await app.page.getByLabel('Name').fill('Ash 2 mm');
  await fill({ Thickness: '2' });
  await eventually(async () => (await app.call('orders.get', { id })).lines).toMatchObject([
    { cells: { bandL1: 'Ash 2 mm' }, part: { width: 398 } },
  ]);
  await button('Change Ash 2 mm').click();
  await button('Delete').click();
  await see('Ash 2 mm cannot be deleted');
});

test('language and theme change at once', async () => {
  onTestFinished(() => app.call('settings.update', { language: 'en' }));
  await visit('settings/general');
  await app.page.getByLabel('Theme').selectOption({ label: 'Dark' });
  await app.page.getByLabel('Language · Idioma').selectOption({ label: 'Português' });
  await app.page.getByRole('link', { name: 'Estante' }).waitFor();
  expect(await app.page.locator('html[lang|=pt][data-theme=dark]').count()).toBe(1);
});

test('another file is refused if it is no shop, and left as it was', async () => {
  const file = join(app.folder, 'notes.txt');
  writeFileSync(file, 'Not a shop, but long enough to have a header. '.repeat(9));
  await visit('settings/data');
  app.page.once('dialog', (prompt) => prompt.accept(file));
  await button('Open another shop file…').click();
  expect(await app.page.getByRole('alert').textContent()).toContain('notes.txt');
  expect(readFileSync(file, 'utf8')).toMatch(/^Not a shop/);
});

test('a damaged file is met with the offer of its backup', async () => {
  await button('Back up now').click();
  await app.page.getByRole('cell', { name: 'Made by hand' }).waitFor();
  // The service lets go of the file before it is spoiled.
  const other = join(app.folder, 'other.db');
  await app.call('shop.open', { file: other, create: true });
  writeFileSync(app.dbFile, readFileSync(app.dbFile).fill(0xff, 4096));

  await app.restart();
  await app.page.getByRole('heading', { name: 'The shop file cannot be opened' }).waitFor();
  await button('Restore…').first().click();
  await button('Restore').click();
  await app.page.getByRole('link', { name: 'Orders' }).click();
  await app.page.getByText('Example Kitchens').waitFor();
  expect((await material(1))?.leftovers?.rackLimit).toBe(30);
});
