import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { ROOT } from '../../build/stamps.ts';
import type { Reply } from '../../electron/window/bridge.ts';

export const temporaryFolder = (): string => mkdtempSync(join(tmpdir(), 'offcut-test-'));

export interface CommandOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** Another `offcut` than the checkout's. */
  script?: string;
}

/** Starts the real command, in English whatever the machine's language. */
export function spawnOffcut(args: string[], options: CommandOptions = {}): ChildProcessWithoutNullStreams {
  const { cwd, env, script = join(ROOT, 'bin/offcut.js') } = options;
  return spawn(process.execPath, [script, ...args], {
    cwd,
    env: { ...process.env, OFFCUT_LANG: 'en', ...env },
  });
}

export async function outcomeOf(child: ChildProcessWithoutNullStreams) {
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  return { status: status as number, stdout, stderr };
}

/** Runs the real command to its end. */
export function offcut(args: string[], options: CommandOptions & { input?: string } = {}) {
  const child = spawnOffcut(args, options);
  child.stdin.end(options.input);
  return outcomeOf(child);
}

/** Starts `offcut app` on a shop file, and waits for its address. */
export async function serve(dbFile: string, options: CommandOptions = {}) {
  const child = spawnOffcut(['app', '--db', dbFile, '--no-open'], options);
  const complaints = text(child.stderr);
  const exited = once(child, 'exit');
  const url = await Promise.race([
    once(createInterface({ input: child.stdout }), 'line').then(([line]) => line as string),
    exited.then(() => undefined),
  ]);
  if (!url) throw new Error(`offcut app ended at once: ${await complaints}`);
  return {
    url,
    /** Calls a handler of the service, and throws its message if it refuses. */
    async call(name: string, input?: unknown) {
      const request = {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ input }),
      };
      const reply = (await (await fetch(`${url}call/${name}`, request)).json()) as Reply;
      if (!reply.ok) throw new Error(reply.error.en);
      return reply.value;
    },
    async stop(): Promise<number | null> {
      child.kill();
      return (await exited)[0];
    },
  };
}
