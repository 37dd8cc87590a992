// The page comes from a scheme of its own, since file:// would give it the whole disk as its origin.
import { protocol } from 'electron';
import type { Bundles } from '../system/bundles.ts';
import { PAGE_HEADERS, readPageFile } from '../window/page-files.ts';

const SCHEME = 'offcut';
export const PAGE_URL = `${SCHEME}://app/`;

export const isOwnPage = (url: string): boolean => url.startsWith(PAGE_URL);

/** Electron accepts this only before it is ready. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
}

export function servePage(bundles: Bundles): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = isOwnPage(url) ? await readPageFile(bundles, new URL(url).pathname.slice(1)) : undefined;
    if (!file) return new Response(null, { status: 404 });
    return new Response(file.body, { headers: { ...PAGE_HEADERS, 'content-type': file.type } });
  });
}
