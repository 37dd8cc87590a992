// A sync client copies a file without its journal and replaces it while it is open, which can damage a shop.
import { realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, sep } from 'node:path';

const FOLDER_NAMES: [name: RegExp, service: string][] = [
  [/^OneDrive( ?- ?.+)?$/i, 'OneDrive'],
  [/^(.+ )?Dropbox( \(.+\)|-.+)?$/i, 'Dropbox'],
  [/^(iCloud ?Drive|Mobile Documents|com~apple~CloudDocs)$/i, 'iCloud Drive'],
  [/^(Google ?Drive(-.+)?|My Drive)$/i, 'Google Drive'],
];

function realPath(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

/** Synced folders that their names do not show. macOS links Desktop and Documents into iCloud Drive to sync them. */
const syncedRoots = (env: NodeJS.ProcessEnv): [root: string | undefined, service: string][] => [
  [env.OneDrive, 'OneDrive'],
  [env.OneDriveCommercial, 'OneDrive'],
  ...['Desktop', 'Documents'].map((name): [string, string] => [
    join(homedir(), 'Library', 'Mobile Documents', 'com~apple~CloudDocs', name),
    'iCloud Drive',
  ]),
];

/** The name of the service that syncs the file's folder, if it is a known one. */
export function cloudServiceOf(file: string, env = process.env): string | undefined {
  const path = realPath(file) ?? file;
  const folders = path.split(/[\\/]/).slice(0, -1);
  const byName = FOLDER_NAMES.find(([name]) => folders.some((folder) => name.test(folder)));
  const isInside = (root: string | undefined): boolean => Boolean(root) && path.startsWith(`${root}${sep}`);
  return (byName ?? syncedRoots(env).find(([root]) => isInside(root && realPath(root))))?.[1];
}
