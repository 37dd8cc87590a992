// The files of the page and the rules that they are served under, the same for both transports.
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import type { Bundles } from '../system/bundles.ts';

export const PAGE_HEADERS = {
  'content-security-policy': [
    "default-src 'none'",
    "script-src 'self'",
    // Drawings and printed pages set their sizes in style attributes.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
} as const;

const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Plain names only, none with a leading dot: no path of this form leaves its folder. */
const PLAIN_PATH = /^([\w-][\w.-]*\/)*[\w-][\w.-]*$/;

export interface PageFile {
  type: string;
  body: Buffer<ArrayBuffer> | string;
}

/** `path` is relative to the page's address; the empty path is the page itself. */
export async function readPageFile(bundles: Bundles, path: string): Promise<PageFile | undefined> {
  const name = path || 'index.html';
  const type = TYPES[extname(name)];
  if (!type || !PLAIN_PATH.test(name)) return undefined;
  const file = name === 'bridge.js' ? bundles.bridgeFile : join(bundles.rendererFolder, name);
  const body = await readFile(file).catch(() => undefined);
  if (!body) return undefined;
  if (name !== 'index.html') return { type, body };
  return { type, body: body.toString().replace('</head>', '<script src="bridge.js"></script></head>') };
}
