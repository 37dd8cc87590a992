// `npm start`: Electron where it runs, else the same application in a browser window.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { handOver } from '../bin/modern-node.js';
import { languageOfEnvironment } from '../electron/command/language.ts';
import { phrase, type Phrase } from '../solver/model/phrase.ts';
import { bundle } from './bundle.ts';
import { downloadElectron, hasScreen, installedElectron } from './electron-binary.ts';
import { ROOT } from './stamps.ts';

const args = process.argv.slice(2);
const say = (words: Phrase): void => console.error(words[languageOfEnvironment()]);

async function findElectron(): Promise<string | undefined> {
  const notice = setTimeout(() => say(phrase('Downloading Electron, once…')), 3000);
  const binary = installedElectron() ?? (await downloadElectron());
  clearTimeout(notice);
  return binary;
}

/** Returns false if Electron fails at once, as it does when the system denies it a sandbox or lacks a library. */
async function runElectron(binary: string): Promise<boolean> {
  // Terminals inside Electron-based editors set this, which would make the binary a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const startedAt = performance.now();
  const child = spawn(binary, [ROOT, ...args], { stdio: 'inherit', env });
  const [status] = await once(child, 'exit').catch(() => [1]);
  if (status !== 0 && performance.now() - startedAt < 5000) return false;
  process.exitCode = status ?? 1;
  return true;
}

/** Undefined once Electron has run and ended. */
async function whyNotElectron(): Promise<Phrase | undefined> {
  if (!hasScreen()) return phrase('Electron has no screen here');
  const binary = await findElectron();
  if (!binary) return phrase('Electron could not be downloaded');
  return (await runElectron(binary)) ? undefined : phrase('Electron did not start');
}

await bundle(['node', 'renderer']);
const obstacle = await whyNotElectron();
if (obstacle) {
  say(phrase('{obstacle}, so Offcut opens in a browser window.', { obstacle }));
  await handOver(process.execPath, [join(ROOT, 'bin', 'offcut.js'), 'app', ...args]);
}
