// Offcut needs Node 24, and includes it as the optional npm package `node`. This file runs on Node 20.
import { spawn } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** @returns {boolean} */
export function isModernNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  return major > 24 || (major === 24 && minor >= 3);
}

/** @returns {string | undefined} */
export function packagedNode() {
  const program = process.platform === 'win32' ? 'node.exe' : 'node';
  const folders = createRequire(import.meta.url).resolve.paths('node') ?? [];
  const programs = folders.map((folder) => join(folder, 'node', 'bin', program));
  return programs.find((file) => existsSync(file) && realpathSync(file) !== process.execPath);
}

/**
 * Runs a program in place of this one: same terminal, same signals, same exit status.
 * @param {string} program
 * @param {string[]} args
 * @returns {Promise<never>}
 */
export function handOver(program, args) {
  const child = spawn(program, args, { stdio: 'inherit' });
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
 * npm passes a signal on to its shell only, which dies and would leave the script running with nobody to stop it.
 * @returns {void}
 */
export function endWithNpm() {
  if (process.env.npm_package_name !== 'offcut') return;
  const { ppid } = process;
  const watch = setInterval(() => {
    if (process.ppid === ppid) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 500).unref();
}

/**
 * The program to run Offcut with: this Node if it is new enough, else the packaged one.
 * @returns {string}
 */
export function modernNode() {
  const node = isModernNode() ? process.execPath : packagedNode();
  if (node) return node;
  console.error(
    `Offcut needs Node 24. This is Node ${process.versions.node}, and the copy that comes with Offcut is missing: ` +
      'run "npm rebuild node" where Offcut is installed, or install Node 24.',
  );
  return process.exit(1);
}
