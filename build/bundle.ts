// `node build/bundle.ts [NAME…]` brings bundles in dist/ up to date: those named, or all.
import { join } from 'node:path';
import { withLock } from './lock.ts';
import { DIST, isFresh, stamp } from './stamps.ts';

const GROUPS = {
  node: ['cli', 'service', 'worker', 'reader', 'main', 'preload', 'bridge'],
  renderer: ['renderer'],
  sheet: ['sheet'],
  library: ['library', 'types'],
  notices: ['notices'],
} as const;

export type BundleName = (typeof GROUPS)[keyof typeof GROUPS][number];

const ALL: readonly BundleName[] = Object.values(GROUPS).flat();

function expand(name: string): readonly BundleName[] {
  if (Object.hasOwn(GROUPS, name)) return GROUPS[name as keyof typeof GROUPS];
  const known = ALL.filter((other) => other === name);
  if (known.length === 0) throw new Error(`No bundle is called ${name}. There are: node, ${ALL.join(', ')}`);
  return known;
}

/** Rebuilds what is stale. Any number of processes may call it at once. It writes nothing to stdout. */
export async function bundle(names: readonly string[] = ALL): Promise<void> {
  for (const name of names.flatMap(expand)) {
    if (isFresh(name)) continue;
    await withLock(join(DIST, '.stamps', `${name}.lock`), async () => {
      if (isFresh(name)) return;
      const { BUNDLERS } = await import('./bundlers.ts');
      const startedAt = Date.now();
      stamp(name, await BUNDLERS[name](), startedAt);
    });
  }
}

if (import.meta.main) await bundle(process.argv.length > 2 ? process.argv.slice(2) : ALL);
