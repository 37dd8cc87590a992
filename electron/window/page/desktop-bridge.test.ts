import { afterEach, expect, test, vi } from 'vitest';
import { phrase } from '../../../solver/model/phrase.ts';
import type { DesktopHost, MenuCommand } from '../bridge.ts';
import { desktopBridge } from './desktop-bridge.ts';

afterEach(() => vi.unstubAllGlobals());

const bridgeOver = (host: Partial<DesktopHost>) =>
  desktopBridge({ onCommand: () => () => {}, ...host } as DesktopHost);

test('a reactive object crosses as JSON, and a call that gets no answer does not reject', async () => {
  const echo = bridgeOver({
    call: async (_name, text) => JSON.stringify({ ok: true, value: JSON.parse(text).input }),
  });
  expect(await echo.call('orders.get', new Proxy({ id: 7 }, {}))).toEqual({ ok: true, value: { id: 7 } });
  const dead = bridgeOver({ call: () => Promise.reject(new Error('gone')) });
  expect(await dead.call('orders.list')).toMatchObject({ ok: false });
});

test('a file that is not saved rejects with the reason in both languages', async () => {
  const error = phrase('the disk is full');
  const bridge = bridgeOver({ saveFile: async () => ({ ok: false, error }) });
  await expect(bridge.saveFile('rack.csv', '')).rejects.toMatchObject({ phrase: error });
});

test.each([
  [true, [['undo']], [['find']]],
  [false, [], [['undo'], ['find']]],
])('with a text field in focus (%s), undo goes to it and not to the page', (typing, toField, toPage) => {
  const [execCommand, page] = [vi.fn(), vi.fn()];
  vi.stubGlobal('document', { activeElement: { matches: () => typing }, execCommand });
  const listeners: ((command: MenuCommand) => void)[] = [];
  bridgeOver({ onCommand: (listener) => (listeners.push(listener), () => {}) }).onCommand(page);
  for (const command of ['undo', 'find'] as const) listeners.forEach((listener) => listener(command));
  expect([execCommand.mock.calls, page.mock.calls]).toEqual([toField, toPage]);
});
