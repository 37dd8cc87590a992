#!/usr/bin/env node
import { existsSync } from 'node:fs';
import module from 'node:module';
import { endWithNpm, handOver, isModernNode, modernNode } from './modern-node.js';

const args = process.argv.slice(2);
const inCheckout = existsSync(new URL('../build/bundle.ts', import.meta.url));

endWithNpm();
if (inCheckout) (await import('../build/install.js')).ensurePackages();
if (!isModernNode()) await handOver(modernNode(), process.argv.slice(1));

// Avoids compiling the same code at every start. Threads find the cache only through the environment.
const { directory } = module.enableCompileCache();
if (directory) process.env.NODE_COMPILE_CACHE ??= directory;

if (inCheckout) {
  const { bundle } = await import('../build/bundle.ts');
  await bundle([
    'cli',
    'worker',
    ...(args.includes('app') ? ['service', 'reader', 'bridge', 'renderer'] : []),
    ...(args.some((arg) => arg.startsWith('--sheet')) ? ['sheet'] : []),
  ]);
}

process.exitCode = await module
  .createRequire(import.meta.url)('../dist/cli.cjs')
  .run(args);
