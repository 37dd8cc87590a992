import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './stamps.ts';

// npm reads `gypfile` from the lock file, but drops it when it writes one. Without it, `npm ci` and an install from a
// git URL run node-gyp, which needs Python and make.
test('the lock file keeps npm from compiling any package', () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  const native = Object.keys(packages).filter((folder) => existsSync(join(ROOT, folder, 'binding.gyp')));
  expect(native).toContain('node_modules/better-sqlite3');
  const compiled = native.filter((folder) => packages[folder].gypfile !== false);
  expect(compiled, 'Put "gypfile": false back into these entries of package-lock.json').toEqual([]);
});
