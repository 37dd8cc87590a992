// Offcut needs Node 24, and brings it along as the npm package `node`. This file runs on Node 20.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';

/** @returns {boolean} */
export function isModernNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  return major > 24 || (major === 24 && minor >= 3);
}

/** @returns {string | undefined} */
export function packagedNode() {
  const program = process.platform === 'win32' ? 'node.exe' : 'node';
  const folders = createRequire(import.meta.url).resolve.paths('node') ?? [];
  return folders.map((folder) => join(folder, 'node', 'bin', program)).find(existsSync);
}

/**
 * Runs a program in place of this one: same terminal, same signals, same exit status.
 * @param {string} program
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {Promise<never>}
 */
export function handOver(program, args, env = process.env) {
  const child = spawn(program, args, { stdio: 'inherit', env });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    // On Windows the console tells the child itself, and `kill` would end it at once.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  return new Promise((_, reject) => {
    child.on('error', reject);
    child.on('exit', (status) => process.exit(status ?? 1));
  });
}

/**
 * Returns at once on a Node that is new enough. On an older one the script starts again on the packaged Node.
 * @returns {Promise<void>}
 */
export async function ensureModernNode() {
  if (isModernNode()) return;
  const node = packagedNode();
  if (!node || node === process.execPath) {
    console.error(
      `Offcut needs Node 24. This is Node ${process.versions.node}, and the copy that comes with Offcut is missing: ` +
        'run "npm rebuild node" where Offcut is installed, or install Node 24.',
    );
    process.exit(1);
  }
  process.env.PATH = `${dirname(node)}${delimiter}${process.env.PATH}`;
  await handOver(node, process.argv.slice(1));
}
