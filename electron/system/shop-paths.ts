// Where a user's files are kept. The desktop window, the browser window and the command share them.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

export function dataFolder(env = process.env, platform = process.platform): string {
  if (env.OFFCUT_HOME) return resolve(env.OFFCUT_HOME);
  if (platform === 'win32') return join(env.APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Offcut');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Offcut');
  return join(env.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'Offcut');
}

const pointerFile = (): string => join(dataFolder(), 'last-shop.txt');

export const firstShopFile = (): string => join(dataFolder(), 'shop.offcut');

export const lastShopFile = (): string =>
  (existsSync(pointerFile()) && readFileSync(pointerFile(), 'utf8').trim()) || firstShopFile();

export function rememberShopFile(file: string): void {
  mkdirSync(dataFolder(), { recursive: true });
  writeFileSync(pointerFile(), resolve(file));
}
