// `npm test [-- VITEST ARGUMENT…]`
import { join } from 'node:path';
import { handOver } from '../bin/modern-node.js';
import { bundle } from './bundle.ts';
import { ROOT } from './stamps.ts';
import { ensureTestTools } from './test-tools.ts';

ensureTestTools();
// Built here, so that no test's time limit has to cover a build.
await bundle();
await handOver(process.execPath, [
  join(ROOT, 'node_modules/vitest/vitest.mjs'),
  'run',
  ...process.argv.slice(2),
]);
