// Installs a checkout's packages when they are missing or out of date. This file runs on Node 20 and needs no package.
import { spawnSync } from 'node:child_process';
import { lstatSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isModernNode, packagedNode } from '../bin/modern-node.js';

const root = new URL('..', import.meta.url);

/**
 * @param {string} path
 * @returns {{ version?: string, packages?: Record<string, { version?: string, dependencies?: object, devDependencies?: object }> }}
 */
function readManifest(path) {
  try {
    return JSON.parse(readFileSync(new URL(path, root), 'utf8'));
  } catch {
    return {};
  }
}

/** @returns {boolean} */
function isInstalled() {
  const { packages = {} } = readManifest('package-lock.json');
  const { dependencies, devDependencies } = packages[''] ?? {};
  const folders = Object.keys({ ...dependencies, ...devDependencies }).map((name) => `node_modules/${name}`);
  return (
    folders.every((folder) => readManifest(`${folder}/package.json`).version === packages[folder].version) &&
    (isModernNode() || packagedNode() !== undefined)
  );
}

/**
 * @param {string} command
 * @returns {boolean}
 */
function npm(command) {
  const { status } = spawnSync(`npm ${command} --no-global --no-audit --no-fund`, {
    cwd: root,
    shell: true,
    // Standard output belongs to the command that was asked for.
    stdio: ['ignore', 2, 2],
    env: { ...process.env, OFFCUT_INSTALLING: '1', npm_config_loglevel: 'error' },
  });
  return status === 0;
}

/** @returns {void} */
export function ensurePackages() {
  // A linked folder serves other checkouts too, and `npm ci` would empty it.
  const modules = lstatSync(fileURLToPath(new URL('node_modules', root)), { throwIfNoEntry: false });
  if (modules?.isSymbolicLink() || process.env.OFFCUT_INSTALLING || isInstalled()) return;
  console.error('Installing packages. This takes a minute, once.');
  // `npm ci` would delete the packaged Node, which may be running this: Windows does not allow that.
  const install = modules ? 'install --no-save' : 'ci';
  // Only Node has an install script that must run. With scripts on, npm may need Python and a compiler to build SQLite.
  if (
    npm(`${install} --include=dev --include=optional --ignore-scripts`) &&
    (isInstalled() || npm('rebuild node --ignore-scripts=false'))
  )
    return;
  console.error('The packages could not be installed, for the reason that npm gives above.');
  process.exit(1);
}
