import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type IncomingMessage, request, type RequestOptions } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { bundlesIn } from '../system/bundles.ts';
import { type Backend, MAX_CALL_BYTES } from '../window/transport.ts';
import { serveWindow } from './server.ts';

const dist = mkdtempSync(join(tmpdir(), 'offcut-test-'));
mkdirSync(join(dist, 'renderer/assets'), { recursive: true });
writeFileSync(join(dist, 'renderer/index.html'), '<html><head></head><body></body></html>');
writeFileSync(join(dist, 'renderer/assets/page.js'), 'page');
writeFileSync(join(dist, 'bridge.js'), 'bridge');
writeFileSync(join(dist, 'private.js'), 'private');
writeFileSync(join(dist, 'log.txt'), '<b>an error</b>');

const listeners = new Set<(event: unknown) => void>();
const call = vi.fn<Backend['call']>(async (name, input) => ({ ok: true, value: { name, input } }));
const backend: Backend = {
  call,
  subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
  logFile: join(dist, 'log.txt'),
  logError: () => {},
  close: async () => {},
};
const server = await serveWindow(backend, bundlesIn(dist));
const { hostname, port, host, origin, pathname: base } = new URL(server.url);

beforeEach(() => void call.mockClear());
afterAll(async () => {
  await server.close();
  rmSync(dist, { recursive: true });
});

/** Unlike fetch, this sends path and headers as they are given. */
async function open(path: string, options: RequestOptions = {}, body?: string): Promise<IncomingMessage> {
  return (await once(request({ hostname, port, path, agent: false, ...options }).end(body), 'response'))[0];
}

async function ask(...args: Parameters<typeof open>) {
  const response = await open(...args);
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const post = (headers = {}, body = '{"input":1}', path = `${base}call/orders.list`) =>
  ask(path, { method: 'POST', headers: { 'content-type': 'application/json', ...headers } }, body);

test('serves the page with the bridge, under a strict content policy', async () => {
  const { status, body, headers } = await ask(base);
  expect(status).toBe(200);
  expect(body).toContain('<script src="bridge.js">');
  expect(headers['content-security-policy']).toMatch(/default-src 'none'; script-src 'self';/);
  expect((await ask(`${base}assets/page.js`)).body).toBe('page');
  expect((await ask(`${base}bridge.js`)).body).toBe('bridge');
  expect((await ask(base.slice(0, -1))).headers.location).toBe(base);
});

test('relays a call', async () => {
  const { body } = await post({ origin });
  expect(JSON.parse(body)).toEqual({ ok: true, value: { name: 'orders.list', input: 1 } });
});

test('streams events until the page goes', async () => {
  const stream = await open(`${base}events`);
  let heard = '';
  stream.on('data', (chunk) => (heard += chunk));
  for (const listener of listeners) listener({ type: 'changed', note: 'two\nlines' });
  await vi.waitFor(
    () => expect(heard).toContain('data: {"type":"changed","note":"two\\nlines"}\n\n'),
    60_000,
  );
  stream.destroy();
  await vi.waitFor(() => expect(listeners.size).toBe(0), 60_000);
});

test('shows the log as text', async () => {
  const { body, headers } = await ask(`${base}log`);
  expect([body, headers['content-type']]).toEqual(['<b>an error</b>', 'text/plain; charset=utf-8']);
});

describe('guards', () => {
  test('it listens on the loopback address, with a new token for each launch', async () => {
    const other = await serveWindow(backend, bundlesIn(dist));
    await other.close();
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
    expect(new URL(other.url).pathname).not.toBe(base);
  });

  test.each(['/', '/wrong/', `/${'0'.repeat(48)}/`, `${base.slice(0, -2)}/`])(
    '%# no token, no answer',
    async (prefix) => {
      for (const path of ['', 'events', 'log', 'bridge.js']) {
        const { status, body } = await ask(prefix + path);
        expect([status, body.includes(base)]).toEqual([403, false]);
      }
      expect((await post({}, '{}', `${prefix}call/orders.list`)).status).toBe(403);
      expect(call).not.toHaveBeenCalled();
    },
  );

  test.each([
    { host: `shop.example:${port}` },
    { host: `${host}.example` },
    { host: hostname },
    { origin: 'https://shop.example' },
    { origin: 'null' },
    { origin: `http://${hostname}:1` },
  ])('a foreign Host or Origin header is refused (%#)', async (headers) => {
    expect((await post(headers)).status).toBe(403);
    expect((await ask(base, { headers })).status).toBe(403);
    expect(call).not.toHaveBeenCalled();
  });

  test('a form post, a GET and broken JSON call nothing', async () => {
    expect((await post({ 'content-type': 'text/plain' })).status).toBe(415);
    expect((await ask(`${base}call/orders.list`)).status).toBe(404);
    expect((await post({}, '{')).status).toBe(400);
    expect((await post({}, 'null')).status).toBe(400);
    expect((await post({}, '{}', `${base}call/%`)).status).toBe(400);
    expect(call).not.toHaveBeenCalled();
  });

  test('a body past the limit is refused, declared or not', async () => {
    const declared = await post({ 'content-length': MAX_CALL_BYTES + 1 });
    const streamed = await post({ 'transfer-encoding': 'chunked' }, ' '.repeat(MAX_CALL_BYTES + 1));
    expect([declared.status, streamed.status]).toEqual([413, 413]);
    expect(JSON.parse(streamed.body).error.en).toContain('32 MB');
    expect(call).not.toHaveBeenCalled();
  });

  test.each([
    '../private.js',
    '%2e%2e/private.js',
    'assets/../../private.js',
    '..\\private.js',
    '/private.js',
  ])('%s does not leave the folder of the page', async (path) => {
    expect((await ask(base + path)).status).toBe(404);
  });
});
