// The browser window's transport. Any web page may send requests to a loopback port, and any user of the machine may
// connect to it, so each request must name this host, come from this origin and carry this launch's token.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { phrase } from '../../solver/model/phrase.ts';
import type { Reply } from '../window/bridge.ts';
import type { Bundles } from '../system/bundles.ts';
import { PAGE_HEADERS, readPageFile } from '../window/page-files.ts';
import { type Backend, MALFORMED, MAX_CALL_BYTES, relayCall, TOO_LARGE } from '../window/transport.ts';

const LOOPBACK = '127.0.0.1';
const PLAIN_TEXT = 'text/plain; charset=utf-8';
const REFUSED = `${Object.values(phrase('Open the address that Offcut printed when it started.')).join('\n')}\n`;

export interface WindowServer {
  /** The page's address, with the token. */
  url: string;
  close(): Promise<void>;
}

function send(response: ServerResponse, status: number, type: string, body: Buffer | string): void {
  response.writeHead(status, { ...PAGE_HEADERS, 'content-type': type }).end(body);
}

const sendReply = (response: ServerResponse, status: number, reply: Reply): void =>
  send(response, status, 'application/json', JSON.stringify(reply));

function isOwnOrigin({ headers: { host, origin }, socket }: IncomingMessage): boolean {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  const isOwnHost = host === `${LOOPBACK}${port}` || host === `localhost${port}`;
  return isOwnHost && (origin === undefined || origin === `http://${host}`);
}

function isToken(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Returns undefined as soon as the body is known to be too large. The rest of the body is then discarded. */
function readBody(request: IncomingMessage): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    if (Number(request.headers['content-length']) > MAX_CALL_BYTES) return resolve(undefined);
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      if ((size += chunk.length) <= MAX_CALL_BYTES) chunks.push(chunk);
      else resolve(undefined);
    });
    request.on('end', () => resolve(Buffer.concat(chunks).toString()));
    request.on('error', reject);
  });
}

async function answerCall(
  backend: Backend,
  name: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!request.headers['content-type']?.startsWith('application/json'))
    return sendReply(response, 415, MALFORMED);
  const body = await readBody(request);
  if (body === undefined) return sendReply(response, 413, TOO_LARGE);
  const reply = await relayCall(backend, name, body);
  sendReply(response, reply === MALFORMED ? 400 : 200, reply);
}

function streamEvents(backend: Backend, response: ServerResponse): void {
  response.writeHead(200, { ...PAGE_HEADERS, 'content-type': 'text/event-stream' }).write(':\n\n');
  response.on(
    'close',
    backend.subscribe((event) => response.write(`data: ${JSON.stringify(event)}\n\n`)),
  );
}

/** Serves the application on the loopback address; port 0 takes any free one. */
export async function serveWindow(backend: Backend, bundles: Bundles, port = 0): Promise<WindowServer> {
  const token = randomBytes(24).toString('hex');

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, given = '', slash, path = ''] = /^\/([^/?]*)(\/?)([^?]*)/.exec(request.url ?? '') ?? [];
    if (!isOwnOrigin(request) || !isToken(given, token)) return send(response, 403, PLAIN_TEXT, REFUSED);
    if (request.method === 'POST' && path.startsWith('call/'))
      return answerCall(backend, decodeURIComponent(path.slice('call/'.length)), request, response);
    if (request.method !== 'GET') return send(response, 405, PLAIN_TEXT, '');
    if (!slash) return void response.writeHead(302, { location: `/${token}/` }).end();
    if (path === 'events') return streamEvents(backend, response);
    if (path === 'log')
      return send(response, 200, PLAIN_TEXT, await readFile(backend.logFile).catch(() => ''));
    const file = await readPageFile(bundles, path);
    send(response, file ? 200 : 404, file?.type ?? PLAIN_TEXT, file?.body ?? '');
  }

  const server = createServer((request, response) => {
    route(request, response).catch(() =>
      response.headersSent ? response.destroy() : sendReply(response, 400, MALFORMED),
    );
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`,
    async close(): Promise<void> {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
