import { expect, test } from 'vitest';
import { phrase } from '../../../solver/model/phrase.ts';
import type { DesktopHost } from '../bridge.ts';
import { desktopBridge } from './desktop-bridge.ts';

const bridgeOver = (host: Partial<DesktopHost>) => desktopBridge(host as DesktopHost);

test('a reactive object crosses as JSON, and a call that gets no answer does not reject', async () => {
  const echo = bridgeOver({
    call: async (_name, text) => JSON.stringify({ ok: true, value: JSON.parse(text).input }),
  });
  expect(await echo.call('orders.get', new Proxy({ id: 7 }, {}))).toEqual({ ok: true, value: { id: 7 } });
  const dead = bridgeOver({ call: () => Promise.reject(new Error('gone')) });
  expect(await dead.call('orders.list')).toMatchObject({ ok: false });
});

test('a file that is not saved rejects with the reason in every language', async () => {
  const error = phrase('the disk is full');
  const bridge = bridgeOver({ saveFile: async () => ({ ok: false, error }) });
  await expect(bridge.saveFile('rack.csv', '')).rejects.toMatchObject({ phrase: error });
});
