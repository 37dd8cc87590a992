// `node build/run.js SCRIPT [ARGUMENT…]` is `node SCRIPT …` on Node 24, after installing whatever is missing.
// This file runs on Node 20, before any package is there.
import { endWithNpm, handOver, modernNode } from '../bin/modern-node.js';
import { ensurePackages } from './install.js';

endWithNpm();
ensurePackages();
await handOver(modernNode(), process.argv.slice(2));
