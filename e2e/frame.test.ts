// What holds on every screen: the desktop's menus, and messages that go with their cause.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp, type App } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

let app: App;
const { call, visit, press, see } = screenOf(() => app);

/** Stands in for Electron's preload script, over the browser window's server. */
function installHost() {
  const events = new EventSource('events');
  const headers = { 'content-type': 'application/json' };
  window.offcutHost = {
    call: async (name, body) => (await fetch(`call/${name}`, { method: 'POST', headers, body })).text(),
    onEvent(listener) {
      const hear = ({ data }) => listener(data);
      events.addEventListener('message', hear);
      return () => events.removeEventListener('message', hear);
    },
    onCommand: (listener) => ((window.fromMenu = listener), () => {}),
    setLanguage: async () => {},
    region: async () => 'en-GB',
    pickShopFile: async () => ({ ok: true, value: 'nowhere/shop.offcut' }),
  };
}
const menu = (command: string) => app.page.evaluate((given) => void window.fromMenu(given), command);

beforeAll(async () => {
  app = await startApp({ locale: 'en-US' });
  await app.page.addInitScript(installHost);
  await call('shop.loadExample', { language: 'en' });
  await app.page.reload();
});
afterAll(async () => {
  await app.close();
  expect(app.errors).toEqual([]);
});

test('Edit › Undo and Redo work on the grid, and on the text while a cell is typed in', async () => {
  const { id } = await call('orders.create', { lines: [{ name: 'Post' }] });
  await visit(`orders/${id}`);
  const name = async () => (await call('orders.get', { id })).lines[0].cells.name;
  await app.page.getByRole('gridcell', { name: 'Post', exact: true }).click();
  await app.page.keyboard.type('Rail');
  await press('Enter');
  await eventually(name).toBe('Rail');
  await menu('undo');
  await eventually(name).toBe('Post');
  await menu('redo');
  await eventually(name).toBe('Rail');

  await press('F2');
  await press('End');
  await app.page.keyboard.type('ing');
  await menu('undo');
  await eventually(() => app.page.locator('input:focus').inputValue()).toBe('Rail');
  await press('Escape');
});

test('a failure stays until the next change succeeds, and a field’s fault until its text is sound', async () => {
  await visit('settings/general');
  await menu('open-shop');
  await see('no such file');
  const seconds = app.page.getByLabel('Longest search');
  await seconds.fill('x');
  await press('Tab');
  await eventually(() => seconds.getAttribute('aria-invalid')).toBe('true');
  await seconds.fill('7');
  await eventually(() => seconds.getAttribute('aria-invalid')).not.toBe('true');
  expect(await app.page.getByText('no such file').count()).toBe(1);
  await press('Tab');
  await app.page.getByText('no such file').waitFor({ state: 'detached' });
});

test('a typed day follows the system’s region, not its language', async () => {
  const { id } = await call('orders.create', {});
  await visit(`orders/${id}`);
  await app.page.getByLabel('Due', { exact: true }).fill('03/04/2031');
  await press('Tab');
  await eventually(async () => (await call('orders.get', { id })).due).toBe('2031-04-03');
});

test('a form keeps what another window has saved since it opened', async () => {
  const [saw] = await call('machines.list');
  await visit(`settings/machines/${saw.id}`);
  const name = app.page.getByLabel('Name', { exact: true });
  await name.fill('Old saw');
  await call('machines.save', { ...saw, rules: { ...saw.rules, maxOpenStacks: 9 }, base: saw });
  await press('Tab');
  await eventually(async () => (await call('machines.list')).find(({ id }) => id === saw.id)).toMatchObject({
    name: 'Old saw',
    rules: { maxOpenStacks: 9 },
  });
});
