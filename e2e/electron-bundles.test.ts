// The built main and preload bundles, on a stand-in for the `electron` module. electron-real.test.ts has the real one.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Worker } from 'node:worker_threads';
import { afterAll, expect, test, vi } from 'vitest';
import { bundle } from '../build/bundle.ts';
import { DIST, ROOT } from '../build/stamps.ts';
import { startOnStandIn } from './testing/desktop.ts';
import { electronStandIn, loadBundle } from './testing/electron-stand-in.ts';
import { planExampleShop } from './testing/example-shop.ts';
import { temporaryFolder } from './testing/index.ts';

// The tests look at the calls made during start-up.
vi.setConfig({ clearMocks: false });

await bundle(['node', 'renderer']);
const home = temporaryFolder();
const workers: Worker[] = [];
process.on('worker', (worker) => workers.push(worker));
const desktop = await startOnStandIn(ROOT, home);
const { main, window, host } = desktop;

afterAll(async () => {
  await desktop.quit();
  rmSync(home, { recursive: true });
});

const menuOf = ({ Menu }: typeof main) => Menu.setApplicationMenu.mock.lastCall![0];
const menuItem = (id: string) =>
  menuOf(main)
    .flatMap(({ submenu }) => submenu)
    .find((item) => item.id === id);

test('the window is isolated and sandboxed, and the page gets functions only', () => {
  expect(window.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  expect(main.app.enableSandbox).toHaveBeenCalled();
  expect(Object.keys(desktop.exposed)).toEqual(['offcutHost']);
  expect(Object.values(host).every((member) => typeof member === 'function')).toBe(true);
});

test('the page and its scripts come from the own scheme, under a strict content policy', async () => {
  const response = await desktop.fetch(window.url);
  expect(response.headers.get('content-security-policy')).toMatch(/default-src 'none'; script-src 'self';/);
  const scripts = [...(await response.text()).matchAll(/<script[^>]* src="(.*?)"/g)];
  expect(scripts).toHaveLength(2);
  for (const [, src] of scripts)
    expect((await desktop.fetch(new URL(src, window.url).href)).status).toBe(200);
  for (const url of ['offcut://app/..%2Fsheet.js', 'offcut://other/index.html'])
    expect((await desktop.fetch(url)).status).toBe(404);
});

test('the page cannot navigate away, open a window, reach the network or use a device', () => {
  const isPrevented = (url: string) => {
    const preventDefault = vi.fn();
    window.webContents.emit('will-frame-navigate', { url, preventDefault });
    return preventDefault.mock.calls.length > 0;
  };
  const urls = ['https://shop.example/', 'file:///parts.csv', 'offcut://app.example/', `${window.url}#/rack`];
  expect(urls.map(isPrevented)).toEqual([true, true, true, false]);
  expect(window.webContents.setWindowOpenHandler.mock.lastCall![0]()).toEqual({ action: 'deny' });

  const { setPermissionRequestHandler, webRequest } = main.session.defaultSession;
  const answer = vi.fn();
  setPermissionRequestHandler.mock.lastCall![0](window.webContents, 'media', answer);
  webRequest.onBeforeRequest.mock.lastCall![1]({}, answer);
  expect(answer.mock.calls).toEqual([[false], [{ cancel: true }]]);
});

test.each([
  ['another window', { sender: {} }],
  ['a frame that is gone', { senderFrame: null }],
  ['a frame inside the page', { senderFrame: { url: 'offcut://app/', parent: {} } }],
  ['a foreign page', { senderFrame: { url: 'https://shop.example/', parent: null } }],
])('a request from %s is refused', async (_name, from) => {
  await expect(desktop.invoke(from, 'call', 'orders.list', '{}')).rejects.toThrow('Refused');
  await expect(desktop.invoke(from, 'print')).rejects.toThrow('Refused');
});

test('malformed requests are refused', async () => {
  await expect(desktop.invoke({}, 'saveFile', { name: 1 }, 'text')).rejects.toThrow('expected string');
  expect(await desktop.call('no.such.handler')).toMatchObject({ ok: false });
});

test('a plan is made in the worker, and its events reach the page', async () => {
  const heard = vi.fn();
  const stop = host.onEvent(heard);
  expect((await planExampleShop(desktop.call)).patterns.length).toBeGreaterThan(0);
  stop();
  expect(JSON.parse(heard.mock.calls[0][0])).toHaveProperty('type');
});

test("the service's thread is started again when it dies, and the page is told", async () => {
  const heard = vi.fn();
  const stop = host.onEvent(heard);
  await workers[0].terminate();
  stop();
  expect(JSON.parse(heard.mock.lastCall![0])).toEqual({ type: 'changed', by: 'restart' });
  expect(await desktop.call('shop.status')).toMatchObject({ value: { empty: false } });
});

test("the page gets the system's region, which need not be that of its language", async () => {
  expect(await host.region()).toBe('en-IE');
});

test('files are saved where the user says, and a failure is told in words', async () => {
  const choose = (filePath: string) =>
    main.dialog.showSaveDialog.mockResolvedValueOnce({ canceled: !filePath, filePath });
  choose(join(home, 'rack.csv'));
  expect(await host.saveFile('../a/b.csv', new Uint8Array([79, 75]))).toEqual({ ok: true, value: true });
  expect(main.dialog.showSaveDialog.mock.lastCall![1].defaultPath).toBe(join(home, '..-a-b.csv'));
  expect(readFileSync(join(home, 'rack.csv'), 'utf8')).toBe('OK');

  choose('');
  expect(await host.saveFile('rack.csv', 'text')).toEqual({ ok: true, value: false });
  choose(join(home, 'gone/rack.csv'));
  expect(await host.saveFile('rack.csv', 'text')).toMatchObject({
    ok: false,
    error: { pt: expect.stringContaining('não foi salvo') },
  });

  choose(join(home, 'plan.pdf'));
  await host.savePdf('plan');
  expect(readFileSync(join(home, 'plan.pdf'), 'utf8')).toBe('%PDF');
  expect(window.webContents.printToPDF).toHaveBeenCalledWith(
    expect.objectContaining({ preferCSSPageSize: true, printBackground: true }),
  );
});

test.each([
  [
    { width: 210, height: 297 },
    { pageSize: 'A4', landscape: false },
  ],
  [
    { width: 279.4, height: 215.9 },
    { pageSize: 'Letter', landscape: true },
  ],
  [
    { width: 88.9, height: 36 },
    { pageSize: { width: 36_000, height: 88_900 }, landscape: true },
  ],
  [
    { width: 57, height: 32 },
    { pageSize: { width: 57_000, height: 32_000 }, landscape: false },
  ],
  [undefined, { usePrinterDefaultPageSize: true }],
])('a page of %o is printed on its own paper', async (size, options) => {
  window.webContents.print.mockImplementationOnce((_options, done) => done(true));
  await host.print(size);
  expect(window.webContents.print.mock.lastCall[0]).toMatchObject(options);
});

test('a cancelled print is no failure, and a failed one is', async () => {
  for (const [reason, ok] of [
    ['Print job canceled', true],
    ['Print job failed', false],
  ]) {
    window.webContents.print.mockImplementationOnce((_options, done) => done(false, reason));
    expect((await host.print()).ok).toBe(ok);
  }
});

test('the menus send commands, open the log and follow the language', async () => {
  const heard = vi.fn();
  host.onCommand(heard);
  menuItem('open-shop').click();
  expect(heard.mock.calls).toEqual([['open-shop']]);

  menuItem('open-log').click();
  await vi.waitFor(() => expect(main.shell.openPath).toHaveBeenCalled(), 60_000);
  expect(main.shell.openPath.mock.lastCall![0]).toContain(home);

  await host.setLanguage('pt');
  expect(menuItem('print').label).toBe('Imprimir…');
});

test('a window whose process dies can be reopened', async () => {
  main.dialog.showMessageBox.mockResolvedValueOnce({ response: 0 });
  window.webContents.emit('render-process-gone', {}, { reason: 'crashed' });
  await vi.waitFor(() => expect(window.reload).toHaveBeenCalled(), 60_000);
});

test('a start without a sandbox, as an AppImage may need, is not overruled', () => {
  const bare = electronStandIn({ switches: ['no-sandbox'] });
  bare.main.app.whenReady = () => new Promise(() => {});
  loadBundle(join(DIST, 'main.cjs'), bare.main);
  expect(bare.main.protocol.registerSchemesAsPrivileged).toHaveBeenCalled();
  expect(bare.main.app.enableSandbox).not.toHaveBeenCalled();
});

const openFile = async (shop = desktop) => (await shop.call('shop.status')).value.file;

test('a second instance quits, and the first comes to the front with the file that it was given', async () => {
  function startAgain(...args: string[]) {
    const second = electronStandIn({ isFirstInstance: false }).main;
    loadBundle(join(DIST, 'main.cjs'), second, { args });
    expect(second.app.quit).toHaveBeenCalled();
    expect(second.protocol.registerSchemesAsPrivileged).not.toHaveBeenCalled();
    main.app.emit('second-instance', {}, [], '', second.app.requestSingleInstanceLock.mock.lastCall![0]);
  }
  const [first, other, missing] = ['shop', 'other shop', 'missing'].map((name) =>
    join(home, `${name}.offcut`),
  );
  const opens = (file: string) => vi.waitFor(async () => expect(await openFile()).toBe(file), 60_000);
  startAgain();
  expect(window.restore).toHaveBeenCalled();
  expect(window.focus).toHaveBeenCalled();
  startAgain('--db', other);
  await opens(other);
  main.app.emit('open-file', { preventDefault() {} }, first);
  await opens(first);
  startAgain('--no-sandbox', pathToFileURL(other).href);
  await opens(other);

  startAgain(missing);
  await vi.waitFor(() => expect(main.dialog.showErrorBox).toHaveBeenCalled(), 60_000);
  expect([existsSync(missing), await openFile()]).toEqual([false, other]);
});

test("the next start has the last window's size, the system's language, and the file that it was opened with", async () => {
  window.emit('close');
  const file = join(home, 'shop.offcut');
  const next = await startOnStandIn(ROOT, home, { locale: 'pt-BR', args: [file] });
  expect(await openFile(next)).toBe(file);
  await next.quit();
  expect(next.window.options).toMatchObject({ x: 40, y: 30, width: 1111, height: 666 });
  expect(menuOf(next.main).map(({ label }) => label)).toContain('&Arquivo');
});
